"""One view of the tables of pandas, polars, pyarrow and NumPy."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from certify.errors import InputError
from certify.inputs.column_names import end_columns
from certify.inputs.foreign import is_a
from certify.inputs.matrices import plain_array
from certify.support.warning import warn


class Table(NamedTuple):
    names: list[Any]
    height: int
    column: Callable[[int], NDArray[Any]]  # where a value is missing it has None, NaN or the like
    row_names: list[Any] | None = None  # those that somebody gave to the rows of a square table

    @property
    def titles(self) -> list[str]:
        return [str(name) for name in self.names]

    def array(self, columns: list[int] | None = None) -> NDArray[Any]:
        chosen = range(len(self.names)) if columns is None else columns
        if not chosen:
            return np.empty((self.height, 0))
        arrays = [self.column(column) for column in chosen]
        if any(array.dtype.kind not in "biuf" for array in arrays):
            arrays = [array.astype(object) for array in arrays]
        return np.column_stack(arrays)


def table_of(source: Any) -> Table | None:
    if is_a(source, "pandas", "DataFrame"):
        return _of_pandas(source)
    if is_a(source, "polars", "DataFrame"):
        return Table(source.columns, source.height, lambda at: _of_polars(source.to_series(at)))
    if is_a(source, "polars", "LazyFrame"):
        raise InputError("a LazyFrame holds no rows yet: call its collect()")
    if is_a(source, "pyarrow", "Table", "RecordBatch"):
        return Table(source.column_names, source.num_rows, lambda at: _of_arrow(source.column(at)))
    if isinstance(source, np.ndarray) and source.dtype.names and source.ndim == 1:
        names = list(source.dtype.names)
        return Table(names, len(source), lambda at: plain_array(source[names[at]]))
    return None


def _of_pandas(frame: Any) -> Table:
    """After a `groupby`, and in osmnx's table of edges, the ends are the levels of the index."""
    levels = [str(name) for name in frame.index.names if name is not None]
    titles = [str(name) for name in frame.columns]
    if levels and len(frame) and not end_columns(titles):
        if (ends := end_columns(levels + titles)) and min(ends[:2]) < len(levels):
            frame = frame.reset_index(allow_duplicates=True)
        elif len(levels) > 1:
            warn("the ends are read from the columns; if they are the index, call reset_index()")
    is_default = is_a(frame.index, "pandas", "RangeIndex") and frame.index.start == 0
    rows = frame.index.tolist() if len(frame) == len(frame.columns) and not is_default else None
    return Table(frame.columns.tolist(), len(frame), lambda at: _of_series(frame.iloc[:, at]), rows)


def _of_series(series: Any) -> NDArray[Any]:
    """Times stay what pandas calls them."""
    return np.asarray((series.astype(object) if series.dtype.kind in "mM" else series).to_numpy())


def _of_polars(series: Any) -> NDArray[Any]:
    """NumPy would make several columns of a list or a struct, and has no 128-bit integers."""
    if not (series.dtype.is_nested() or "128" in str(series.dtype)):
        return np.asarray(series.to_numpy())
    items = (item.values() if isinstance(item, dict) else item for item in series.to_list())
    nested = series.dtype.is_nested()
    return np.fromiter((tuple(i) if nested and i is not None else i for i in items), object)


def _of_arrow(column: Any) -> NDArray[Any]:
    """In a column of categories, NumPy would be given some category for a null."""
    if column.null_count:
        return np.fromiter(column.to_pylist(), object, len(column))
    return np.asarray(column)

"""Data frames: a row for each edge, or an adjacency matrix with labels."""

import re
from typing import Any

import numpy as np

from certify.errors import InputError
from certify.inputs.arrays import from_pairs, is_adjacency, whole_numbers
from certify.inputs.attributes import Attributes, ByName, unused_name, values_of
from certify.inputs.column_doubts import (
    REMEDY,
    doubt_about_weight,
    doubt_ends,
    doubt_kinds,
    doubt_letter_case,
)
from certify.inputs.column_names import (
    end_columns,
    has_unpaired_ends,
    is_index_name,
    may_name_weight,
    unnamed_weight_column,
    weight_column_named,
)
from certify.inputs.columns import Columns
from certify.inputs.labels import distinct_labels
from certify.inputs.matrices import from_dense, is_usual_adjacency
from certify.inputs.other_readings import doubt_pairs, doubt_triples
from certify.inputs.tables import Table
from certify.inputs.weights import DEFAULT, unnamed, weighed
from certify.support.warning import warn

_SOURCE_NAME = re.compile("(?i)source|src|from|orig|start|begin")


def from_table(table: Table, order: int | None, weight: str, attributes: bool) -> Columns:
    if _is_matrix(table):
        return unnamed(adjacency_in(table), weight)
    tail, head, weight_at = _layout(table)
    if weight != DEFAULT:
        weight_at = table.titles.index(weight) if weight in table.titles else None
    ends = _ends(table, tail, head)
    columns = from_pairs(ends, order)
    if table.height and order is None:
        doubt_kinds(table, ends, tail, head)
        doubt_ends(table, ends, tail, head)
        _doubt_numbers(table, columns)
        doubt_letter_case(columns.labels)
    columns = columns._replace(dropped_arcs=_has_arc_type(table))
    if attributes:
        columns = columns._replace(attributes=_other_columns(table, tail, head))
    if weight_at is None:
        return columns
    columns = weighed(columns, table.column(weight_at))
    if weight == DEFAULT:
        return columns._replace(weight_doubt=doubt_about_weight(table, weight_at))
    return columns


def _has_arc_type(table: Table) -> bool:
    """As in Gephi's tables, and those of --annotate."""
    places = [at for at, title in enumerate(table.titles) if title.lower() == "type"]
    words = {word for at in places for word in table.values(at) if isinstance(word, str)}
    return any(word.lower() == "directed" for word in words)


def _other_columns(table: Table, *ends: int) -> Attributes:
    edges: ByName = {}
    for at, title in enumerate(table.titles):
        if at not in ends:
            edges[unused_name(title, edges)] = values_of(table.values(at))
    return Attributes({}, edges)


def _doubt_numbers(table: Table, columns: Columns) -> None:
    """Columns that are only numbered say no more than those of an array."""
    names, rows = table.names, table.row_names
    if rows is not None and names != [0, 1] and len(names) == 2 and _places(rows, names):
        warn(
            "this frame is read as two edges, though its rows and columns have the same names; for "
            "a matrix use Graph.from_adjacency, and for edges name the columns source and target"
        )
    elif _is_numbered(names) and len(names) == 2:
        doubt_pairs(columns)
    elif _is_numbered(names) and len(names) == 3 and len(columns.labels) >= table.height:
        array = table.array()
        if array.dtype.kind in "iuf":
            doubt_triples(array)


def adjacency_in(table: Table) -> Columns:
    """The rows are named by the index or by a first column, or else follow the columns' order."""
    names, rows, first = table.names, table.row_names, 0
    if _first_column_names_rows(table):
        names, rows, first = names[1:], table.column(0).tolist(), 1
    places = list(range(len(names))) if rows is None else _places(rows, names)
    if places is None:
        raise InputError("the rows and the columns of an adjacency matrix must have the same names")
    columns = from_dense(table.array([first + place for place in places]))
    if rows == list(columns.labels) or (rows is None and _is_numbered(names)):
        return columns
    if (labels := distinct_labels(names if rows is None else rows)) is None:
        raise InputError("the names in an adjacency matrix must all be there, and all differ")
    return columns._replace(labels=labels)


def _is_matrix(table: Table) -> bool:
    names, rows, order = table.names, table.row_names, table.height
    if _first_column_names_rows(table):
        return len(names) > 2
    if len(names) != order:
        return False
    if rows is not None and _places(rows, names) is not None:
        if order not in (2, 3) or not all(type(name) is int and name < 3 for name in names):
            return True
        # Such numbers are also what is left of a longer list of edges without a header.
        array = table.array()
        if array.dtype.kind in ("bf" if order == 2 else "biuf") and is_usual_adjacency(array):
            return True
    if _is_numbered(names):
        return is_adjacency(table.array())
    ends = end_columns(table.titles)
    if (
        order > 2
        and weight_column_named(table.titles) is None
        and (not ends or ends.could_be_names)
    ):
        array = table.array()
        if array.dtype.kind in "biuf" and is_usual_adjacency(array):
            raise InputError(
                "this square frame may hold edges or an adjacency matrix: for a matrix use "
                f"Graph.from_adjacency, and for edges {REMEDY}"
            )
    return False


def _first_column_names_rows(table: Table) -> bool:
    names = table.names[1:]
    if len(names) != table.height or not names or _is_numbered(table.names):
        return False
    are_numbers = (table.column(at + 1).dtype.kind in "biuf" for at in range(len(names)))
    return _places(table.column(0).tolist(), names) is not None and all(are_numbers)


def _places(rows: list[Any], names: list[Any]) -> list[int] | None:
    """The column of each row. A CSV file leaves the one as numbers and the other as text."""
    for key in (repr, str):
        place = {key(name): at for at, name in enumerate(names)}
        if len(rows) == len(names) and set(map(key, rows)) == place.keys():
            return [place[key(row)] for row in rows]
    return None


def _is_numbered(names: list[Any]) -> bool:
    """Whether these are the names that pandas or polars gives to nameless columns."""
    return all(str(name).removeprefix("column_") == str(at) for at, name in enumerate(names))


def _layout(table: Table) -> tuple[int, int, int | None]:
    """The columns of the tail, the head and the weight."""
    titles = table.titles
    if len(titles) < 2:
        raise InputError(f"a frame of edges needs two columns, and this one has {len(titles)}")
    ends = end_columns(titles)
    if len(titles) == 2:  # only a source or a start in second place overrules the order
        backwards = ends and ends.tail == 1 and _SOURCE_NAME.search(titles[1])
        return (1, 0, None) if backwards else (0, 1, None)
    if ends is not None and not _is_numbered(table.names):
        if ends.rival:
            taken, rival = table.named(ends[:2]), table.named(ends.rival)
            warn(f"the ends are read from {taken}, though {rival} are a pair too; {REMEDY}")
        others = ["" if at in ends[:2] else title for at, title in enumerate(titles)]
        weight = weight_column_named(others)
        if weight is None:
            weight = _if_numbers(table, unnamed_weight_column(titles, ends))
        return ends.tail, ends.head, weight
    if has_unpaired_ends(titles):
        raise InputError(f"the frame names a source and a target in different terms: {REMEDY}")
    return _layout_by_position(table)


def _layout_by_position(table: Table) -> tuple[int, int, int | None]:
    titles = table.titles
    weight = weight_column_named(titles)
    rest = [at for at in range(len(titles)) if at != weight]
    while len(rest) > 2 and is_index_name(titles[rest[0]]):
        del rest[0]
    if len(rest) > 2:
        if len(rest) > 3 and all(np.isin(_numbers(table, at), (0, 1)).all() for at in rest[1:]):
            raise InputError(
                "this frame looks like a matrix whose rows and columns have different names: "
                f"Graph.from_adjacency needs the same on both, and for edges {REMEDY}"
            )
        if weight is None and may_name_weight(titles[rest[2]]):
            weight = _if_numbers(table, rest[2])
        is_triples = len(titles) == 3 and weight == 2 and _is_numbered(table.names)
        if not is_triples:
            taken = table.named(rest[:2])
            warn(f"no two columns are named as a pair of ends, so {taken} are taken; {REMEDY}")
    return rest[0], rest[1], weight


def _if_numbers(table: Table, at: int | None) -> int | None:
    return at if at is not None and table.column(at).dtype.kind in "iuf" else None


def _numbers(table: Table, at: int) -> Any:
    column = table.column(at)
    return column if column.dtype.kind in "biuf" and len(column) else np.nan


def _ends(table: Table, tail: int, head: int) -> Any:
    """Both columns as one array. NumPy alone would round large integers to a common float."""
    ends = [table.column(tail), table.column(head)]
    if not table.height:
        return np.empty((0, 2), int)
    if not any(end.dtype.kind in "OUST" for end in ends):
        ends = [whole_numbers(end) for end in ends]
        if np.result_type(*ends).kind != "f":
            return np.column_stack(ends)
    return np.column_stack([end.astype(object) for end in ends])

"""Turns each kind of graph that callers hold into edge columns and labels."""

import os
import sys
from collections.abc import Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from certify.arrays import ints
from certify.errors import HARD_MAX_ORDER, InputError
from certify.native import Ints

if TYPE_CHECKING:
    from certify.succinct.labels import StoredLabels

Labels: TypeAlias = "range | tuple[Hashable, ...] | NDArray[np.integer[Any]] | StoredLabels"
Weights = NDArray[np.int64] | NDArray[np.float64]


class Columns(NamedTuple):
    """A graph on the vertices 0..len(labels)-1. Nobody else may write to the arrays."""

    tails: Ints
    heads: Ints
    labels: Labels
    directed: bool = False
    weights: Weights | None = None
    # The source itself calls the edges undirected, so which end is the tail means nothing.
    two_way: bool = False

    def select(self, edges: NDArray[Any]) -> "Columns":
        """All vertices, and a copy of the edges that these ids or this mask select."""
        weights = None if self.weights is None else self.weights[edges]
        return self._replace(tails=self.tails[edges], heads=self.heads[edges], weights=weights)


def columns_of(source: Any, order: int | None) -> Columns:
    if order is not None and not (_is_integer(order) and 0 <= order <= HARD_MAX_ORDER):
        raise InputError(f"order must be an integer from 0 to {HARD_MAX_ORDER:,}, not {order!r}")
    if is_networkx(source):
        return _from_networkx(source)
    sparse = sys.modules.get("scipy.sparse")
    if sparse and sparse.issparse(source):
        return _from_matrix(source)
    if isinstance(source, str | bytes | os.PathLike):
        raise InputError("expected a graph, not a file name or text: use certify.read_graph")
    if hasattr(source, "__array__"):
        return _from_array(np.asarray(source), order)
    if isinstance(source, Mapping) and not hasattr(source, "data"):  # networkx's edge views pass
        raise InputError("expected a graph, not a mapping: give its edges as pairs")
    if isinstance(source, Iterable):
        return _from_pairs(source, order)
    raise InputError(
        "expected a certify.Graph, a networkx graph, pairs of vertices, an (m, 2) integer array "
        f"or a SciPy sparse matrix, not {type(source).__name__}"
    )


def is_networkx(source: object) -> bool:
    """A caller who holds such an object has imported its library, so we need not."""
    networkx = sys.modules.get("networkx")
    return networkx is not None and isinstance(source, networkx.Graph)


def weight_column(values: Any, size: int) -> Weights:
    """A copy of `values` as int64 or float64, refused where that would change a number."""
    items = values if isinstance(values, np.ndarray) else np.array(values, object)
    if items.shape != (size,):
        raise InputError(f"expected one weight for each of {size:,} edges, not shape {items.shape}")
    if np.can_cast(items.dtype, np.int64):
        return items.astype(np.int64)
    if items.dtype.kind == "f" and items.dtype.itemsize <= 8:
        return items.astype(np.float64)
    numbers = [w.item() if isinstance(w, np.generic) else w for w in items.tolist()]
    if all(isinstance(w, int) and -(2**63) <= w < 2**63 for w in numbers):
        return np.array(numbers, np.int64)
    for edge, weight in enumerate(numbers):
        if not _is_exact_float(weight):
            raise InputError(f"edge {edge} has weight {weight!r}, not a 64-bit integer or float")
    return np.array(numbers, np.float64)


def _is_exact_float(value: Any) -> bool:
    try:
        return isinstance(value, float) or bool(float(value) == value)
    except (TypeError, ValueError, OverflowError):
        return False


def _is_integer(value: object) -> bool:
    return isinstance(value, int | np.integer) and not isinstance(value, bool)


def _from_networkx(graph: Any) -> Columns:
    index = {label: vertex for vertex, label in enumerate(graph)}
    ends = np.fromiter((index[end] for edge in graph.edges() for end in edge), np.int32)
    directed = graph.is_directed()
    return Columns(ints(ends[0::2]), ints(ends[1::2]), tuple(index), directed, None, not directed)


def _from_matrix(matrix: Any) -> Columns:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    rows = matrix.tocsr(copy=True)
    rows.sum_duplicates()
    rows.eliminate_zeros()
    mirror = rows.T.tocsr()
    symmetric = all(
        np.array_equal(getattr(rows, part), getattr(mirror, part), equal_nan=True)
        for part in ("indptr", "indices", "data")
    )
    entries = rows.tocoo()
    keep = entries.row <= entries.col if symmetric else slice(None)
    tails, heads = ints(entries.row[keep]), ints(entries.col[keep])
    weights = None if np.iscomplexobj(rows) else weight_column(entries.data[keep], len(tails))
    return Columns(tails, heads, range(matrix.shape[0]), not symmetric, weights, symmetric)


def _from_array(array: NDArray[Any], order: int | None) -> Columns:
    if array.shape in ((0,), (0, 2)):
        return Columns(ints([]), ints([]), range(order or 0))
    if array.ndim != 2 or array.shape[1] != 2:
        raise InputError(f"an array of edges must have shape (m, 2), not {array.shape}")
    if array.dtype.kind in "OUST":
        return _from_pairs(array.tolist(), order)
    if array.dtype.kind not in "iu":
        raise InputError(f"an array of edges must hold integers, not {array.dtype}")
    least, most = int(array.min()), int(array.max())
    if order is not None:
        if least < 0 or most >= order:
            raise _outside(least if least < 0 else most, order)
        return Columns(array[:, 0].astype(np.int32), array[:, 1].astype(np.int32), range(order))
    if least < 0 or most >= min(4 * array.size + 1024, HARD_MAX_ORDER):
        labels, ends = np.unique(array, return_inverse=True)
        return Columns(ints(ends[:, 0]), ints(ends[:, 1]), labels)
    occurs = np.zeros(most + 1, bool)
    occurs[array] = True
    if occurs.all():
        return Columns(array[:, 0].astype(np.int32), array[:, 1].astype(np.int32), range(most + 1))
    rank = np.cumsum(occurs, dtype=np.int32) - 1
    return Columns(rank[array[:, 0]], rank[array[:, 1]], np.flatnonzero(occurs))


def _from_pairs(pairs: Iterable[Any], order: int | None) -> Columns:
    ends: list[Any] = []
    for edge, pair in enumerate(pairs):
        try:
            tail, head = () if isinstance(pair, str | bytes) else pair  # type: ignore[misc]
        except (TypeError, ValueError):
            raise InputError(f"edge {edge} is not a pair of vertices: {pair!r:.80}") from None
        ends += tail, head
    kinds = set(map(type, ends))
    if all(kind is int or issubclass(kind, np.integer) for kind in kinds):
        try:
            return _from_array(np.array(ends, np.int64).reshape(-1, 2), order)
        except OverflowError:
            pass  # integers beyond 64 bits are labels like any other
    if order is not None:
        raise _outside(next(v for v in ends if not (type(v) is int and 0 <= v < order)), order)
    index: dict[Hashable, int] = {}
    try:
        vertices = ints([index.setdefault(end, len(index)) for end in ends])
    except TypeError as error:
        raise InputError(f"a vertex label must be hashable ({error})") from None
    if any(isinstance(label, float) and label != label for label in index):
        raise InputError("NaN cannot be a vertex label: it does not equal itself")
    return Columns(ints(vertices[0::2]), ints(vertices[1::2]), tuple(index))


def _outside(label: object, order: int) -> InputError:
    return InputError(f"with order={order}, vertices are integers below {order}; got {label!r}")

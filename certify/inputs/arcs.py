"""Between arcs and edges: an edge is an arc each way, and two opposite arcs are an edge."""

from collections import Counter
from collections.abc import Hashable, Iterable
from numbers import Real

import numpy as np
from numpy.typing import NDArray

from certify.inputs.columns import Columns
from certify.inputs.weights import DEFAULT


def as_arcs(columns: Columns) -> Columns:
    """A row is an arc. If it is known to be undirected, its opposite follows the last row."""
    if columns.two_way and not columns.directed:
        columns = with_opposites(columns, np.flatnonzero(columns.tails != columns.heads))
    return columns._replace(directed=True, two_way=False)


def with_opposites(columns: Columns, rows: NDArray[np.intp]) -> Columns:
    """After the last row, each of these rows again with its ends exchanged."""
    size = len(columns.tails)
    longer = columns.select(np.concatenate([np.arange(size), rows]))
    longer.tails[size:], longer.heads[size:] = columns.heads[rows], columns.tails[rows]
    return longer


def as_edges(columns: Columns) -> Columns:
    """Of two opposite arcs the earlier stays, with the weight and attributes of the lighter."""
    if columns.directed or not columns.two_way:
        earlier, later = opposite_pairs(columns)
        columns = noting_unequal(columns, earlier, later)
        if len(later) and columns.weights is not None:
            weights = columns.weights.copy()
            weights[earlier] = np.minimum(weights[earlier], weights[later])
            if columns.attributes is not None:
                origin, is_lighter = np.arange(len(weights)), weights < columns.weights
                origin[earlier] = np.where(is_lighter[earlier], later, earlier)
                columns = columns._replace(attributes=columns.attributes.of_edges(origin))
            columns = columns._replace(weights=weights)
        if len(later):
            keep = np.ones(len(columns.tails), bool)
            keep[later] = False
            columns = columns.select(keep)
    return columns._replace(directed=False, two_way=True, dropped_arcs=False)


def noting_unequal(columns: Columns, first: NDArray[np.intp], second: NDArray[np.intp]) -> Columns:
    """Before these pairs of rows are merged. The weights have a rule of their own: the lesser."""
    if columns.attributes is None or not len(first):
        return columns
    names = [
        name
        for name, values in columns.attributes.edges.items()
        if name != DEFAULT and any(map(_are_unequal_numbers, values[first], values[second]))
    ]
    return columns._replace(unequal=(*columns.unequal, *names))


def _are_unequal_numbers(first: object, second: object) -> bool:
    return isinstance(first, Real) and isinstance(second, Real) and bool(first != second)


def are_mutual(arcs: Iterable[tuple[Hashable, Hashable]]) -> bool:
    """Whether u lists v as often as v lists u, and never itself, as lists of neighbours do."""
    counts = Counter(arcs)
    return all(u != v and counts[v, u] == count for (u, v), count in counts.items())


def opposite_pairs(columns: Columns) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The earlier and the later arc of each pair. No arc is in two pairs, and no loop in any.

    Among parallel arcs the lightest goes with the lightest of the other direction, and so on.
    """
    tails, heads, order = columns.tails, columns.heads, len(columns.labels)
    sides = []
    for lower, upper in ((tails, heads), (heads, tails)):
        arcs = np.flatnonzero(lower < upper)
        keys = lower[arcs].astype(np.int64) * order + upper[arcs]
        ranked = np.lexsort([keys] if columns.weights is None else [columns.weights[arcs], keys])
        sides.append((arcs[ranked], keys[ranked]))
    (up, up_keys), (down, down_keys) = sides
    rank = np.arange(len(up)) - np.searchsorted(up_keys, up_keys)
    partner = np.searchsorted(down_keys, up_keys) + rank
    paired = partner < np.searchsorted(down_keys, up_keys, "right")
    up, down = up[paired], down[partner[paired]]
    return np.minimum(up, down), np.maximum(up, down)

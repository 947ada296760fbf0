"""st-numbering, and what it gives. Each function takes O(n + m) time."""

from collections.abc import Hashable, Iterable
from numbers import Integral
from typing import Any

import numpy as np

from certify.algorithms.arguments import two_vertices
from certify.algorithms.connectivity.cuts import cut_below, why_not_biconnected, why_not_connected
from certify.algorithms.connectivity.st_order import st_order
from certify.algorithms.forest import Forest, search_forest, search_with_edge
from certify.arrays import empty, ints, unset
from certify.errors import InputError
from certify.graph import GraphLike, as_graph, vertex_of, vertices_of
from certify.native import Ints
from certify.result import Result
from certify.witnesses import IndependentTrees, StOrder, TwoPartition


def st_numbering(graph: GraphLike, s: Hashable, t: Hashable) -> Result:
    """An order from `s` to `t` in which every other vertex has an earlier and a later neighbour.

    One exists exactly when the graph plus the edge st is biconnected (Lempel, Even and Cederbaum,
    1967), so no comes with a cut vertex or a disconnection of that graph.

    >>> st_numbering([(0, 1), (1, 2), (2, 3)], 3, 0).certificate.order
    (3, 2, 1, 0)
    """
    graph = as_graph(graph)
    source, sink = two_vertices(graph, s, t)
    parameters = {"s": source, "t": sink}
    forest = search_with_edge(graph, source, sink)
    if (obstacle := why_not_biconnected(graph, forest)) is not None:
        return Result("st-numbering", False, obstacle, parameters)
    order = forest.vertex_at[st_order(forest.parent, forest.low)]
    return Result("st-numbering", True, StOrder(graph, order), parameters)


def two_partition(
    graph: GraphLike,
    s: Hashable,
    t: Hashable,
    sizes: Iterable[int],
    subset: Iterable[Hashable] | None = None,
) -> Result:
    """Two connected parts of the given sizes, one around `s` and one around `t`.

    With `subset`, only its vertices count towards the sizes. The graph plus the edge st must be
    biconnected, and then the parts always exist. On other graphs the question is NP-hard, and
    neither answer would be sure: they raise `InputError`.

    >>> two_partition([(0, 1), (1, 2), (2, 3), (3, 0)], 0, 1, (3, 1)).certificate.parts
    ((0, 3, 2), (1,))
    """
    graph = as_graph(graph)
    source, sink = two_vertices(graph, s, t)
    counts = np.full(graph.order, subset is None)
    parameters: dict[str, Any] = {"s": source, "t": sink}
    if subset is not None:
        counts[vertices_of(graph, subset)] = True
        parameters["subset"] = np.flatnonzero(counts).tolist()
    parameters["sizes"] = _two_sizes(sizes, int(counts.sum()))
    numbering = st_numbering(graph, s, t)
    if not numbering:
        reason = numbering.certificate
        raise InputError(f"the graph plus an edge between s and t must be biconnected: {reason}")
    order = numbering.certificate._order
    split = np.flatnonzero(counts[order])[parameters["sizes"][0] - 1] + 1
    return Result("two-partition", True, TwoPartition(graph, order, ints([split])), parameters)


def _two_sizes(sizes: Any, total: int) -> list[int]:
    pair = list(sizes) if isinstance(sizes, Iterable) else []
    positive = all(isinstance(size, Integral) and int(size) > 0 for size in pair)
    if len(pair) != 2 or not positive or sum(pair) != total:
        raise InputError(f"sizes must be two positive integers with sum {total}, not {sizes!r}")
    return [int(size) for size in pair]


def independent_spanning_trees(graph: GraphLike, root: Hashable) -> Result:
    """Two spanning trees whose paths from any vertex to `root` share no inner vertex.

    They exist exactly when the graph is connected and has no cut vertex other than the root
    (Itai and Rodeh, 1988), so no comes with such a cut vertex, or a disconnection.

    >>> independent_spanning_trees([(0, 1), (1, 2), (2, 0)], 0).certificate.parents
    ({1: 0, 2: 1}, {1: 2, 2: 0})
    """
    graph = as_graph(graph)
    parameters = {"root": vertex_of(graph, root)}
    forest = search_forest(graph.order, graph.tails, graph.heads, parameters["root"])
    obstacle = why_not_connected(graph, forest) if graph.order > 1 else None
    heads = forest.block_heads()
    if obstacle is None and forest.parent[heads].any():
        obstacle = cut_below(graph, forest, heads[forest.parent[heads] > 0])
    if obstacle is not None:
        return Result("independent-spanning-trees", False, obstacle, parameters)
    order = st_order(forest.parent, forest.low)
    trees = IndependentTrees(graph, forest.vertex_at[order], *_tree_edges(forest, order))
    return Result("independent-spanning-trees", True, trees, parameters)


def _tree_edges(forest: Forest, order: Ints) -> tuple[Ints, Ints]:
    """For each vertex after the root: an edge to an earlier vertex, and one to a later vertex.

    The last vertex of a block has no later neighbour, and takes the block's first edge instead.
    """
    position = empty(forest.order)
    position[order] = np.arange(forest.order)
    heads = forest.block_heads()
    first_edges = forest.parent_arc[heads] >> 1
    usable = forest.tails != forest.heads
    usable[first_edges] = False
    edges = ints(np.flatnonzero(usable))
    tails_at, heads_at = position[forest.tails[edges]], position[forest.heads[edges]]
    backward, forward = unset(forest.order), unset(forest.order)
    np.maximum.at(backward, np.maximum(tails_at, heads_at), edges)
    np.maximum.at(forward, np.minimum(tails_at, heads_at), edges)
    forward[position[heads]] = first_edges
    return np.where(backward < 0, forward, backward)[1:], forward[1:]  # a bridge serves both

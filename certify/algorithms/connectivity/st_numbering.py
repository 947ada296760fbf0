"""st-numbering, and what it gives. Each function takes O(n + m) time."""

from collections.abc import Hashable, Iterable
from numbers import Integral
from typing import Any

import numpy as np

from certify.algorithms.common.arguments import two_vertices
from certify.algorithms.common.forest import Forest, search_with_edge
from certify.algorithms.connectivity.few_bits.provers import prove_st_numbering
from certify.algorithms.connectivity.obstacles import cut_from, find_cut, find_disconnection
from certify.algorithms.connectivity.st_order import st_order
from certify.errors import InputError
from certify.graph import GraphLike, as_graph, vertex_of, vertices_of
from certify.result import Result, result_of
from certify.result.problems import Argument, problem
from certify.support.arrays import empty, ints, unset
from certify.support.buffers import array_of
from certify.support.native import Ints
from certify.witnesses import Disconnection, IndependentTrees, Separator, StOrder, TwoPartition

_S = Argument("s", "--source", "vertex", "The first vertex, s.")
_T = Argument("t", "--sink", "vertex", "The last vertex, t.")
_SIZES = Argument("sizes", "--sizes", "integer", "The sizes of the parts around s and t.", 2)
_SUBSET = Argument("subset", "--subset", "vertex", "Count only this; repeat it.", 0, required=False)
_ROOT = Argument("root", "--root", "vertex", "The root of both trees.")


@problem("st-numbering", "no st-numbering", arguments=[_S, _T], prover=prove_st_numbering)
def st_numbering(
    graph: GraphLike, s: Hashable, t: Hashable
) -> Result[StOrder | Disconnection | Separator]:
    """An order from `s` to `t` in which every other vertex has an earlier and a later neighbour.

    `s` and `t` are two different vertices, which need not be adjacent. Yes comes with the `order`.
    One exists exactly when the graph plus the edge st is biconnected (Lempel, Even and Cederbaum,
    1967), so no comes with a cut vertex or a disconnection of that graph.

    >>> st_numbering([(0, 1), (1, 2), (2, 3)], 3, 0).certificate.order
    (3, 2, 1, 0)
    """
    graph = as_graph(graph)
    source, sink = two_vertices(graph, s, t)
    parameters = {"s": source, "t": sink}
    forest = search_with_edge(graph, source, sink)
    if (obstacle := find_cut(graph, forest)) is not None:
        return result_of(st_numbering, False, obstacle, parameters)
    order = forest.named(st_order(forest.parent, forest.low))
    return result_of(st_numbering, True, StOrder(graph, order), parameters)


@problem("two-partition", arguments=[_S, _T, _SIZES, _SUBSET])
def two_partition(
    graph: GraphLike,
    s: Hashable,
    t: Hashable,
    sizes: Iterable[int],
    subset: Iterable[Hashable] | None = None,
) -> Result[TwoPartition]:
    """Two connected parts of the given sizes, one around `s` and one around `t`.

    `sizes` is two positive integers, for the part of `s` and that of `t`, whose sum is the number
    of vertices. With `subset`, only its vertices are counted. The certificate has the two `parts`.

    The graph plus the edge st must be biconnected, and then the parts always exist. On other graphs
    the question is NP-hard, and neither answer would be sure: they raise `InputError`.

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
    found = st_numbering(graph, s, t).certificate
    if not isinstance(found, StOrder):
        raise InputError(f"the graph plus an edge between s and t must be biconnected: {found}")
    order = found._order
    split = np.flatnonzero(counts[order])[parameters["sizes"][0] - 1] + 1
    return result_of(two_partition, True, TwoPartition(graph, order, ints([split])), parameters)


def _two_sizes(sizes: Any, total: int) -> list[int]:
    pair = list(sizes) if isinstance(sizes, Iterable) else []
    positive = all(isinstance(size, Integral) and int(size) > 0 for size in pair)
    if len(pair) != 2 or not positive or sum(pair) != total:
        raise InputError(f"sizes must be two positive integers with sum {total}, not {sizes!r}")
    return [int(size) for size in pair]


@problem("independent spanning trees", "no independent spanning trees", arguments=[_ROOT])
def independent_spanning_trees(
    graph: GraphLike, root: Hashable
) -> Result[IndependentTrees | Disconnection | Separator]:
    """Two spanning trees whose paths from any vertex to `root` share no inner vertex.

    Yes comes with `parents`: for each tree, a dict from every other vertex to its parent. The trees
    exist exactly when the graph is connected and has no cut vertex other than the root (Itai and
    Rodeh, 1988), so no comes with such a cut vertex, or a disconnection.

    >>> independent_spanning_trees([(0, 1), (1, 2), (2, 0)], 0).certificate.parents
    ({1: 0, 2: 1}, {1: 2, 2: 0})
    """
    graph = as_graph(graph)
    parameters = {"root": vertex_of(graph, root)}
    forest = Forest(graph.order, graph.tails, graph.heads, parameters["root"])
    obstacle = find_disconnection(graph, forest) or cut_from(graph, forest, 1)
    if obstacle is not None:
        return result_of(independent_spanning_trees, False, obstacle, parameters)
    order = st_order(forest.parent, forest.low)
    trees = IndependentTrees(graph, forest.named(order), *_tree_edges(forest, order))
    return result_of(independent_spanning_trees, True, trees, parameters)


def _tree_edges(forest: Forest, order: Ints) -> tuple[Ints, Ints]:
    """For each vertex after the root: an edge to an earlier vertex, and one to a later vertex.

    The last vertex of a block has no later neighbour, and takes the block's first edge instead.
    """
    position = empty(forest.order)
    position[order] = np.arange(forest.order)
    tails, heads, block_heads = map(array_of, (forest.tails, forest.heads, forest.block_heads))
    first_edges = array_of(forest.parent_arc)[block_heads] >> 1
    usable = tails != heads
    usable[first_edges] = False
    edges = ints(np.flatnonzero(usable))
    tails_at, heads_at = position[tails[edges]], position[heads[edges]]
    backward, forward = unset(forest.order), unset(forest.order)
    np.maximum.at(backward, np.maximum(tails_at, heads_at), edges)
    np.maximum.at(forward, np.minimum(tails_at, heads_at), edges)
    forward[position[block_heads]] = first_edges
    return np.where(backward < 0, forward, backward)[1:], forward[1:]  # a bridge serves both

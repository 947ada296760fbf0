"""The public functions on connectivity. Each takes O(n + m) time."""

import numpy as np

from certify.algorithms.connectivity.cuts import why_not_biconnected, why_not_two_edge_connected
from certify.algorithms.connectivity.ears import ears_by_block
from certify.algorithms.doubts import doubt_opposites
from certify.algorithms.forest import forest_of
from certify.graph import Graph, GraphLike, as_graph, once_per_graph
from certify.native import Ints
from certify.result import Result
from certify.witnesses import (
    Blocks,
    ChainDecomposition,
    EarDecomposition,
    OpenEarDecomposition,
)


def biconnected(graph: GraphLike) -> Result:
    """Is the graph connected, on two or more vertices, with no cut vertex?

    Yes comes with an open ear decomposition (Whitney, 1932); no with a cut vertex and one of its
    sides, a disconnection, or too few vertices.

    >>> print(biconnected([("a", "b"), ("b", "c")]))
    not biconnected: removing b cuts off c
    """
    graph = as_graph(graph)
    if (obstacle := why_not_biconnected(graph, forest_of(graph))) is not None:
        return Result("biconnected", False, obstacle)
    return Result("biconnected", True, OpenEarDecomposition(graph, *_ears(graph)[:3]))


def two_edge_connected(graph: GraphLike) -> Result:
    """Is the graph connected, on two or more vertices, with no bridge?

    Yes comes with an ear decomposition (Robbins, 1939); no with a bridge and one of its sides,
    a disconnection, or too few vertices.

    >>> bool(two_edge_connected([(0, 1)])), bool(two_edge_connected([(0, 1), (0, 1)]))
    (False, True)
    """
    graph = as_graph(graph)
    doubt_opposites(graph)
    if (obstacle := why_not_two_edge_connected(graph, forest_of(graph))) is not None:
        return Result("two-edge-connected", False, obstacle)
    return Result("two-edge-connected", True, EarDecomposition(graph, *_ears(graph)[:3]))


def blocks(graph: GraphLike) -> Result:
    """The maximal biconnected subgraphs, with the cut vertices and bridges.

    A bridge is a block; an isolated vertex is not.

    >>> found = blocks([(0, 1), (1, 2), (2, 0), (2, 3)]).certificate
    >>> found.cut_vertices, found.bridges, [sorted(block) for block in found.blocks]
    ((2,), ((2, 3),), [[0, 1, 2], [2, 3]])
    """
    graph = as_graph(graph)
    return Result("blocks", True, Blocks(graph, *block_fields(graph)))


def block_fields(graph: Graph) -> tuple[Ints, Ints, Ints, Ints, Ints, Ints]:
    forest = forest_of(graph)
    lengths, vertices, edges, ear_counts = _all_ears(graph)
    cut_vertices = np.sort(forest.vertex_at[forest.cut_vertices()])
    return lengths, vertices, edges, _bridges(graph), ear_counts, cut_vertices


def chain_decomposition(graph: GraphLike) -> Result:
    """Cycles and paths, each an ear on those before it, that hold every edge but the bridges.

    Schmidt, "A simple test on 2-vertex- and 2-edge-connectivity" (2013).

    >>> chain_decomposition([(0, 1), (1, 2), (2, 0), (2, 3)]).certificate.chains
    (((0, 1), (1, 2), (2, 0)),)
    """
    graph = as_graph(graph)
    forest = forest_of(graph)
    lengths, vertices, edges, ear_counts = _all_ears(graph)
    heads = forest.block_heads()
    is_chain = np.repeat(forest.low[heads] != heads, ear_counts)
    if not is_chain.all():
        vertices = vertices[np.repeat(is_chain, lengths + 1)]
        edges = edges[np.repeat(is_chain, lengths)]
    chains = ChainDecomposition(graph, lengths[is_chain], vertices, edges, _bridges(graph))
    return Result("chain-decomposition", True, chains)


def _all_ears(graph: Graph) -> tuple[Ints, Ints, Ints, Ints]:
    """For an answer that lists the bridges. Without parallel edges, none can be hidden."""
    lengths, vertices, edges, ear_counts, has_parallel_edges = _ears(graph)
    if has_parallel_edges:
        doubt_opposites(graph)
    return lengths, vertices, edges, ear_counts


@once_per_graph
def _ears(graph: Graph) -> tuple[Ints, Ints, Ints, Ints, bool]:
    return ears_by_block(forest_of(graph))


def _bridges(graph: Graph) -> Ints:
    forest = forest_of(graph)
    return np.sort(forest.parent_arc[forest.bridge_heads()] >> 1)

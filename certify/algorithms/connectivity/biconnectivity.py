"""The public functions on connectivity. Each takes O(n + m) time."""

import numpy as np

from certify.algorithms.common.forest import forest_of
from certify.algorithms.common.opposites_warning import doubt_opposites
from certify.algorithms.connectivity.ears import bridges, ears_by_block
from certify.algorithms.connectivity.few_bits import provers
from certify.algorithms.connectivity.obstacles import (
    why_not_biconnected,
    why_not_two_edge_connected,
)
from certify.graph import Graph, GraphLike, as_graph, once_per_graph
from certify.result import Result, result_of
from certify.result.problems import problem
from certify.support.buffers import array_of
from certify.support.native import Ints
from certify.witnesses import (
    Blocks,
    Bridge,
    ChainDecomposition,
    Disconnection,
    EarDecomposition,
    OpenEarDecomposition,
    Separator,
    TooFewVertices,
)


def is_biconnected(graph: Graph) -> bool:
    forest = forest_of(graph)
    return forest.roots == forest.blocks == 1


def _is_two_edge_connected(graph: Graph) -> bool:
    forest = forest_of(graph)
    return forest.roots == 1 < forest.order and not forest.bridges


@problem(
    "biconnected",
    "not biconnected",
    prover=provers.prove_biconnected,
    decider=is_biconnected,
    classified="always",
)
def biconnected(
    graph: GraphLike,
) -> Result[OpenEarDecomposition | TooFewVertices | Disconnection | Separator]:
    """Is the graph connected, on two or more vertices, with no cut vertex?

    Yes comes with an open ear decomposition (Whitney, 1932); no with a cut vertex and one of its
    sides, a disconnection, or too few vertices.

    >>> print(biconnected([("a", "b"), ("b", "c")]))
    not biconnected: removing b cuts off c
    """
    graph = as_graph(graph)
    if (obstacle := why_not_biconnected(graph, forest_of(graph))) is not None:
        return result_of(biconnected, False, obstacle)
    return result_of(biconnected, True, OpenEarDecomposition(graph, *_ears(graph)[:3]))


@problem(
    "2-edge-connected",
    "not 2-edge-connected",
    prover=provers.prove_two_edge_connected,
    decider=_is_two_edge_connected,
    classified="always",
    parallels_matter=True,
)
def two_edge_connected(
    graph: GraphLike,
) -> Result[EarDecomposition | TooFewVertices | Disconnection | Bridge]:
    """Is the graph connected, on two or more vertices, with no bridge?

    Yes comes with an ear decomposition (Robbins, 1939); no with a bridge and one of its sides,
    a disconnection, or too few vertices.

    >>> bool(two_edge_connected([(0, 1)])), bool(two_edge_connected([(0, 1), (0, 1)]))
    (False, True)
    """
    graph = as_graph(graph)
    doubt_opposites(graph)
    if (obstacle := why_not_two_edge_connected(graph, forest_of(graph))) is not None:
        return result_of(two_edge_connected, False, obstacle)
    return result_of(two_edge_connected, True, EarDecomposition(graph, *_ears(graph)[:3]))


@problem("blocks", prover=provers.prove_blocks, parallels_matter=True)
def blocks(graph: GraphLike) -> Result[Blocks]:
    """The maximal biconnected subgraphs, with the cut vertices and bridges.

    A bridge is a block; an isolated vertex is not. The certificate has `blocks` as sets of
    vertices, `block_edge_ids`, `cut_vertices` and `bridges`.

    >>> found = blocks([(0, 1), (1, 2), (2, 0), (2, 3)]).certificate
    >>> found.cut_vertices, found.bridges, [sorted(block) for block in found.blocks]
    ((2,), ((2, 3),), [[0, 1, 2], [2, 3]])
    """
    graph = as_graph(graph)
    return result_of(blocks, True, Blocks(graph, *block_fields(graph)))


def block_fields(graph: Graph) -> tuple[Ints, Ints, Ints, Ints, Ints, Ints]:
    forest = forest_of(graph)
    lengths, vertices, edges, ear_counts = _all_ears(graph)
    cut_vertices = forest.named_set(forest.cut_flags())
    return lengths, vertices, edges, bridges(forest), ear_counts, cut_vertices


@problem("chain decomposition", prover=provers.prove_chains, parallels_matter=True)
def chain_decomposition(graph: GraphLike) -> Result[ChainDecomposition]:
    """Cycles and paths, each an ear on those before it, that hold every edge but the bridges.

    The certificate has the `chains` as edges, the same `paths` as vertices, and the `bridges`.
    Schmidt, "A simple test on 2-vertex- and 2-edge-connectivity" (2013).

    >>> chain_decomposition([(0, 1), (1, 2), (2, 0), (2, 3)]).certificate.chains
    (((0, 1), (1, 2), (2, 0)),)
    """
    graph = as_graph(graph)
    forest = forest_of(graph)
    lengths, vertices, edges, ear_counts = _all_ears(graph)
    heads = array_of(forest.block_heads)
    is_chain = np.repeat(array_of(forest.low)[heads] != heads, ear_counts)
    if not is_chain.all():
        vertices = vertices[np.repeat(is_chain, lengths + 1)]
        edges = edges[np.repeat(is_chain, lengths)]
    chains = ChainDecomposition(graph, lengths[is_chain], vertices, edges, bridges(forest))
    return result_of(chain_decomposition, True, chains)


def _all_ears(graph: Graph) -> tuple[Ints, Ints, Ints, Ints]:
    """For an answer that lists the bridges. Without parallel edges, none can be hidden."""
    lengths, vertices, edges, ear_counts, has_parallel_edges = _ears(graph)
    if has_parallel_edges:
        doubt_opposites(graph)
    return lengths, vertices, edges, ear_counts


@once_per_graph
def _ears(graph: Graph) -> tuple[Ints, Ints, Ints, Ints, bool]:
    return ears_by_block(forest_of(graph))

"""The public recognizers of series-parallel graphs. Each takes O(n + m) time.

Chin, Ting, Tsin and Zhang, "A linear-time certifying algorithm for recognizing generalized
series-parallel graphs".
"""

from collections.abc import Hashable, Iterable

import numpy as np

from certify.algorithms.common.arguments import two_vertices
from certify.algorithms.common.forest import forest_of, search_with_edge
from certify.algorithms.connectivity.obstacles import why_not_biconnected, why_not_connected
from certify.algorithms.series_parallel.obstructions import find_k4, reduced
from certify.algorithms.series_parallel.pendant import EndBlock, end_blocks, piece_fields
from certify.algorithms.series_parallel.postfix import postfix
from certify.algorithms.series_parallel.reduction import Reduction
from certify.algorithms.series_parallel.subdivision import obstruction_edges, paths_of, trace_paths
from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph
from certify.result import Result, result_of
from certify.result.problems import Argument, problem
from certify.support.arrays import ints
from certify.support.buffers import appended, array_of
from certify.support.native import Ints
from certify.witnesses import (
    ConstructionSequence,
    Disconnection,
    GeneralizedConstructionSequence,
    K4Subdivision,
    PendantPieces,
    Separator,
    Theta4Subdivision,
    TooFewVertices,
)

SeriesParallelProof = (
    ConstructionSequence
    | TooFewVertices
    | Disconnection
    | Separator
    | K4Subdivision
    | PendantPieces
    | Theta4Subdivision
)
_TERMINALS = Argument(
    "terminals",
    "--terminals",
    "vertex",
    "The two terminals.",
    values=2,
    required=False,
    qualifies_no="between",
)


def _is_generalized(graph: Graph) -> bool:
    forest = forest_of(graph)
    return forest.roots == 1 < forest.order and reduced(graph).k4 is None


def _is_series_parallel(graph: Graph) -> bool:
    return _is_generalized(graph) and isinstance(
        _between_any_terminals(graph), ConstructionSequence
    )


@problem(
    "series-parallel",
    "not series-parallel",
    arguments=[_TERMINALS],
    decider=_is_series_parallel,
    classified="always",
)
def series_parallel(
    graph: GraphLike, terminals: Iterable[Hashable] | None = None
) -> Result[SeriesParallelProof]:
    """Can the graph be built from edges by series and parallel composition?

    With `terminals`, a pair of vertices, between those; otherwise between any two. Yes comes with
    the construction sequence, which has its `terminals` and can be iterated or folded. No comes
    with a K4 subdivision, a disconnection or too few vertices; or with what rules out the
    terminals: a cut vertex, three end blocks, or a Theta4 subdivision between two.

    >>> print(series_parallel([("a", "b"), ("b", "c")]))
    series-parallel: built between a and c from 2 edges by 1 series composition
    >>> print(series_parallel([("a", "b"), ("b", "c")], terminals=("a", "b")))
    not series-parallel between a and b: removing b cuts off c
    """
    graph = as_graph(graph)
    parameters = {}
    if terminals is None:
        proof = _between_any_terminals(graph)
    else:
        pair = list(terminals) if isinstance(terminals, Iterable) else []
        if len(pair) != 2 or isinstance(terminals, str):
            raise InputError(f"terminals must be a pair of vertices, not {terminals!r}")
        s, t = two_vertices(graph, *pair)
        proof, parameters = _between_terminals(graph, s, t), {"terminals": [s, t]}
    return result_of(series_parallel, isinstance(proof, ConstructionSequence), proof, parameters)


@problem(
    "generalized series-parallel",
    "not generalized series-parallel",
    decider=_is_generalized,
    classified="always",
)
def generalized_series_parallel(
    graph: GraphLike,
) -> Result[GeneralizedConstructionSequence | TooFewVertices | Disconnection | K4Subdivision]:
    """Can the graph be built from edges by series, parallel and dangling composition?

    These are the connected graphs on two or more vertices with no K4 subdivision. Yes comes with
    the construction sequence; no with a K4 subdivision, a disconnection, or too few vertices.

    >>> claw = [(0, 1), (0, 2), (0, 3)]
    >>> bool(generalized_series_parallel(claw)), bool(series_parallel(claw))
    (True, False)
    """
    graph = as_graph(graph)
    forest = forest_of(graph)
    obstacle = why_not_connected(graph, forest) or find_k4(graph)
    if obstacle is not None:
        return result_of(generalized_series_parallel, False, obstacle)
    sequence = GeneralizedConstructionSequence(graph, *postfix(reduced(graph)))
    return result_of(generalized_series_parallel, True, sequence)


def _between_terminals(graph: Graph, s: int, t: int) -> SeriesParallelProof:
    """Section 6.1: the graph plus the edge st must be biconnected, with no K4 subdivision."""
    forest = search_with_edge(graph, s, t)
    if (obstacle := why_not_biconnected(graph, forest)) is not None:
        return obstacle
    if forest.low[1] != 0:  # the added edge is all there is
        return Disconnection(graph, ints([s]))
    outcome = Reduction(forest, added_edge=graph.size)
    if outcome.k4 is not None:
        return K4Subdivision(graph, *paths_of(forest, outcome.k4))
    return ConstructionSequence(graph, *postfix(outcome))


def _between_any_terminals(graph: Graph) -> SeriesParallelProof:
    """Section 6.2: the blocks must form a chain, with a terminal in each end block."""
    forest = forest_of(graph)
    if (obstacle := why_not_connected(graph, forest)) is not None:
        return obstacle
    ends = end_blocks(forest, at_most=3)
    if not ends:
        return find_k4(graph) or ConstructionSequence(graph, *postfix(reduced(graph)))
    if len(ends) == 3:
        return find_k4(graph) or PendantPieces(graph, *piece_fields(forest, ends))
    closed = search_with_edge(forest, ends[0].terminal, ends[1].terminal)
    outcome = Reduction(closed, added_edge=graph.size)
    if outcome.k4 is not None:
        return find_k4(graph) or _theta4(
            graph, ends, array_of(obstruction_edges(closed, outcome.k4))
        )
    terminals, operations, edges = postfix(outcome)
    return ConstructionSequence(graph, forest.named(terminals), operations, edges)


def _theta4(graph: Graph, ends: list[EndBlock], edges: Ints) -> Theta4Subdivision:
    """The graph has no K4, so these `edges` form one in a middle block and close it through st.

    The stretch through both end blocks shrinks to one edge between their attachments.
    """
    attachments, sizes, pieces = piece_fields(forest_of(graph), ends)
    in_piece = np.zeros(graph.order, bool)
    in_piece[pieces] = True
    edges = edges[edges != graph.size]
    edges = edges[~(in_piece[graph.tails[edges]] | in_piece[graph.heads[edges]])]
    tails, heads = appended(graph.tails, attachments[0]), appended(graph.heads, attachments[1])
    names = np.arange(graph.order, dtype=np.int32)
    paths = trace_paths(names, tails, heads, appended(edges, graph.size))
    return Theta4Subdivision(graph, attachments, sizes, pieces, *paths)

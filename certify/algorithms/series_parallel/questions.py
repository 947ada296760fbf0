"""The public recognizers of series-parallel and outerplanar graphs. Each takes O(n + m) time.

Chin, Ting, Tsin and Zhang, "A linear-time certifying algorithm for recognizing generalized
series-parallel graphs".
"""

from collections.abc import Hashable, Iterable

import numpy as np

from certify.algorithms.arguments import two_vertices
from certify.algorithms.connectivity.cuts import why_not_biconnected, why_not_connected
from certify.algorithms.forest import Forest, forest_of, search_with_edge
from certify.algorithms.series_parallel.boundary import exterior_boundary
from certify.algorithms.series_parallel.pendant import EndBlock, end_blocks, piece_fields
from certify.algorithms.series_parallel.postfix import postfix
from certify.algorithms.series_parallel.reduction import Obstruction, Outcome, reduce_forest
from certify.algorithms.series_parallel.subdivision import obstruction_edges, trace_paths
from certify.arrays import ints
from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph, once_per_graph
from certify.native import Ints
from certify.result import Result
from certify.witnesses import (
    ConstructionSequence,
    Disconnection,
    ExteriorBoundary,
    GeneralizedConstructionSequence,
    K4Subdivision,
    K23Subdivision,
    PendantPieces,
    Theta4Subdivision,
    TooFewEdges,
    Witness,
)


def series_parallel(graph: GraphLike, terminals: Iterable[Hashable] | None = None) -> Result:
    """Can the graph be built from edges by series and parallel composition?

    With `terminals`, between those two vertices; otherwise between any two. Yes comes with the
    construction sequence.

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
    return Result("series-parallel", isinstance(proof, ConstructionSequence), proof, parameters)


def generalized_series_parallel(graph: GraphLike) -> Result:
    """Can the graph be built from edges by series, parallel and dangling composition?

    These are the connected graphs on two or more vertices with no K4 subdivision.

    >>> claw = [(0, 1), (0, 2), (0, 3)]
    >>> bool(generalized_series_parallel(claw)), bool(series_parallel(claw))
    (True, False)
    """
    graph = as_graph(graph)
    forest = forest_of(graph)
    obstacle = why_not_connected(graph, forest) or _k4(graph)
    if obstacle is not None:
        return Result("generalized-series-parallel", False, obstacle)
    sequence = GeneralizedConstructionSequence(graph, *_sequence(graph, forest, _reduced(graph)))
    return Result("generalized-series-parallel", True, sequence)


def outerplanar(graph: GraphLike) -> Result:
    """Can the graph be drawn without crossings, with every vertex on the outer face?

    Yes comes with the order of the vertices around that face; no with a K4 or K2,3 subdivision.

    >>> outerplanar([(0, 2), (2, 1), (1, 3), (3, 0)]).certificate.cycle
    (0, 3, 1, 2)
    """
    proof = _boundary_or_obstruction(as_graph(graph))
    return Result("outerplanar", isinstance(proof, ExteriorBoundary), proof)


def maximal_outerplanar(graph: GraphLike) -> Result:
    """Is the graph outerplanar, with no room for another edge: n < 2, or 2n - 3 adjacent pairs?

    >>> print(maximal_outerplanar([(0, 1), (1, 2), (2, 3), (3, 0)]))
    not maximal outerplanar: 4 vertices need 5 adjacent pairs, and there are fewer
    """
    graph = as_graph(graph)
    proof = _boundary_or_obstruction(graph)
    if isinstance(proof, ExteriorBoundary):
        needed = 2 * graph.order - 3
        if (
            graph.size < needed
            or _proper_edges(graph) - len(forest_of(graph).repeated_edges()) < needed
        ):
            proof = TooFewEdges(graph)
    return Result("maximal-outerplanar", isinstance(proof, ExteriorBoundary), proof)


@once_per_graph
def _reduced(graph: Graph) -> Outcome:
    return reduce_forest(forest_of(graph))


def _k4(graph: Graph) -> Witness | None:
    found = _reduced(graph).k4
    return None if found is None else K4Subdivision(graph, *_paths(forest_of(graph), found))


def _boundary_or_obstruction(graph: Graph) -> Witness:
    forest, outcome = forest_of(graph), _reduced(graph)
    if outcome.k4 is None and outcome.k23 is not None:
        return K23Subdivision(graph, *_paths(forest, outcome.k23))
    return _k4(graph) or ExteriorBoundary(graph, exterior_boundary(forest))


def _between_terminals(graph: Graph, s: int, t: int) -> Witness:
    """Section 6.1: the graph plus the edge st must be biconnected, with no K4 subdivision."""
    forest = search_with_edge(graph, s, t)
    if (obstacle := why_not_biconnected(graph, forest)) is not None:
        return obstacle
    if forest.low[1] != 0:  # the added edge is all there is
        return Disconnection(graph, ints([s]))
    outcome = reduce_forest(forest, added_edge=graph.size)
    if outcome.k4 is not None:
        return K4Subdivision(graph, *_paths(forest, outcome.k4))
    return ConstructionSequence(graph, *_sequence(graph, forest, outcome))


def _between_any_terminals(graph: Graph) -> Witness:
    """Section 6.2: the blocks must form a chain, with a terminal in each end block."""
    forest = forest_of(graph)
    if (obstacle := why_not_connected(graph, forest)) is not None:
        return obstacle
    ends = end_blocks(forest, at_most=3)
    if not ends:
        return _k4(graph) or ConstructionSequence(graph, *_sequence(graph, forest, _reduced(graph)))
    if len(ends) == 3:
        return _k4(graph) or PendantPieces(graph, *piece_fields(forest, ends))
    closed = search_with_edge(forest, ends[0].terminal, ends[1].terminal)
    outcome = reduce_forest(closed, added_edge=graph.size)
    if outcome.k4 is not None:
        return _k4(graph) or _theta4(graph, ends, obstruction_edges(closed, outcome.k4))
    terminals, operations, edges = _sequence(graph, closed, outcome)
    return ConstructionSequence(graph, forest.vertex_at[terminals], operations, edges)


def _theta4(graph: Graph, ends: list[EndBlock], edges: Ints) -> Witness:
    """The graph has no K4, so these `edges` form one in a middle block and close it through st.

    The stretch through both end blocks shrinks to one edge between their attachments.
    """
    attachments, sizes, pieces = piece_fields(forest_of(graph), ends)
    in_piece = np.zeros(graph.order, bool)
    in_piece[pieces] = True
    edges = edges[edges != graph.size]
    edges = edges[~(in_piece[graph.tails[edges]] | in_piece[graph.heads[edges]])]
    tails = np.append(graph.tails[edges], attachments[0])
    heads = np.append(graph.heads[edges], attachments[1])
    lengths, vertices, steps = trace_paths(graph.order, tails, heads)
    edges = np.append(edges, ints([graph.size]))[steps]
    return Theta4Subdivision(graph, attachments, sizes, pieces, lengths, vertices, edges)


def _paths(forest: Forest, obstruction: Obstruction) -> tuple[Ints, Ints, Ints]:
    edges = obstruction_edges(forest, obstruction)
    lengths, vertices, steps = trace_paths(forest.order, forest.tails[edges], forest.heads[edges])
    return lengths, forest.vertex_at[vertices], edges[steps]


def _sequence(graph: Graph, forest: Forest, outcome: Outcome) -> tuple[Ints, Ints, Ints]:
    terminals, operations, edges = postfix(forest, outcome.compositions, _proper_edges(graph))
    return forest.vertex_at[terminals], operations, edges


def _proper_edges(graph: Graph) -> int:
    return int(np.count_nonzero(graph.tails != graph.heads))

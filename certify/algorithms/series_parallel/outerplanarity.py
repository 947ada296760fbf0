"""The public recognizers of outerplanar graphs. Each takes O(n + m) time."""

from certify.algorithms.common.back_arcs import repeated_edges
from certify.algorithms.common.forest import forest_of
from certify.algorithms.series_parallel.obstructions import find_k4_or_k23, reduced
from certify.algorithms.series_parallel.outer_face import exterior_boundary
from certify.algorithms.series_parallel.outerplanar_provers import (
    prove_maximal_outerplanar,
    prove_outerplanar,
)
from certify.graph import Graph, GraphLike, as_graph
from certify.result import Result, result_of
from certify.result.problems import problem
from certify.witnesses import ExteriorBoundary, K4Subdivision, K23Subdivision, TooFewEdges


def _is_outerplanar(graph: Graph) -> bool:
    done = reduced(graph)
    return done.k4 is None and done.k23 is None


@problem(
    "outerplanar",
    "not outerplanar",
    prover=prove_outerplanar,
    decider=_is_outerplanar,
    classified="always",
)
def outerplanar(graph: GraphLike) -> Result[ExteriorBoundary | K4Subdivision | K23Subdivision]:
    """Can the graph be drawn without crossings, with every vertex on the outer face?

    Yes comes with the `cycle` of the vertices around that face; no with the `branch_vertices` and
    `paths` of a K4 or K2,3 subdivision.

    >>> outerplanar([(0, 2), (2, 1), (1, 3), (3, 0)]).certificate.cycle
    (0, 3, 1, 2)
    """
    proof = _boundary_or_obstruction(as_graph(graph))
    return result_of(outerplanar, isinstance(proof, ExteriorBoundary), proof)


@problem(
    "maximal outerplanar",
    "not maximal outerplanar",
    prover=prove_maximal_outerplanar,
    decider=lambda graph: _is_outerplanar(graph) and not _has_too_few_pairs(graph),
    classified="always",
)
def maximal_outerplanar(
    graph: GraphLike,
) -> Result[ExteriorBoundary | TooFewEdges | K4Subdivision | K23Subdivision]:
    """Is the graph outerplanar, with no room for another edge: n < 2, or 2n - 3 adjacent pairs?

    The certificates are those of `outerplanar`, or `TooFewEdges` where there is room for an edge.

    >>> print(maximal_outerplanar([(0, 1), (1, 2), (2, 3), (3, 0)]))
    not maximal outerplanar: 4 vertices need 5 adjacent pairs, and there are fewer
    """
    graph = as_graph(graph)
    proof = _boundary_or_obstruction(graph)
    if isinstance(proof, ExteriorBoundary) and _has_too_few_pairs(graph):
        return result_of(maximal_outerplanar, False, TooFewEdges(graph))
    return result_of(maximal_outerplanar, isinstance(proof, ExteriorBoundary), proof)


def _boundary_or_obstruction(graph: Graph) -> ExteriorBoundary | K4Subdivision | K23Subdivision:
    return find_k4_or_k23(graph) or ExteriorBoundary(graph, exterior_boundary(forest_of(graph)))


def _has_too_few_pairs(graph: Graph) -> bool:
    needed = 2 * graph.order - 3
    if graph.size < needed:
        return True
    forest = forest_of(graph)
    return graph.size - forest.loops - len(repeated_edges(forest)) < needed

"""The public functions for degeneracy and minimum spanning forests."""

from typing import Any

from certify.algorithms.arguments import require_finite_weights
from certify.algorithms.greedy.kruskal import lightest_forest
from certify.algorithms.greedy.peeling import prove_degeneracy
from certify.graph import GraphLike, as_graph
from certify.result import Result
from certify.succinct.proofs import Draft
from certify.weights import weighted
from certify.witnesses import MinimumSpanningForest


def degeneracy(graph: GraphLike) -> Result:
    """The least d such that every subgraph has a vertex of degree at most d.

    Parallel edges count towards a degree; loops do not. The proof is an order in which each vertex
    has at most d edges to later ones, and a subgraph in which each has at least d.

    >>> found = degeneracy([(0, 1), (1, 2), (2, 0), (2, 3)]).certificate
    >>> found.degeneracy, found.order, found.core
    (2, (3, 0, 1, 2), (0, 1, 2))
    """
    return Draft().prove("degeneracy", prove_degeneracy, as_graph(graph))


def minimum_spanning_forest(graph: GraphLike, weight: Any = "weight") -> Result:
    """A spanning tree of least weight in each component, ignoring direction.

    `weight` is one number for each edge, or the name of an edge attribute or of a frame's column.
    The default stands for `Graph.weights`. An edge without a weight weighs 1, as in networkx.

    >>> found = minimum_spanning_forest([(0, 1), (1, 2), (2, 0)], [5, 1, 2]).certificate
    >>> found.edges, found.weight
    (((1, 2), (2, 0)), 3)
    """
    graph = weighted(graph, weight)
    edges = lightest_forest(graph.order, graph.tails, graph.heads, require_finite_weights(graph))
    return Result("minimum-spanning-forest", True, MinimumSpanningForest(graph, edges))

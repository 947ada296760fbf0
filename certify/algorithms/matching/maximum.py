"""The public function."""

from certify.algorithms.matching.blossoms import matching_and_barrier
from certify.bits.adjacency import adjacency_of
from certify.graph import GraphLike, as_graph
from certify.result import Result, result_of
from certify.result.problems import problem
from certify.witnesses import Matching


@problem("maximum matching")
def maximum_matching(graph: GraphLike) -> Result[Matching]:
    """The most edges that share no end, in any graph. Weights play no part.

    Edmonds, "Paths, trees, and flowers" (1965). The proof is a barrier of Tutte and Berge.

    >>> found = maximum_matching([(0, 1), (0, 2), (0, 3), (3, 4)]).certificate
    >>> found.value, found.barrier
    (2, (0,))
    """
    graph = as_graph(graph)
    fields = matching_and_barrier(adjacency_of(graph), graph.tails, graph.heads)
    return result_of(maximum_matching, True, Matching(graph, *fields))

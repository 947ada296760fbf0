"""The public function: Edmonds' algorithm, or in low memory a greedy one for forests."""

from certify.algorithms.common.forest_walk import write_matching
from certify.algorithms.matching.blossoms import matching_and_barrier
from certify.bits.adjacency import adjacency_of
from certify.bits.compressed_stack import DEFAULT_P
from certify.graph import Graph, GraphLike, as_graph
from certify.result import Result, result_of
from certify.result.draft import Draft
from certify.result.problems import problem
from certify.witnesses import Matching


def prove_on_a_forest(graph: Graph, draft: Draft, p: int = DEFAULT_P) -> bool:
    write_matching(adjacency_of(graph, edges=True, cross=True), p, draft.open(Matching))
    return True


@problem("maximum matching", prover=prove_on_a_forest, compresses=True)
def maximum_matching(graph: GraphLike) -> Result[Matching]:
    """The most edges that share no end, in any graph. Weights play no part.

    The certificate has the edges as `solution`, and their number as `value`. The proof is a
    `barrier` of Tutte and Berge: vertices whose removal leaves so many odd components that no
    matching misses fewer vertices. Edmonds, "Paths, trees, and flowers" (1965).

    >>> found = maximum_matching([(0, 1), (0, 2), (0, 3), (3, 4)]).certificate
    >>> found.value, found.barrier
    (2, (0,))
    """
    graph = as_graph(graph)
    fields = matching_and_barrier(adjacency_of(graph), graph.tails, graph.heads)
    return result_of(maximum_matching, True, Matching(graph, *fields))

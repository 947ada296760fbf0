"""The public function for degeneracy. It takes O(n + m) time."""

from certify.algorithms.cores.peeling import prove_degeneracy
from certify.graph import GraphLike
from certify.result import Result
from certify.result.draft import prove
from certify.result.problems import problem
from certify.witnesses import DegeneracyOrder


@problem("degeneracy", prover=prove_degeneracy, linear_bits=False, parallels_matter=True)
def degeneracy(graph: GraphLike) -> Result[DegeneracyOrder]:
    """The least d such that every subgraph has a vertex of degree at most d.

    Parallel edges count towards a degree; loops do not. The certificate has d as `degeneracy`, an
    `order` in which each vertex has at most d edges to later ones, and the vertices of a `core` in
    which each has at least d.

    >>> found = degeneracy([(0, 1), (1, 2), (2, 0), (2, 3)]).certificate
    >>> found.degeneracy, found.order, found.core
    (2, (3, 0, 1, 2), (0, 1, 2))
    """
    return prove(degeneracy, graph)

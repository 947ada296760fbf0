"""The public functions on directed graphs. Each takes O(n + m) time."""

from certify.algorithms.digraphs.kosaraju import prove_strong_components
from certify.algorithms.digraphs.topological import prove_acyclic
from certify.graph import GraphLike
from certify.result import Result
from certify.result.draft import prove
from certify.result.problems import problem
from certify.witnesses import DirectedCycle, StrongComponents, TopologicalOrder


@problem(
    "acyclic",
    "not acyclic",
    prover=prove_acyclic,
    linear_bits=False,
    direction="required",
    loops_matter=True,
)
def acyclic(graph: GraphLike) -> Result[TopologicalOrder | DirectedCycle]:
    """Is the directed graph free of directed cycles?

    Yes comes with a topological order; no with a directed cycle, which may be a loop.

    >>> from certify import Graph
    >>> print(acyclic(Graph([("a", "b"), ("b", "a")], directed=True)))
    not acyclic: a -> b -> a is a directed cycle
    """
    return prove(acyclic, graph)


@problem("strongly connected components", prover=prove_strong_components, direction="required")
def strongly_connected_components(graph: GraphLike) -> Result[StrongComponents]:
    """The strongly connected components of a directed graph, in topological order.

    >>> from certify import Graph
    >>> arcs = Graph([(0, 1), (1, 0), (2, 1)], directed=True)
    >>> strongly_connected_components(arcs).certificate.components
    (frozenset({2}), frozenset({0, 1}))
    """
    return prove(strongly_connected_components, graph)

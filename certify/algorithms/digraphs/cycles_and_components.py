"""The public functions on directed graphs. Each takes O(n + m) time."""

from certify.algorithms.common.arguments import require_directed
from certify.algorithms.digraphs.components_in_memory import component_fields
from certify.algorithms.digraphs.kosaraju import prove_strong_components
from certify.algorithms.digraphs.topological import prove_acyclic
from certify.graph import GraphLike, as_graph
from certify.result import Result, result_of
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

    Yes comes with a topological `order`; no with a directed `cycle`, which may be a loop. An
    undirected graph raises `InputError`.

    >>> from certify import Graph
    >>> print(acyclic(Graph([("a", "b"), ("b", "a")], directed=True)))
    not acyclic: a -> b -> a is a directed cycle
    """
    return prove(acyclic, graph)


@problem("strongly connected components", prover=prove_strong_components, direction="required")
def strongly_connected_components(graph: GraphLike) -> Result[StrongComponents]:
    """The strongly connected components of a directed graph, in topological order.

    The certificate has the `components`, as sets of vertices: no arc leads to an earlier one. An
    undirected graph raises `InputError`.

    >>> from certify import Graph
    >>> arcs = Graph([(0, 1), (1, 0), (2, 1)], directed=True)
    >>> strongly_connected_components(arcs).certificate.components
    (frozenset({2}), frozenset({0, 1}))
    """
    graph = as_graph(graph)
    require_directed(graph, "strongly_connected_components")
    fields = component_fields(graph.order, graph.tails, graph.heads)
    return result_of(strongly_connected_components, True, StrongComponents(graph, *fields))

"""The public functions on directed graphs. Each takes O(n + m) time."""

from certify.algorithms.digraphs.strong import prove_strong_components
from certify.algorithms.digraphs.topological import prove_acyclic
from certify.graph import GraphLike, as_graph
from certify.result import Result
from certify.succinct.proofs import Draft


def acyclic(graph: GraphLike) -> Result:
    """Is the directed graph free of directed cycles?

    Yes comes with a topological order; no with a directed cycle, which may be a loop.

    >>> from certify import Graph
    >>> print(acyclic(Graph([("a", "b"), ("b", "a")], directed=True)))
    not acyclic: a -> b -> a is a directed cycle
    """
    return Draft().prove("acyclic", prove_acyclic, as_graph(graph))


def strongly_connected_components(graph: GraphLike) -> Result:
    """The strongly connected components of a directed graph, in topological order.

    >>> from certify import Graph
    >>> arcs = Graph([(0, 1), (1, 0), (2, 1)], directed=True)
    >>> strongly_connected_components(arcs).certificate.components
    (frozenset({2}), frozenset({0, 1}))
    """
    return Draft().prove("strongly-connected-components", prove_strong_components, as_graph(graph))

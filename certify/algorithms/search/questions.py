"""The public searches. Each takes O(n + m) time."""

from collections.abc import Hashable

from certify.algorithms.search.colouring import prove_bipartite
from certify.algorithms.search.trees import (
    prove_breadth_first,
    prove_components,
    prove_connected,
    prove_depth_first,
)
from certify.graph import GraphLike, as_graph
from certify.result import Result
from certify.succinct.proofs import Draft


def breadth_first_search(graph: GraphLike, source: Hashable) -> Result:
    """The distance from `source` to each vertex that it reaches, and a tree of shortest paths.

    In a directed graph the search follows the arcs.

    >>> tree = breadth_first_search([("a", "b"), ("b", "c")], "a").certificate
    >>> tree.levels, tree.parents
    ({'a': 0, 'b': 1, 'c': 2}, {'b': 'a', 'c': 'b'})
    """
    return Draft().prove(
        "breadth-first-search", prove_breadth_first, as_graph(graph), source=source
    )


def depth_first_search(graph: GraphLike, source: Hashable) -> Result:
    """A depth-first tree of the vertices that `source` reaches, and their preorder.

    In a directed graph the search follows the arcs.

    >>> depth_first_search([(0, 1), (0, 2), (1, 2)], 0).certificate.parents
    {1: 0, 2: 1}
    """
    return Draft().prove("depth-first-search", prove_depth_first, as_graph(graph), source=source)


def connected(graph: GraphLike) -> Result:
    """Has the graph a vertex, and a path between any two, ignoring direction?

    Yes comes with a spanning tree; no with a side that no edge leaves, or too few vertices.

    >>> print(connected([(0, 1), (1, 2), (3, 4)]))
    not connected: no edge joins 3 and 4 to the rest of the graph
    """
    return Draft().prove("connected", prove_connected, as_graph(graph))


def connected_components(graph: GraphLike) -> Result:
    """The components, ignoring direction, each with a spanning tree.

    >>> connected_components([(0, 1), (2, 3)]).certificate.components
    (frozenset({0, 1}), frozenset({2, 3}))
    """
    return Draft().prove("connected-components", prove_components, as_graph(graph))


def bipartite(graph: GraphLike) -> Result:
    """Can two colours give the ends of every edge different ones?

    Yes comes with the colours; no with an odd cycle, which may be a loop.

    >>> bipartite([(0, 1), (1, 2)]).certificate.colors
    {0: 0, 1: 1, 2: 0}
    """
    return Draft().prove("bipartite", prove_bipartite, as_graph(graph))

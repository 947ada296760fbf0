"""The public searches. Each takes O(n + m) time."""

from collections.abc import Hashable

from certify.algorithms.common.forest import forest_of
from certify.algorithms.search.colouring import is_bipartite, prove_bipartite
from certify.algorithms.search.search_trees import (
    prove_breadth_first,
    prove_components,
    prove_connected,
    prove_depth_first,
)
from certify.graph import GraphLike
from certify.result import Result
from certify.result.draft import prove
from certify.result.problems import Argument, problem
from certify.witnesses import (
    Bipartition,
    BreadthFirstTree,
    DepthFirstTree,
    Disconnection,
    OddCycle,
    SpanningForest,
    SpanningTree,
    TooFewVertices,
)

_SOURCE = Argument("source", "--source", "vertex", "The vertex to start from.")


@problem(
    "breadth-first search", arguments=[_SOURCE], prover=prove_breadth_first, direction="followed"
)
def breadth_first_search(graph: GraphLike, source: Hashable) -> Result[BreadthFirstTree]:
    """The distance from `source` to each vertex that it reaches, and a tree of shortest paths.

    In a directed graph the search follows the arcs. The certificate has the distances as `levels`,
    the `parents` of all but the source, and the `order` in which the vertices were found.

    >>> tree = breadth_first_search([("a", "b"), ("b", "c")], "a").certificate
    >>> tree.levels, tree.parents
    ({'a': 0, 'b': 1, 'c': 2}, {'b': 'a', 'c': 'b'})
    """
    return prove(breadth_first_search, graph, source=source)


@problem("depth-first search", arguments=[_SOURCE], prover=prove_depth_first, direction="followed")
def depth_first_search(graph: GraphLike, source: Hashable) -> Result[DepthFirstTree]:
    """A depth-first tree of the vertices that `source` reaches, and their preorder.

    The search tries edges in the order of the input, and in a directed graph follows the arcs. The
    certificate has the preorder as `order`, and the `parents` of all but the source.

    >>> depth_first_search([(0, 1), (0, 2), (1, 2)], 0).certificate.parents
    {1: 0, 2: 1}
    """
    return prove(depth_first_search, graph, source=source)


@problem(
    "connected",
    "not connected",
    prover=prove_connected,
    decider=lambda graph: forest_of(graph).roots == 1,
    classified="with all",
)
def connected(graph: GraphLike) -> Result[SpanningTree | TooFewVertices | Disconnection]:
    """Has the graph a vertex, and a path between any two, ignoring direction?

    Yes comes with a spanning tree; no with a side that no edge leaves, or too few vertices.

    >>> print(connected([(0, 1), (1, 2), (3, 4)]))
    not connected: no edge joins 3 and 4 to the rest of the graph
    """
    return prove(connected, graph)


@problem("connected components", prover=prove_components)
def connected_components(graph: GraphLike) -> Result[SpanningForest]:
    """The components, ignoring direction, each with a spanning tree.

    The certificate has the `components` as sets of vertices, and the trees as `parents`.

    >>> connected_components([(0, 1), (2, 3)]).certificate.components
    (frozenset({0, 1}), frozenset({2, 3}))
    """
    return prove(connected_components, graph)


@problem(
    "bipartite",
    "not bipartite",
    prover=prove_bipartite,
    decider=is_bipartite,
    linear_bits=False,
    classified="with all",
    loops_matter=True,
)
def bipartite(graph: GraphLike) -> Result[Bipartition | OddCycle]:
    """Can two colours give the ends of every edge different ones?

    Yes comes with the two `sides`, and `colors` that give each vertex 0 or 1; no with an odd
    `cycle`, which may be a loop.

    >>> bipartite([(0, 1), (1, 2)]).certificate.colors
    {0: 0, 1: 1, 2: 0}
    """
    return prove(bipartite, graph)

"""Orders that remove one vertex at a time: degeneracy, and chordal graphs with their optima."""

from array import array
from collections.abc import Iterable, Sequence

from ..fields import require
from ..graph import Graph
from ..sets import ABSENT, distinct_pairs, flags, includes, unique
from ..witness import Witness


def check_degeneracy(graph: Graph, witness: Witness) -> None:
    """No vertex has more than d edges to later ones, so no subgraph has a minimum degree above d.

    Among the last `core_size` vertices, each has at least d edges, so one subgraph reaches d.
    """
    position = witness.positions("order")
    (d,) = witness.integers("degeneracy", count=1)
    core = graph.order - witness.integers("core_size", graph.order + 1, 1)[0]
    later, within = array("i", [0]) * graph.order, array("i", [0]) * graph.order
    for u, v in graph.edges():
        if u != v:
            first = min(position[u], position[v])
            later[first] += 1
            if first >= core:
                within[position[u]] += 1
                within[position[v]] += 1
    require(max(later, default=0) <= d, "a vertex has too many edges to later ones")
    require(min(within[core:], default=0) >= d, "the core has too small a degree")


def check_elimination_order(graph: Graph, witness: Witness) -> None:
    """The later neighbours of each vertex are adjacent to the first of them, its follower.

    By induction from the end, they are then a clique. So in any longer cycle, the neighbours of
    the first vertex are joined by a chord.
    """
    n, position = graph.order, witness.positions("order").__getitem__
    ends = zip(map(position, graph.tails), map(position, graph.heads), strict=True)
    adjacent, needed = distinct_pairs(n, ends), []
    vertex = follower = ABSENT
    for pair in reversed(adjacent):  # vertex by vertex, and its follower first
        if pair // n != vertex:
            vertex, follower = pair // n, n - pair % n
        else:
            needed.append(follower * n + pair % n)
    joined = includes(adjacent, unique(sorted(needed)))
    require(joined, "two later neighbours of a vertex are not adjacent")


def check_coloring(graph: Graph, witness: Witness) -> None:
    """The graph is chordal, and is properly coloured with no more colours than a clique needs."""
    check_elimination_order(graph, witness)
    clique = witness.vertex_set("clique")
    colors = witness.integers("colors", len(clique), graph.order)
    proper = all(colors[u] != colors[v] for u, v in graph.edges() if u != v)
    require(proper, "the ends of an edge have the same colour")
    member = flags(graph.order, clique)
    inside = ((u, v) for u, v in graph.edges() if member[u] and member[v])
    _require_cliques(graph, [len(clique)], inside)


def check_independent_set(graph: Graph, witness: Witness) -> None:
    """The graph is chordal, cliques partition it, and their first vertices are independent.

    No independent set is larger, since it has at most one vertex in each clique.
    """
    check_elimination_order(graph, witness)
    sizes = witness.integers("clique_sizes")
    clique_of = witness.parts("cliques", sizes)
    require(ABSENT not in clique_of, "a vertex lies in no clique")
    inside = ((u, v) for u, v in graph.edges() if clique_of[u] == clique_of[v])
    _require_cliques(graph, sizes, inside)
    chosen = flags(graph.order, (run[0] for run in witness.runs("cliques", sizes)))
    independent = not any(chosen[u] and chosen[v] for u, v in graph.edges() if u != v)
    require(independent, "two vertices of the independent set are adjacent")


def _require_cliques(graph: Graph, sizes: Sequence[int], inside: Iterable[tuple[int, int]]) -> None:
    """Disjoint sets are cliques if the edges inside them join as many pairs as they have."""
    pairs = sum(k * (k - 1) // 2 for k in sizes)
    require(len(distinct_pairs(graph.order, inside)) == pairs, "a clique lacks an edge")

"""Orders that remove one vertex at a time: degeneracy, and chordal graphs with their optima."""

from array import array
from collections.abc import Sequence

from ..fields import Rejected, require
from ..graph import Graph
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


def check_elimination_order(graph: Graph, witness: Witness) -> set[int]:
    """The later neighbours of each vertex are adjacent to the first of them.

    By induction from the end, they are then a clique. So in any longer cycle, the neighbours of
    the first vertex are joined by a chord. Returns the adjacent pairs u < v as u * n + v.
    """
    n, position = graph.order, witness.positions("order")
    pairs = {u * n + v if u < v else v * n + u for u, v in graph.edges() if u != v}
    follower = array("i", [-1]) * n
    arcs = [(u, v) if position[u] < position[v] else (v, u) for u, v in graph.edges() if u != v]
    for u, v in arcs:
        if follower[u] < 0 or position[v] < position[follower[u]]:
            follower[u] = v
    for u, v in arcs:
        w = follower[u]
        if v != w and (v * n + w if v < w else w * n + v) not in pairs:
            raise Rejected(f"{v} and {w}, later neighbours of {u}, are not adjacent")
    return pairs


def check_coloring(graph: Graph, witness: Witness) -> None:
    """The graph is chordal, and is properly coloured with no more colours than a clique needs."""
    pairs = check_elimination_order(graph, witness)
    clique = witness.vertex_set("clique")
    colors = witness.integers("colors", len(clique), graph.order)
    proper = all(colors[u] != colors[v] for u, v in graph.edges() if u != v)
    require(proper, "the ends of an edge have the same colour")
    _require_cliques(graph, pairs, dict.fromkeys(clique, 0), [len(clique)])


def check_independent_set(graph: Graph, witness: Witness) -> None:
    """The graph is chordal, cliques partition it, and their first vertices are independent.

    No independent set is larger, since it has at most one vertex in each clique.
    """
    pairs = check_elimination_order(graph, witness)
    sizes = witness.integers("clique_sizes")
    require(0 not in sizes, "a clique is empty")
    cliques = list(witness.runs("cliques", sizes, graph.order))
    clique_of = {vertex: index for index, clique in enumerate(cliques) for vertex in clique}
    require(
        len(clique_of) == sum(sizes) == graph.order, "the cliques do not partition the vertices"
    )
    _require_cliques(graph, pairs, clique_of, sizes)
    chosen = {clique[0] for clique in cliques}
    independent = not any(u != v and u in chosen and v in chosen for u, v in graph.edges())
    require(independent, "two vertices of the independent set are adjacent")


def _require_cliques(
    graph: Graph, pairs: set[int], set_of: dict[int, int], sizes: Sequence[int]
) -> None:
    """Disjoint sets are cliques if they hold as many adjacent pairs as they have pairs."""
    n = graph.order
    inside = sum(set_of.get(pair // n, -1) == set_of.get(pair % n, -2) for pair in pairs)
    require(inside == sum(k * (k - 1) // 2 for k in sizes), "a clique lacks an edge")

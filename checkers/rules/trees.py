"""Search trees, spanning trees and components."""

from array import array
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from ..fields import Rejected, require
from ..graph import Graph
from ..sets import ABSENT, flags, places
from ..witness import Witness
from .ears import find


def check_spanning_tree(graph: Graph, witness: Witness) -> None:
    """One tree holds every vertex. It has n - 1 edges, so n is at least 1."""
    _grow(graph._replace(directed=False), witness, [graph.order])


def check_spanning_forest(graph: Graph, witness: Witness) -> None:
    """Each tree is connected, and no edge joins two of them, so they span the components."""
    tree_of = _partition(graph._replace(directed=False), witness)
    require(all(tree_of[u] == tree_of[v] for u, v in graph.edges()), "an edge joins two trees")


def check_strong_components(graph: Graph, witness: Witness) -> None:
    """In each part, a root reaches all vertices and is reached by all: it is strongly connected.

    No arc leads to an earlier part, so no cycle leaves a part, and the parts are maximal.
    """
    part_of = _partition(graph, witness)
    reverse = graph._replace(tails=graph.heads, heads=graph.tails)
    require(_partition(reverse, witness, "in_") == part_of, "the two forests differ in their parts")
    require(all(part_of[u] <= part_of[v] for u, v in graph.edges()), "an arc leads back")


def check_breadth_first(graph: Graph, witness: Witness, source: int) -> None:
    """Each parent is one level up, so a vertex has a path as short as its level.

    No edge leaves the tree or descends two levels, so there is no shorter path.
    """
    sizes = witness.integers("level_sizes")
    require(0 not in sizes, "a level is empty")
    position, parents = _search_tree(graph, witness, source, sum(sizes))
    level = array("i", chain.from_iterable([index] * size for index, size in enumerate(sizes)))
    one_up = all(level[parent] + 1 == level[at] for at, parent in enumerate(parents, 1))
    require(one_up, "a parent is not one level above its child")
    for u, v in _arcs_from_tree(graph, position):
        if level[v] > level[u] + 1:
            raise Rejected("an edge skips a level")


def check_depth_first(graph: Graph, witness: Witness, source: int) -> None:
    """A subtree ends at the first vertex that hangs above it. No edge leads beyond that end.

    That holds of the tree's own edges too, so the vertices are in preorder, and a search that
    tries those edges first would build exactly this tree.
    """
    position, parents = _search_tree(graph, witness, source, len(witness.get("vertices", list)))
    subtree_end = array("i", [len(parents) + 1]) * (len(parents) + 1)
    path = [0]
    for at, parent in enumerate(parents, 1):
        while path[-1] > parent:
            subtree_end[path.pop()] = at
        path.append(at)
    for u, v in _arcs_from_tree(graph, position):
        if v >= subtree_end[u]:
            raise Rejected("an edge leads from a finished subtree to a later vertex")


def check_minimum_forest(graph: Graph, witness: Witness) -> None:
    """The edges form a forest, in which the ends of any other edge are joined by edges no heavier.

    That is the cycle property. Taking edges by weight, the forest's first, shows it for all.
    """
    edges = witness.integers("edges", graph.size)
    chosen = flags(graph.size, edges)
    others = (edge for edge in range(graph.size) if not chosen[edge])
    leader = array("i", range(graph.order))
    for edge in sorted(chain(edges, others), key=(graph.weights or []).__getitem__):
        u, v = find(leader, graph.tails[edge]), find(leader, graph.heads[edge])
        if chosen[edge] and u == v:
            raise Rejected(f"edge {edge} closes a cycle in the forest")
        if not chosen[edge] and u != v:
            raise Rejected(f"edge {edge} would make the forest lighter, or join two of its trees")
        leader[u] = v


def _search_tree(
    graph: Graph, witness: Witness, source: int, size: int
) -> tuple[Sequence[int], list[int]]:
    require(witness.get("vertices", list)[:1] == [source], "the tree does not start at the source")
    return _grow(graph, witness, [size])


def _arcs_from_tree(graph: Graph, position: Sequence[int]) -> Iterator[tuple[int, int]]:
    """Every way along an edge from a vertex of the tree, as positions. None may leave it."""
    backwards = () if graph.directed else zip(graph.heads, graph.tails, strict=True)
    for u, v in chain(graph.edges(), backwards):
        if position[u] != ABSENT:
            if position[v] == ABSENT:
                raise Rejected(f"{v} can be reached, but is not in the tree")
            yield position[u], position[v]


def _partition(graph: Graph, witness: Witness, prefix: str = "") -> list[tuple[int, int]]:
    """Trees of the given `sizes` hold every vertex. Returns the number and root of each one's."""
    sizes = witness.integers("sizes")
    require(0 not in sizes and sum(sizes) == graph.order, "the sizes do not partition the vertices")
    position, _ = _grow(graph, witness, sizes, prefix)
    vertices = witness.members[prefix + "vertices"]
    tree_at: list[tuple[int, int]] = []
    for index, size in enumerate(sizes):
        tree_at += [(index, vertices[len(tree_at)])] * size
    return [tree_at[at] for at in position]


def _grow(
    graph: Graph, witness: Witness, sizes: Sequence[int], prefix: str = ""
) -> tuple[Sequence[int], list[int]]:
    """In each run of `vertices`, all but the first are reached from an earlier one by `edges`.

    Returns the position of each vertex in the list, and of each parent.
    """
    vertices = witness.vertices(prefix + "vertices", sum(sizes))
    edges = iter(witness.integers(prefix + "edges", graph.size, len(vertices) - len(sizes)))
    position = places(graph.order, vertices)
    require(position.count(ABSENT) == graph.order - len(vertices), "a tree repeats a vertex")
    parents = []
    root = 0
    for size in sizes:
        for at, edge in enumerate(islice(edges, size - 1), root + 1):
            if graph.directed and graph.heads[edge] != vertices[at]:
                raise Rejected(f"the tree takes arc {edge} against its direction")
            parents.append(position[graph.across(edge, vertices[at])])
            if not root <= parents[-1] < at:
                raise Rejected(f"the parent of {vertices[at]} is not earlier in its tree")
        root += size
    return position, parents

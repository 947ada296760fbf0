"""Search trees, spanning trees and components."""

from ..c import ABSENT, Int, Ints
from ..fields import Rejected, require
from ..graph import Graph
from ..scratch import flags, table
from ..sets import occurrences, places, total
from ..weights import by_weight
from ..witness import Witness


class Trees:
    """In each run of `vertices`, all but the first are reached from an earlier one by `edges`.

    Each vertex has a `position` in the list, and each position its `parent` and its `root`.
    """

    def __init__(self, graph: Graph, witness: Witness, sizes: Ints, prefix: str = "") -> None:
        self.vertices = vertices = witness.vertices(prefix + "vertices", total(sizes))
        edges = witness.integers(prefix + "edges", graph.size, len(vertices) - len(sizes))
        self.position = position = places(graph.order, vertices, "a tree repeats a vertex")
        self.parent, self.root = table(len(vertices)), table(len(vertices))
        first = 0
        for tree, size in enumerate(sizes):
            self.root[first] = first
            for at in range(first + 1, first + size):
                edge = edges[at - tree - 1]
                if graph.directed and graph.heads[edge] != vertices[at]:
                    raise Rejected(f"the tree takes arc {edge} against its direction")
                parent = position[graph.across(edge, vertices[at])]
                if not first <= parent < at:
                    raise Rejected(f"the parent of {vertices[at]} is not earlier in its tree")
                self.parent[at], self.root[at] = parent, first
            first += size


def check_spanning_tree(graph: Graph, witness: Witness) -> None:
    """One tree holds every vertex. It has n - 1 edges, so n is at least 1."""
    Trees(Graph(graph.order, graph.tails, graph.heads), witness, table(1, graph.order))


def check_spanning_forest(graph: Graph, witness: Witness) -> None:
    """Each tree is connected, and no edge joins two of them, so they span the components."""
    tree_of = _partition(Graph(graph.order, graph.tails, graph.heads), witness, "")
    for edge, u in enumerate(graph.tails):
        require(tree_of[u] == tree_of[graph.heads[edge]], "an edge joins two trees")


def check_strong_components(graph: Graph, witness: Witness) -> None:
    """In each part, a root reaches all vertices and is reached by all: it is strongly connected.

    No arc leads to an earlier part, so no cycle leaves a part, and the parts are maximal.
    """
    part_of = _partition(graph, witness, "")
    in_part_of = _partition(Graph(graph.order, graph.heads, graph.tails, True), witness, "in_")
    roots, in_roots = witness.vertices("vertices"), witness.vertices("in_vertices")
    for vertex, part in enumerate(part_of):
        if part != in_part_of[vertex] or roots[part] != in_roots[part]:
            raise Rejected("the two forests differ in their parts")
    for arc, u in enumerate(graph.tails):
        if part_of[u] > part_of[graph.heads[arc]]:
            raise Rejected("an arc leads back")


def _partition(graph: Graph, witness: Witness, prefix: str) -> Ints:
    """Trees of the given `sizes` hold every vertex. Returns the position of each one's root."""
    sizes = witness.integers("sizes")
    whole = occurrences(sizes, 0) == 0 and total(sizes) == graph.order
    require(whole, "the sizes do not partition the vertices")
    trees, tree_of = Trees(graph, witness, sizes, prefix), table(graph.order)
    for vertex, at in enumerate(trees.position):
        tree_of[vertex] = trees.root[at]
    return tree_of


def check_breadth_first(graph: Graph, witness: Witness, source: Int) -> None:
    """Each parent is one level up, so a vertex has a path as short as its level.

    No edge leaves the tree or descends two levels, so there is no shorter path.
    """
    sizes = witness.sizes("level_sizes", "a level is empty")
    tree = _search_tree(graph, witness, source, witness.length("vertices"))
    limit, above, start = table(len(witness.vertices("vertices", total(sizes)))), 0, 0
    for level, size in enumerate(sizes):
        end_of_next = start + size + (sizes[level + 1] if level + 1 < len(sizes) else 0)
        for at in range(start, start + size):
            if at > 0 and not above <= tree.parent[at] < start:
                raise Rejected("a parent is not one level above its child")
            limit[at] = end_of_next
        above, start = start, start + size
    _require_limits(graph, tree.position, limit, "an edge skips a level")


def check_depth_first(graph: Graph, witness: Witness, source: Int) -> None:
    """A subtree ends at the first vertex that hangs above it. No edge leads beyond that end.

    That holds of the tree's own edges too, so the vertices are in preorder, and a search that
    tries those edges first would build exactly this tree.
    """
    size = witness.length("vertices")
    tree = _search_tree(graph, witness, source, size)
    subtree_end, path, depth = table(size, size), table(size), 0
    for at in range(1, size):
        while path[depth] > tree.parent[at]:
            subtree_end[path[depth]], depth = at, depth - 1
        path[depth + 1], depth = at, depth + 1
    reason = "an edge leads from a finished subtree to a later vertex"
    _require_limits(graph, tree.position, subtree_end, reason)


def _search_tree(graph: Graph, witness: Witness, source: Int, size: Int) -> Trees:
    tree = Trees(graph, witness, table(1, size))
    require(tree.position[source] == 0, "the tree does not start at the source")
    return tree


def _require_limits(graph: Graph, position: Ints, limit: Ints, reason: str) -> None:
    """Every way along an edge from a position i of the tree leads to one below limit[i] > i."""
    for edge, u in enumerate(graph.tails):
        v = graph.heads[edge]
        i, j = position[u], position[v]
        if not graph.directed and (i == ABSENT or ABSENT < j < i):  # the other way is harmless
            i, j, v = j, i, u
        if i != ABSENT and j == ABSENT:
            raise Rejected(f"{v} can be reached, but is not in the tree")
        if i != ABSENT and j >= limit[i]:
            raise Rejected(reason)


def check_minimum_forest(graph: Graph, witness: Witness) -> None:
    """The edges form a forest, in which the ends of any other edge are joined by edges no heavier.

    That is the cycle property. Taking edges by weight, the forest's first, shows it for all.
    """
    forest, chosen = witness.integers("edges", graph.size), flags(graph.size)
    edges, count, leader = table(len(forest) + graph.size), len(forest), table(graph.order)
    for index, edge in enumerate(forest):
        edges[index], chosen[edge] = edge, 1
    for other in range(graph.size):
        edges[count], count = other, count + 1 - chosen[other]
    for vertex in range(graph.order):
        leader[vertex] = vertex
    ascending, rank = by_weight(edges[:count], graph.weights), flags(graph.order)
    ones, others, in_forest = table(count), table(count), flags(count)
    for index, edge in enumerate(ascending):  # in a loop of their own, the cache misses overlap
        ones[index], others[index] = graph.tails[edge], graph.heads[edge]
        in_forest[index] = chosen[edge]
    for index, edge in enumerate(ascending):
        u, v = ones[index], others[index]
        while leader[u] != u or leader[v] != v:  # by the ranks, at most lg n times
            u, v = leader[u], leader[v]
        if in_forest[index] and u == v:
            raise Rejected(f"edge {edge} closes a cycle in the forest")
        if not in_forest[index] and u != v:
            raise Rejected(f"edge {edge} would make the forest lighter, or join two of its trees")
        if u != v:
            u, v = v if rank[u] > rank[v] else u, u if rank[u] > rank[v] else v
            leader[u], rank[v] = v, rank[v] + (rank[u] == rank[v])

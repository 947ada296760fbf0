"""The decomposition of every block into bonds, polygons and rigid components."""

from array import array
from collections.abc import MutableSequence, Sequence
from itertools import accumulate, chain, islice, pairwise

from ..fields import Rejected, require
from ..graph import Graph
from ..sets import ABSENT, distinct_pairs
from ..witness import Witness
from .ears import check_blocks
from .triconnected import replay

BOND, POLYGON, RIGID = range(3)


def check_components(graph: Graph, witness: Witness) -> None:
    """Each block is a tree of components, glued along virtual edges that are then removed.

    Each component but a block's first meets those before it in one virtual edge, its link, and in
    no vertex but the link's ends. So the components that hold any one vertex form a subtree.
    Every component is of its stated kind, and no two bonds or two polygons are neighbours. Such a
    tree is unique (Tutte, 1966), so these are the triconnected components.
    """
    blocks = check_blocks(graph, witness)
    tails = witness.vertices("virtual_tails")
    extended = graph.plus_edges(tails, witness.vertices("virtual_heads", len(tails)))
    counts = witness.integers("component_counts", count=len(blocks))
    kinds = witness.integers("kinds", RIGID + 1, sum(counts))
    vertex_lists, edge_lists = _components(extended, witness, kinds)
    first_virtual = graph.size
    parents = _parents(edge_lists, first_virtual, extended.size)
    last_in = array("i", [ABSENT]) * graph.order
    for block, (root, stop) in zip(blocks, pairwise(accumulate(counts, initial=0)), strict=True):
        real = sorted([e for edges in edge_lists[root:stop] for e in edges if e < first_virtual])
        expected = sorted(block) if len(block) > 1 else []
        require(real == expected, "a block's components do not hold its edges once each")
        for index in range(root, stop):
            parent, shared = parents[index], _enter(index, vertex_lists[index], last_in, root)
            linked = parent == ABSENT if index == root else root <= parent < index
            require(linked, "a block's components are not linked as one tree")
            require(shared <= 2, "two components share a third vertex")
            alike = parent != ABSENT and kinds[parent] == kinds[index] != RIGID
            require(not alike, "two bonds or two polygons are neighbours")
            whole = stop - root == 1
            require(whole or len(edge_lists[index]) > 2, "a bond of two edges is not a whole block")


def _parents(edge_lists: list[Sequence[int]], first_virtual: int, size: int) -> list[int]:
    """Each virtual edge lies in two components, and the first is the only parent of the second."""
    holder, parents, links = array("i", [ABSENT]) * size, [ABSENT] * len(edge_lists), []
    for index, edges in enumerate(edge_lists):
        for edge in edges:
            if edge < first_virtual:
                continue
            if holder[edge] != ABSENT:
                require(parents[index] == ABSENT, "a component has two links to earlier ones")
                parents[index] = holder[edge]
                links.append(edge)
            holder[edge] = index
    each_once = sorted(links) == list(range(first_virtual, size))
    require(each_once, "a virtual edge does not lie in exactly two components")
    return parents


def _enter(index: int, vertices: Sequence[int], last_in: MutableSequence[int], root: int) -> int:
    """Notes the vertices of a component. Returns how many of them its block had already."""
    shared = 0
    for vertex in vertices:
        if last_in[vertex] == index:
            raise Rejected(f"a bond or polygon holds {vertex} twice")
        shared += last_in[vertex] >= root
        last_in[vertex] = index
    return shared


def _components(
    extended: Graph, witness: Witness, kinds: Sequence[int]
) -> tuple[list[Sequence[int]], list[Sequence[int]]]:
    """The vertices and the edges of each component. It is given as paths that show its kind."""
    paths, edges = witness.walks(extended, "path_")
    counts = witness.integers("path_counts", count=len(kinds))
    require(sum(counts) == len(witness.members["path_lengths"]), "the path counts do not add up")
    start, place_of = 0, array("i", [ABSENT]) * extended.order
    vertex_lists, edge_lists = [], []
    for kind, count in zip(kinds, counts, strict=True):
        own = list(islice(paths, count))
        size = sum(map(len, own)) - count
        vertex_lists.append(_require_kind(kind, own, size, place_of))
        edge_lists.append(edges[start : start + size])
        start += size
    return vertex_lists, edge_lists


def _require_kind(
    kind: int, paths: list[Sequence[int]], size: int, place_of: MutableSequence[int]
) -> Sequence[int]:
    """Returns the vertices."""
    if kind == BOND:
        require(len(paths) == size >= 2, "a bond is not two or more paths of one edge")
        u, v = paths[0]
        parallel = all(u in path and v in path for path in paths)
        require(parallel, "the edges of a bond do not join the same two vertices")
        return u, v
    if kind == POLYGON:
        closed = len(paths) == 1 and paths[0][0] == paths[0][-1]
        require(closed and size >= 3, "a polygon is not one cycle of three or more edges")
        return paths[0][:-1]
    pairs = distinct_pairs(len(place_of), chain.from_iterable(map(pairwise, paths)))
    require(len(pairs) == size, "a rigid component is not simple")
    return replay(paths, place_of)

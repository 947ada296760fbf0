"""Barnette-Gruenbaum sequences: the proof that a graph is 3-connected."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain

from ..fields import Rejected, require
from ..graph import Graph
from ..witness import Witness


def check_triconnected(graph: Graph, witness: Witness) -> None:
    """The sequence builds the whole graph."""
    paths, edges = witness.walks(graph)
    graph.require_each_edge_once(edges)
    require(replay(list(paths)) == graph.order, "a vertex lies on no path")


def replay(paths: list[Sequence[int]]) -> int:
    """The union of the paths is 3-connected. Returns its number of vertices.

    K4 is 3-connected, and a graph stays so when we add an edge; or subdivide an edge and join the
    new vertex to a third; or subdivide two edges that are not parallel and join the new vertices
    (Barnette and Gruenbaum, 1969). We undo such steps, last path first. A vertex is smoothed away
    when the last path that ends at it goes, so by its turn each path has shrunk to one edge. The
    fourth path alone may join parallel edges: on three paths between two vertices, that gives K4.
    """
    vertices = list(chain.from_iterable(paths))
    inner_at = _inner_places(paths)
    require(len(inner_at) >= 2, "a 3-connected graph has at least four vertices")
    ends = Counter(end for path in paths[3:] for end in (path[0], path[-1]))
    require(inner_at.keys() <= ends.keys(), "a vertex has degree 2")

    # Each path is a linked list of places in `vertices`, from which smoothing takes one out.
    before, after = list(range(-1, len(vertices))), list(range(1, len(vertices) + 1))
    for index in range(len(paths) - 1, 2, -1):
        a, b = paths[index][0], paths[index][-1]
        neighbours = []
        for end, other in (a, b), (b, a):
            ends[end] -= 1
            if ends[end] == 0 and end in inner_at:
                left, right = before[inner_at[end]], after[inner_at[end]]
                after[left], before[right] = right, left
                neighbours.append({vertices[left], vertices[right]})
                if other in neighbours[-1]:
                    raise Rejected(f"the path from {a} to {b} has both ends on one link")
        if len(neighbours) == 2 and neighbours[0] == neighbours[1] and index > 3:
            raise Rejected(f"the path from {a} to {b} joins two parallel links")
    return len(inner_at) + 2


def _inner_places(paths: list[Sequence[int]]) -> dict[int, int]:
    """Each path joins two old vertices through new ones. Where does each new vertex stand?"""
    require(len(paths) >= 3, "there are fewer than three paths")
    poles = {paths[0][0], paths[0][-1]}
    base = all({path[0], path[-1]} == poles for path in paths[1:3])
    require(base, "the first three paths do not join the same two vertices")
    place_of = dict.fromkeys(poles, -1)
    start = 0
    for path in paths:
        if path[0] == path[-1]:
            raise Rejected(f"a path is closed at {path[0]}")
        if path[0] not in place_of or path[-1] not in place_of:
            raise Rejected(f"the path from {path[0]} to {path[-1]} has a new end")
        for step in range(1, len(path) - 1):
            if place_of.setdefault(path[step], start + step) != start + step:
                raise Rejected(f"a path passes through {path[step]}, which is not new")
        start += len(path)
    for pole in poles:
        del place_of[pole]
    return place_of

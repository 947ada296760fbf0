"""Barnette-Gruenbaum sequences: the proof that a graph is 3-connected."""

from array import array
from collections.abc import MutableSequence, Sequence
from itertools import chain

from ..fields import Rejected, require
from ..graph import Graph
from ..sets import ABSENT
from ..witness import Witness

POLE = -2


def check_triconnected(graph: Graph, witness: Witness) -> None:
    """The sequence builds the whole graph."""
    paths, edges = witness.walks(graph)
    graph.require_each_edge_once(edges)
    built = replay(list(paths), array("i", [ABSENT]) * graph.order)
    require(len(built) == graph.order, "a vertex lies on no path")


def replay(paths: list[Sequence[int]], place_of: MutableSequence[int]) -> list[int]:
    """The union of the paths is 3-connected. Returns its vertices, and clears `place_of` again.

    K4 is 3-connected, and a graph stays so when we add an edge; or subdivide an edge and join the
    new vertex to a third; or subdivide two edges that are not parallel and join the new vertices
    (Barnette and Gruenbaum, 1969). We undo such steps, last path first. A vertex is smoothed away
    when the last path that ends at it goes, so by its turn each path has shrunk to one edge. The
    fourth path alone may join parallel edges: on three paths between two vertices, that gives K4.
    """
    vertices = list(chain.from_iterable(paths))
    built, goes_with = _grow(paths, place_of, len(vertices))

    # Each path is a linked list of places in `vertices`, from which smoothing takes one out.
    before, after = list(range(-1, len(vertices))), list(range(1, len(vertices) + 1))
    for index in range(len(paths) - 1, 2, -1):
        a, b = paths[index][0], paths[index][-1]
        neighbours = []
        for place, other in (place_of[a], b), (place_of[b], a):
            if place != POLE and goes_with[place] == index:
                left, right = before[place], after[place]
                after[left], before[right] = right, left
                neighbours.append({vertices[left], vertices[right]})
                if other in neighbours[-1]:
                    raise Rejected(f"the path from {a} to {b} has both ends on one link")
        if len(neighbours) == 2 and neighbours[0] == neighbours[1] and index > 3:
            raise Rejected(f"the path from {a} to {b} joins two parallel links")
    for vertex in built:
        place_of[vertex] = ABSENT
    return built


def _grow(
    paths: list[Sequence[int]], place_of: MutableSequence[int], size: int
) -> tuple[list[int], list[int]]:
    """Each path joins two old vertices through new ones. Notes where each new vertex stands.

    Returns the vertices, and for the place of each new one, the first path that ends at it.
    """
    poles = {end for path in paths[:3] for end in (path[0], path[-1])}
    require(len(poles) == 2, "the first three paths do not join the same two vertices")
    for pole in poles:
        place_of[pole] = POLE
    built, goes_with = list(poles), [ABSENT] * size
    start = 0
    for index, path in enumerate(paths):
        if path[0] == path[-1]:
            raise Rejected(f"a path is closed at {path[0]}")
        for place in place_of[path[0]], place_of[path[-1]]:
            if place == ABSENT:
                raise Rejected(f"the path from {path[0]} to {path[-1]} has a new end")
            if place != POLE and goes_with[place] == ABSENT:
                goes_with[place] = index
        for step in range(1, len(path) - 1):
            if place_of[path[step]] != ABSENT:
                raise Rejected(f"a path passes through {path[step]}, which is not new")
            place_of[path[step]] = start + step
            built.append(path[step])
        start += len(path)
    require(len(built) >= 4, "a 3-connected graph has at least four vertices")
    require(size - goes_with.count(ABSENT) == len(built) - len(poles), "a vertex has degree 2")
    return built, goes_with

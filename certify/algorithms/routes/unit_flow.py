"""The most paths between two vertices that share no edge, by Dinic's blocking flows.

Each phase takes O(m) time and adds at least one path; there are O(sqrt m) phases, and O(sqrt n) on
a graph whose vertices are split. Even and Tarjan, "Network flow and testing graph connectivity"
(1975). O(n + m) words.
"""

from typing import Any, NamedTuple

import cython
import numpy as np

from certify.bits.adjacency import Adjacency, adjacency_of
from certify.bits.kernel_thread import breathe
from certify.graph import Graph
from certify.support.buffers import array_of, empty, longs, unset
from certify.support.native import DONE, FAILED, Done, Ints, Longs, expect_steps, flag, i32, i64


class UnitFlow(NamedTuple):
    """Paths laid end to end: each takes `length` of the `edges`, and of the vertices `reached`."""

    lengths: Any
    edges: Any
    reached: Any
    side: Any  # flags the source's side of a least cut; None if `wanted` paths were found


def unit_flow(graph: Graph, source: i32, sink: i32, wanted: i32) -> UnitFlow:
    """`wanted` paths, or as many as there are. Arcs are followed forwards."""
    flow: _Flow = _Flow(graph, source, sink)
    lengths: Ints = empty(flow.arcs.degree(source))
    edges: Ints = empty(graph.size)
    reached: Ints = empty(graph.size)
    found: i32 = 0
    steps: i32 = 0
    path: i32
    expect_steps(graph.order + graph.size)
    with cython.nogil:
        while found < wanted and flow.measure_levels():
            while found < wanted and flow.augment():
                found += 1
            if len(edges) > 1 << 16:
                with cython.gil:
                    breathe()
    side = np.asarray(flow.level) >= 0 if found < wanted else None
    expect_steps(graph.order + graph.size)
    with cython.nogil:
        flow.rewind()
        for path in range(found):
            lengths[path] = flow.take_path(edges, reached, steps)
            steps += lengths[path]
    return UnitFlow(
        array_of(lengths[:found]), array_of(edges[:steps]), array_of(reached[:steps]), side
    )


@cython.final
@cython.cclass
class _Flow:
    arcs: Adjacency
    source: i32
    sink: i32
    enters: Ints  # for each edge: the end to which it carries a unit, or -1
    level: Ints  # the distance from the source along arcs with room, or -1
    next_arc: Longs  # at each vertex: the first that may still lead to the sink
    vertices: Ints  # the queue of a search, and then the path that is being built

    def __init__(self, graph: Graph, source: i32, sink: i32) -> None:
        self.arcs, self.source, self.sink = adjacency_of(graph, edges=True), source, sink
        self.enters, self.level = unset(graph.size), empty(graph.order)
        self.next_arc, self.vertices = longs(graph.order), empty(graph.order)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def rewind(self) -> Done:
        v: i32
        for v in range(self.arcs.order):
            self.level[v], self.next_arc[v] = -1, self.arcs.offsets[v]
        self.level[self.source], self.vertices[0] = 0, self.source
        return DONE

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def has_room(self, v: i32, arc: i64) -> flag:
        """A unit can leave v here: by sending one back, or along an idle edge."""
        end: i32 = self.enters[self.arcs.edges[arc]]
        return end == v or (end < 0 and arc < self.arcs.out_stop[v])

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def measure_levels(self) -> flag:
        """Can the sink be reached? If not, all else that can has a level."""
        self.rewind()
        done: i32 = 0
        queued: i32 = 1
        arc: i64
        while done < queued and self.level[self.sink] < 0:
            v: i32 = self.vertices[done]
            done += 1
            for arc in range(self.arcs.offsets[v], self.arcs.offsets[v + 1]):
                w: i32 = self.arcs.targets[arc]
                if self.level[w] < 0 and self.has_room(v, arc):
                    self.level[w], self.vertices[queued] = self.level[v] + 1, w
                    queued += 1
        is_reached: flag = self.level[self.sink] >= 0
        return is_reached

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def augment(self) -> flag:
        """Send one more unit from level to level, if there is a way."""
        depth: i32 = 0
        while depth >= 0 and self.vertices[depth] != self.sink:
            v: i32 = self.vertices[depth]
            arc: i64 = self.next_arc[v]
            if arc == self.arcs.offsets[v + 1]:
                self.level[v], depth = -1, depth - 1  # a dead end, which is not entered again
            elif self.level[self.arcs.targets[arc]] == depth + 1 and self.has_room(v, arc):
                depth += 1
                self.vertices[depth] = self.arcs.targets[arc]
            else:
                self.next_arc[v] = arc + 1
        at: i32
        for at in range(depth):
            edge: i32 = self.arcs.edges[self.next_arc[self.vertices[at]]]
            self.enters[edge] = self.vertices[at + 1] if self.enters[edge] < 0 else -1
        return depth >= 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def take_path(self, edges: Ints, reached: Ints, first: i32) -> i32:
        """Write a path of the flow from `first` on, and return its length. Cycles are dropped.

        After `rewind`, the level of a vertex is its place on this path.
        """
        v: i32 = self.source
        length: i32 = 0
        while v != self.sink:
            arc: i64 = self.next_arc[v]
            self.next_arc[v] = arc + 1
            w: i32 = self.arcs.targets[arc]
            if self.enters[self.arcs.edges[arc]] == w:
                place: i32 = self.level[w]
                if 0 < place <= length and reached[first + place - 1] == w:
                    length = place
                else:
                    edges[first + length], reached[first + length] = self.arcs.edges[arc], w
                    self.level[w] = length = length + 1
                v = w
        return length

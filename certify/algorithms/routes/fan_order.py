"""Even's test: is a graph k-connected?

Put the vertices in order. Each two of the first k must be adjacent or have k paths between them,
and each later vertex needs a fan of k paths to earlier ones. Even, "An algorithm for determining
whether the connectivity of a graph is at least k" (1975).

The order decides the cost. A vertex with k earlier neighbours comes next, as its fan is k edges.
If there is none, a random one does. After i of those, a search meets an earlier vertex once in
n / i, so in any graph the fans are expected to have O(k n log n) edges in all.
"""

from typing import Any, NamedTuple

import cython
import numpy as np

from certify.algorithms.routes.fans import Fan
from certify.bits.adjacency import Adjacency
from certify.bits.kernel_thread import breathe
from certify.support.buffers import array_of, empty, flags, unset, zeros
from certify.support.native import DONE, FAILED, Bytes, Done, Ints, expect_steps, flag, i32, i64

PAUSE = cython.declare(i64, 1 << 22)  # arcs between two chances for Ctrl-C


class Outcome(NamedTuple):
    """If the graph is k-connected, the proof. If not, `cut` is a side and a least separator."""

    cut: tuple[Any, Any] | None
    order: Any
    steps: Any  # the edges of all the paths; None if there are more than were allowed
    step_count: int


def least_degree(arcs: Adjacency) -> tuple[int, int]:
    """A vertex with the fewest neighbours, and their number. Loops and repeats do not count."""
    seen_from: Ints = unset(arcs.order)
    best: i32 = 0
    fewest: i32 = arcs.order
    v: i32
    arc: i64
    expect_steps(arcs.order + len(arcs.targets))
    with cython.nogil:
        for v in range(arcs.order):
            count: i32 = 0
            seen_from[v] = v
            for arc in range(arcs.offsets[v], arcs.offsets[v + 1]):
                count += seen_from[arcs.targets[arc]] != v
                seen_from[arcs.targets[arc]] = v
            if count < fewest:
                best, fewest = v, count
    return best, fewest


def fans_in_order(arcs: Adjacency, first: i32, k: i32, max_steps: i64) -> Outcome:
    """The order starts with `first`, which has k or more neighbours."""
    test: _Test = _Test(arcs, k, max_steps)
    expect_steps(k * (arcs.order + len(arcs.targets)))
    with cython.nogil:
        test.run(first)
    test.pause()
    steps = None if test.kept is None else np.frombuffer(test.kept, np.int32)
    return Outcome(test.cut, array_of(test.order), steps, test.step_count)


@cython.final
@cython.cclass
class _Test:
    arcs: Adjacency
    fan: Fan
    k: i32  # falls to the size of each separator that is met
    cut: Any
    order: Ints
    listed: i32  # how much of the order is chosen
    is_listed: Bytes
    earlier: Ints  # how many neighbours of each vertex have had their turn
    counted: Ints  # the last of those, so that parallel edges count once
    undrawn: Ints  # the vertices that chance has not picked yet
    undrawn_count: i32
    random: i64
    edge_to_target: Ints  # from each neighbour of the vertex that k paths are to reach
    steps: Ints  # the latest ones; `pause` moves them to `kept`
    written: i64
    kept: Any
    step_count: i64
    max_steps: i64

    def __init__(self, arcs: Adjacency, k: i32, max_steps: i64) -> None:
        n: i32 = arcs.order
        self.arcs, self.fan, self.k, self.cut = arcs, Fan(arcs), k, None
        self.order, self.listed, self.is_listed = empty(n), 0, flags(n)
        self.earlier, self.counted, self.edge_to_target = zeros(n), unset(n), empty(n)
        self.undrawn, self.undrawn_count, self.random = np.arange(n, dtype=np.int32), n, 1
        self.steps, self.written = empty(4 * cython.cast(i64, n)), 0  # one fan has under 2n
        self.kept, self.step_count, self.max_steps = bytearray(), 0, max_steps

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def run(self, first: i32) -> Done:
        arc: i64
        place: i32
        self.append(first)  # and its neighbours, as paths are short between vertices so near
        for arc in range(self.arcs.offsets[first], self.arcs.offsets[first + 1]):
            if self.listed < self.k:
                self.append(self.arcs.targets[arc])
        paired: i32 = 1
        while paired < self.k:
            self.join_to_earlier(paired)
            paired += 1
        for place in range(self.arcs.order):
            while place == self.listed:
                self.append(self.draw())
            if place >= paired:
                self.prove(self.order[place], False)
            self.make_goal(self.order[place])
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def append(self, v: i32) -> Done:
        if not self.is_listed[v]:
            self.order[self.listed], self.is_listed[v] = v, 1
            self.listed += 1
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def draw(self) -> i32:
        """By Lehmer's generator from a fixed seed, so that the same graph has the same proof."""
        self.random = self.random * 48271 % 2147483647
        at: i64 = self.random % self.undrawn_count
        v: i32 = self.undrawn[at]
        self.undrawn_count -= 1
        self.undrawn[at] = self.undrawn[self.undrawn_count]
        return v

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def make_goal(self, v: i32) -> Done:
        arc: i64
        self.fan.is_goal[v] = 1
        for arc in range(self.arcs.offsets[v], self.arcs.offsets[v + 1]):
            w: i32 = self.arcs.targets[arc]
            if self.counted[w] != v:
                self.counted[w], self.earlier[w] = v, self.earlier[w] + 1
                if self.earlier[w] >= self.k:
                    self.append(w)
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def join_to_earlier(self, place: i32) -> Done:
        """k paths to a vertex are a fan to its neighbours, and one more edge for each."""
        target: i32 = self.order[place]
        arc: i64
        other: i32
        for arc in range(self.arcs.offsets[target], self.arcs.offsets[target + 1]):
            w: i32 = self.arcs.targets[arc]
            self.fan.is_goal[w], self.edge_to_target[w] = w != target, self.arcs.edges[arc]
        for other in range(place):
            if self.fan.is_goal[self.order[other]]:
                self.put(self.edge_to_target[self.order[other]])
                self.make_room()
            else:
                self.prove(self.order[other], True)
        for arc in range(self.arcs.offsets[target], self.arcs.offsets[target + 1]):
            self.fan.is_goal[self.arcs.targets[arc]] = 0
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def prove(self, start: i32, to_target: flag) -> Done:
        """Write the fan from `start`, or go on with the smaller k that its cut allows."""
        path: i32
        if self.fan.grow(start, self.k) < self.k:
            self.k = self.fan.paths
            with cython.gil:
                self.cut, self.kept = self.fan.cut(), None
        for path in range(self.k):
            self.written = self.fan.write_path(self.fan.ends[path], self.steps, self.written)
            if to_target:
                self.put(self.edge_to_target[self.fan.ends[path]])
        return self.make_room()

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def put(self, edge: i32) -> Done:
        self.steps[self.written] = edge
        self.written += 1
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def make_room(self) -> Done:
        if 2 * self.written > len(self.steps) or self.fan.work > PAUSE:
            with cython.gil:
                self.pause()
        return DONE

    @cython.cfunc
    def pause(self) -> None:
        self.step_count += self.written
        if self.step_count > self.max_steps:
            self.kept = None
        if self.kept is not None:
            self.kept += np.asarray(self.steps)[: self.written].tobytes()
        self.written = self.fan.work = 0
        breathe()

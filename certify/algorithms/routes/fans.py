"""A fan: paths from one vertex to different goals, which share only their start.

It is a flow in which each vertex carries one unit. A search *enters* a vertex and then *leaves*
one: the same, or, if a path runs through it, the vertex before, whose path must then go another
way. One breadth-first search adds a path for each neighbour of the start whose branch meets a free
goal. It takes time only for what it sees, so a fan to nearby goals is cheap in any graph.
"""

from typing import Any

import cython  # noqa: F401 (it makes this module a kernel)
import numpy as np

from certify.bits.adjacency import Adjacency
from certify.support.buffers import empty, flags, longs
from certify.support.native import Bytes, Ints, Longs, flag, i32, i64


class Fan:
    def __init__(self, arcs: Adjacency) -> None:
        n: i32 = arcs.order
        self.arcs = arcs
        self.is_goal: Bytes = flags(n)
        self.ends: Ints = empty(n)  # the goals that the paths have reached
        self.start = self.paths = 0
        self.work = 0  # arcs, for whoever wants to pause now and then
        # Searches are numbered, so that nothing has to be cleared between them.
        self.search = self.first_search = 0  # the present one, and the first for this fan
        self.entered_in: Longs = longs(n)
        self.used_in: Longs = longs(n)  # a path runs through it if this is from `first_search` on
        self.before: Ints = empty(n)  # on that path: the vertex before,
        self.edge_before: Ints = empty(n)  # and the edge from there
        # The search tree, by place in the queue. Place 0 is the start.
        self.queued = 0
        self.entered: Ints = empty(n + 1)
        self.left: Ints = empty(n + 1)
        self.parent: Ints = empty(n + 1)
        self.edge: Ints = empty(n + 1)  # from the vertex that the parent left; -1 if it is that one
        self.branch: Ints = empty(n + 1)  # the place of its ancestor next to the start
        self.is_spent: Bytes = flags(n + 1)  # of a branch: it has added its path

    def grow(self, start: i32, wanted: i32) -> i32:
        """Find `wanted` paths, or as many as there are. Returns how many."""
        self.start, self.paths, self.first_search = start, 0, self.search + 1
        known: i32 = -1
        while known < self.paths < wanted:
            known = self.paths
            self._search(wanted)
        return self.paths

    def write_path(self, end: i32, steps: Ints, first: i64) -> i64:
        """Put the edges of the path to `end` from `first` on. Returns where they stop."""
        stop: i64 = first
        while end != self.start:
            steps[stop], end = self.edge_before[end], self.before[end]
            stop += 1
        last: i64 = stop - 1
        while first < last:
            steps[first], steps[last] = steps[last], steps[first]
            first, last = first + 1, last - 1
        return stop

    def cut(self) -> tuple[Any, Any]:
        """After a fan with too few paths: what the start still reaches, and the vertices around."""
        side = np.unique(np.asarray(self.left)[: self.queued])
        return side, np.setdiff1d(np.asarray(self.entered)[: self.queued], side)

    def _search(self, wanted: i32) -> None:
        self.search += 1
        self.entered_in[self.start], self.queued = self.search, 1
        self.entered[0] = self.left[0] = self.start
        place: i32 = 0
        arc: i64
        while place < self.queued and self.paths < wanted:
            v: i32 = self.left[place]
            if place == 0 or (v != self.start and not self.is_spent[self.branch[place]]):
                if self.entered_in[v] != self.search:  # further back along the path through v
                    self._enter(v, place, -1)
                self.work += self.arcs.offsets[v + 1] - self.arcs.offsets[v]
                for arc in range(self.arcs.offsets[v], self.arcs.offsets[v + 1]):
                    w: i32 = self.arcs.targets[arc]
                    if self.entered_in[w] != self.search and self._enter(
                        w, place, self.arcs.edges[arc]
                    ):
                        self._augment()
                        if place > 0 or self.paths == wanted:
                            break
            place += 1

    def _enter(self, w: i32, parent: i32, edge: i32) -> flag:
        """Put w in the queue. Is it a free goal?"""
        place: i32 = self.queued
        is_used: flag = self.used_in[w] >= self.first_search
        self.entered_in[w], self.queued = self.search, place + 1
        self.entered[place], self.left[place] = w, self.before[w] if is_used else w
        self.parent[place], self.edge[place] = parent, edge
        self.branch[place], self.is_spent[place] = self.branch[parent] if parent else place, 0
        return self.is_goal[w] != 0 and not is_used

    def _augment(self) -> None:
        """Along the tree, to the last vertex in the queue. No other branch is touched."""
        place: i32 = self.queued - 1
        self.ends[self.paths], self.is_spent[self.branch[place]] = self.entered[place], 1
        self.paths += 1
        while place > 0:
            w: i32 = self.entered[place]
            self.used_in[w] = self.search if self.edge[place] >= 0 else 0
            self.before[w], self.edge_before[w] = self.left[self.parent[place]], self.edge[place]
            place = self.parent[place]

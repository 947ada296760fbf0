"""A preflow that comes out of the vertices *inside*, and the way to gather it at one outside.

Each edge from inside to outside is full. The *excess* of a vertex outside is what flows into it,
less what flows out, and is never negative. Gathering is Dinitz's method with capacity scaling, from
all excess at once. It searches backwards from the sink, and only as far as it must.
"""

import cython

from certify.bits.adjacency import Adjacency
from certify.bits.kernel_thread import breathe
from certify.support.buffers import empty, flags, longs, unset
from certify.support.native import Done, expect_steps, i32, i64, prefetch
from certify.support.wide import Wide, Wides, prefetch_wide, wides

UNREACHED = cython.declare(i32, -1)
INSIDE = cython.declare(i32, -2)


class Preflow:
    """A *link* is an edge with room from a vertex to one that the search has reached earlier.

    Links within a level bring no vertex nearer to the sink, so Dinitz's bound holds, and they let
    one search serve paths of different lengths.
    """

    def _start(self, arcs: Adjacency, weights: Wides) -> None:
        """In place of a constructor, to which views could be passed only as Python objects."""
        n: i32 = arcs.order
        m: i64 = len(weights)
        arc: i64
        self.offsets, self.targets = arcs.offsets, arcs.targets
        self.edges, self.cross = arcs.edges, arcs.cross
        # What more can come in by an arc, from its target. A search reads these in a row.
        self.room = wides(2 * m)
        expect_steps(m)
        with cython.nogil:
            for arc in range(2 * m):
                self.room[arc] = weights[self.edges[arc]]
        self.excess = wides(n)
        self.rank = unset(n)  # its place in `reached`, or UNREACHED, or INSIDE
        self.reached, self.reached_count = empty(n), 0  # by the last search, nearest first
        self.first_link = empty(n)  # that may still lead to the sink, or -1
        self.last_link = empty(n)
        self.link_arc, self.link_end, self.next_link = longs(m), empty(m), empty(m)
        self.narrow, self.narrow_count = longs(m), 0  # the arcs with too little room to follow
        self.path = empty(n)  # vertices, each of which goes on by its first link
        # An arc of each edge whose flow has changed, until the caller has noted it.
        self.changed, self.changed_count, self.is_changed = longs(m), 0, flags(m)
        self.work = self.last_breath = 0  # in arcs that were looked at

    def gather(self, sink: i32, goal: Wide) -> Done:
        """Raise the sink's excess to `goal`. If it stays less, it is the weight of a cut.

        For then every edge into `reached` is full, and no other vertex there has any excess.
        """
        start: i64 = self.work
        degree: Wide = self.offsets[sink + 1] - self.offsets[sink]  # so that the quotient is wide
        least: Wide = goal  # edges with less room wait, or light ones would hide the heavy paths
        at: i32
        while least > 0 and self.excess[sink] < goal:
            need: Wide = goal - self.excess[sink]
            least = min(least, need // (degree + 1) + 1)
            if self.search(sink, need, least, (self.work - start) // 2):
                for at in range(1, self.reached_count):
                    if self.excess[self.reached[at]] > 0:
                        self.drain(self.reached[at], sink, goal)
            else:
                least = (self.widest_entry() + 1) >> 1
            for at in range(self.reached_count):
                self.rank[self.reached[at]] = UNREACHED
            if self.work - self.last_breath > 1 << 20:
                self.last_breath = self.work
                with cython.gil:
                    breathe()

    def search(self, sink: i32, need: Wide, least: Wide, effort: i64) -> i32:
        """Breadth first, until `need` is in sight. Returns whether any excess is.

        It then goes on to the end of the level, but for no more than `effort` in all. So a sink
        that needs many searches has ever fuller ones.
        """
        in_sight: Wide = 0
        links: i32 = 0
        done: i32 = 0
        count: i32 = 1
        level_end: i32 = 1
        looked: i64 = 0
        arc: i64
        self.reached[0], self.rank[sink], self.narrow_count = sink, 0, 0
        while done < count:
            v: i32 = self.reached[done]
            if in_sight >= need and (looked >= effort or done == level_end):
                break
            if done == level_end:
                level_end = count
            done += 1
            if done + 8 < count:
                prefetch(cython.address(self.offsets[self.reached[done + 8]]))
                soon: i32 = self.reached[done + 4]
                first: i64 = self.offsets[soon]
                last: i64 = self.offsets[soon + 1] - 1
                prefetch(cython.address(self.targets[first]))
                prefetch(cython.address(self.targets[last]))
                prefetch_wide(self.room, first)
                prefetch_wide(self.room, (first + last) >> 1)
                prefetch_wide(self.room, last)
            looked += self.offsets[v + 1] - self.offsets[v]
            for arc in range(self.offsets[v], self.offsets[v + 1]):
                u: i32 = self.targets[arc]
                is_new: i32 = self.rank[u] == UNREACHED
                if not is_new and self.rank[u] < done:
                    continue
                if self.room[arc] < least:
                    if is_new:
                        self.narrow[self.narrow_count] = arc
                        self.narrow_count += 1
                    continue
                self.link_arc[links], self.link_end[links] = arc, v
                if is_new:
                    self.rank[u], self.reached[count], self.first_link[u] = count, u, links
                    in_sight, count, self.last_link[u] = in_sight + self.excess[u], count + 1, -1
                else:
                    self.next_link[links], self.last_link[u] = self.last_link[u], links
                links += 1
        for done in range(1, count):  # the shortest way comes first, and then the latest link
            self.next_link[self.first_link[self.reached[done]]] = self.last_link[self.reached[done]]
        self.reached_count, self.work = count, self.work + looked
        return in_sight > 0

    def widest_entry(self) -> Wide:
        """The most room on an edge into what the search has reached."""
        widest: Wide = 0
        at: i32
        for at in range(self.narrow_count):
            if self.rank[self.targets[self.narrow[at]]] == UNREACHED:
                widest = max(widest, self.room[self.narrow[at]])
        return widest

    def drain(self, source: i32, sink: i32, goal: Wide) -> Done:
        """Move its excess along links, depth first. A link that is of no more use is dropped."""
        length: i32 = 0
        v: i32 = source
        while self.excess[source] > 0 and self.excess[sink] < goal:
            self.work += 1
            if v == sink:
                self.augment(length, sink, goal)
                v, length = source, 0
                continue
            link: i32 = self.first_link[v]
            if link < 0:
                if length == 0:
                    break
                length -= 1
                v = self.path[length]
                self.first_link[v] = self.next_link[self.first_link[v]]
            elif self.room[self.link_arc[link]] == 0:
                self.first_link[v] = self.next_link[link]
            else:
                self.path[length], length = v, length + 1
                v = self.link_end[link]

    def augment(self, length: i32, sink: i32, goal: Wide) -> Done:
        """Send along `path` all that its start has, its links carry and the sink needs."""
        amount: Wide = min(self.excess[self.path[0]], goal - self.excess[sink])
        at: i32
        for at in range(length):
            amount = min(amount, self.room[self.link_arc[self.first_link[self.path[at]]]])
        for at in range(length):
            arc: i64 = self.link_arc[self.first_link[self.path[at]]]
            self.room[arc] -= amount
            self.room[self.twin(arc)] += amount
            if not self.is_changed[self.edges[arc]]:
                self.is_changed[self.edges[arc]], self.changed[self.changed_count] = True, arc
                self.changed_count += 1
        self.excess[self.path[0]] -= amount
        self.excess[sink] += amount

    def shut(self, v: i32) -> Done:
        """No search enters it again. The caller fills its edges to the outside."""
        self.rank[v] = INSIDE

    def twin(self, arc: i64) -> i64:
        back: i64 = self.offsets[self.targets[arc]] + self.cross[arc]
        return back

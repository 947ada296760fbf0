"""A network with a preflow: a vertex may get more than it passes on, and keep that excess."""

from typing import Any

import cython

from certify.support.buffers import empty, flags, zeros
from certify.support.digits import wides_of
from certify.support.native import DONE, Bytes, ConstInts, Done, Ints, flag, i32, prefetch
from certify.support.wide import Wide, wides


@cython.final
@cython.cclass
class Network:
    """Dart 2e goes from the tail of edge e to its head, and dart 2e + 1 back.

    first, arcs: from first[v] up to first[v + 1], `arcs` has two entries for each dart that leaves
        v: where it ends, and its number. Loops are left out.
    is_open: whether a dart can carry more. So a search reads no wide number.
    capacity, flow: by edge. The flow is negative if it goes from head to tail.
    """

    def __init__(
        self, order: i32, directed: flag, source: i32, sink: i32, capacities: Any, scale: i32
    ) -> None:
        size: i32 = len(capacities)
        self.capacity = wides_of(capacities, scale)
        self.order, self.directed, self.source, self.sink = order, directed, source, sink
        self.first, self.arcs, self.is_open = zeros(order + 1), empty(4 * size), flags(2 * size)
        self.flow, self.excess = wides(size), wides(order)

    def link(self, tails: ConstInts, heads: ConstInts, place: Ints) -> Done:
        """`place` is scratch space, with an entry for each vertex."""
        first: Ints = self.first
        arcs: Ints = self.arcs
        edge: i32
        v: i32
        for edge in range(len(tails)):
            if tails[edge] != heads[edge]:
                first[tails[edge] + 1] += 2
                first[heads[edge] + 1] += 2
        for v in range(self.order):
            place[v] = first[v]
            first[v + 1] += first[v]
        for edge in range(len(tails)):
            tail: i32 = tails[edge]
            head: i32 = heads[edge]
            if tail != head:
                out: i32 = place[tail]
                back: i32 = place[head]
                place[tail], place[head] = out + 2, back + 2
                arcs[out], arcs[out + 1] = head, 2 * edge
                arcs[back], arcs[back + 1] = tail, 2 * edge + 1
        return DONE

    def fill_from_source(self, plenty: Wide) -> Done:
        """A negative capacity becomes `plenty`. No dart into the source is ever opened."""
        edge: i32
        at: i32
        for edge in range(len(self.capacity)):
            if self.capacity[edge] != 0:
                self.is_open[2 * edge], self.is_open[2 * edge + 1] = 1, not self.directed
                if self.capacity[edge] < 0:
                    self.capacity[edge] = plenty
        for at in range(self.first[self.source], self.first[self.source + 1], 2):
            dart: i32 = self.arcs[at + 1]
            if self.is_open[dart]:
                amount: Wide = self.capacity[dart >> 1]
                self.excess[self.arcs[at]] += amount
                self.flow[dart >> 1] = -amount if dart & 1 else amount
            self.is_open[dart] = self.is_open[dart ^ 1] = 0
        return DONE

    def mark_side(self, side: Bytes, queue: Ints) -> Done:
        """What the source will reach once the excess is back: all that the excess reaches now."""
        count: i32 = 0
        v: i32
        at: i32
        for v in range(self.order):
            if v == self.source or (v != self.sink and self.excess[v] > 0):
                side[v], queue[count] = 1, v
                count += 1
        done: i32 = 0
        while done < count:
            if done + 8 < count and queue[done + 8] != self.source:
                prefetch(cython.address(self.arcs[self.first[queue[done + 8]]]))
            for at in range(self.first[queue[done]], self.first[queue[done] + 1], 2):
                v = self.arcs[at]
                if not side[v] and self.is_open[self.arcs[at + 1]]:
                    side[v], queue[count] = 1, v
                    count += 1
            done += 1
        return DONE

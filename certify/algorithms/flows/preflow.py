"""Maximum flow by pushing and relabelling, always at the highest label. O(n^2 sqrt m) steps.

Goldberg and Tarjan, "A new approach to the maximum-flow problem" (1988), with the two heuristics
of Cherkassky and Goldberg (1997): exact labels by a search now and then, and gaps.

The label of a vertex is at most its distance to the sink along arcs with room. Excess is pushed
one label down. The label `order` marks a vertex that cannot reach the sink any more.
"""

from typing import Any

import cython
import numpy as np

from certify.algorithms.flows.surplus import return_surplus
from certify.bits.kernel_thread import breathe
from certify.support.buffers import empty, flags, zeros
from certify.support.digits import digits_of, wides_of
from certify.support.native import (
    DONE,
    FAILED,
    Bytes,
    ConstInts,
    Done,
    Ints,
    expect_steps,
    flag,
    i32,
    i64,
    u8,
)
from certify.support.wide import Wide, Wides, wides

OUT = cython.declare(u8, 1)  # an arc has room
IN = cython.declare(u8, 2)  # its mate has
TUNE = cython.declare(i64, 4)


def tune(x: i64) -> None:
    global TUNE
    TUNE = x


def push_and_relabel(
    order: i32,
    tails: ConstInts,
    heads: ConstInts,
    directed: flag,
    source: i32,
    sink: i32,
    capacities: Any,
    scale: i32,
    plenty: Wide,
    width: i32,
) -> tuple[Any, Any]:
    """The digits of each edge's flow, and a flag for each vertex that the source still reaches.

    A negative capacity stands for `plenty`.
    """
    amounts: Wides = wides_of(capacities, scale)
    edge: i32
    expect_steps(len(tails))
    with cython.nogil:
        for edge in range(len(tails)):
            if amounts[edge] < 0:
                amounts[edge] = plenty
    network: _Preflow = _Preflow(order, len(tails), source, sink)
    side: Bytes = flags(order)
    expect_steps(order + len(tails))
    with cython.nogil:
        network.place_arcs(tails, heads)
        network.fill_arcs(tails, heads, amounts, directed)
        while network.label_exactly():
            network.discharge()
            if network.top > 0:
                with cython.gil:
                    breathe()
            else:
                break
        network.mark_side(side)
        network.subtract_capacities(amounts)
    network.excess[source] = network.excess[sink] = 0
    return_surplus(network.first, network.head, network.mate, network.room, network.excess)
    expect_steps(len(tails))
    with cython.nogil:
        network.read_flows(amounts)
    return digits_of(amounts, width), np.asarray(side).view(bool)


@cython.final
@cython.cclass
class _Preflow:
    order: i32
    source: i32
    sink: i32
    # Each edge but a loop has two opposite arcs.
    first: Ints  # the arcs that leave v are first[v]..first[v + 1] - 1
    head: Ints
    mate: Ints  # the opposite arc
    room: Wides  # how much more an arc can carry
    is_open: Bytes  # OUT and IN, so that a search reads neither a wide number nor the mate
    arc_of: Ints  # for each edge, its arc from tail to head; -1 for a loop
    excess: Wides  # how much more enters a vertex than leaves it
    label: Ints
    current: Ints  # no arc of the vertex before this one leads a label down
    # The vertices with excess, in a stack for each label.
    active: Ints
    next_active: Ints
    top: i32  # no stack above this has any
    # Each vertex is entered in the list of each label that it gets, and never taken out.
    population: Ints  # how many have the label now
    last_entry: Ints
    earlier_entry: Ints
    entered: Ints  # the vertex of an entry
    entries: i32
    highest: i32  # no vertex that may reach the sink has a higher label

    def __init__(self, order: i32, size: i32, source: i32, sink: i32) -> None:
        self.order, self.source, self.sink = order, source, sink
        self.first, self.arc_of = zeros(order + 1), empty(size)
        self.head, self.mate = empty(2 * size), empty(2 * size)
        self.room, self.is_open, self.excess = wides(2 * size), flags(2 * size), wides(order)
        self.label, self.current, self.next_active = empty(order), empty(order), empty(order)
        self.active, self.population = empty(order + 1), empty(order + 1)
        self.last_entry = empty(order + 1)
        capacity: i64 = min(8 * cython.cast(i64, order) + size // 4, 2**31 - 1)
        self.earlier_entry, self.entered = empty(capacity), empty(capacity)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def place_arcs(self, tails: ConstInts, heads: ConstInts) -> Done:
        first: Ints = self.first
        edge: i32
        v: i32
        for edge in range(len(tails)):
            if tails[edge] != heads[edge]:
                first[tails[edge] + 1] += 1
                first[heads[edge] + 1] += 1
        for v in range(self.order):
            self.current[v] = first[v]
            first[v + 1] += first[v]
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def fill_arcs(
        self, tails: ConstInts, heads: ConstInts, capacity: Wides, directed: flag
    ) -> Done:
        """Every arc from the source starts full."""
        edge: i32
        for edge in range(len(tails)):
            u: i32 = tails[edge]
            v: i32 = heads[edge]
            if u == v:
                self.arc_of[edge] = -1
                continue
            arc: i32 = self.current[u]
            mate: i32 = self.current[v]
            self.current[u], self.current[v], self.arc_of[edge] = arc + 1, mate + 1, arc
            self.head[arc], self.head[mate], self.mate[arc], self.mate[mate] = v, u, mate, arc
            forth: Wide = capacity[edge]
            back: Wide = 0
            if not directed:
                back = forth
            if u == self.source:
                self.excess[v] += forth
                forth, back = 0, back + forth
            elif v == self.source:
                self.excess[u] += back
                forth, back = forth + back, 0
            self.room[arc], self.room[mate] = forth, back
            self.is_open[arc] = (OUT if forth > 0 else 0) | (IN if back > 0 else 0)
            self.is_open[mate] = (OUT if back > 0 else 0) | (IN if forth > 0 else 0)
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def label_exactly(self) -> i32:
        """By a breadth-first search from the sink. Returns the highest label with any excess."""
        first: Ints = self.first
        head: Ints = self.head
        is_open: Bytes = self.is_open
        label: Ints = self.label
        queue: Ints = self.entered
        order: i32 = self.order
        v: i32
        arc: i32
        for v in range(order):
            label[v] = order
        label[self.sink], queue[0] = 0, self.sink
        count: i32 = 1
        at: i32 = 0
        self.highest, self.top = -1, 0
        while at < count:
            v = queue[at]
            level: i32 = label[v]
            if level > self.highest:
                self.open_level(level)
            self.enter(at, v, level)
            self.current[v] = first[v]
            if level > 0 and self.excess[v] > 0:
                self.next_active[v], self.active[level], self.top = self.active[level], v, level
            for arc in range(first[v], first[v + 1]):
                if is_open[arc] & IN and label[head[arc]] == order:
                    label[head[arc]], queue[count] = level + 1, head[arc]
                    count += 1
            at += 1
        self.entries = count
        return self.top

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def open_level(self, level: i32) -> Done:
        self.active[level] = self.last_entry[level] = -1
        self.population[level], self.highest = 0, level
        return DONE

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def enter(self, entry: i32, v: i32, level: i32) -> Done:
        self.entered[entry], self.earlier_entry[entry] = v, self.last_entry[level]
        self.last_entry[level] = entry
        self.population[level] += 1
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def discharge(self) -> Done:
        """Until no excess can move, or until the work would have paid for exact labels."""
        first: Ints = self.first
        head: Ints = self.head
        is_open: Bytes = self.is_open
        label: Ints = self.label
        room: Wides = self.room
        excess: Wides = self.excess
        active: Ints = self.active
        budget: i64 = TUNE * (6 * cython.cast(i64, self.order) + len(head) // 2) // 4
        while self.top > 0 and budget > 0 and self.entries < len(self.entered):
            level: i32 = self.top
            v: i32 = active[level]
            if v < 0:
                self.top -= 1
                continue
            rest: Wide = excess[v]
            arc: i32 = self.current[v]
            stop: i32 = first[v + 1]
            while arc < stop:
                if is_open[arc] & OUT and label[head[arc]] == level - 1:
                    w: i32 = head[arc]
                    mate: i32 = self.mate[arc]
                    amount: Wide = room[arc]
                    if amount > rest:
                        amount = rest
                        is_open[arc] = is_open[mate] = OUT | IN
                    else:
                        is_open[arc], is_open[mate] = IN, OUT
                    room[arc] -= amount
                    room[mate] += amount
                    if excess[w] == 0 and level > 1:
                        self.next_active[w], active[level - 1] = active[level - 1], w
                    excess[w] += amount
                    rest -= amount
                    if rest == 0:
                        break
                arc += 1
            excess[v], self.current[v], active[level] = rest, arc, self.next_active[v]
            if arc == stop:
                budget -= 12 + stop - first[v]
                self.relabel(v, level)
        return DONE

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def relabel(self, v: i32, level: i32) -> Done:
        """For a vertex that has excess, and no arc that leads a label down."""
        self.population[level] -= 1
        if self.population[level] == 0:
            return self.close_gap(level)
        lowest: i32 = self.order
        arc: i32
        for arc in range(self.first[v], self.first[v + 1]):
            if self.is_open[arc] & OUT and self.label[self.head[arc]] < lowest:
                lowest, self.current[v] = self.label[self.head[arc]], arc
        self.label[v] = level = min(lowest + 1, self.order)
        if level < self.order:
            if level > self.highest:
                self.open_level(level)
            self.enter(self.entries, v, level)
            self.entries += 1
            self.next_active[v], self.active[level], self.top = self.active[level], v, level
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def close_gap(self, gap: i32) -> Done:
        """No vertex is left with this label, so none that has had it or more reaches the sink."""
        level: i32
        for level in range(gap, self.highest + 1):
            entry: i32 = self.last_entry[level]
            while entry >= 0:
                self.label[self.entered[entry]] = self.order
                entry = self.earlier_entry[entry]
        self.top = self.highest = gap - 1
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def mark_side(self, side: Bytes) -> Done:
        """What the source will reach once the excess is back: all that the excess reaches now."""
        queue: Ints = self.entered
        count: i32 = 0
        v: i32
        arc: i32
        for v in range(self.order):
            if v == self.source or (v != self.sink and self.excess[v] > 0):
                side[v], queue[count] = 1, v
                count += 1
        at: i32 = 0
        while at < count:
            v = queue[at]
            for arc in range(self.first[v], self.first[v + 1]):
                if self.is_open[arc] & OUT and not side[self.head[arc]]:
                    side[self.head[arc]], queue[count] = 1, self.head[arc]
                    count += 1
            at += 1
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def subtract_capacities(self, capacity: Wides) -> Done:
        """From now on `room` is the flow that comes in against each arc, and may be negative."""
        edge: i32
        for edge in range(len(capacity)):
            arc: i32 = self.arc_of[edge]
            if arc >= 0:
                self.room[arc] -= capacity[edge]
                self.room[self.mate[arc]] = -self.room[arc]
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def read_flows(self, flow: Wides) -> Done:
        edge: i32
        for edge in range(len(flow)):
            flow[edge] = 0
            if self.arc_of[edge] >= 0:
                flow[edge] = -self.room[self.arc_of[edge]]
        return DONE

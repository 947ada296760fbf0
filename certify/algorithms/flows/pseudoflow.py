"""Maximum flow by Hochbaum's pseudoflow method, with labels. O(n^2 m) steps at worst.

The label of a vertex is at most its distance to the sink along open darts, as in Goldberg and
Tarjan's pushing and relabelling. But the vertices form a forest, in which only a root has excess,
and no label is below its parent's. A tree with excess looks for an open dart to a lower label, is
hung from it, and pushes the excess all the way to the new root. It breaks where a dart is too thin.

The label `order` marks a vertex that cannot reach the sink any more.
"""

from typing import Any

import cython
import numpy as np

from certify.algorithms.flows.network import Network
from certify.algorithms.flows.surplus import return_surplus
from certify.bits.kernel_thread import breathe
from certify.support.buffers import empty, flags
from certify.support.digits import digits_of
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
    prefetch,
)
from certify.support.strided import Strided, columns_of_rows
from certify.support.wide import Wide, Wides, prefetch_wide


def flow_and_side(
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
    network: Network = Network(order, directed, source, sink, capacities, scale)
    forest: _Forest = _Forest(network)
    side: Bytes = flags(order)
    expect_steps(order + len(tails))
    with cython.nogil:
        network.link(tails, heads, forest.next_active)
        network.fill_from_source(plenty)
        while True:
            forest.label_exactly()
            if not forest.move_excess():
                break
            with cython.gil:
                breathe()
        network.mark_side(side, forest.next_active)
    return_surplus(network)
    return digits_of(network.flow, width), np.asarray(side).view(bool)


@cython.final
@cython.cclass
class _Forest:
    # Those of the network.
    order: i32
    sink: i32
    directed: flag
    first: Ints
    arcs: Ints
    is_open: Bytes
    capacity: Wides
    flow: Wides
    excess: Wides

    label: Ints
    start: Strided  # of the arcs of a vertex; it shares a row with the next seven
    stop: Strided
    current: Strided  # no arc of the vertex before this one leads a label down
    parent: Strided
    up: Strided  # the dart to the parent
    first_child: Strided
    next_sibling: Strided
    previous_sibling: Strided
    # The roots with excess, in a stack for each label.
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
    budget: i64  # the steps that are left until the labels are made exact again

    def __init__(self, network: Network) -> None:
        order: i32 = network.order
        self.order, self.sink, self.directed = order, network.sink, network.directed
        self.first, self.arcs, self.is_open = network.first, network.arcs, network.is_open
        self.capacity, self.flow, self.excess = network.capacity, network.flow, network.excess
        columns: list[Any] = columns_of_rows(order)
        self.start, self.stop, self.current, self.parent, self.up = columns[:5]
        self.first_child, self.next_sibling, self.previous_sibling = columns[5:]
        self.label, self.next_active = empty(order), empty(order)
        self.active = empty(order + 1)
        self.population, self.last_entry = empty(order + 1), empty(order + 1)
        room: i64 = min(24 * cython.cast(i64, order) + len(self.flow) // 4, 2**31 - 1)
        self.earlier_entry, self.entered = empty(room), empty(room)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def label_exactly(self) -> Done:
        """By a breadth-first search from the sink. A tree breaks where the labels do not fit it."""
        first: Ints = self.first
        arcs: Ints = self.arcs
        is_open: Bytes = self.is_open
        label: Ints = self.label
        queue: Ints = self.entered
        order: i32 = self.order
        v: i32
        at: i32
        for v in range(order):
            label[v] = order
        label[self.sink], queue[0] = 0, self.sink
        count: i32 = 1
        self.highest, self.top, self.entries = -1, 0, 0
        while self.entries < count:
            v = queue[self.entries]
            if self.entries + 8 < count:
                prefetch(cython.address(arcs[first[queue[self.entries + 8]]]))
            level: i32 = label[v]
            self.enter(v, level)
            for at in range(first[v], first[v + 1], 2):
                if label[arcs[at]] == order and is_open[arcs[at + 1] ^ 1]:
                    label[arcs[at]], queue[count] = level + 1, arcs[at]
                    count += 1
        for v in range(order):
            self.start[v], self.stop[v], self.current[v] = first[v], first[v + 1], first[v]
            if self.parent[v] >= 0 and not 0 <= label[v] - label[self.parent[v]] <= 1:
                self.detach(v)
            elif 0 < label[v] < order and self.excess[v] > 0:
                self.activate(v)
        return DONE

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def enter(self, v: i32, level: i32) -> Done:
        if level > self.highest:
            self.active[level] = self.last_entry[level] = -1
            self.population[level], self.highest = 0, level
        self.entered[self.entries], self.earlier_entry[self.entries] = v, self.last_entry[level]
        self.last_entry[level] = self.entries
        self.entries += 1
        self.population[level] += 1
        return DONE

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def activate(self, v: i32) -> Done:
        level: i32 = self.label[v]
        self.next_active[v], self.active[level] = self.active[level], v
        self.top = max(self.top, level)
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def move_excess(self) -> i32:
        """Until none can move, or until the work has paid for exact labels: then it returns 1."""
        self.budget = 48 * cython.cast(i64, self.order) + 8 * len(self.flow)
        while self.budget > 0 and self.entries <= len(self.entered) - self.order:
            if self.top == 0:
                return 0
            root: i32 = self.active[self.top]
            if root < 0:
                self.top -= 1
                continue
            following: i32 = self.next_active[root]
            self.active[self.top] = following
            if following >= 0:
                prefetch(cython.address(self.start[following]))
                prefetch(cython.address(self.next_active[following]))
            prefetch_wide(self.excess, root)
            self.search_tree(root, self.top)
        return 1

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def search_tree(self, root: i32, level: i32) -> Done:
        """Among its vertices with the root's label. Each that finds no way down gets the next."""
        v: i32 = root
        while True:
            at: i32 = self.current[v]
            child: i32 = self.first_child[v]
            if child >= 0:
                prefetch(cython.address(self.next_sibling[child]))
                prefetch(cython.address(self.label[child]))
            stop: i32 = self.stop[v]
            while at < stop:
                if self.label[self.arcs[at]] == level - 1 and self.is_open[self.arcs[at + 1]]:
                    self.current[v] = at
                    prefetch_wide(self.excess, self.arcs[at])
                    self.hang(v, self.arcs[at], self.arcs[at + 1])
                    return self.push_from(root)
                at += 2
            self.current[v] = stop
            while True:  # on to the next such vertex in preorder
                while child >= 0 and self.label[child] != level:
                    child = self.next_sibling[child]
                if child >= 0:
                    break
                self.population[level] -= 1
                if self.population[level] == 0:
                    return self.close_gap(level)
                self.label[v], self.current[v] = level + 1, self.start[v]
                self.budget -= 12 + (self.stop[v] - self.start[v] >> 1)
                self.enter(v, level + 1)
                if v == root:
                    return self.activate(root)
                v, child = self.parent[v], self.next_sibling[v]
            v = child

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def hang(self, v: i32, above: i32, dart: i32) -> Done:
        """The tree of v turns over, so that v is its top, and becomes a child of `above`."""
        while True:
            prefetch_wide(self.flow, dart >> 1)  # the excess is about to come this way
            prefetch_wide(self.capacity, dart >> 1)
            below: i32 = self.parent[v]
            old: i32 = self.up[v]
            if below >= 0:
                self.detach(v)
            sibling: i32 = self.first_child[above]
            self.parent[v], self.up[v], self.first_child[above] = above, dart, v
            self.next_sibling[v], self.previous_sibling[v] = sibling, -1
            if sibling >= 0:
                self.previous_sibling[sibling] = v
            if below < 0:
                return DONE
            above, v, dart = v, below, old ^ 1

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def detach(self, v: i32) -> Done:
        before: i32 = self.previous_sibling[v]
        after: i32 = self.next_sibling[v]
        if before >= 0:
            self.next_sibling[before] = after
        else:
            self.first_child[self.parent[v]] = after
        if after >= 0:
            self.previous_sibling[after] = before
        self.parent[v] = -1
        return DONE

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def push_from(self, v: i32) -> Done:
        """Up to the root. Below a dart that is too thin, the rest stays with a new root."""
        amount: Wide = self.excess[v]
        self.excess[v] = 0
        while self.parent[v] >= 0:
            above: i32 = self.parent[v]
            dart: i32 = self.up[v]
            flow: Wide = self.flow[dart >> 1]
            room: Wide = flow if dart & 1 else -flow
            if dart & 1 == 0 or not self.directed:
                room += self.capacity[dart >> 1]
            if room < amount:
                self.excess[v], amount = amount - room, room
                self.detach(v)
                self.activate(v)
                if amount == 0:
                    return DONE
            self.flow[dart >> 1] = flow - amount if dart & 1 else flow + amount
            self.is_open[dart], self.is_open[dart ^ 1] = room > amount, 1
            self.budget -= 1
            v = above
        if self.excess[v] == 0 and v != self.sink:
            self.activate(v)
        self.excess[v] += amount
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

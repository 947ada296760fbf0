"""Hao and Orlin's scheme: each vertex gathers the weight of the best cut so far, and goes inside.

A vertex that cannot has found a better cut. The flow is kept from turn to turn, so a long path,
such as the way round a ring, is found and written down once. checkers/rules/minimum_cut.py says why
the turns prove the cut. Any order is right; this one is chosen to need little flow:

1. A vertex that has enough already.
2. The richest neighbour of the last one, which has just been handed all that was gathered. Failing
   that, the latest vertex to have gained a neighbour inside.
3. Once rule 2 has cost more than a few dozen searches of the graph, half of all further work goes
   to vertices from all over it. These cut the long paths short, as in a bisection.
"""

import math
from typing import Any

import cython
import numpy as np

from certify.algorithms.cuts.preflow import Preflow
from certify.bits.adjacency import Adjacency
from certify.support.buffers import array_of, empty, flags, zeros
from certify.support.digits import digits_of, wides_of
from certify.support.native import (
    FAILED,
    Bytes,
    ConstInts,
    Done,
    Ints,
    expect_steps,
    flag,
    i32,
    i64,
)
from certify.support.wide import Wide, Wides, wides

ALLOWANCE = cython.declare(i64, 32)  # searches of the whole graph, before rule 3 applies


def cut_and_turns(
    arcs: Adjacency, ends: tuple[Any, Any], weights: Any, scale: i32, width: i32, max_steps: i64
) -> tuple[Any, list[Any] | None]:
    """One side of a minimum cut; and the order, the counts, the edges and the flows of the turns.

    There are two or more vertices. If the turns take more than `max_steps`, they are None, and the
    cut is the best so far.
    """
    whole: Wides = wides_of(weights, scale)
    flow: Preflow = Preflow()
    flow._start(arcs, whole)
    sweep: _Sweep = _Sweep(flow, ends[0], ends[1])
    edges: list[Any] = []
    flows: list[Any] = []
    expect_steps(arcs.order + len(whole))
    with cython.nogil:
        sweep.cut_off_lightest_vertex(whole)
    while sweep.turn < arcs.order and sweep.value > 0 and max_steps >= 0:
        expect_steps(arcs.order + len(whole))
        with cython.nogil:
            sweep.take_turns(min(len(whole), max_steps))
        edges.append(array_of(sweep.step_edges[: sweep.steps]).copy())
        flows.append(digits_of(sweep.step_flows[: sweep.steps], width))
        max_steps -= sweep.steps
    side = array_of(sweep.order) if sweep.is_side_inside else array_of(sweep.side)
    side = side[: sweep.side_count]
    if sweep.value == 0:  # no cut weighs less, and any order shows that without a step
        order = np.arange(arcs.order, dtype=np.int32)
        return side, [order, np.zeros_like(order), order[:0], np.zeros(0, np.int64)]
    if max_steps < 0:
        return side, None
    steps = np.concatenate(edges), np.concatenate(flows)
    return side, [array_of(sweep.order), array_of(sweep.counts), *steps]


@cython.final
@cython.cclass
class _Sweep:
    flow: Preflow
    tails: ConstInts
    heads: ConstInts
    value: Wide  # of the best cut so far
    side: Ints
    side_count: i32
    is_side_inside: flag  # the side is then the start of `order`
    spare: Wide  # the excess of all that are not placed
    order: Ints  # those before `turn` are inside, and the others before `placed` are next
    turn: i32
    placed: i32
    is_placed: Bytes
    richest: i32  # of the neighbours of the last vertex, or -1
    border: Ints  # a stack of the vertices that have gained a neighbour inside
    border_count: i32
    is_on_border: Bytes
    debt: i64  # the work that rule 2 owes to rule 3
    scatter: i64  # an arc; by steps of `stride` it visits all, evenly spread
    stride: i64
    counts: Ints  # the steps of each turn
    step_edges: Ints
    step_flows: Wides
    steps: i64

    def __init__(self, flow: Preflow, tails: ConstInts, heads: ConstInts) -> None:
        n: i32 = len(flow.rank)
        arcs: i64 = len(flow.targets)
        self.flow, self.tails, self.heads = flow, tails, heads
        self.side, self.order, self.border, self.counts = empty(n), empty(n), empty(n), zeros(n)
        self.is_placed, self.is_on_border = flags(n), flags(n)
        self.turn = self.placed = self.border_count = self.scatter = 0
        self.spare, self.is_side_inside = 0, False
        self.richest, self.debt = -1, -ALLOWANCE * arcs
        self.stride = int(arcs * 0.6180339887)  # the golden ratio
        while math.gcd(self.stride, arcs) > 1:
            self.stride += 1
        self.step_edges, self.step_flows = empty(arcs), wides(arcs)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def cut_off_lightest_vertex(self, weights: Wides) -> Done:
        """The degrees are summed in the excesses, which are then 0 again."""
        edge: i32
        v: i32
        for edge in range(len(weights)):
            if self.tails[edge] != self.heads[edge]:
                self.flow.excess[self.tails[edge]] += weights[edge]
                self.flow.excess[self.heads[edge]] += weights[edge]
        for v in range(len(self.order)):
            if v == 0 or self.flow.excess[v] < self.value:
                self.value, self.side[0], self.side_count = self.flow.excess[v], v, 1
            self.flow.excess[v] = 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def take_turns(self, enough: i64) -> Done:
        """Until they have more than `enough` steps. One turn has at most a step for each edge."""
        self.steps = 0
        while self.turn < len(self.order) and self.value > 0 and self.steps <= enough:
            if self.turn == self.placed:
                self.choose_and_gather()
            self.go_inside(self.order[self.turn])
            self.turn += 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def choose_and_gather(self) -> Done:
        """All that are placed are inside, so the spare excess is the weight of their cut."""
        if self.turn > 0 and self.spare < self.value:
            self.value, self.side_count, self.is_side_inside = self.spare, self.turn, True
        v: i32 = self.near_vertex() if self.debt <= 0 else -1
        is_near: flag = v >= 0
        while v < 0 or self.is_placed[v]:  # each vertex has an arc, as no cut so far weighs 0
            v = self.flow.targets[self.scatter]
            self.scatter = (self.scatter + self.stride) % len(self.flow.targets)
        before: i64 = self.flow.work
        self.flow.gather(v, self.value if self.turn > 0 else 0)
        self.place(v)
        self.debt += self.flow.work - before if is_near else before - self.flow.work
        self.note_steps()
        at: i32
        if self.turn > 0 and self.flow.excess[v] < self.value:
            self.value, self.side_count = self.flow.excess[v], self.flow.reached_count
            self.is_side_inside = False
            for at in range(self.side_count):
                self.side[at] = self.flow.reached[at]

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def near_vertex(self) -> i32:
        """By rule 2, or -1."""
        v: i32 = self.richest
        while v < 0 or self.is_placed[v]:
            if self.border_count == 0:
                return -1
            self.border_count -= 1
            v = self.border[self.border_count]
        return v

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def place(self, v: i32) -> Done:
        self.order[self.placed], self.is_placed[v] = v, True
        self.placed += 1
        self.spare -= self.flow.excess[v]

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def note_steps(self) -> Done:
        """The new flow, from tail to head, on each edge where this turn has changed it."""
        at: i32
        for at in range(self.flow.changed_count):
            arc: i64 = self.flow.changed[at]
            edge: i32 = self.flow.edges[arc]
            inwards: Wide = (self.flow.room[self.flow.twin(arc)] - self.flow.room[arc]) >> 1
            self.step_edges[self.steps] = edge
            is_forwards: flag = self.tails[edge] == self.flow.targets[arc]
            self.step_flows[self.steps] = inwards if is_forwards else -inwards
            self.flow.is_changed[edge] = False
            self.steps += 1
        self.counts[self.turn], self.flow.changed_count = self.flow.changed_count, 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def go_inside(self, v: i32) -> Done:
        """Fill its edges to the outside. A vertex that is placed needs no more."""
        arc: i64
        self.flow.shut(v)
        self.richest = -1
        for arc in range(self.flow.offsets[v], self.flow.offsets[v + 1]):
            u: i32 = self.flow.targets[arc]
            if self.is_placed[u]:
                continue
            more: Wide = self.flow.room[self.flow.twin(arc)]
            self.flow.excess[u] += more
            self.spare += more
            if self.flow.excess[u] >= self.value:
                self.place(u)
                continue
            if self.richest < 0 or self.flow.excess[u] > self.flow.excess[self.richest]:
                self.richest = u
            if not self.is_on_border[u]:
                self.is_on_border[u], self.border[self.border_count] = True, u
                self.border_count += 1

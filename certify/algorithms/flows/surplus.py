"""Makes a flow of a preflow: each excess goes back the way that it came. O(nm) steps at worst.

A depth-first search goes against the flow, and cancels each cycle that it meets. In the reverse
of the order in which it leaves the vertices, each hands its excess to those that feed it.
"""

import cython

from certify.bits.kernel_thread import breathe
from certify.support.buffers import empty, flags
from certify.support.native import DONE, FAILED, Bytes, Done, Ints, expect_steps, i32, i64, u8
from certify.support.wide import Wide, Wides

NEW = cython.declare(u8, 0)
ON_PATH = cython.declare(u8, 1)
LEFT = cython.declare(u8, 2)


def return_surplus(first: Ints, head: Ints, mate: Ints, inflow: Wides, excess: Wides):  # type: ignore[no-untyped-def]
    """inflow[arc] comes from head[arc], and is the negative of inflow[mate[arc]]."""
    search: _Search = _Search(len(excess))
    search.first, search.head, search.mate, search.inflow = first, head, mate, inflow
    v: i32
    arc: i32
    at: i32
    expect_steps(len(head))
    with cython.nogil:
        for v in range(len(excess)):
            search.current[v] = first[v]
        for v in range(len(excess)):
            if excess[v] > 0 and search.state[v] == NEW:
                search.start_at(v)
        for at in range(search.count - 1, -1, -1):
            v = search.left[at]
            for arc in range(first[v], first[v + 1]):
                if excess[v] == 0:
                    break
                if inflow[arc] > 0:
                    amount: Wide = min(inflow[arc], excess[v])
                    inflow[arc] -= amount
                    inflow[mate[arc]] += amount
                    excess[v] -= amount
                    excess[head[arc]] += amount


@cython.final
@cython.cclass
class _Search:
    first: Ints
    head: Ints
    mate: Ints
    inflow: Wides
    state: Bytes
    current: Ints  # the arc by which the path leaves a vertex; those before it are done with
    path: Ints
    left: Ints  # the vertices in the order in which they were left
    count: i32
    steps: i64  # round cycles, since the last breath

    def __init__(self, order: i32) -> None:
        self.state, self.current = flags(order), empty(order)
        self.path, self.left = empty(order), empty(order)
        self.count = self.steps = 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def start_at(self, root: i32) -> Done:
        depth: i32 = 0
        self.path[0], self.state[root] = root, ON_PATH
        while depth >= 0:
            v: i32 = self.path[depth]
            arc: i32 = self.current[v]
            stop: i32 = self.first[v + 1]
            while arc < stop and (self.inflow[arc] <= 0 or self.state[self.head[arc]] == LEFT):
                arc += 1
            self.current[v] = arc
            if arc == stop:
                self.state[v], self.left[self.count] = LEFT, v
                self.count += 1
                depth -= 1
            elif self.state[self.head[arc]] == NEW:
                depth += 1
                self.path[depth], self.state[self.head[arc]] = self.head[arc], ON_PATH
            else:
                depth = self.cancel_cycle(self.head[arc], depth)
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def cancel_cycle(self, start: i32, depth: i32) -> i32:
        """The path has come back to `start`. Returns its depth at the first arc that runs dry."""
        at: i32 = depth
        dry: i32 = depth
        amount: Wide = self.inflow[self.current[self.path[at]]]
        while self.path[at] != start:
            at -= 1
            if self.inflow[self.current[self.path[at]]] <= amount:
                amount, dry = self.inflow[self.current[self.path[at]]], at
        self.steps += depth - at
        while at <= depth:
            arc: i32 = self.current[self.path[at]]
            self.inflow[arc] -= amount
            self.inflow[self.mate[arc]] += amount
            if at > dry:
                self.state[self.path[at]] = NEW
            at += 1
        if self.steps > 1 << 22:
            self.steps = 0
            with cython.gil:
                breathe()
        return dry

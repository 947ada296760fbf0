"""Makes a flow of a preflow: each excess goes back the way that it came. O(nm) steps at worst.

A depth-first search goes against the flow, and cancels each cycle that it meets. In the reverse
of the order in which it leaves the vertices, each hands its excess to those that feed it.
"""

import cython

from certify.algorithms.flows.network import Network
from certify.bits.kernel_thread import breathe
from certify.support.buffers import empty, flags
from certify.support.native import DONE, FAILED, Bytes, Done, Ints, expect_steps, i32, i64, u8
from certify.support.wide import Wide, Wides

NEW = cython.declare(u8, 0)
ON_PATH = cython.declare(u8, 1)
LEFT = cython.declare(u8, 2)
DROPPED = cython.declare(u8, 3)  # from the path, when a cycle was cancelled


def return_surplus(network: Network) -> Done:
    search: _Search = _Search(network)
    first: Ints = network.first
    arcs: Ints = network.arcs
    v: i32
    at: i32
    done: i32
    expect_steps(network.order + len(arcs))
    with cython.nogil:
        search.excess[network.sink] = 0
        # Most of it lies next to the source, and needs no search.
        for at in range(first[network.source], first[network.source + 1], 2):
            search.hand_back(arcs[at], network.source, arcs[at + 1] ^ 1)
        search.state[network.source] = LEFT
        for v in range(network.order):
            if search.excess[v] > 0 and search.state[v] != LEFT:
                search.start_at(v)
        for done in range(search.count - 1, -1, -1):
            v, at = search.left[done], first[search.left[done]]
            while search.excess[v] > 0:
                search.hand_back(v, arcs[at], arcs[at + 1])
                at += 2
    return DONE


@cython.final
@cython.cclass
class _Search:
    first: Ints
    arcs: Ints
    flow: Wides
    excess: Wides
    state: Bytes
    current: Ints  # the arc by which the path leaves a vertex; those before it are done with
    path: Ints
    left: Ints  # the vertices in the order in which they were left
    count: i32
    steps: i64  # round cycles, since the last breath

    def __init__(self, network: Network) -> None:
        self.first, self.arcs = network.first, network.arcs
        self.flow, self.excess = network.flow, network.excess
        self.state, self.current = flags(network.order), empty(network.order)
        self.path, self.left = empty(network.order), empty(network.order)
        self.count = self.steps = 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def is_fed_by(self, dart: i32) -> i32:
        """Whether flow comes in against it."""
        return self.flow[dart >> 1] > 0 if dart & 1 else self.flow[dart >> 1] < 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def hand_back(self, v: i32, feeder: i32, dart: i32) -> Done:
        """As much of the excess of v as has come in against this dart."""
        amount: Wide = self.flow[dart >> 1] if dart & 1 else -self.flow[dart >> 1]
        amount = min(amount, self.excess[v])
        if amount > 0:
            self.flow[dart >> 1] += -amount if dart & 1 else amount
            self.excess[v] -= amount
            self.excess[feeder] += amount
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def start_at(self, root: i32) -> Done:
        depth: i32 = 0
        self.path[0], self.state[root], self.current[root] = root, ON_PATH, self.first[root]
        while depth >= 0:
            v: i32 = self.path[depth]
            at: i32 = self.current[v]
            stop: i32 = self.first[v + 1]
            while at < stop and (
                self.state[self.arcs[at]] == LEFT or not self.is_fed_by(self.arcs[at + 1])
            ):
                at += 2
            self.current[v] = at
            if at == stop:
                self.state[v], self.left[self.count] = LEFT, v
                self.count += 1
                depth -= 1
            elif self.state[self.arcs[at]] == ON_PATH:
                depth = self.cancel_cycle(self.arcs[at], depth)
            else:
                v, depth = self.arcs[at], depth + 1
                if self.state[v] == NEW:
                    self.current[v] = self.first[v]
                self.path[depth], self.state[v] = v, ON_PATH
        return DONE

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def cancel_cycle(self, start: i32, depth: i32) -> i32:
        """The path has come back to `start`. Returns its depth at the first arc that runs dry."""
        at: i32 = depth + 1
        dry: i32 = -1
        dart: i32
        least: Wide = 0
        while at > depth or self.path[at] != start:
            at -= 1
            dart = self.arcs[self.current[self.path[at]] + 1]
            amount: Wide = self.flow[dart >> 1] if dart & 1 else -self.flow[dart >> 1]
            if dry < 0 or amount <= least:
                least, dry = amount, at
        self.steps += depth - at
        while at <= depth:
            dart = self.arcs[self.current[self.path[at]] + 1]
            self.flow[dart >> 1] += -least if dart & 1 else least
            if at > dry:
                self.state[self.path[at]] = DROPPED
            at += 1
        if self.steps > 1 << 22:
            self.steps = 0
            with cython.gil:
                breathe()
        return dry

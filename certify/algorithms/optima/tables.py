"""A lightest vertex cover or dominating set, in O(2^w n) or O(4^w n) time at width w.

checkers/rules/tables.py defines the tables and their indices. On the way up, this pass also notes
each decision in a few bits; the way down then reads off the set.
"""

from typing import Any

import cython

from certify.bits.kernel_thread import breathe

if cython.compiled:
    from cython.cimports.certify.support.buffers import (
        array_of,
        flags,
        longs,
        members,
        words,
        zeros,
    )
    from cython.cimports.certify.support.native import (
        FAILED,
        Bytes,
        ConstInts,
        Done,
        Ints,
        Longs,
        Words,
        expect_steps,
        flag,
        i32,
        i64,
        u64,
    )
else:
    from certify.support.buffers import array_of, flags, longs, members, words, zeros
    from certify.support.native import (
        FAILED,
        Bytes,
        ConstInts,
        Done,
        Ints,
        Longs,
        Words,
        expect_steps,
        flag,
        i32,
        i64,
        u64,
    )

NEVER = cython.declare(i64, (1 << 62) - 1)


@cython.final
@cython.cclass
class _Tables:
    """Bags go by their position in the order. Bag n is empty, and is the parent of the roots."""

    sizes: ConstInts
    later: ConstInts  # vertices
    parents: ConstInts
    starts: Ints
    near: Ints  # which later vertices of each bag are neighbours of its own
    shared: Ints  # which vertices of the parent are the bag's later ones
    is_first: Bytes  # among the children of its parent
    digits: i32
    entries: Longs  # in a table on so many vertices
    index: Ints
    passed_index: Ints
    passed_mask: Ints  # a mask in the parent, as one among the child's later vertices
    stack: Longs
    top: i64
    passed: Longs
    notes: Words
    notes_at: Longs  # where those of each bag begin: for its own vertex, and then for its join

    def __init__(self, sizes: ConstInts, later: ConstInts, parents: ConstInts, digits: i32) -> None:
        self.sizes, self.later, self.parents, self.digits = sizes, later, parents, digits
        n: i32 = len(sizes)
        self.starts, self.near, self.shared = zeros(n + 1), zeros(n), zeros(n)
        self.is_first, self.notes_at, self.entries = flags(n), longs(n + 1), longs(32)
        begun: Bytes = flags(n + 1)
        i: i32
        width: i32 = 0
        self.entries[0] = 1
        for i in range(31):
            self.entries[i + 1] = self.entries[i] * digits
        expect_steps(n)
        with cython.nogil:
            for i in range(n):
                width = max(width, sizes[i])
                self.starts[i + 1] = self.starts[i] + sizes[i]
                self.is_first[i], begun[parents[i]] = not begun[parents[i]], True
                self.notes_at[i + 1] = self.join_notes(i) + self.note_width(i) * self.above(i)
        self.index, self.passed_index = zeros(2 << width), zeros(2 << width)
        self.passed_mask, self.passed = zeros(2 << width), longs(self.entries[width])
        self.notes, self.top = words(self.notes_at[n] // 64 + 1), 0
        self.number(self.index, width + 1, -1, digits)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def parent_size(self, i: i32) -> i32:
        return self.sizes[self.parents[i]] + 1 if self.parents[i] < len(self.sizes) else 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def above(self, i: i32) -> i64:
        count: i64 = self.entries[self.parent_size(i)]
        return count

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def note_width(self, i: i32) -> i64:
        """The bits that tell whom the bag serves: a power of two, so that none spans two words."""
        if self.digits == 2 or self.is_first[i] or self.sizes[i] == 0:
            return 0
        width: i64 = 1
        while width < self.sizes[i]:
            width *= 2
        return width

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def join_notes(self, i: i32) -> i64:
        width: i64 = max(self.note_width(i), 1)
        start: i64 = (self.notes_at[i] + self.entries[self.sizes[i]] + width - 1) & -width
        return start

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def number(self, index: Ints, count: i32, kept: i32, base: i32) -> Done:
        place: i64 = 1
        bit: i32
        low: i32
        for bit in range(count):
            for low in range(1 << bit):
                index[low + (1 << bit)] = index[low] + place * (kept >> bit & 1)
            place *= base if kept >> bit & 1 else 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def find_masks(self, position: ConstInts, tails: ConstInts, heads: ConstInts) -> Done:
        edge: i64
        i: i32
        bit: i32
        for edge in range(len(tails)):
            u: i32 = tails[edge]
            v: i32 = heads[edge]
            i = min(position[u], position[v])
            if u != v:
                self.near[i] |= 1 << self.place_in(i, u if position[u] > i else v)
        for i in range(len(self.sizes)):
            self.shared[i] = self.sizes[i] > 0
            for bit in range(1, self.sizes[i]):
                v = self.later[self.starts[i] + bit]
                self.shared[i] |= 2 << self.place_in(self.parents[i], v)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def place_in(self, i: i32, vertex: i32) -> i32:
        place: i32 = 0
        while self.later[self.starts[i] + place] != vertex:
            place += 1
        return place

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def pass_up(self, i: i32, weight: i64) -> Done:
        if i == 0 or self.parents[i - 1] != i:
            self.passed[0] = 0
            self.begin(self.sizes[i] + 1, 0)
        self.forget(i, weight)
        if self.is_first[i]:
            self.begin(self.parent_size(i), self.shared[i])
        else:
            self.join(i)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def begin(self, count: i32, shared: i32) -> Done:
        """Push a table with the part of `passed` alone, which can serve only the `shared`."""
        self.number(self.passed_index, count, shared, self.digits)
        chosen: i64
        for chosen in range(self.everyone(count) + 1):
            others: i64 = self.everyone(count) ^ chosen if self.digits == 3 else 0
            needy: i64 = others
            while needy >= 0:
                entry: i64 = self.passed_index[chosen] + 2 * self.passed_index[needy]
                cost: i64 = NEVER if needy & ~shared else self.passed[entry]
                self.stack[self.top + self.index[chosen] + 2 * self.index[needy]] = cost
                needy = (needy - 1) & others if needy else -1
        self.top += self.entries[count]

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def join(self, i: i32) -> Done:
        count: i32 = self.parent_size(i)
        base: i64 = self.top - self.entries[count]
        notes: i64 = self.join_notes(i)
        width: i64 = self.note_width(i)
        self.number(self.passed_index, count, self.shared[i], self.digits)
        self.number(self.passed_mask, count if width else 0, self.shared[i], 2)
        chosen: i64
        for chosen in range(self.everyone(count) + 1):
            here: i64 = base + self.index[chosen]
            there: i64 = self.passed_index[chosen]
            others: i64 = self.everyone(count) ^ chosen if self.digits == 3 else 0
            needy: i64 = others
            while needy >= 0:
                entry: i64 = here + 2 * self.index[needy]
                best: i64 = min(self.stack[entry] + self.passed[there], NEVER)
                best_served: i64 = 0
                offered: i64 = needy & self.shared[i]
                served: i64 = offered
                while served:
                    cost: i64 = self.stack[entry - 2 * self.index[served]]
                    cost += self.passed[there + 2 * self.passed_index[served]]
                    best_served, best = served if cost < best else best_served, min(cost, best)
                    served = (served - 1) & offered
                self.stack[entry] = best
                self.note(notes + (entry - base) * width, self.passed_mask[best_served])
                needy = (needy - 1) & others if needy else -1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def forget(self, i: i32, weight: i64) -> Done:
        """Of equal costs, it prefers to leave the vertex out."""
        near: i64 = self.near[i]
        self.top -= self.entries[self.sizes[i] + 1]
        chosen: i64
        for chosen in range(self.everyone(self.sizes[i]) + 1):
            others: i64 = self.everyone(self.sizes[i]) ^ chosen if self.digits == 3 else 0
            own: i64 = 2 if self.digits == 3 and not chosen & near else 0
            may_stay_out: flag = self.digits == 3 or chosen & near == near
            needy: i64 = others
            while needy >= 0:
                entry: i64 = self.index[chosen] + 2 * self.index[needy]
                unserved: i64 = entry - 2 * self.index[needy & near]
                inside: i64 = weight + self.stack[self.top + self.digits * unserved + 1]
                outside: i64 = self.stack[self.top + self.digits * entry + own]
                outside = outside if may_stay_out else NEVER
                self.passed[entry] = min(inside, outside)
                self.note(self.notes_at[i] + entry, inside < outside)
                needy = (needy - 1) & others if needy else -1

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def everyone(self, count: i32) -> i64:
        one: i64 = 1
        mask: i64 = (one << cython.cast(i64, count)) - 1
        return mask

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(FAILED)
    def note(self, at: i64, value: u64) -> Done:
        self.notes[at >> 6] |= cython.cast(u64, value) << cython.cast(i64, at & 63)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def noted(self, at: i64, width: i32) -> i32:
        word: u64 = self.notes[at >> 6] >> cython.cast(i64, at & 63)
        value: i32 = word & self.everyone(width)
        return value

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def pass_down(self, i: i32, chosen: Ints, needy: Ints) -> Done:
        """Find the bag's pattern from its parent's. Whom it serves is needy there no more."""
        up: i32 = self.parents[i]
        entry: i64 = self.index[chosen[up]] + 2 * self.index[needy[up]]
        served: i32 = -1
        if not self.is_first[i]:
            width: i32 = self.note_width(i)
            served = self.noted(self.join_notes(i) + entry * width, width)
        place: i32 = 0
        bit: i32
        for bit in range(self.parent_size(i)):
            if self.shared[i] >> bit & 1:
                takes: i32 = needy[up] >> bit & served >> place & 1
                chosen[i] |= (chosen[up] >> bit & 1) << place
                needy[i], needy[up] = needy[i] | takes << place, needy[up] ^ takes << bit
                place += 1
        if self.noted(self.notes_at[i] + self.index[chosen[i]] + 2 * self.index[needy[i]], 1):
            chosen[i], needy[i] = 2 * chosen[i] + 1, 2 * (needy[i] & ~self.near[i])
        else:
            own: i32 = self.digits == 3 and not chosen[i] & self.near[i]
            chosen[i], needy[i] = 2 * chosen[i], 2 * needy[i] + own


def lightest_set(graph: Any, bags: Any, weights: ConstInts, digits: i32, room: i64) -> Any:
    """Its vertices, ascending. `room` is how many entries the stack needs."""
    order: ConstInts = bags.order
    position: ConstInts = bags.positions()
    tails: ConstInts = graph.tails
    heads: ConstInts = graph.heads
    tables: _Tables = _Tables(bags.later_sizes, bags.later, bags.parents(), digits)
    tables.stack = longs(room + 1)
    chosen: Ints = zeros(len(order) + 1)
    needy: Ints = zeros(len(order) + 1)
    found: Bytes = flags(len(order))
    since_pause: i64 = 0
    i: i32
    expect_steps(tables.notes_at[len(order)])
    with cython.nogil:
        tables.find_masks(position, tails, heads)
        for i in range(len(order)):
            tables.pass_up(i, cython.cast(i64, weights[order[i]]))
            since_pause += tables.above(i)
            if since_pause > 1 << 24:
                since_pause = 0
                with cython.gil:
                    breathe()
        for i in range(len(order) - 1, -1, -1):
            tables.pass_down(i, chosen, needy)
            found[order[i]] = chosen[i] & 1
    return array_of(members(found))

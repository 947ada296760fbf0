"""Runs a formula's program, and traces the cheapest accepted entry back to the set that gives it.

checkers/logic/program.py defines the program. O(1) time and at most a word for each of its steps.
"""

from typing import Any

import cython

from checkers.logic import program as programs

if cython.compiled:
    from cython.cimports.certify.support.buffers import array_of, empty, flags, longs, members
    from cython.cimports.certify.support.native import (
        FAILED,
        Bytes,
        ConstInts,
        Done,
        Ints,
        Longs,
        expect_steps,
        i32,
        i64,
    )
else:
    from certify.support.buffers import array_of, empty, flags, longs, members
    from certify.support.native import (
        FAILED,
        Bytes,
        ConstInts,
        Done,
        Ints,
        Longs,
        expect_steps,
        i32,
        i64,
    )

JOIN = cython.declare(i32, programs.JOIN)
NEVER = cython.declare(i64, 1 << 62)


@cython.final
@cython.cclass
class _Run:
    items: ConstInts
    moves: ConstInts
    sizes: ConstInts
    starts: ConstInts
    lefts: ConstInts
    rights: ConstInts
    targets: ConstInts
    stack: Longs
    sources: Ints  # for each entry of each table that was made, the k that gave its cost
    made: i64

    def __init__(self, program: Any) -> None:
        self.items, self.moves, self.sizes = program.items, program.moves, program.sizes
        self.starts, self.targets = program.starts, program.targets
        self.lefts, self.rights, self.stack = program.lefts, program.rights, longs(program.height)
        move: i32
        total: i64 = 0
        for move in self.moves:
            total += self.sizes[move] if move >= 0 else 0
        self.sources, self.made = empty(total), 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def forward(self, costs: ConstInts, bases: Ints) -> Done:
        depth: i32 = 0
        top: i32 = 0
        step: i64
        for step in range(len(self.moves)):
            item: i32 = self.items[step]
            if item != JOIN:
                self.stack[top], self.stack[top + 1] = 0, costs[item] if item >= 0 else 0
                bases[depth], depth, top = top, depth + 1, top + 2
            if self.moves[step] >= 0:
                depth -= 1
                top = self.combine(self.moves[step], bases[depth - 1], bases[depth], top)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def combine(self, move: i32, left: i32, right: i32, top: i32) -> i32:
        """Returns the new top."""
        size: i32 = self.sizes[move]
        k: i32
        for k in range(size):
            self.stack[top + k] = NEVER
        for k in range(self.starts[move], self.starts[move + 1]):
            cost: i64 = self.stack[left + self.lefts[k]] + self.stack[right + self.rights[k]]
            if cost < self.stack[top + self.targets[k]]:
                self.stack[top + self.targets[k]] = cost
                self.sources[self.made + self.targets[k]] = k
        for k in range(size):
            self.stack[left + k] = self.stack[top + k]
        self.made += size
        return left + size

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(FAILED)
    def backward(self, wanted: Ints, chosen: Bytes) -> Done:
        """`wanted` is a stack with an entry of each table that was then on the stack."""
        top: i32 = 0
        step: i64
        for step in range(len(self.moves) - 1, -1, -1):
            if self.moves[step] >= 0:
                self.made -= self.sizes[self.moves[step]]
                k: i32 = self.sources[self.made + wanted[top]]
                wanted[top], wanted[top + 1], top = self.lefts[k], self.rights[k], top + 1
            if self.items[step] >= 0:
                chosen[self.items[step]] = wanted[top]
            top -= self.items[step] != JOIN


def cheapest_set(program: Any, costs: ConstInts) -> Any:
    """Its members, ascending. The program must accept some entry."""
    run: _Run = _Run(program)
    spare: Ints = empty(len(run.moves) + 1)
    chosen: Bytes = flags(len(costs))
    expect_steps(len(run.sources))
    with cython.nogil:
        run.forward(costs, spare)
    spare[0] = min([(run.stack[entry], entry) for entry in program.accepted])[1]
    expect_steps(len(run.moves))
    with cython.nogil:
        run.backward(spare, chosen)
    return array_of(members(chosen))

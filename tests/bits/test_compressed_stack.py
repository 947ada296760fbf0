"""The compressed stack against a list. Its source is run, since Python cannot give it a `step`."""

import math
import random
import runpy

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.conftest import ROOT

StackMachine = runpy.run_path(str(ROOT / "certify/bits/compressed_stack.py"))["StackMachine"]


def next_entry(pops, top, pop):
    """Each step pops as its script says. The entry is its number, a digest, and some padding."""
    number, digest = top()[:2]
    if number == len(pops):
        return None
    seen = []
    while len(seen) < pops[number] and top()[0] > 0:
        seen.append(pop())
    digest = hash((digest, *seen, top())) % 2**31
    return number + 1, digest, *range(digest % 3)


class Scripted(StackMachine):
    def __init__(self, p, pops):
        super().__init__(p)
        self.pops, self.log, self.deepest = pops, [], 0
        self.put((0, 0))

    def put(self, entry):
        at = self.push(len(entry))
        self.words[at : at + len(entry)] = entry

    def read(self, at):
        return tuple(self.words[at : at + 2 + self.words[at + 1] % 3].tolist())

    def step(self):
        self.deepest = max(self.deepest, self.replays)
        entry = next_entry(self.pops, lambda: self.read(self.top()), lambda: self.read(self.pop()))
        if entry is not None:
            self.put(entry)
            self.log += [entry] * (self.replays == 0)
        return entry is not None


def with_a_list(pops):
    stack, log = [(0, 0)], []
    while entry := next_entry(pops, lambda: stack[-1], stack.pop):
        stack.append(entry)
        log.append(entry)
    return log, stack


def compare(p, pops):
    machine, (log, stack) = Scripted(p, pops), with_a_list(pops)
    machine.run()
    assert machine.log == log
    assert [machine.read(machine.pop()) for _ in stack] == stack[::-1]
    levels = 1 + int(math.log(len(pops) + 1, p))
    assert machine.most_runs <= 4 * p * levels + 4
    assert machine.deepest <= levels
    assert machine.steps <= (len(pops) + 1) * 2**levels
    return machine


stretches = st.tuples(st.sampled_from([0, 0, 0, 1, 2, 3, 9, 200]), st.integers(1, 30))


@given(st.lists(stretches, max_size=8))
def test_against_a_list_for_every_p(script):
    pops = [count for count, times in script for _ in range(times)]
    for p in range(2, len(pops) // 4 + 4):  # beyond that the stack is never full
        compare(p, pops)


@pytest.mark.parametrize("p", [2, 3, 16])
@pytest.mark.parametrize("shape", ["hill", "walk", "saw"])
def test_the_bounds_hold_on_long_runs(p, shape):
    chance = random.Random(0)
    pops = {
        "hill": [0] * 2000 + [2] * 2000,
        "walk": [chance.choice([0, 0, 0, 1, 3]) for _ in range(4000)],
        "saw": ([0] * 300 + [280]) * 13,
    }[shape]
    assert compare(p, pops).steps > len(pops)

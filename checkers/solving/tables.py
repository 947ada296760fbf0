"""Vertex covers and dominating sets of least weight, by one pass of tables up a decomposition.

A table belongs to a set of vertices, which separates what lies below it in the tree from the rest
of the graph. Each of them is *chosen* or not. For each such pattern, the table holds the least
weight of a choice among the vertices below that covers all their edges, or dominates them all.

Sets of a bag's vertices are bit masks: bit 0 is its own vertex, and the later ones follow.
"""

from typing import Any

from ..core.arrays import sums, table
from ..core.c import Int, Ints, Table
from ..core.graph import Graph
from ..rules.decompositions import Bags
from .limits import HELD, Limits, require_narrow

COVER, DOMINATION = 2, 3  # how many states a vertex has in a pattern


def require_affordable(sizes: Ints, parents: Ints, width: Int, digits: Int, limits: Limits) -> Int:
    """Refuse before any table exists. Returns how many entries the open tables hold at most.

    Nine for each vertex, which any forest can do with, are memory such as every rule takes.
    """
    width = max(width, 0)  # that of no bags is -1
    require_narrow(width)
    entries, splits, begun = sums(width + 2, 1), sums(width + 2, 1), table(len(sizes) + 1)
    for size in range(width + 1):
        entries[size + 1] = entries[size] * digits
        splits[size + 1] = splits[size] * (2 * digits - 2)
    steps = held = most = 0
    for i, size in enumerate(sizes):
        parent, held = parents[i], held + (0 if begun[i] else entries[size + 1])
        most, held = held if held > most else most, held - entries[size + 1]
        above = sizes[parent] + 1 if parent < len(sizes) else 0
        steps += entries[size + 1]
        steps += splits[size] * entries[above - size] if begun[parent] else entries[above]
        held += 0 if begun[parent] else entries[above]
        begun[parent] = 1
        if steps >> 61:  # more could overflow
            break
    in_memory = int(most) + int(entries[width]) + (2 << int(width))  # with `passed` and the indices
    limits.require_work(int(steps) + HELD * max(in_memory - 9 * len(sizes) - 9, 0), width)
    return most


def least_weight(graph: Graph, bags: Bags, weights: Ints, recurrence: Any, limits: Limits) -> Int:
    """Each bag in turn passes its table up to its parent, without its own vertex.

    `recurrence` is the class `Covers` or `Domination`.
    """
    tables: _Tables = recurrence(bags, limits)
    begun, parents = table(graph.order + 1), bags.parents
    neighbours, stops = bags.neighbours.items, bags.neighbours.stops
    for i, vertex in enumerate(bags.vertex_at):
        tables.enter(i)
        if not begun[i]:
            tables.passed[0] = 0
            tables.join(0, True)
        near = tables.mask(neighbours, stops[i - 1] if i else 0, stops[i])
        tables.forget(near >> 1, weights[vertex])
        tables.enter(parents[i])
        shared = tables.mask(bags.later, bags.starts[i], bags.starts[i + 1])
        tables.join(shared, not begun[parents[i]])
        begun[parents[i]] = 1
    return tables.stack[0]


class _Tables:
    """The tables of the bags that have been begun lie on a stack. `passed` is on its way up."""

    def __init__(self, bags: Bags, digits: Int, limits: Limits) -> None:
        room = require_affordable(bags.sizes, bags.parents, bags.width, digits, limits)
        self.sizes, self.starts, self.later = bags.sizes, bags.starts, bags.later
        self.stack, self.top = sums(room + 1), 0
        self.passed = sums(int(digits) ** max(bags.width, 0))
        self.passed_index, self.digits = table(1 << bags.width + 1), digits
        self.bit_of, self.count = table(len(bags.sizes)), 0

    def enter(self, i: Int) -> None:
        """Masks now speak of bag i."""
        self.count = 0
        if i < len(self.bit_of):
            self.bit_of[i], self.count = 0, self.sizes[i] + 1
            for bit in range(1, self.count):
                self.bit_of[self.later[self.starts[i] + bit - 1]] = bit

    def mask(self, vertices: Ints, start: Int, stop: Int) -> Int:
        found = 0
        for at in range(start, stop):
            found |= 1 << self.bit_of[vertices[at]]
        return found

    def number(self, index: Table, count: Int, kept: Int) -> None:
        """index[mask] gets the digit 1 for each member of `mask`, in a table of those `kept`."""
        place = 1
        for bit in range(count):
            for low in range(1 << bit):
                index[low + (1 << bit)] = index[low] + place * (kept >> bit & 1)
            place *= self.digits if kept >> bit & 1 else 1

    def join(self, shared: Int, is_first: bool) -> None:
        """Add the part of `passed`, whose vertices are `shared`, to the bag's table.

        The two parts agree on who is chosen. The first part puts the table on the stack.
        """

    def forget(self, near: Int, weight: Int) -> None:
        """Settle the bag's own vertex, and move the rest of its table to `passed`.

        `near` has its later neighbours, as a mask of that rest.
        """


class Covers(_Tables):
    """A pattern's index is the mask of the chosen."""

    def __init__(self, bags: Bags, limits: Limits) -> None:
        _Tables.__init__(self, bags, COVER, limits)

    def join(self, shared: Int, is_first: bool) -> None:
        self.top += 1 << self.count if is_first else 0
        self.number(self.passed_index, self.count, shared)
        for chosen in range(1 << self.count):
            here = self.top - (1 << self.count) + chosen
            before = 0 if is_first else self.stack[here]
            self.stack[here] = before + self.passed[self.passed_index[chosen]]

    def forget(self, near: Int, weight: Int) -> None:
        """The vertex may stay out if all its neighbours are chosen."""
        self.top -= 1 << self.count
        for chosen in range(1 << self.count - 1):
            best = weight + self.stack[self.top + 2 * chosen + 1]
            cost = self.stack[self.top + 2 * chosen]
            self.passed[chosen] = cost if cost < best and chosen & near == near else best


class Domination(_Tables):
    """One that is not chosen may also be *needy*: it must have a chosen neighbour below.

    A pattern's index has a digit for each vertex: 1 if chosen, 2 if needy, and otherwise 0.
    """

    def __init__(self, bags: Bags, limits: Limits) -> None:
        _Tables.__init__(self, bags, DOMINATION, limits)
        self.never = (1 << 62) - 1  # more than all weights together; twice it fits 64 bits
        self.index = table(1 << bags.width + 1)
        self.number(self.index, bags.width + 1, -1)

    def join(self, shared: Int, is_first: bool) -> None:
        """Each needy vertex is served by one of the parts, and the first part has to serve all.

        An entry reads only entries with fewer needy vertices, so going down through the subsets,
        one table can hold both the old and the new.
        """
        everyone, entries = (1 << self.count) - 1, 2 * self.index[(1 << self.count) - 1] + 1
        self.top += entries if is_first else 0
        self.number(self.passed_index, self.count, shared)
        for chosen in range(everyone + 1):
            here, there = self.top - entries + self.index[chosen], self.passed_index[chosen]
            needy = others = everyone ^ chosen
            while needy >= 0:
                best, served = self.never, needy & shared
                if is_first and served == needy:
                    best = self.passed[there + 2 * self.passed_index[served]]
                while not is_first and served >= 0:
                    cost = self.stack[here + 2 * self.index[needy ^ served]]
                    cost += self.passed[there + 2 * self.passed_index[served]]
                    best = cost if cost < best else best
                    served = served - 1 & needy & shared if served else -1
                self.stack[here + 2 * self.index[needy]] = best
                needy = needy - 1 & others if needy else -1

    def forget(self, near: Int, weight: Int) -> None:
        """If the vertex is chosen, it serves its neighbours. If not, it needs one, or one below."""
        everyone = (1 << self.count - 1) - 1
        self.top -= 2 * self.index[2 * everyone + 1] + 1
        for chosen in range(everyone + 1):
            needy = others = everyone ^ chosen
            while needy >= 0:
                entry = self.index[chosen] + 2 * self.index[needy]
                unserved = self.index[chosen] + 2 * self.index[needy & ~near]
                best = weight + self.stack[self.top + 3 * unserved + 1]
                cost = self.stack[self.top + 3 * entry + (0 if chosen & near else 2)]
                self.passed[entry] = cost if cost < best else best
                needy = needy - 1 & others if needy else -1

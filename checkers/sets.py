"""Sets of numbers and of pairs, as arrays.

Python's `set` and `dict` hash an integer to itself. The author of a document could choose numbers
that collide, and make a check take quadratic time, so no rule keeps many numbers in them.
"""

from typing import Self

from .c import ABSENT, Flags, Int, Ints, Table
from .fields import Rejected, require
from .scratch import flags, table


def total(values: Ints) -> Int:
    summed = 0
    for value in values:
        summed += value
    return summed


def occurrences(values: Ints, wanted: Int) -> Int:
    found = 0
    for value in values:
        if value == wanted:
            found += 1
    return found


def joined(first: Ints, second: Ints) -> Ints:
    both = table(len(first) + len(second))
    memoryview(both)[: len(first)], memoryview(both)[len(first) :] = first, second  # type: ignore
    return both


def distinct_flags(size: Int, members: Ints, if_repeated: str) -> Flags:
    """For each of 0..size-1: 1 if it is a member, and otherwise 0."""
    flag = flags(size)
    for member in members:
        if flag[member]:
            raise Rejected(if_repeated)
        flag[member] = 1
    return flag


def lists_exactly(members: Ints, flag: Flags) -> bool:
    """The members are the numbers whose flag is 1, once each. This uses up the flags."""
    for member in members:
        if member >= len(flag) or not flag[member]:
            return False
        flag[member] = 0
    for left in flag:  # noqa: SIM110
        if left:
            return False
    return True


def places(size: Int, members: Ints, if_repeated: str) -> Ints:
    """For each of 0..size-1: where it stands among the members, or ABSENT."""
    place = table(size, ABSENT)
    for index, member in enumerate(members):
        place[member] = index
    require(occurrences(place, ABSENT) == size - len(members), if_repeated)
    return place


def find(leader: Table, vertex: Int) -> Int:
    """The root of `vertex` in a union-find forest, halving the path on the way."""
    while leader[vertex] != vertex:
        leader[vertex] = leader[leader[vertex]]
        vertex = leader[vertex]
    return vertex


class Groups:
    """A stable counting sort: the values with key k are items[starts[k]:starts[k + 1]].

    Keys are below `size`. A value whose key is `size` is put last, in no group.
    """

    def __init__(self, size: Int, keys: Ints, values: Ints) -> None:
        starts, items = table(size + 1), table(len(keys))
        for key in keys:
            starts[key] += 1
        for key in range(size):
            starts[key + 1] += starts[key]
        for index in range(len(keys) - 1, -1, -1):
            key = keys[index]
            starts[key] = at = starts[key] - 1
            items[at] = values[index]
        self.size, self.starts, self.items = size, starts, items

    def distinct(self) -> Int:
        """How many different pairs (key, value) there are, where values too are below `size`."""
        last_key, items = table(self.size, ABSENT), self.items
        found = 0
        for key in range(self.size):
            for at in range(self.starts[key], self.starts[key + 1]):
                if last_key[items[at]] != key:
                    last_key[items[at]] = key
                    found += 1
        return found

    def includes(self, part: Self, as_often: bool) -> bool:
        """Each pair (key, value) of `part` is here too; with `as_often`, at least as often."""
        last_key, copies = table(self.size, ABSENT), table(self.size)
        for key in range(self.size):
            for at in range(self.starts[key], self.starts[key + 1]):
                value = self.items[at]
                copies[value] = copies[value] + 1 if last_key[value] == key else 1
                last_key[value] = key
            for at in range(part.starts[key], part.starts[key + 1]):
                value = part.items[at]
                if last_key[value] != key or copies[value] == 0:
                    return False
                copies[value] -= as_often
        return True


def pairs(size: Int, ones: Ints, others: Ints) -> Groups:
    """The unordered pairs of two different numbers, each as (the lesser, the greater)."""
    lesser, greater = table(len(ones)), table(len(ones))
    for index, u in enumerate(ones):
        v = others[index]
        lesser[index] = size if u == v else u if u < v else v
        greater[index] = v if u < v else u
    return Groups(size, lesser, greater)

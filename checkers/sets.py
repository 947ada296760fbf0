"""Sets of numbers, as arrays and sorted lists.

Python's `set` and `dict` hash an integer to itself. The author of a document could choose numbers
that collide, and make a check take quadratic time, so no rule keeps many numbers in them.
"""

from array import array
from collections.abc import Iterable, Sequence
from itertools import groupby

ABSENT = -1


def flags(size: int, members: Iterable[int]) -> bytearray:
    """For each of 0..size-1: 1 if it is a member, and otherwise 0."""
    flag = bytearray(size)
    for member in members:
        flag[member] = 1
    return flag


def distinct(size: int, members: Sequence[int]) -> bool:
    return flags(size, members).count(1) == len(members)


def places(size: int, members: Iterable[int]) -> Sequence[int]:
    """For each of 0..size-1: where it last stands among the members, or ABSENT."""
    place = array("i", [ABSENT]) * size
    for index, member in enumerate(members):
        place[member] = index
    return place


def pair_codes(n: int, pairs: Iterable[tuple[int, int]]) -> list[int]:
    """i * n + (n - j) for each pair i < j, sorted: by i ascending, and then by j descending."""
    return sorted([i * n + n - j if i < j else j * n + n - i for i, j in pairs if i != j])


def distinct_pairs(n: int, pairs: Iterable[tuple[int, int]]) -> list[int]:
    return unique(pair_codes(n, pairs))


def unique(ascending: list[int]) -> list[int]:
    return [number for number, _ in groupby(ascending)]


def includes(whole: list[int], part: list[int]) -> bool:
    """Of two sorted lists, the first has each number at least as often as the second."""
    rest = iter(whole)
    return all(number in rest for number in part)

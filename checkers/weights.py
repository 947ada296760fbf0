"""Weights: a list of exact integers and floats, or a buffer of int64 or of float64."""

import math
from array import array
from typing import Any

from .c import Int, Ints, Longs
from .scratch import table
from .sets import Groups

MAGNITUDE = 2**63 - 1  # all bits of a float but its sign
INFINITY = 0x7FF << 52  # only NaN has greater bits
FEW = 10_000


def are_finite(weights: Any) -> bool:
    if type(weights) is list:
        return all(map(_is_finite, weights))
    floats: Longs = weights.cast("B").cast("q") if weights.format == "d" else array("q")
    for bits in floats:  # noqa: SIM110
        if bits & MAGNITUDE >= INFINITY:
            return False
    return True


def _is_finite(weight: Any) -> bool:
    return type(weight) is int or (type(weight) is float and math.isfinite(weight))


def by_weight(edges: Ints, weights: Any) -> Ints:
    """A stable sort. A long buffer is sorted by 16 bits at a time, which needs only tables.

    The bits of a float are a sign and a magnitude, and magnitudes compare as integers do.
    """
    if type(weights) is list or len(edges) < FEW:
        return array("i", sorted(memoryview(edges), key=weights.__getitem__))  # type: ignore
    are_floats: Int = weights.format == "d"
    numbers: Longs = weights.cast("B").cast("q")
    digits = table(len(edges))
    shift: Int = 0
    while shift < 64:
        for index, edge in enumerate(edges):
            number = numbers[edge]
            number = -(number & MAGNITUDE) if are_floats and number < 0 else number
            digits[index] = (number >> shift) + (1 << 15 if shift == 48 else 0) & 0xFFFF
        edges, shift = Groups(1 << 16, digits, edges).items, shift + 16
    return edges

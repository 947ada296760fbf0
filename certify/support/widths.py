"""How wide the whole numbers must be that stand for a caller's, and which copy of a kernel to run.

A number x stands as x * 2^scale. A witness holds it as `width` digits: see checkers/core/wholes.py.
"""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any, TypeVar, cast

import cython
import numpy as np
from numpy.typing import NDArray

from certify.support.exact import Exacts, nearest_float, with_room
from certify.support.native import ConstLongs, expect_steps, i64

F = TypeVar("F", bound=Callable[..., Any])


def at_width(function: F, largest: int) -> F:
    """The fastest copy of a kernel's function in which no number up to ±largest overflows."""
    bits = largest.bit_length()
    if not cython.compiled or bits >= _widest():
        return function
    copy = import_module(f"{function.__module__}_{64 if bits < 64 else 128}")
    return cast(F, getattr(copy, function.__name__))


@cache
def _widest() -> int:
    """128, unless the C compiler has no such integers."""
    return int(import_module("certify.support.digits_128").bits_of_wide())


def scale_of(numbers: NDArray[Any]) -> int:
    """The least scale, from 0, that makes each of these int64 or finite float64 whole."""
    if numbers.dtype.kind == "i":
        return 0
    patterns: ConstLongs = numbers.view(np.int64)
    scale: i64 = 0
    at: i64
    exponent: i64
    mantissa: i64
    lost: i64
    hidden: i64 = 1 << 52
    expect_steps(len(patterns))
    with cython.nogil:
        for at in range(len(patterns)):
            exponent = patterns[at] >> 52 & 2047
            mantissa = patterns[at] & hidden - 1 | (hidden if exponent else 0)
            exponent = max(exponent, 1) - 1075  # the float is ±mantissa * 2^exponent
            while mantissa and exponent + scale < 0:
                lost = -exponent - scale  # its bits after the point
                if lost < 53 and mantissa >> lost << lost == mantissa:
                    break
                scale += 1
    return scale


def largest_of(numbers: NDArray[Any], scale: int) -> int:
    """The largest absolute value among them, times 2^scale."""
    largest = max(numbers.max(initial=0).item(), -numbers.min(initial=0).item())
    above, below = largest.as_integer_ratio()
    return int((above << scale) // below)


def width_for(largest: int) -> int:
    """How many digits hold each number up to ±largest."""
    return largest.bit_length() // 32 + 1


def from_digits(digits: NDArray[np.int64], width: int) -> Exacts:
    """The whole numbers that they spell."""
    rows = digits.reshape(-1, width)
    top = max(int(rows[:, width - 1].max(initial=0)), -int(rows[:, width - 1].min(initial=0)))
    rows = with_room(rows, top + 2 << 32 * (width - 1))
    wholes = rows[:, 0]
    for place in range(1, width):
        wholes = wholes + (rows[:, place] << 32 * place)
    return wholes


def nearest_floats(wholes: Exacts, scale: int) -> NDArray[np.float64]:
    """To each over 2^scale."""
    if wholes.dtype != object and scale < 1000:  # the division is then exact
        return np.ldexp(wholes.astype(np.float64), -scale)
    denominator = 1 << scale
    return np.array([nearest_float(x, denominator) for x in wholes.tolist()], np.float64)

"""A kernel's wide numbers: from the caller's integers or floats, and to the digits of a witness."""

from typing import Any

import cython
import numpy as np

from certify.support.buffers import longs
from certify.support.native import ConstLongs, Longs, expect_steps, i32, i64
from certify.support.reals import ConstDoubles
from certify.support.wide import WIDE_BITS, Wide, Wides, whole, wides


def wides_of(numbers: Any, scale: i32) -> Wides:
    """Each of an array of int64, or of finite float64, times 2^scale. That is 0 for integers."""
    count: i64 = len(numbers)
    found: Wides = wides(count)
    at: i64
    if numbers.dtype.kind == "i":
        integers: ConstLongs = numbers
        expect_steps(count)
        with cython.nogil:
            for at in range(count):
                found[at] = integers[at]
    else:
        floats: ConstDoubles = numbers
        expect_steps(count)
        with cython.nogil:
            for at in range(count):
                found[at] = whole(floats[at], scale)
    return found


def digits_of(values: Wides, width: i32) -> Any:
    """`width` digits in base 2^32 for each, from the lowest. The last has the sign."""
    digits: Longs = longs(len(values) * width)
    at: i64
    place: i32
    rest: Wide
    low: i64 = 0xFFFFFFFF
    expect_steps(len(digits))
    with cython.nogil:
        for at in range(len(values)):
            rest = values[at]
            for place in range(width - 1):
                digits[at * width + place] = rest & low
                rest >>= 32
            digits[at * width + width - 1] = cython.cast(i64, rest)
    return np.asarray(digits)


def digits_for(numbers: Any, scale: i32, width: i32) -> Any:
    """Those of the caller's own numbers."""
    return digits_of(wides_of(numbers, scale), width)


def bits_of_wide() -> int:
    """In this copy of the module."""
    return WIDE_BITS

"""Short ways to make and cut NumPy arrays of int32. For typed views, see buffers.py."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from certify.support.native import Ints

T = TypeVar("T")


def empty(count: int) -> Ints:
    return np.empty(count, np.int32)


def zeros(count: int) -> Ints:
    return np.zeros(count, np.int32)


def unset(count: int) -> Ints:
    """An array of -1, which stands for "none" in every kernel."""
    array = np.empty(count, np.int32)
    array.fill(-1)
    return array


def ints(values: ArrayLike) -> Ints:
    """`values` as a contiguous int32 array, without a copy where it is one already."""
    return np.ascontiguousarray(values, np.int32)


def runs(items: Sequence[T], lengths: Ints) -> tuple[tuple[T, ...], ...]:
    """Cut `items` into consecutive runs of the given lengths."""
    bounds = pairwise(accumulate(lengths.tolist(), initial=0))
    return tuple([tuple(items[start:stop]) for start, stop in bounds])

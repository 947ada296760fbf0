"""A column of a table of int32, as Python and mypy see it. strided.pxd gives it to the compiler."""

import numpy as np

from certify.support.native import Ints

Strided = Ints


def columns_of_rows(count: int) -> list[Strided]:
    """Eight columns of -1. Each row lies in one line of the cache, so it costs one miss."""
    block = np.full(8 * count + 8, -1, np.int32)
    start = -block.ctypes.data % 32 // 4
    return list(block[start : start + 8 * count].reshape(count, 8).T)

"""The C types of the kernels as Python and mypy see them. native.pxd gives them to the compiler."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

u8 = int
i32 = int
i64 = int
u64 = int
flag = bool

Bytes = NDArray[np.uint8]
ConstBytes = Bytes
Ints = NDArray[np.int32]
ConstInts = Ints
Longs = NDArray[np.int64]
ConstLongs = Longs
Words = memoryview

# Without the GIL, a step tells of an exception by returning FAILED; Cython would otherwise take the
# GIL after every call to look for one. So a step that has no result returns a `Done`.
FAILED = -2
Done: TypeAlias = None
DONE: Done = None


def prefetch(address: object) -> None:
    """A hint that the compiled code is about to read this place in memory."""


def expect_steps(count: int) -> None:
    """Stands before `with cython.nogil`. If the count is small, that block keeps the GIL.

    Where another thread is busy, taking the GIL back costs milliseconds: far more than the work.
    """

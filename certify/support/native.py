"""The C types of the kernels as Python and mypy see them. native.pxd gives them to the compiler."""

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


def prefetch(address: object) -> None:
    """A hint that the compiled code is about to read this place in memory."""

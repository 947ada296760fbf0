"""The arrays of the kernels. Compiled, each is a typed view, and `array_of` gives NumPy's.

Making a NumPy array and a view of it takes as long as searching a small graph, so short arrays
are cut from a shared slab. A slab goes when its last piece does.
"""

from typing import Any

import cython
import numpy as np

from certify.support.disk_arrays import large_array

if not cython.compiled:
    from certify.support.native import (
        Bytes,
        ConstBytes,
        ConstInts,
        Ints,
        Longs,
        Words,
        expect_steps,
        i32,
        i64,
    )

SHORT = cython.declare(i64, 256)
SLAB = cython.declare(i64, 4096)
INT32 = np.dtype(np.int32)


@cython.final
@cython.cclass
class _Slabs:
    """What is left of the current slab of each type. Only the holder of the GIL cuts from them."""

    ints: Ints
    flags: Bytes
    longs: Longs
    words: Words

    def __init__(self) -> None:
        self.ints, self.flags = np.zeros(0, np.int32), np.zeros(0, np.uint8)
        self.longs, self.words = np.zeros(0, np.int64), np.zeros(0, np.ulonglong).data


_left = cython.declare(_Slabs, _Slabs())


def empty(count: i64) -> Ints:
    return zeros(count) if count <= SHORT else large_array(count, INT32, zeroed=False)


def zeros(count: i64) -> Ints:
    if not 0 <= count <= SHORT:
        return large_array(count, INT32)
    slab: Ints = _left.ints if len(_left.ints) >= count else np.zeros(SLAB, INT32)
    _left.ints = slab[count:]
    return slab[:count]


def unset(count: i64) -> Ints:
    """An array of -1, which stands for "none" in every kernel."""
    array: Ints = empty(count)
    if count <= SHORT:
        array[:] = -1
    else:
        np.asarray(array).fill(-1)
    return array


def flags(count: i64) -> Bytes:
    if not 0 <= count <= SHORT:
        return large_array(count, np.uint8)
    slab: Bytes = _left.flags if len(_left.flags) >= count else np.zeros(SLAB, np.uint8)
    _left.flags = slab[count:]
    return slab[:count]


def longs(count: i64) -> Longs:
    """Zeros."""
    if not 0 <= count <= SHORT:
        return large_array(count, np.int64)
    slab: Longs = _left.longs if len(_left.longs) >= count else np.zeros(SLAB // 2, np.int64)
    _left.longs = slab[count:]
    return slab[:count]


def words(count: i64) -> Words:
    """Zeros. Uncompiled, the entries are Python's integers, whose arithmetic does not wrap."""
    if not 0 <= count <= SHORT:
        return large_array(count, np.ulonglong).data
    slab: Words = _left.words if len(_left.words) >= count else np.zeros(SHORT, np.ulonglong).data
    _left.words = slab[count:]
    return slab[:count]


def members(chosen: ConstBytes) -> Ints:
    """The indices whose flag is 1, in ascending order."""
    count: i32 = 0
    index: i32
    expect_steps(len(chosen))
    with cython.nogil:
        for index in range(len(chosen)):
            count += chosen[index] != 0
    found: Ints = empty(count + 1)
    count = 0
    expect_steps(len(chosen))
    with cython.nogil:
        for index in range(len(chosen)):  # without a branch, which could not be guessed
            found[count] = index
            count += chosen[index] != 0
    return found[:count]


def appended(values: ConstInts, last: i32) -> Ints:
    """A copy with one more entry."""
    longer: Ints = empty(len(values) + 1)
    index: i32
    expect_steps(len(values))
    with cython.nogil:
        for index in range(len(values)):
            longer[index] = values[index]
    longer[len(values)] = last
    return longer


def array_of(values: ConstInts) -> Any:
    """For a witness. A short one is a read-only copy, so that it keeps no slab alive."""
    if cython.compiled and 0 < len(values) <= SHORT:
        data: bytes = cython.cast(cython.p_char, cython.address(values[0]))[: 4 * len(values)]
        return _ndarray(len(values), INT32, data)
    return np.asarray(values) if len(values) else _ndarray(0, INT32)


def one(value: i32) -> Any:
    """A field of a witness that holds a single number."""
    values: Ints = empty(1)
    values[0] = value
    return array_of(values)


_ndarray: Any = np.ndarray

"""Counting sort."""

from typing import Any

import cython
import numpy as np

from certify.support.arrays import empty, zeros

if cython.compiled:
    from cython.cimports.certify.support.native import ConstInts, Ints, i32
else:
    from certify.support.native import ConstInts, Ints, i32


def group_by(keys: ConstInts, groups: i32) -> tuple[Any, Any]:
    """The indices with key k are members[offsets[k]:offsets[k + 1]], in ascending order.

    Indices whose key is negative are left out. Returns `offsets` and `members`.
    """
    offsets: Ints = zeros(groups + 1)
    index: i32
    for index in range(len(keys)):
        if keys[index] >= 0:
            offsets[keys[index]] += 1
    for index in range(groups):
        offsets[index + 1] += offsets[index]
    members: Ints = empty(offsets[groups])
    for index in range(len(keys) - 1, -1, -1):
        if keys[index] >= 0:
            offsets[keys[index]] -= 1
            members[offsets[keys[index]]] = index
    return np.asarray(offsets), np.asarray(members)

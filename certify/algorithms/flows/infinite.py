"""A path along which every capacity is infinite, by a breadth-first search. O(n + m) time."""

from typing import Any

import cython
import numpy as np

from certify.support.buffers import empty, unset
from certify.support.native import ConstInts, Ints, expect_steps, flag, i32


def path_along(
    order: i32, tails: ConstInts, heads: ConstInts, directed: flag, source: i32, sink: i32
) -> Any:
    """The edges of a shortest path from the source to the sink, or None."""
    # Dart 2e leaves the tail of edge e, and dart 2e + 1 its head. Each vertex has a list of them.
    first_dart: Ints = unset(order)
    next_dart: Ints = empty(2 * len(tails))
    reached_by: Ints = unset(order)
    queue: Ints = empty(order)
    count: i32 = 1
    at: i32 = 0
    dart: i32
    v: i32
    queue[0] = source
    expect_steps(order + len(tails))
    with cython.nogil:
        for dart in range(2 * len(tails)):
            if dart & 1 == 0 or not directed:
                v = heads[dart >> 1] if dart & 1 else tails[dart >> 1]
                next_dart[dart], first_dart[v] = first_dart[v], dart
        while at < count:
            dart = first_dart[queue[at]]
            while dart >= 0:
                v = tails[dart >> 1] if dart & 1 else heads[dart >> 1]
                if v != source and reached_by[v] < 0:
                    reached_by[v], queue[count] = dart >> 1, v
                    count += 1
                dart = next_dart[dart]
            at += 1
        count, v = 0, sink
        while reached_by[v] >= 0:
            queue[count] = reached_by[v]
            v ^= tails[queue[count]] ^ heads[queue[count]]
            count += 1
    return np.asarray(queue)[:count][::-1].copy() if count else None

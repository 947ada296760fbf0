"""From the ears of an obstruction to the paths of a subdivision. O(n)."""

from typing import Any

import cython
import numpy as np

from certify.algorithms.common.forest import Forest
from certify.algorithms.series_parallel.reduction import Obstruction
from certify.support.arrays import empty, flags, ints, zeros

if cython.compiled:
    from cython.cimports.certify.support.native import Bytes, ConstInts, Ints, i32
else:
    from certify.support.native import Bytes, ConstInts, Ints, i32


def obstruction_edges(forest: Forest, obstruction: Obstruction) -> Any:
    parent: ConstInts = forest.parent
    climbed: Bytes = flags(forest.order)
    for ear in obstruction.ears:
        upper: i32 = min(forest.tails[ear], forest.heads[ear])
        v: i32 = max(forest.tails[ear], forest.heads[ear])
        while v != upper:
            climbed[v] = 1
            v = parent[v]
    if obstruction.skipped >= 0:
        v = obstruction.skipped
        climbed[v] = 0
    return np.append(forest.parent_arc[np.flatnonzero(climbed)] >> 1, ints(obstruction.ears))


def trace_paths(order: i32, tails: ConstInts, heads: ConstInts) -> tuple[Any, Any, Any]:
    """Cut a graph whose degrees are 0, 2 or 3 into paths between its vertices of degree 3.

    Returns their lengths, their vertices, and their edges as indices into the columns.
    """
    degree: Bytes = flags(order)
    both_edges: Ints = zeros(order)  # the xor of a vertex's edges: given one, it yields the other
    edge: i32
    for edge in range(len(tails)):
        degree[tails[edge]] += 1
        degree[heads[edge]] += 1
        both_edges[tails[edge]] ^= edge
        both_edges[heads[edge]] ^= edge
    lengths: list[int] = []
    vertices: Ints = empty(len(tails) + 6)
    edges: Ints = empty(len(tails))
    used: Bytes = flags(len(tails))
    done: i32 = 0
    branch: i32
    first: i32
    for branch in np.flatnonzero(np.asarray(degree) == 3).tolist():
        for first in range(len(tails)):
            if used[first] or (tails[first] != branch and heads[first] != branch):
                continue
            start: i32 = done
            v: i32 = branch
            edge, vertices[done + len(lengths)] = first, v
            while done == start or degree[v] == 2:
                used[edge], edges[done] = 1, edge
                v ^= tails[edge] ^ heads[edge]
                done += 1
                vertices[done + len(lengths)] = v
                edge ^= both_edges[v]
            lengths.append(done - start)
    return ints(lengths), np.asarray(vertices)[: done + len(lengths)], np.asarray(edges)

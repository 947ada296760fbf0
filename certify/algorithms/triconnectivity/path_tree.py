"""Orders the edges that leave each vertex, which fixes the path tree. O(n + m).

K.-P. Vo, "Finding triconnected components of graphs", section III. Tree edges point down and back
edges up. A path always continues along the first edge out of a vertex, and each later edge starts
a path of its own, whose subtree of paths is a *segment*.
"""

from typing import Any, NamedTuple

import cython
import numpy as np

from certify.algorithms.common.forest import Forest
from certify.algorithms.common.sorting import group_by
from certify.support.arrays import empty, unset, zeros

if cython.compiled:
    from cython.cimports.certify.support.native import ConstBytes, ConstInts, Ints, i32
else:
    from certify.support.native import ConstBytes, ConstInts, Ints, i32


class PathTree(NamedTuple):
    """The edges out of v are edges[offsets[v]:offsets[v + 1]]. A block's first edge is left out."""

    offsets: np.ndarray
    edges: np.ndarray
    targets: np.ndarray
    second_low: np.ndarray  # Vo's LOW2
    degree: np.ndarray  # within the block of the edge to the parent


def path_tree(forest: Forest) -> PathTree:
    """Sort by low point. Among equals, segments that attach nowhere else come first."""
    second_low = _second_low(forest)
    keys, sources, degree = _describe_edges(forest, second_low)
    by_key = group_by(keys, 2 * forest.order)[1]
    offsets, by_source = group_by(sources[by_key], forest.order)
    edges = by_key[by_source]
    targets = (forest.tails ^ forest.heads ^ sources)[edges]
    return PathTree(offsets, edges, targets, second_low, degree)


def _second_low(forest: Forest) -> Any:
    """The highest vertex other than the low point that a back edge from the subtree reaches."""
    tails: ConstInts = forest.tails
    heads: ConstInts = forest.heads
    is_back: ConstBytes = forest.is_back
    parent: ConstInts = forest.parent
    low: ConstInts = forest.low
    second: Ints = np.arange(forest.order, dtype=np.int32)
    edge: i32
    v: i32
    for edge in range(len(tails)):
        upper: i32 = min(tails[edge], heads[edge])
        v = max(tails[edge], heads[edge])
        if is_back[edge] and upper > low[v]:
            second[v] = min(second[v], upper)
    for v in range(len(parent) - 1, -1, -1):
        if parent[v] >= 0:
            reached: i32 = low[v] if low[v] > low[parent[v]] else second[v]
            second[parent[v]] = min(second[parent[v]], reached)
    return np.asarray(second)


def _describe_edges(forest: Forest, second_low: ConstInts) -> tuple[Any, Any, Any]:
    """The sort key and the source of each edge, and the degree of each vertex."""
    tails: ConstInts = forest.tails
    heads: ConstInts = forest.heads
    is_back: ConstBytes = forest.is_back
    low: ConstInts = forest.low
    block_head: ConstInts = forest.block_head
    keys: Ints = unset(len(tails))
    sources: Ints = empty(len(tails))
    degree: Ints = zeros(forest.order)
    edge: i32
    for edge in range(len(tails)):
        upper: i32 = min(tails[edge], heads[edge])
        lower: i32 = max(tails[edge], heads[edge])
        if upper == lower:
            continue
        degree[lower] += 1
        degree[upper] += upper >= block_head[lower]
        if is_back[edge]:
            keys[edge], sources[edge] = 2 * upper, lower
        elif low[lower] < upper:
            keys[edge], sources[edge] = 2 * low[lower] + (second_low[lower] < upper), upper
    return np.asarray(keys), np.asarray(sources), np.asarray(degree)

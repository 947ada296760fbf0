"""The one depth-first search of the raw graph, and the low points that follow from it.

Time goes to cache misses, so the search does as little as it can: it finds a preorder and the
parents. The rest takes straight passes, whose memory accesses do not wait for each other. O(n + m).
"""

from typing import Any

import cython

from certify.arrays import empty, flags, unset, zeros

if cython.compiled:
    from cython.cimports.certify.native import Bytes, ConstBytes, ConstInts, Ints, i32
else:
    from certify.native import Bytes, ConstBytes, ConstInts, Ints, i32


def adjacency(order: i32, tails: ConstInts, heads: ConstInts) -> tuple[Any, Any]:
    """The neighbours of v are targets[offsets[v]:offsets[v + 1]], the last edge first."""
    offsets: Ints = zeros(order + 1)
    targets: Ints = empty(2 * len(tails))
    edge: i32
    v: i32
    for edge in range(len(tails)):
        offsets[tails[edge]] += 1
        offsets[heads[edge]] += 1
    for v in range(order):
        offsets[v + 1] += offsets[v]
    for edge in range(len(tails)):
        tail: i32 = tails[edge]
        head: i32 = heads[edge]
        offsets[tail] -= 1
        targets[offsets[tail]] = head
        offsets[head] -= 1
        targets[offsets[head]] = tail
    return offsets.base, targets.base


def search(offsets: ConstInts, targets: ConstInts, first_root: i32) -> tuple[Any, Any]:
    """The vertices in preorder, and the preorder number of the parent of each (-1 at a root)."""
    order: i32 = len(offsets) - 1
    vertex_at: Ints = empty(order)
    parent: Ints = empty(order)
    resume_at: Ints = empty(order)  # by depth: the part of an ancestor's list that is unread
    resume_stop: Ints = empty(order)
    seen: Bytes = flags(order)
    count: i32 = 0
    candidate: i32
    for candidate in range(-1, order):
        v: i32 = first_root if candidate < 0 else candidate
        if count == order or seen[v]:
            continue
        current: i32 = -1
        depth: i32 = 0
        at: i32 = 0
        stop: i32 = 0
        while v >= 0:
            seen[v] = 1
            vertex_at[count], parent[count] = v, current
            resume_at[depth], resume_stop[depth] = at, stop
            current, at, stop = count, offsets[v], offsets[v + 1]
            count += 1
            depth += 1
            v = -1
            while v < 0 and depth > 0:
                if at == stop:
                    depth -= 1
                    current, at, stop = parent[current], resume_at[depth], resume_stop[depth]
                else:
                    v = -1 if seen[targets[at]] else targets[at]
                    at += 1
    return vertex_at.base, parent.base


def renumber(vertex_at: ConstInts, tails: ConstInts, heads: ConstInts) -> tuple[Any, Any]:
    """The edge columns with each vertex replaced by its preorder number."""
    number: Ints = empty(len(vertex_at))
    new_tails: Ints = empty(len(tails))
    new_heads: Ints = empty(len(tails))
    index: i32
    for index in range(len(vertex_at)):
        number[vertex_at[index]] = index
    for index in range(len(tails)):
        new_tails[index] = number[tails[index]]
        new_heads[index] = number[heads[index]]
    return new_tails.base, new_heads.base


def classify_edges(parent: ConstInts, tails: ConstInts, heads: ConstInts) -> tuple[Any, Any, Any]:
    """The arc up from each vertex, which edges are back edges, and how high those reach.

    Of parallel edges to the parent, the last is the tree edge.
    """
    parent_arc: Ints = unset(len(parent))
    is_back: Bytes = flags(len(tails))
    low: Ints = empty(len(parent))
    v: i32
    edge: i32
    for v in range(len(parent)):
        low[v] = v
    for edge in range(len(tails) - 1, -1, -1):
        upper: i32 = min(tails[edge], heads[edge])
        lower: i32 = max(tails[edge], heads[edge])
        if parent[lower] == upper and parent_arc[lower] < 0:
            parent_arc[lower] = 2 * edge + (lower == heads[edge])
        elif upper != lower:
            is_back[edge] = 1
            low[lower] = min(low[lower], upper)
    return parent_arc.base, is_back.base, low.base


def sum_subtrees(parent: ConstInts, low: Ints) -> tuple[Any, Any]:
    """Lift `low` over whole subtrees. Returns their sizes, and the head of each vertex's block."""
    size: Ints = zeros(len(parent))
    head: Ints = empty(len(parent))
    v: i32
    for v in range(len(parent) - 1, -1, -1):
        size[v] += 1
        if parent[v] >= 0:
            size[parent[v]] += size[v]
            low[parent[v]] = min(low[parent[v]], low[v])
    for v in range(len(parent)):
        if parent[v] < 0:
            head[v] = -1
        else:
            head[v] = v if low[v] >= parent[v] else head[parent[v]]
    return size.base, head.base


def group_arcs(
    order: i32, tails: ConstInts, heads: ConstInts, chosen: ConstBytes, upward: i32
) -> tuple[Any, Any, Any]:
    """The chosen edges as arcs that point up or down, sorted by the vertex that they leave."""
    offsets: Ints = zeros(order + 1)
    edge: i32
    v: i32
    for edge in range(len(tails)):
        v = max(tails[edge], heads[edge]) if upward else min(tails[edge], heads[edge])
        offsets[v] += chosen[edge]
    for v in range(order):
        offsets[v + 1] += offsets[v]
    arcs: Ints = empty(offsets[order])
    targets: Ints = empty(offsets[order])
    for edge in range(len(tails) - 1, -1, -1):
        if chosen[edge]:
            v = max(tails[edge], heads[edge]) if upward else min(tails[edge], heads[edge])
            offsets[v] -= 1
            arcs[offsets[v]] = 2 * edge + (v == heads[edge])
            targets[offsets[v]] = tails[edge] ^ heads[edge] ^ v
    return offsets.base, arcs.base, targets.base


def repeated_edges(
    parent: ConstInts, offsets: ConstInts, arcs: ConstInts, ancestors: ConstInts
) -> Any:
    """The edges of those upward arcs that lead to the parent, or where an earlier one has led."""
    last_reached_from: Ints = unset(len(parent))
    repeated: Ints = empty(len(arcs))
    count: i32 = 0
    v: i32
    index: i32
    for v in range(len(parent)):
        for index in range(offsets[v], offsets[v + 1]):
            if ancestors[index] == parent[v] or last_reached_from[ancestors[index]] == v:
                repeated[count] = arcs[index] >> 1
                count += 1
            last_reached_from[ancestors[index]] = v
    return repeated[:count]

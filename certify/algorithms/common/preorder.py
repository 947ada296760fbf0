"""The one depth-first search of the raw graph, and the low points that follow from it.

Time goes to cache misses, so the search does as little as it can: it finds a preorder and the
parents. The rest takes straight passes, whose memory accesses do not wait for each other. O(n + m).
"""

from typing import Any

import cython
import numpy as np

from certify.support.arrays import empty, flags, unset, zeros

if cython.compiled:
    from cython.cimports.certify.support.native import (
        Bytes,
        ConstBytes,
        ConstInts,
        Ints,
        i32,
        prefetch,
    )
else:
    from certify.support.native import Bytes, ConstBytes, ConstInts, Ints, i32, prefetch


SEEN = cython.declare(i32, -1)
LOOKAHEAD = cython.declare(i32, 6)  # neighbours whose records are fetched on entering a vertex
DISTANCE = cython.declare(i32, 16)  # edges by which a straight pass fetches ahead


def adjacency(order: i32, tails: ConstInts, heads: ConstInts) -> tuple[Any, Any]:
    """A record for each vertex v, laid end to end, and where each one starts.

    A record is the header -2 - v, followed by the starts of the neighbours' records, the last edge
    first. So a step of the search touches one new place in memory, where offsets would make two.
    """
    start: Ints = zeros(order + 1)
    records: Ints = empty(order + 2 * len(tails) + 1)
    edge: i32
    v: i32
    for edge in range(len(tails)):
        start[tails[edge] + 1] += 1
        start[heads[edge] + 1] += 1
    for v in range(order):
        start[v + 1] += start[v] + 1
    free: Ints = np.asarray(start)[1:] - 1  # the last free place in each record
    for edge in range(len(tails)):
        tail: i32 = tails[edge]
        head: i32 = heads[edge]
        records[free[tail]] = start[head]
        free[tail] -= 1
        records[free[head]] = start[tail]
        free[head] -= 1
    for v in range(order + 1):
        records[start[v]] = -2 - v
    return np.asarray(start), np.asarray(records)


def search(start: ConstInts, records: Ints, first_root: i32) -> tuple[Any, Any]:
    """The vertices in preorder, and the preorder number of the parent of each (-1 at a root)."""
    order: i32 = len(start) - 1
    vertex_at: Ints = empty(order)
    parent: Ints = empty(order)
    resume: Ints = empty(order)  # by depth: how far an ancestor's record has been read
    count: i32 = 0
    candidate: i32
    ahead: i32
    for candidate in range(-1, order):
        if count == order:
            break
        found: i32 = start[first_root if candidate < 0 else candidate]
        current: i32 = -1
        depth: i32 = 0
        at: i32 = 0
        if records[found] == SEEN:
            continue
        while True:
            if found < 0:  # the next header: this record is at its end
                depth -= 1
                if depth == 0:
                    break
                current, at = parent[current], resume[depth]
            elif records[found] != SEEN:
                vertex_at[count], parent[count], resume[depth] = -2 - records[found], current, at
                records[found] = SEEN
                current, at = count, found
                count += 1
                depth += 1
                for ahead in range(at + 1, at + 1 + LOOKAHEAD):
                    if records[ahead] < 0:
                        break
                    prefetch(cython.address(records[records[ahead]]))
            at += 1
            found = records[at]
    return np.asarray(vertex_at), np.asarray(parent)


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
    return np.asarray(new_tails), np.asarray(new_heads)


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
        soon: i32 = max(edge - DISTANCE, 0)
        soon = max(tails[soon], heads[soon])
        prefetch(cython.address(parent[soon]))
        prefetch(cython.address(parent_arc[soon]))
        prefetch(cython.address(low[soon]))
        # Arithmetic in place of branches: a wrong guess would stall on the cache miss before it.
        is_tree: i32 = (parent[lower] == upper) & (parent_arc[lower] < 0)
        parent_arc[lower] += is_tree * (2 * edge + (lower == heads[edge]) + 1)
        is_back[edge] = (upper != lower) ^ is_tree
        low[lower] = min(low[lower], upper + is_tree * (lower - upper))
    return np.asarray(parent_arc), np.asarray(is_back), np.asarray(low)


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
    return np.asarray(size), np.asarray(head)


def group_arcs(
    order: i32, tails: ConstInts, heads: ConstInts, chosen: ConstBytes, upward: i32
) -> tuple[Any, Any, Any]:
    """The chosen edges as arcs that point up or down, sorted by the vertex that they leave."""
    edges: ConstInts = np.flatnonzero(np.asarray(chosen).view(bool)).astype(np.int32)
    offsets: Ints = zeros(order + 1)
    arcs: Ints = empty(len(edges))
    targets: Ints = empty(len(edges))
    edge: i32
    index: i32
    v: i32
    for edge in edges:
        offsets[max(tails[edge], heads[edge]) if upward else min(tails[edge], heads[edge])] += 1
    for v in range(order):
        offsets[v + 1] += offsets[v]
    for index in range(len(edges) - 1, -1, -1):
        edge = edges[index]
        v = max(tails[edge], heads[edge]) if upward else min(tails[edge], heads[edge])
        offsets[v] -= 1
        arcs[offsets[v]] = 2 * edge + (v == heads[edge])
        targets[offsets[v]] = tails[edge] ^ heads[edge] ^ v
    return np.asarray(offsets), np.asarray(arcs), np.asarray(targets)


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

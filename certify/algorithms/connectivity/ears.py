"""An open ear decomposition of every block, by Schmidt's chain decomposition. O(n + m).

J. M. Schmidt, "A simple test on 2-vertex- and 2-edge-connectivity". For each vertex in preorder
and each back edge down from it, a chain follows that edge and climbs to the first visited vertex.
"""

from typing import Any

import cython
import numpy as np

from certify.algorithms.common.forest import Forest
from certify.support.arrays import empty, flags, unset, zeros

if cython.compiled:
    from cython.cimports.certify.support.native import Bytes, ConstInts, Ints, i32
else:
    from certify.support.native import Bytes, ConstInts, Ints, i32


@cython.final
@cython.cclass
class _Ears:
    """Chains are found in preorder, but written block by block: each block has its own cursors."""

    parent: ConstInts
    parent_arc: ConstInts
    block_head: ConstInts
    low: ConstInts
    vertex_at: ConstInts
    offsets: ConstInts  # back arcs, pointing down
    arcs: ConstInts
    targets: ConstInts
    visited: Bytes
    next_ear: Ints  # by block head
    next_edge: Ints
    lengths: Ints
    vertices: Ints
    edges: Ints
    repeats: i32  # back edges that are parallel to a tree edge, or to an earlier back edge

    def __init__(self, forest: Forest) -> None:
        self.parent, self.parent_arc = forest.parent, forest.parent_arc
        self.block_head, self.low = forest.block_head, forest.low
        self.vertex_at = forest.vertex_at
        self.offsets, self.arcs, self.targets = forest.back_arcs(upward=False)
        self.visited = flags(forest.order)
        self.next_ear, self.next_edge = zeros(forest.order), zeros(forest.order)

    @cython.cfunc
    def count(self) -> None:
        """Count the ears and edges of each block. A bridge is one ear."""
        v: i32
        for v in range(len(self.parent)):
            if self.parent[v] >= 0:
                self.next_edge[self.block_head[v]] += 1
                self.next_ear[v] += self.low[v] == v
        for v in self.targets:
            self.next_edge[self.block_head[v]] += 1
            self.next_ear[self.block_head[v]] += 1

    @cython.cfunc
    def reserve(self) -> None:
        """Turn the counts into cursors."""
        ears: i32 = 0
        edges: i32 = 0
        v: i32
        for v in range(len(self.parent)):
            self.next_ear[v], ears = ears, ears + self.next_ear[v]
            self.next_edge[v], edges = edges, edges + self.next_edge[v]
        self.lengths, self.vertices, self.edges = empty(ears), empty(ears + edges), empty(edges)

    @cython.cfunc
    def write(self) -> None:
        v: i32
        index: i32
        reached_from: Ints = unset(len(self.parent))
        self.repeats = 0
        for v in range(len(self.parent)):
            self.visited[v] = 1
            if self.parent[v] >= 0 and self.low[v] == v:
                self.write_ear(self.parent[v], self.parent_arc[v], v)
            for index in range(self.offsets[v], self.offsets[v + 1]):
                target: i32 = self.targets[index]
                self.repeats += (reached_from[target] == v) | (self.parent[target] == v)
                reached_from[target] = v
                self.write_ear(v, self.arcs[index], target)

    @cython.cfunc
    def write_ear(self, start: i32, arc: i32, v: i32) -> None:
        head: i32 = self.block_head[v]
        ear: i32 = self.next_ear[head]
        at: i32 = self.next_edge[head]
        self.vertices[ear + at] = self.vertex_at[start]
        while True:
            self.edges[at] = arc >> 1
            at += 1
            self.vertices[ear + at] = self.vertex_at[v]
            if self.visited[v]:
                break
            self.visited[v] = 1
            arc, v = self.parent_arc[v], self.parent[v]
        self.lengths[ear] = at - self.next_edge[head]
        self.next_ear[head], self.next_edge[head] = ear + 1, at


def ears_by_block(forest: Forest) -> tuple[Any, Any, Any, Any, bool]:
    """`lengths`, `vertices` and `edges` of the ears, and the number of ears in each block.

    Last comes whether there are parallel edges, which costs next to nothing to notice here.
    """
    ears: _Ears = _Ears(forest)
    ears.count()
    ear_counts = np.asarray(ears.next_ear)[forest.block_heads()]
    ears.reserve()
    ears.write()
    lengths, vertices, edges = map(np.asarray, (ears.lengths, ears.vertices, ears.edges))
    return lengths, vertices, edges, ear_counts, ears.repeats > 0

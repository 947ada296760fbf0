"""A depth-first forest, with the graph renumbered in preorder so that later passes run in cache."""

from typing import NamedTuple

import numpy as np

from certify.algorithms.common import preorder
from certify.errors import InputError
from certify.graph import Graph, once_per_graph
from certify.support.arrays import ints
from certify.support.native import Bytes, Ints

MOST_EDGES = 500_000_000  # four times this still fits an int32


class Arcs(NamedTuple):
    """The arcs that leave v are arcs[offsets[v]:offsets[v + 1]], and lead to those `targets`."""

    offsets: Ints
    arcs: Ints
    targets: Ints


class Forest(NamedTuple):
    """Every vertex here is a preorder number, so the subtree of v is v..v + size[v] - 1.

    Arc 2e is edge e from tail to head, and arc 2e + 1 is the way back. A block is named by its
    *head*: the only child, in that block, of the block's topmost vertex.
    """

    vertex_at: Ints  # the graph's own number for each vertex
    tails: Ints
    heads: Ints
    is_back: Bytes  # for each edge: neither a tree edge nor a loop
    parent: Ints  # -1 at a root
    parent_arc: Ints  # from the vertex up to its parent
    low: Ints  # the least of the vertex and the upper ends of back edges from its subtree
    size: Ints
    block_head: Ints  # of the block that holds the edge to the parent; -1 at a root

    @property
    def order(self) -> int:
        return len(self.parent)

    def back_arcs(self, *, upward: bool) -> Arcs:
        return Arcs(*preorder.group_arcs(self.order, self.tails, self.heads, self.is_back, upward))

    def block_heads(self) -> Ints:
        return ints(np.flatnonzero((self.low >= self.parent) & (self.parent >= 0)))

    def bridge_heads(self) -> Ints:
        heads = self.block_heads()
        return ints(heads[self.low[heads] == heads])

    def cut_vertices(self) -> Ints:
        blocks_at = np.bincount(self.parent[self.block_heads()], minlength=self.order)
        return ints(np.flatnonzero(blocks_at + (self.parent >= 0) > 1))

    def repeated_edges(self) -> Ints:
        """The back edges that are parallel to a tree edge, or to an earlier back edge."""
        return ints(preorder.repeated_edges(self.parent, *self.back_arcs(upward=True)))

    def subtree(self, vertex: int) -> Ints:
        """The descendants of `vertex`, by the graph's own numbers."""
        return self.vertex_at[vertex : vertex + self.size[vertex]]


def search_forest(order: int, tails: Ints, heads: Ints, root: int = 0) -> Forest:
    """Search from `root` first. At each vertex, later edges are tried before earlier ones."""
    if len(tails) > MOST_EDGES or order > 2 * MOST_EDGES:
        raise InputError(
            f"more than {MOST_EDGES:,} edges or {2 * MOST_EDGES:,} vertices: "
            "use certify.succinct (--low-memory)"
        )
    vertex_at, parent = preorder.search(*preorder.adjacency(order, tails, heads), root)
    tails, heads = preorder.renumber(vertex_at, tails, heads)
    parent_arc, is_back, low = preorder.classify_edges(parent, tails, heads)
    size, block_head = preorder.sum_subtrees(parent, low)
    return Forest(vertex_at, tails, heads, is_back, parent, parent_arc, low, size, block_head)


def search_with_edge(graph: Graph | Forest, s: int, t: int) -> Forest:
    """Search the graph plus an edge st. That is the last edge by id, and the first tree edge."""
    tails, heads = np.append(graph.tails, ints([s])), np.append(graph.heads, ints([t]))
    return search_forest(graph.order, tails, heads, s)


@once_per_graph
def forest_of(graph: Graph) -> Forest:
    return search_forest(graph.order, graph.tails, graph.heads)

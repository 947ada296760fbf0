"""Answers for many small graphs at once, from one run of the kernels on their disjoint union.

On a small graph nearly all the time goes to calling the kernels and building the witness. Here
there are no witnesses, so this serves `--no-verify` alone.

The searches take roots in ascending order, so renumbering leaves each graph in its own range.
"""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from certify.algorithms.chordal.cardinality import search_order
from certify.algorithms.common.forest import Forest, search_forest
from certify.algorithms.series_parallel.reduction import obstructed_ranges
from certify.algorithms.triconnectivity.kinds import POLYGON, RIGID
from certify.algorithms.triconnectivity.splitting import split_components
from certify.bits.adjacency import adjacency_of
from certify.formats.structured.six_codec import Decoded
from certify.graph import Graph
from certify.inputs import Columns
from certify.support.arrays import empty

Mask = NDArray[np.bool]
NO, YES, OPEN = 0, 1, 2


class Union:
    """Graph i has the vertices starts[i]..starts[i + 1] - 1. Each mask has an entry per graph."""

    def __init__(self, graphs: Decoded) -> None:
        self.graphs, self.starts = graphs, graphs.vertex_offsets
        self.orders, self.sizes = np.diff(self.starts), np.diff(graphs.edge_offsets)
        self.order = int(self.starts[-1])

    @cached_property
    def forest(self) -> Forest:
        return search_forest(self.order, self.graphs.tails, self.graphs.heads)

    def count(self, vertices: NDArray[Any]) -> NDArray[np.intp]:
        """How many of these vertices, in ascending order, lie in each graph."""
        return np.diff(np.searchsorted(vertices, self.starts))

    def connected(self, least_order: int = 1) -> Mask:
        roots = self.count(np.flatnonzero(self.forest.parent < 0))
        mask: Mask = (roots == 1) & (self.orders >= least_order)
        return mask

    @cached_property
    def obstructed(self) -> tuple[Mask, Mask]:
        """Has a K4 subdivision; has a K4 or a K2,3 subdivision."""
        return obstructed_ranges(self.forest, self.starts)

    def biconnected(self) -> Mask:
        return self.connected(2) & np.equal(self.count(self.forest.block_heads()), 1)

    def two_edge_connected(self) -> Mask:
        return self.connected(2) & np.equal(self.count(self.forest.bridge_heads()), 0)

    def generalized_series_parallel(self) -> Mask:
        return self.connected(2) & ~self.obstructed[0]

    def outerplanar(self) -> Mask:
        return ~self.obstructed[1]

    def maximal_outerplanar(self) -> NDArray[Any]:
        """Loops and parallel edges do not count, so only a shortage of edges settles it."""
        return np.where(self.outerplanar() & (self.sizes >= 2 * self.orders - 3), OPEN, NO)

    def series_parallel(self) -> NDArray[Any]:
        """One block without a K4 is series-parallel. With more, it depends on how they meet."""
        without_k4 = np.where(self.biconnected(), YES, OPEN)
        return np.where(self.generalized_series_parallel(), without_k4, NO)

    def triconnected(self) -> Mask:
        """One block, which splits into one rigid component and the bonds of parallel edges."""
        splits = split_components(self.forest)
        heads = np.repeat(self.forest.block_heads(), splits.block_counts)
        rigid, polygons = (self.count(heads[splits.kinds == kind]) for kind in (RIGID, POLYGON))
        return self.biconnected() & np.equal(rigid, 1) & np.equal(polygons, 0)

    def bipartite(self) -> Mask:
        """No edge joins two depths of the same parity. Each round doubles the stretch summed."""
        above = self.forest.parent
        odd = above >= 0
        while (below_top := above >= 0).any():
            odd, above = odd ^ (odd[above] & below_top), np.where(below_top, above[above], -1)
        tails, heads = self.forest.tails, self.forest.heads
        return np.equal(self.count(np.sort(tails[odd[tails] == odd[heads]])), 0)

    def chordal(self) -> Mask:
        """In the cardinality search, a vertex's last earlier neighbour must adjoin the others."""
        tails, heads = self.graphs.tails, self.graphs.heads
        searched = empty(self.order)
        search_order(adjacency_of(Graph(Columns(tails, heads, range(self.order)))), 0, searched)
        rank = np.argsort(searched)
        tails, heads = rank[tails[tails != heads]], rank[heads[tails != heads]]
        early, late = np.minimum(tails, heads), np.maximum(tails, heads)
        last = np.zeros(self.order, rank.dtype)
        np.maximum.at(last, late, early)
        pairs = np.sort(late * self.order + early)
        needed = last[late] * self.order + early
        missing = (pairs[np.searchsorted(pairs, needed)] != needed) & (last[late] != early)
        return np.equal(self.count(np.sort(late[missing])), 0)


_TESTS: dict[str, Callable[[Union], NDArray[Any]]] = {
    "connected": Union.connected,
    "bipartite": Union.bipartite,
    "chordal": Union.chordal,
    "biconnected": Union.biconnected,
    "two-edge-connected": Union.two_edge_connected,
    "triconnected": Union.triconnected,
    "series-parallel": Union.series_parallel,
    "generalized-series-parallel": Union.generalized_series_parallel,
    "outerplanar": Union.outerplanar,
    "maximal-outerplanar": Union.maximal_outerplanar,
}


def verdicts(problem: str, graphs: Decoded) -> NDArray[np.int8]:
    """YES or NO for each graph, or OPEN where the problem's own function must decide."""
    if problem not in _TESTS:
        return np.full(len(graphs.starts), OPEN, np.int8)
    return _TESTS[problem](Union(graphs)).astype(np.int8)

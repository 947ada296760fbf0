"""Answers for many small graphs at once, from one run of the kernels on their disjoint union.

On a small graph nearly all the time goes to calling the kernels and building the witness. Here
there are no witnesses, so this serves `--no-verify` alone.

The search takes roots in ascending order, so a graph's vertices keep their range in preorder.
"""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from certify.algorithms.forest import search_forest
from certify.algorithms.series_parallel.reduction import obstructed_ranges
from certify.algorithms.triconnectivity.kinds import POLYGON, RIGID
from certify.algorithms.triconnectivity.splitting import split_components
from certify.formats.six_codec import Decoded

Mask = NDArray[np.bool]
NO, YES, OPEN = 0, 1, 2


class Union:
    """Graph i has the vertices starts[i]..starts[i + 1] - 1. Each mask has an entry per graph."""

    def __init__(self, graphs: Decoded) -> None:
        self.starts = graphs.vertex_offsets
        self.orders, self.sizes = np.diff(self.starts), np.diff(graphs.edge_offsets)
        self.forest = search_forest(int(self.starts[-1]), graphs.tails, graphs.heads)

    def count(self, vertices: NDArray[Any]) -> NDArray[np.intp]:
        """How many of these preorder numbers, in ascending order, lie in each graph."""
        return np.diff(np.searchsorted(vertices, self.starts))

    @cached_property
    def connected(self) -> Mask:
        """And on two or more vertices."""
        mask: Mask = (self.count(np.flatnonzero(self.forest.parent < 0)) == 1) & (self.orders > 1)
        return mask

    @cached_property
    def obstructed(self) -> tuple[Mask, Mask]:
        """Has a K4 subdivision; has a K4 or a K2,3 subdivision."""
        return obstructed_ranges(self.forest, self.starts)

    def biconnected(self) -> Mask:
        return self.connected & np.equal(self.count(self.forest.block_heads()), 1)

    def two_edge_connected(self) -> Mask:
        return self.connected & np.equal(self.count(self.forest.bridge_heads()), 0)

    def generalized_series_parallel(self) -> Mask:
        return self.connected & ~self.obstructed[0]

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


_TESTS: dict[str, Callable[[Union], NDArray[Any]]] = {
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

"""The proof that a graph is outerplanar."""

from functools import cached_property

import numpy as np

from certify.graph import Edge, edges_of
from certify.support.arrays import empty, ints
from certify.support.native import Ints
from certify.witnesses.base import Vertices, Witness, witness
from certify.witnesses.data_columns import Table, among, positions


@witness
class ExteriorBoundary(Witness):
    """An order of all vertices around a circle in which no two edges cross."""

    kind = "exterior-boundary"
    _cycle: Ints

    @cached_property
    def cycle(self) -> Vertices:
        """All vertices, in their order around the circle."""
        return self._labels(self._cycle)

    @cached_property
    def outer_edges(self) -> tuple[Edge, ...]:
        """The edges that touch the outer face, one for each adjacent pair."""
        return edges_of(self._graph, ints(self.outer_edge_ids))

    @cached_property
    def outer_edge_ids(self) -> tuple[int, ...]:
        """The ids of `outer_edges`. Of parallel edges, the first stands for all."""
        graph = self._graph
        position = empty(graph.order)
        position[self._cycle] = np.arange(graph.order)
        ends = np.sort([position[graph.tails], position[graph.heads]], axis=0).astype(np.int64)
        _, first = np.unique(ends[0] * graph.order - ends[1], return_index=True)
        first = first[ends[0][first] != ends[1][first]]
        spans = list(zip(*ends[:, first].tolist(), strict=True))
        return tuple(sorted(first[_touches_outside(spans)].tolist()))

    def __str__(self) -> str:
        if not len(self._cycle):
            return "the graph has no vertices"
        return f"no edges cross with the vertices on a circle as {self._route(self._cycle, ', ')}"

    def _vertex_columns(self) -> Table:
        return {"position": positions(self._graph.order, self._cycle)}

    def _edge_columns(self) -> Table:
        return {"outer_edge": among(self._graph.size, ints(self.outer_edge_ids))}


def _touches_outside(spans: list[tuple[int, int]]) -> list[bool]:
    """For nested spans, sorted outermost first: which have an open region on one side.

    The region under a span is a closed face when the spans directly under it leave no gap.
    """
    above: list[int] = []
    covered = [0] * len(spans)
    enclosing: list[int] = []
    for index, (left, right) in enumerate(spans):
        while enclosing and spans[enclosing[-1]][1] <= left:
            enclosing.pop()
        above.append(enclosing[-1] if enclosing else -1)
        if enclosing:
            covered[enclosing[-1]] += right - left
        enclosing.append(index)
    closed = [length == right - left for length, (left, right) in zip(covered, spans, strict=True)]
    return [up < 0 or not (closed[up] and closed[index]) for index, up in enumerate(above)]

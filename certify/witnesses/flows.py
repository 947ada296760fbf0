"""A flow with the cut that it fills, or a path that can carry any amount."""

from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from certify.graph import Edge, edges_of
from certify.support import text
from certify.support.arrays import ints
from certify.support.exact import Exacts, fraction, nearest_float
from certify.support.native import Ints, Longs
from certify.support.widths import from_digits, nearest_floats
from certify.witnesses.base import Parameterized, Vertices, witness
from certify.witnesses.data_columns import Column, Table, among, positions

if TYPE_CHECKING:
    from fractions import Fraction

MOST_SCALE, MOST_WIDTH = 1074, 70  # as in the checker


@witness
class FlowAndCut(Parameterized):
    """A flow from the source to the sink that fills every edge out of `side`."""

    kind = "flow-and-cut"
    _scale: int
    _width: int
    _flow: Longs
    _side: Ints

    @property
    def value(self) -> int | float:
        """An `int` for integer capacities, and otherwise the float nearest to `exact_value`."""
        total = self._total
        return nearest_float(total, 1 << self._scale) if self._is_rounded else total

    @property
    def exact_value(self) -> "int | Fraction":
        """What leaves the source, and the capacity of `cut_edges`."""
        return fraction(self._total, 1 << self._scale)

    @cached_property
    def flow(self) -> tuple[int | float, ...]:
        """By edge id, rounded like `value`. It is negative where it goes from head to tail."""
        return tuple(self._rounded_flow().tolist())

    @cached_property
    def exact_flow(self) -> "tuple[int | Fraction, ...]":
        """By edge id. At each vertex but the source and the sink, these add up to exactly 0."""
        amounts = self._amounts(slice(None)).tolist()
        return tuple([fraction(x, 1 << self._scale) for x in amounts] if self._scale else amounts)

    @cached_property
    def side(self) -> Vertices:
        """The source's side of a minimum cut."""
        return self._labels(self._side)

    @cached_property
    def cut_edges(self) -> tuple[Edge, ...]:
        """The ends of the edges that leave `side`. Each is full."""
        return edges_of(self._graph, self._cut)

    @property
    def cut_edge_ids(self) -> tuple[int, ...]:
        """The ids of `cut_edges`."""
        return tuple(self._cut.tolist())

    def __str__(self) -> str:
        source, sink = self._names(ints([self._parameters["source"], self._parameters["sink"]]))
        sentence = f"{text.amount(self.value)} from {source} to {sink}"
        if not len(self._cut):
            return f"{sentence}, as no path leads there"
        edges = text.counted(len(self._cut), "arc" if self._graph.directed else "edge")
        return f"{sentence}, which fills a cut of {edges} ({self._edge_listing(self._cut)})"

    @property
    def _is_rounded(self) -> bool:
        return bool(self._scale > 0 or self._parameters["capacity"].dtype != np.int64)

    def _amounts(self, edges: Any) -> Exacts:
        """Times 2^scale."""
        if not (0 <= self._scale <= MOST_SCALE and 0 < self._width <= MOST_WIDTH):
            raise ValueError("the scale or the width is damaged")
        rows = self._flow.reshape(self._graph.size, self._width)
        return from_digits(rows[edges], self._width)

    def _rounded_flow(self) -> Column:
        amounts = self._amounts(slice(None))
        return nearest_floats(amounts, self._scale) if self._is_rounded else amounts

    @cached_property
    def _total(self) -> int:
        graph, source = self._graph, self._parameters["source"]
        out, back = (self._amounts(ends == source).tolist() for ends in (graph.tails, graph.heads))
        return int(sum(out) - sum(back))

    @cached_property
    def _cut(self) -> Ints:
        graph, inside = self._graph, among(self._graph.order, self._side)
        at_tail, at_head = inside[graph.tails], inside[graph.heads]
        return ints(np.flatnonzero(at_tail > at_head if graph.directed else at_tail != at_head))

    def _vertex_columns(self) -> Table:
        return {"in_side": among(self._graph.order, self._side)}

    def _edge_columns(self) -> Table:
        return {"flow": self._rounded_flow(), "in_cut": among(self._graph.size, self._cut)}


@witness
class InfinitePath(Parameterized):
    """A path from the source to the sink, each of whose edges has an infinite capacity."""

    kind = "infinite-path"
    _edges: Ints

    @cached_property
    def path(self) -> Vertices:
        """Its vertices, from the source to the sink."""
        return self._labels(self._vertices)

    @property
    def edge_ids(self) -> tuple[int, ...]:
        """Its edges, in that order."""
        return tuple(self._edges.tolist())

    def __str__(self) -> str:
        route = self._route(self._vertices, "->" if self._graph.directed else "-")
        return f"the capacity is infinite all along {route}"

    @cached_property
    def _vertices(self) -> Ints:
        steps = self._graph.tails[self._edges] ^ self._graph.heads[self._edges]
        return ints(np.bitwise_xor.accumulate(np.append(self._parameters["source"], steps)))

    def _vertex_columns(self) -> Table:
        return {"position": positions(self._graph.order, self._vertices)}

    def _edge_columns(self) -> Table:
        return {"in_path": among(self._graph.size, self._edges)}

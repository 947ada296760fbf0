"""A cut of the whole graph, with the proof that none is lighter."""

from functools import cached_property
from typing import TYPE_CHECKING

from certify.graph import Edge, edges_of
from certify.support import text
from certify.support.exact import fraction, nearest_float, total_of, whole_numbers
from certify.support.native import Ints, Longs
from certify.witnesses.base import Parameterized, Vertices, witness
from certify.witnesses.data_columns import Table, among

if TYPE_CHECKING:
    from fractions import Fraction


@witness
class MinimumCut(Parameterized):
    """The `cut_edges` are those that leave `side`, and no other cut weighs less."""

    kind = "cut-and-preflows"
    _side: Ints
    _cut_edges: Ints
    _scale: int
    _width: int
    _order: Ints
    _counts: Ints
    _edges: Ints
    _flows: Longs

    @property
    def value(self) -> int | float:
        """The weight of the cut, or its number of edges. For float weights, the nearest float."""
        weights = self._parameters.get("weight")
        are_floats = weights is not None and weights.dtype.kind == "f"
        exact = self.exact_value
        return nearest_float(*exact.as_integer_ratio()) if are_floats else int(exact)

    @cached_property
    def exact_value(self) -> "int | Fraction":
        """The same, without rounding."""
        if "weight" not in self._parameters:
            return len(self._cut_edges)
        wholes, denominator = whole_numbers(self._parameters["weight"][self._cut_edges])
        return fraction(total_of(wholes), denominator)

    @cached_property
    def side(self) -> Vertices:
        """The vertices that are cut off from the others."""
        return self._labels(self._side)

    @cached_property
    def cut_edges(self) -> tuple[Edge, ...]:
        """The ends of each edge that leaves `side`."""
        return edges_of(self._graph, self._cut_edges)

    @property
    def cut_edge_ids(self) -> tuple[int, ...]:
        """The ids of `cut_edges`."""
        return tuple(self._cut_edges.tolist())

    def __str__(self) -> str:
        if self._graph.order < 2:
            return f"0; the graph has {text.vertex_count(self._graph.order)}, and so no cut"
        side = self._listing(self._side)
        if not len(self._cut_edges):
            return f"0; no edge joins {side} to the rest of the graph"
        edges = f"the edge{'s' * (len(self._cut_edges) > 1)} {self._edge_listing(self._cut_edges)}"
        unit = "weight " * ("weight" in self._parameters)
        return f"{unit}{text.amount(self.value)}; removing {edges} cuts off {side}"

    def _vertex_columns(self) -> Table:
        return {"in_side": among(self._graph.order, self._side)}

    def _edge_columns(self) -> Table:
        return {"in_cut": among(self._graph.size, self._cut_edges)}

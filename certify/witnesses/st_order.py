"""st-orders, and the structures that one proves."""

from collections.abc import Hashable
from functools import cached_property
from typing import Annotated

from certify.support.arrays import ints
from certify.support.native import Ints
from certify.witnesses.base import Limits, Vertices, Witness, witness
from certify.witnesses.data_columns import Table, among
from certify.witnesses.orders import Order


@witness
class StOrder(Order):
    """The vertices from s to t, each inner one with an earlier and a later neighbour."""

    kind = "st-order"

    def __str__(self) -> str:
        return self._in_order("every inner vertex has an earlier and a later neighbour")


@witness
class TwoPartition(StOrder):
    """An st-order, cut in two. Each part is connected, since each vertex leads to its own end."""

    kind = "two-partition"
    _split: Annotated[Ints, Limits(length=1)]

    @cached_property
    def parts(self) -> tuple[Vertices, Vertices]:
        """The part around s, and the part around t."""
        return self.order[: self._split[0]], self.order[self._split[0] :]

    def __str__(self) -> str:
        first, second = self._order[: self._split[0]], self._order[self._split[0] :][::-1]
        return f"one connected part holds {self._listing(first)}; the other {self._listing(second)}"

    def _vertex_columns(self) -> Table:
        second = among(self._graph.order, self._order[self._split[0] :])
        return {**super()._vertex_columns(), "part": ints(second)}


@witness
class IndependentTrees(Witness):
    """Two trees on an order of the vertices: one always leads back, the other always onward."""

    kind = "independent-trees"
    _order: Ints
    _backward_edges: Ints
    _forward_edges: Ints

    @property
    def root(self) -> Hashable:
        """The vertex to which both trees lead."""
        return self._labels(self._order[:1])[0]

    @cached_property
    def parents(self) -> tuple[dict[Hashable, Hashable], ...]:
        """For each tree, the next vertex on the way from each vertex to the root."""
        edge_lists = self._backward_edges, self._forward_edges
        return tuple(self._parents(self._order[1:], edges) for edges in edge_lists)

    @cached_property
    def tree_edge_ids(self) -> tuple[tuple[int, ...], ...]:
        """For each tree, the ids of its edges."""
        return tuple(self._backward_edges.tolist()), tuple(self._forward_edges.tolist())

    def __str__(self) -> str:
        first, second = map(self._edge_listing, (self._backward_edges, self._forward_edges))
        trees = f": one tree has {first}; the other {second}" if first else ""
        root = self._listing(self._order[:1])
        return f"the two ways from any vertex to {root} share no inner vertex{trees}"

    def _vertex_columns(self) -> Table:
        return {"root": among(self._graph.order, self._order[:1])}

    def _edge_columns(self) -> Table:
        return {
            "in_first_tree": among(self._graph.size, self._backward_edges),
            "in_second_tree": among(self._graph.size, self._forward_edges),
        }

"""Proofs that a graph is too small, or comes apart."""

from functools import cached_property
from typing import Annotated

from certify.graph import Edge, edges_of
from certify.support import text
from certify.support.native import Ints
from certify.witnesses.base import Limits, Vertices, Witness, witness
from certify.witnesses.data_columns import Table, among, only_where


@witness
class TooFewVertices(Witness):
    """The graph is smaller than the definition allows."""

    kind = "too-few-vertices"

    def __str__(self) -> str:
        return f"the graph has only {text.vertex_count(self._graph.order)}"


@witness
class _Cut(Witness):
    _side: Ints

    @cached_property
    def side(self) -> Vertices:
        """The vertices that are cut off from the others."""
        return self._labels(self._side)

    def _apart(self) -> str:
        return f"no edge joins {self._listing(self._side)} to the rest of the graph"

    def _vertex_columns(self) -> Table:
        return {"in_side": among(self._graph.order, self._side)}


@witness
class Disconnection(_Cut):
    """No edge leaves `side`."""

    kind = "disconnection"

    def __str__(self) -> str:
        return self._apart()


@witness
class Separator(_Cut):
    """Every path out of `side` meets `separator`, and some vertex lies beyond both.

    In a connected graph, that is a cut vertex or a separation pair.
    """

    kind = "separator"
    _separator: Ints

    @cached_property
    def separator(self) -> Vertices:
        """The vertices whose removal cuts off `side`."""
        return self._labels(self._separator)

    def __str__(self) -> str:
        if not self._adjoin(self._side, self._separator):
            return self._apart()
        return f"removing {self._listing(self._separator)} cuts off {self._listing(self._side)}"

    def _vertex_columns(self) -> Table:
        return {
            "in_separator": among(self._graph.order, self._separator),
            **super()._vertex_columns(),
        }


@witness
class Bridge(_Cut):
    """`edge` is the only edge that leaves `side`."""

    kind = "bridge"
    _edge: Annotated[Ints, Limits(length=1)]

    @property
    def edge(self) -> Edge:
        """The ends of the only edge that leaves `side`."""
        return edges_of(self._graph, self._edge)[0]

    @property
    def edge_id(self) -> int:
        """The id of `edge`."""
        return int(self._edge[0])

    def __str__(self) -> str:
        edge, side = self._edge_listing(self._edge), self._listing(self._side)
        return f"removing the edge {edge} cuts off {side}"

    def _edge_columns(self) -> Table:
        bridge = among(self._graph.size, self._edge)
        return {"bridge": only_where(bridge, bridge)}  # other edges may be bridges too

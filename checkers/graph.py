"""The graph that a document is about."""

import math
from array import array
from collections.abc import Iterator, Sequence
from operator import eq
from typing import Any, NamedTuple, Self

from .fields import LARGEST, Fields, Rejected, require


class Graph(NamedTuple):
    """Edge e joins tails[e] and heads[e], two of the vertices 0..order-1."""

    order: int
    tails: Sequence[int]
    heads: Sequence[int]
    directed: bool = False
    labels: list[Any] | None = None
    weights: list[int | float] | None = None

    @property
    def size(self) -> int:
        return len(self.tails)

    def edges(self) -> Iterator[tuple[int, int]]:
        return zip(self.tails, self.heads, strict=True)

    def across(self, edge: int, vertex: int) -> int:
        """The other end of an edge at `vertex`."""
        tail, head = self.tails[edge], self.heads[edge]
        if vertex != tail and vertex != head:
            raise Rejected(f"edge {edge} does not end at {vertex}")
        return head if vertex == tail else tail

    def plus_edges(self, tails: Sequence[int], heads: Sequence[int]) -> Self:
        """This graph with more edges, whose ids start at this graph's size."""
        more_tails = array("i", self.tails) + array("i", tails)
        return self._replace(tails=more_tails, heads=array("i", self.heads) + array("i", heads))

    def require_each_edge_once(self, edges: Sequence[int]) -> None:
        """`edges` lists every edge exactly once, except the loops, which it leaves out."""
        listed = bytearray(map(eq, self.tails, self.heads))
        expected = listed.count(0)
        for edge in edges:
            listed[edge] = 1
        require(0 not in listed, "an edge of the graph is left out")
        require(len(edges) == expected, "an edge is used twice, or a loop is used")


def read_graph(value: Any, max_order: int) -> Graph:
    fields = Fields(value, "the graph")
    order = fields.integer("order", LARGEST + 1)
    require(
        order <= max_order,
        f"the graph has more than {max_order:,} vertices; --max-order (max_order=) raises this",
    )
    tails = fields.integers("tails", order)
    heads = fields.integers("heads", order, len(tails))
    labels = weights = None
    if "labels" in fields.members:
        labels = fields.get("labels", list)
        require(len(labels) == order, "there is not one label for each vertex")
    if "weights" in fields.members:
        weights = fields.get("weights", list)
        require(len(weights) == len(tails), "there is not one weight for each edge")
        finite = all(type(w) is int or (type(w) is float and math.isfinite(w)) for w in weights)
        require(finite, "a weight is not a finite number")
    graph = Graph(order, tails, heads, fields.get("directed", bool), labels, weights)
    fields.finish()
    return graph

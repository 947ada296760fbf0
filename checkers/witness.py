"""The shapes that witnesses are made of: sets, orders and paths in the graph."""

from array import array
from collections.abc import Iterator, Sequence
from itertools import accumulate, islice, pairwise
from operator import add
from typing import Any

from .fields import Fields, Rejected, require
from .graph import Graph
from .sets import ABSENT, distinct, places


class Witness(Fields):
    """An object whose members name vertices of a graph of this order."""

    def __init__(self, value: Any, name: str, order: int) -> None:
        super().__init__(value, name)
        self.order = order

    def vertex(self, key: str) -> int:
        return self.integer(key, self.order)

    def vertices(self, key: str, count: int | None = None) -> Sequence[int]:
        return self.integers(key, self.order, count)

    def vertex_set(self, key: str) -> Sequence[int]:
        vertices = self.vertices(key)
        require(distinct(self.order, vertices), f'"{key}" repeats a vertex')
        return vertices

    def positions(self, key: str) -> Sequence[int]:
        """Where each vertex stands in a list that holds every vertex once."""
        position = places(self.order, self.vertices(key, self.order))
        require(ABSENT not in position, f'"{key}" leaves out a vertex')
        return position

    def runs(self, key: str, sizes: Sequence[int]) -> Iterator[Sequence[int]]:
        """A list of vertices, cut into consecutive runs of the given sizes."""
        items = self.vertices(key, sum(sizes))
        return (items[start:stop] for start, stop in pairwise(accumulate(sizes, initial=0)))

    def parts(self, key: str, sizes: Sequence[int]) -> Sequence[int]:
        """For runs that are disjoint and not empty: which one holds each vertex, or ABSENT."""
        require(0 not in sizes, f'one of the "{key}" is empty')
        part_of = array("i", [ABSENT]) * self.order
        for index, run in enumerate(self.runs(key, sizes)):
            for vertex in run:
                part_of[vertex] = index
        require(part_of.count(ABSENT) == self.order - sum(sizes), f'"{key}" repeats a vertex')
        return part_of

    def walks(
        self, graph: Graph, prefix: str = ""
    ) -> tuple[Iterator[Sequence[int]], Sequence[int]]:
        """The vertices of each walk, and the edges of all. Each step follows its edge.

        Walk i takes the next lengths[i] "edges", and one more than that of "vertices".
        """
        lengths = self.integers(prefix + "lengths")
        require(0 not in lengths, "a path has no edge")
        edges = self.integers(prefix + "edges", graph.size, sum(lengths))
        vertices = self.vertices(prefix + "vertices", len(edges) + len(lengths))
        tails, heads = graph.tails, graph.heads
        next_edge, upcoming = iter(edges).__next__, iter(vertices)
        for length, u in zip(lengths, upcoming, strict=False):
            for v in islice(upcoming, length):
                edge = next_edge()
                tail, head = tails[edge], heads[edge]
                if (tail != u or head != v) and (tail != v or head != u):
                    raise Rejected(f"edge {edge} does not join {u} and {v}")
                u = v
        bounds = map(add, accumulate(lengths, initial=0), range(len(lengths) + 1))
        return (vertices[start:stop] for start, stop in pairwise(bounds)), edges

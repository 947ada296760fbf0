"""A graph under construction, whose choices Hypothesis makes."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import TypeVar

from hypothesis import strategies as st

from certify.graph import Graph

T = TypeVar("T")


class Sketch:
    def __init__(self, draw: st.DrawFn, max_steps: int) -> None:
        self.draw, self.max_steps = draw, max_steps
        self.order = 0
        self.edges: list[tuple[int, int]] = []
        self.directed = False

    def number(self, least: int, most: int) -> int:
        return self.draw(st.integers(least, most))

    def steps(self, least: int = 0) -> range:
        return range(self.number(least, max(least, self.max_steps)))

    def pick(self, items: Sequence[T]) -> T:
        return items[self.number(0, len(items) - 1)]

    def vertex(self) -> int:
        return self.pick(range(self.order))

    def two_of(self, vertices: Sequence[int]) -> tuple[int, int]:
        u = self.pick(vertices)
        return u, self.pick([v for v in vertices if v != u])

    def new_vertex(self) -> int:
        self.order += 1
        return self.order - 1

    def path(self, u: int, v: int, least_inner: int = 0) -> None:
        inner = [self.new_vertex() for _ in range(self.number(least_inner, least_inner + 2))]
        self.edges += pairwise([u, *inner, v])

    def subdivide(self, edge: tuple[int, int]) -> int:
        middle = self.new_vertex()
        self.edges.remove(edge)
        self.edges += (edge[0], middle), (middle, edge[1])
        return middle

    def glue(self, build: "Callable[[Sketch], None]", shared: Sequence[int]) -> range:
        """Build another graph whose first vertices are `shared`. Returns its other vertices."""
        other = Sketch(self.draw, self.max_steps // 2)
        build(other)
        fresh = range(self.order, self.order + other.order - len(shared))
        names = [*shared, *fresh]
        self.edges += [(names[u], names[v]) for u, v in other.edges]
        self.order = fresh.stop
        return fresh

    def shuffled(self) -> Graph:
        name = self.draw(st.permutations(range(self.order)))
        edges = [(name[u], name[v]) for u, v in self.draw(st.permutations(self.edges))]
        return Graph(edges, self.order, directed=self.directed)

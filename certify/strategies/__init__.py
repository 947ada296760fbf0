"""Hypothesis strategies for graphs in each class, and for graphs that only just miss it.

They need the extra `strategies`. No recognizer is involved: a graph is in or out by construction.

>>> import certify
>>> from hypothesis import given
>>> @given(near_misses("outerplanar"))
... def test_finds_the_obstruction(graph):
...     assert not certify.outerplanar(graph).verify()
>>> test_finds_the_obstruction()
"""

from collections.abc import Callable

from certify.errors import InputError
from certify.graph import Graph
from certify.support.extras import import_extra

import_extra("hypothesis", extra="strategies", purpose="certify.strategies")

from hypothesis import strategies as st  # noqa: E402

from certify.strategies.classes import BUILDERS  # noqa: E402
from certify.strategies.sketch import Sketch  # noqa: E402

__all__ = ["CLASSES", "members", "multigraphs", "near_misses"]

CLASSES: tuple[str, ...] = tuple(BUILDERS)


@st.composite
def multigraphs(
    draw: st.DrawFn, *, min_order: int = 0, max_order: int = 8, directed: bool = False
) -> Graph:
    """Any graph, with loops, parallel edges and isolated vertices."""
    order = draw(st.integers(min_order, max_order))
    size = draw(st.integers(0, 3 * order))
    vertex = st.integers(0, max(order - 1, 0))
    edges = draw(st.lists(st.tuples(vertex, vertex), min_size=size, max_size=size))
    return Graph(edges, order, directed=directed)


def members(problem: str, *, max_steps: int = 12) -> st.SearchStrategy[Graph]:
    """Graphs on which the function `problem` answers yes, built in at most `max_steps` steps."""
    return _built(_builders(problem)[0], max_steps)


def near_misses(problem: str, *, max_steps: int = 12) -> st.SearchStrategy[Graph]:
    """Members with one obstruction planted in them, so that `problem` answers no."""
    return _built(_builders(problem)[1], max_steps)


def _builders(problem: str) -> tuple[Callable[[Sketch], None], Callable[[Sketch], None]]:
    if problem.replace("-", "_") not in BUILDERS:
        raise InputError(f"no strategy for {problem!r}; choose from {', '.join(CLASSES)}")
    return BUILDERS[problem.replace("-", "_")]


@st.composite
def _built(draw: st.DrawFn, build: Callable[[Sketch], None], max_steps: int) -> Graph:
    sketch = Sketch(draw, max_steps)
    build(sketch)
    return sketch.shuffled()

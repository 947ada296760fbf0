"""Strategies for what a solver is asked: a graph, and parameters of the declared types."""

from collections.abc import Mapping
from itertools import combinations
from typing import Any

import numpy as np
from hypothesis import strategies as st

from certify.extend import NumberedGraph
from certify.graph import Graph, as_graph
from certify.strategies import multigraphs
from certify.testing.claims import SINGLE, Members, Question
from certify.testing.subject import Subject

MOST_VERTICES, MOST_EDGES = 6, 12  # an oracle can try every subset of either

# A list takes all its entries from one of these, so that it often has the signs that are required.
_SMALL = [
    st.integers(0, 3),
    st.integers(1, 9),
    st.integers(-1, 1),
    st.integers(-1, 4),
    st.integers(-4, 4),
]
_LARGE = [2**31, 2**53 + 1, 2**63 - 1]
_ENTRIES: dict[str, list[st.SearchStrategy[Any]]] = {
    "naturals": [*_SMALL[:2], st.sampled_from([0, 1, 2**31 - 2])],
    "integers": [*_SMALL, st.sampled_from(_LARGE), st.sampled_from([0, -(2**63), *_LARGE])],
}
_ENTRIES["numbers"] = [
    *_ENTRIES["integers"],
    st.sampled_from([0.0, 0.5, 1.0, 2.25, -1.5]),
    st.sampled_from([0.1, 0.2, 0.3, 1e-30, 1e30]),
    st.sampled_from([2**53 + 1, -(2**53), -1, 1]),  # their sums have another sign in floats
]
_ENTRIES["capacities"] = [  # -1 stands for infinity
    *_SMALL[:4],
    st.sampled_from([-1, -1, 1, *_LARGE]),
    st.sampled_from([-1, 0.1, 0.2, 0.3, 1e-30, 1e30]),
]


def questions(subject: Subject, graphs: Any, parameters: Any) -> st.SearchStrategy[Question]:
    """`graphs` and `parameters` are as `fuzz` takes them."""
    if graphs is None:
        needs_arcs = subject.problem.direction == "required"
        graphs = st.sampled_from([True] if needs_arcs else [False, False, True]).flatmap(_graphs)
    if not callable(parameters):
        parameters = st.fixed_dictionaries(dict(parameters or {}))
    return _questions(subject, graphs, parameters)


def _graphs(directed: bool) -> st.SearchStrategy[Graph]:
    return _nearly_simple(directed) | multigraphs(max_order=MOST_EDGES // 3, directed=directed)


@st.composite
def _nearly_simple(draw: st.DrawFn, directed: bool) -> Graph:
    """Of any density, with up to two loops or parallel edges."""
    order = draw(st.integers(3, MOST_VERTICES))
    pairs = draw(st.permutations(list(combinations(range(order), 2))))
    size = draw(st.integers(0, min(len(pairs), MOST_EDGES - 2)))
    edges = [(v, u) if draw(st.booleans()) else (u, v) for u, v in pairs[:size]]
    extra = [*((v, v) for v in range(order)), *edges, *((v, u) for u, v in edges)]
    for _ in range(draw(st.sampled_from([0, 0, 1, 2]))):
        edges.insert(draw(st.integers(0, len(edges))), draw(st.sampled_from(extra)))
    return Graph(edges, order, directed=directed)


@st.composite
def _questions(draw: st.DrawFn, subject: Subject, graphs: Any, parameters: Any) -> Question:
    graph = as_graph(draw(graphs))
    numbered = NumberedGraph(graph)
    given: Members = dict(draw(parameters(numbered) if callable(parameters) else parameters))
    if unknown := given.keys() - subject.types.keys():
        raise TypeError(f"{subject.problem.name} has no parameter {min(unknown)!r}")
    if subject.problem.weighted and graph.weights is not None:
        given.setdefault("weight", graph.weights)
    question = Question(graph.order, numbered.pairs(), graph.directed, {})
    for key, declared in subject.types.items():
        if key in given:
            value = given[key]
        else:
            is_left_out = declared.optional and draw(st.booleans())
            value = None if is_left_out else draw(_values(declared, question))
        if value is not None:
            question.parameters[key] = _as_in_a_document(declared, value)
    return question


def _values(declared: Any, question: Question) -> st.SearchStrategy[Any]:
    def below(count: int) -> st.SearchStrategy[int]:
        return st.integers(0, count - 1) if count else st.nothing()

    vertex, edge = below(question.order), below(len(question.edges))
    if declared.holds == "sets":
        return st.fixed_dictionaries({"T": _short_lists(vertex)})
    if declared.holds in SINGLE:
        integer = st.integers(-2, question.order + 2)
        return {"vertex": vertex, "integer": integer, "text": st.text(max_size=4)}[declared.holds]
    entries = (_ENTRIES | {"vertices": [vertex], "edges": [edge]})[declared.holds]
    if not declared.per:
        return st.one_of([_short_lists(its) for its in entries])
    count = question.count(declared)
    return st.one_of([st.tuples(*[its] * count) for its in entries])


def _short_lists(entries: st.SearchStrategy[Any]) -> st.SearchStrategy[list[Any]]:
    if entries.is_empty:
        return st.just([])
    return st.lists(entries, max_size=4, unique=True) | st.lists(entries, max_size=4)


def _as_in_a_document(declared: Any, value: Any) -> Any:
    if declared.holds in SINGLE:
        return value
    if declared.holds == "sets":
        return [[name, list(its)] for name, its in value.items()]
    if isinstance(value, Mapping | str):
        raise TypeError(f"a strategy must give a list by vertex or edge id, not {value!r:.60}")
    return value.tolist() if isinstance(value, np.ndarray) else list(value)

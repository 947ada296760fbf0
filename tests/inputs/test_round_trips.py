"""A random graph, held as each kind of object, comes back as itself."""

from collections import Counter

import networkx as nx
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from certify import Graph
from certify.strategies import multigraphs
from tests.helpers import labelled_edges

igraph, rustworkx, pd, pl, pa = map(
    pytest.importorskip, ["igraph", "rustworkx", "pandas", "polars", "pyarrow"]
)


@st.composite
def graphs(draw, names=(int, lambda v: 50 - 7 * v, "v{}".format)):
    """A weighted networkx multigraph, directed or not."""
    plain, name = draw(multigraphs() | multigraphs(directed=True)), draw(st.sampled_from(names))
    graph = nx.MultiDiGraph() if plain.directed else nx.MultiGraph()
    graph.add_nodes_from(map(name, plain.labels))
    for u, v in labelled_edges(plain):
        graph.add_edge(name(u), name(v), weight=draw(st.sampled_from([1, 2, 7, -3])))
    return graph


def assert_same(graph, source, *, weighted=True, has_isolated=True):
    """An input need not say whether it is directed, so long as asking for arcs gives them."""
    key = tuple if source.is_directed() else frozenset
    graph = Graph(graph, directed=True) if source.is_directed() else graph
    weights = graph.weights.tolist() if weighted and graph.size else [None] * graph.size
    edges = Counter(zip(map(key, labelled_edges(graph)), weights, strict=True))
    rows = source.edges(data="weight")
    assert edges == Counter((key((u, v)), w if weighted else None) for u, v, w in rows)
    assert set(graph.labels) == {v for v, degree in source.degree if degree or has_isolated}
    assert graph.directed == source.is_directed()
    assert weighted or graph.weights is None


@given(graphs())
def test_libraries_and_dicts(source):
    for held in (source, igraph.Graph.from_networkx(source), source.adj):
        assert_same(Graph(held), source)
    assert_same(Graph(nx.to_dict_of_dicts(source)), source)
    lists = {u: [v for _, v in source.edges(u)] for u in source}
    assert_same(Graph(lists), source, weighted=False)


@given(graphs(names=[int]), st.sets(st.integers(0, 6)))
def test_rustworkx(source, removed):
    held = rustworkx.PyDiGraph() if source.is_directed() else rustworkx.PyGraph()
    held.add_nodes_from(list(source))
    held.add_edges_from(list(source.edges(data="weight")))
    held.remove_nodes_from(list(removed))
    source.remove_nodes_from(removed)
    assert_same(Graph(held), source)


@given(graphs())
def test_views_and_frames(source):
    table = nx.to_pandas_edgelist(source, edge_key="key")
    for held in (
        source.edges(data=True),
        source.edges(data="weight", keys=True),
        list(source.edges(data=True, keys=True)),
        list(source.edges(data="weight")),
        table,
        pl.from_pandas(table),
        pa.table(table),
    ):
        assert_same(Graph(held), source, has_isolated=False)
    assert_same(Graph(source.edges), source, weighted=False, has_isolated=False)


@given(graphs(names=[int, lambda v: 50 - 7 * v]), st.sampled_from([int, float, ">i4"]))
def test_arrays(source, dtype):
    assume(source.size() not in (2, 3))
    rows = np.array(list(source.edges(data="weight")), dtype).reshape(-1, 3)
    assert_same(Graph(rows), source, has_isolated=False)
    for held in (rows[:, :2], rows[:, :2].T):
        assert_same(Graph(held), source, weighted=False, has_isolated=False)


@given(graphs())
def test_matrices_and_sets(source):
    source = nx.DiGraph(source) if source.is_directed() else nx.Graph(source)
    assert_same(Graph.from_adjacency(nx.to_pandas_adjacency(source)), source)
    assert_same(Graph({v: set(source[v]) for v in source}), source, weighted=False)
    numbered = nx.convert_node_labels_to_integers(source)
    matrix = nx.to_numpy_array(numbered)
    for held in (matrix, matrix.tolist(), pd.DataFrame(matrix)):
        assert_same(Graph.from_adjacency(held), numbered)
    if len(source) > 3:
        assert_same(Graph(matrix), numbered)
        assert_same(Graph(nx.to_pandas_adjacency(source)), source)

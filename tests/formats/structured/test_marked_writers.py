"""Random graphs come back from the writers of networkx, igraph and SciPy, with no options."""

import json
import warnings

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certify.formats import read_graph
from tests.formats.samples import described

pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning", "ignore::RuntimeWarning")

WORDS = st.text("abZ é&<'#;,[]", min_size=1, max_size=4).map("v{}x".format)
WEIGHTS = st.sampled_from([st.none(), st.integers(1, 99), st.integers(1, 99).map(lambda k: k / 8)])


@st.composite
def graphs(draw, names=WORDS, weights=WEIGHTS, kinds=(nx.Graph, nx.DiGraph, nx.MultiGraph)):
    """Without names, the vertices count from 0."""
    graph, order = draw(st.sampled_from(kinds))(), draw(st.integers(2, 7))
    if names is None:
        graph.add_nodes_from(range(order))
    else:
        graph.add_nodes_from(draw(st.lists(names, min_size=order, max_size=order, unique=True)))
    ends, weight = st.sampled_from(list(graph)), draw(weights)
    for u, v, w in draw(st.lists(st.tuples(ends, ends, weight), min_size=1, max_size=12)):
        graph.add_edge(u, v, **{} if w is None else {"weight": w})
    return graph


def dumped(convert):
    return lambda graph, path: path.write_text(json.dumps(convert(graph)))


def by_igraph(method, attribute=None):
    def write(graph, path):
        theirs = pytest.importorskip("igraph").Graph.from_networkx(graph)
        del theirs.vs["_nx_name"]
        if attribute:
            theirs.vs[attribute] = list(graph)
        if method == "write_dimacs":
            theirs.write_dimacs(str(path), 0, 1, "weight")
        else:
            getattr(theirs, method)(str(path))

    return write


def by_scipy(dense):
    def write(graph, path):
        from scipy.io import mmwrite

        matrix = nx.to_scipy_sparse_array(graph)
        with path.open("wb") as file:
            mmwrite(file, matrix.toarray() if dense else matrix)

    return write


def by_pydot(graph, path):
    pytest.importorskip("pydot")
    nx.nx_pydot.write_dot(graph, path)


def without_loops(graph):
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    return graph


ANY, NUMBERED = graphs(), graphs(None)
ASCII = st.text("abZ #", min_size=1, max_size=4).map("v{}x".format)
BARE, WEIGHED = st.just(st.none()), st.just(st.integers(1, 99))
MATRICES = graphs(None, WEIGHED, (nx.Graph, nx.DiGraph))
SIMPLE = graphs(weights=BARE, kinds=[nx.Graph])
WRITERS = {  # the writer, the graphs that it can hold, and what it calls a vertex
    "networkx GraphML": (nx.write_graphml_xml, ANY, str),
    "networkx GEXF": (nx.write_gexf, ANY, str),
    "networkx GEXF 1.1": (lambda g, path: nx.write_gexf(g, path, version="1.1draft"), ANY, str),
    "networkx GML": (nx.write_gml, ANY, str),
    "networkx Pajek": (nx.write_pajek, graphs(weights=WEIGHED), str),
    "networkx DOT": (by_pydot, graphs(ASCII), str),
    "networkx graph6": (nx.write_graph6, graphs(None, BARE, [nx.Graph]).map(without_loops), str),
    "networkx sparse6": (nx.write_sparse6, graphs(None, BARE, [nx.MultiGraph]), str),
    "node-link data": (dumped(nx.node_link_data), ANY | NUMBERED, str),
    "adjacency data": (dumped(nx.adjacency_data), ANY | NUMBERED, str),
    "Cytoscape data": (dumped(nx.cytoscape_data), ANY | NUMBERED, str),
    "dict of dicts": (dumped(nx.to_dict_of_dicts), graphs(kinds=[nx.Graph, nx.MultiGraph]), str),
    "dict of lists": (dumped(nx.to_dict_of_lists), SIMPLE, str),
    "igraph GraphML": (by_igraph("write_graphml"), NUMBERED, "n{}".format),
    "igraph GraphMLz": (by_igraph("write_graphmlz"), NUMBERED, "n{}".format),
    "igraph GML": (by_igraph("write_gml"), NUMBERED, str),
    "igraph GML with names": (by_igraph("write_gml", "name"), ANY, str),
    "igraph Pajek": (by_igraph("write_pajek"), NUMBERED, lambda v: str(v + 1)),
    "igraph Pajek with names": (by_igraph("write_pajek", "name"), ANY, str),
    "igraph DOT": (by_igraph("write_dot"), NUMBERED, str),
    "igraph DIMACS": (
        by_igraph("write_dimacs"),
        graphs(None, WEIGHED, [nx.DiGraph]),
        lambda v: str(v + 1),
    ),
    "SciPy sparse": (by_scipy(False), MATRICES, lambda v: str(v + 1)),
    "SciPy dense": (by_scipy(True), MATRICES, lambda v: str(v + 1)),
}


def description(graph, name):
    rows = ((name(u), name(v), w) for u, v, w in graph.edges(data="weight"))
    ordered = (row if graph.is_directed() else (*sorted(row[:2]), row[2]) for row in rows)
    return sorted(map(name, graph)), sorted(ordered)


@pytest.mark.parametrize("writer", WRITERS)
@settings(max_examples=40, deadline=None)
@given(data=st.data())
def test_the_graph_comes_back(save, writer, data):
    write, strategy, name = WRITERS[writer]
    graph = data.draw(strategy)
    write(graph, path := save(""))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        warnings.filterwarnings("ignore", ".*an arc in each direction")  # of a symmetric matrix
        ours = read_graph(path, directed=graph.is_directed())
    assert described(ours) == description(graph, name)


@given(st.integers(1, 30), st.integers(0, 999))
def test_a_tree_comes_back(read, order, seed):
    tree = nx.bfs_tree(nx.random_labeled_tree(order, seed=seed), 0)
    ours = read(json.dumps(nx.tree_data(tree, 0)), directed=True)
    assert described(ours) == description(tree, str)

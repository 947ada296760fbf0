"""`Graph`, its plainest inputs, and the errors for bad ones."""

import pickle

import networkx as nx
import numpy as np
import pytest
import scipy.sparse
from hypothesis import given

import certify
from certify import Graph, InputError
from certify.strategies import multigraphs
from tests.helpers import labelled_edges, plain


@pytest.mark.parametrize(
    "pairs",
    [
        [(2, 0), (0, 1)],
        [(10, 3), (3, 7)],
        [(-5, 10**15), (10**15, 0)],
        [(2**70, 1), (1, 2)],
        [("b", "a"), ("a", (1, 2))],
        [(1, "1"), (None, 2.5)],
    ],
)
def test_the_vertices_of_pairs_are_the_labels_that_occur(pairs):
    graph = Graph(iter(pairs))
    assert labelled_edges(graph) == pairs
    assert graph.order == len({label for pair in pairs for label in pair})


@pytest.mark.parametrize("dtype", [np.int8, np.uint8, np.int32, np.int64, np.uint64, ">i4"])
@pytest.mark.parametrize("pairs", [[(0, 1), (2, 1)], [(127, 3), (3, 3)]])
def test_arrays_give_the_same_graph_as_pairs(dtype, pairs):
    assert Graph(np.array(pairs, dtype)) == Graph(pairs)
    assert Graph(np.asfortranarray(np.array(pairs, dtype)), order=128) == Graph(pairs, 128)


@pytest.mark.parametrize("rows", [1, 3])
def test_the_input_is_neither_changed_nor_shared(rows):
    array = np.array([(0, 1), (1, 2), (2, 0)][:rows], np.int32, order="F")
    graph = Graph(array)
    array[0] = 9
    assert plain(graph)[1][0] == (0, 1)
    with pytest.raises(ValueError, match="read-only"):
        graph.tails[0] = 1
    with pytest.raises(AttributeError):
        graph.order = 7


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_networkx_graphs(kind):
    source = kind([("a", "b"), ("b", "a"), ("a", "b"), ("c", "c")])
    source.add_node("alone")
    graph = Graph(source)
    assert graph.labels == ("a", "b", "c", "alone")
    assert (labelled_edges(graph), graph.directed) == (list(source.edges()), source.is_directed())
    assert nx.utils.graphs_equal(kind(graph.to_networkx()), source)
    assert bool(certify.two_edge_connected(source.subgraph("ab"))) == (kind is not nx.Graph)


def test_networkx_edge_views_are_pairs():
    assert (
        Graph(nx.path_graph(3).edges) == Graph(nx.path_graph(3).edges()) == Graph([(0, 1), (1, 2)])
    )


@pytest.mark.parametrize("layout", ["csr_array", "coo_matrix", "lil_array", "dok_array"])
def test_sparse_matrices(layout):
    make = getattr(scipy.sparse, layout)
    symmetric = Graph(make(np.array([[0, 2, 0], [2, 5, 0], [0, 0, 0]])))
    assert (plain(symmetric), symmetric.directed) == ((3, [(0, 1), (1, 1)]), False)
    assert symmetric.weights.tolist() == [2, 5]
    arcs = Graph(make(np.array([[0, 1], [3, 0]])))
    assert (plain(arcs), arcs.directed) == ((2, [(0, 1), (1, 0)]), True)


def test_stored_zeros_are_no_edges_and_stay_in_the_matrix():
    matrix = scipy.sparse.csr_array(([0, 0], ([0, 1], [1, 0])), shape=(2, 2))
    assert (Graph(matrix).size, matrix.nnz) == (0, 2)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((None,), "not NoneType"),
        (("graph.txt",), "read_graph"),
        (({0: 1},), "mapping"),
        (([(0, 1, 2, 3)],), "edge 0 is not a pair"),
        (([(0, 1), "ab"],), "edge 1 is not a pair"),
        (([([0], 1)],), "hashable"),
        (([(float("nan"), 1)],), "NaN"),
        ((np.zeros((3, 4), int),), "shape"),
        ((np.full((3, 2), 0.5),), "integers"),
        ((scipy.sparse.csr_array((2, 3)),), "square"),
        (([(0, 3)], 3), "got 3"),
        (([(-1, 0)], 3), "got -1"),
        (([("a", 0)], 3), "got 'a'"),
        (([], -1), "order must be"),
        (([], 2**31), "order must be"),
        (([], 2.0), "order must be"),
        ((nx.path_graph(2), 3), "there are 2 vertices"),
    ],
)
def test_bad_input(arguments, message):
    with pytest.raises(InputError, match=message):
        Graph(*arguments)


@pytest.mark.parametrize("weights", [[1], ["1", 2], [None, 1], [2**60 + 1, 0.5], [1j, 1]])
def test_weights_are_never_rounded_or_guessed(weights):
    with pytest.raises(InputError, match="weight"):
        Graph([(0, 1), (1, 2)], weights=weights)


@given(multigraphs() | multigraphs(directed=True))
def test_simple(graph):
    key = tuple if graph.directed else frozenset
    first = {}
    for edge in plain(graph)[1]:
        first.setdefault(key(edge), edge)
    assert plain(graph.simple()) == (graph.order, [(u, v) for u, v in first.values() if u != v])


def test_pickling():
    graph = Graph([("a", "b")], directed=True, weights=[1.5])
    copy = pickle.loads(pickle.dumps(graph))
    assert (copy, hash(copy)) == (graph, hash(graph))
    assert not copy.tails.flags.writeable
    assert copy != Graph([("a", "b")], directed=True)

"""From arcs to edges and back."""

from collections import Counter

import networkx as nx
import pytest
import scipy.sparse
from hypothesis import given

import certify
from certify import Graph
from certify.strategies import multigraphs
from tests.helpers import plain


@given(multigraphs() | multigraphs(directed=True))
def test_arcs_are_paired_one_to_one(graph):
    arcs = Counter(plain(graph)[1])
    expected = {frozenset((u, v)): max(count, arcs[v, u]) for (u, v), count in arcs.items()}
    merged = graph.undirected()
    assert Counter(map(frozenset, plain(merged)[1])) == expected
    assert (merged.labels, merged.directed) == (graph.labels, False)
    assert merged.undirected() == merged


def test_the_earlier_arc_stays_with_the_lesser_weight():
    graph = Graph([(2, 1), (0, 1), (1, 1), (1, 2), (1, 1)], weights=[7, 1, 2, 4, 3]).undirected()
    assert plain(graph)[1] == [(2, 1), (0, 1), (1, 1), (1, 1)]
    assert graph.weights.tolist() == [4, 1, 2, 3]


def test_two_streets_between_two_corners_keep_their_lengths():
    graph = Graph([(0, 1), (0, 1), (1, 0), (1, 0)], directed=True, weights=[10, 25, 25, 10])
    assert graph.undirected().weights.tolist() == [10, 25]


@pytest.mark.parametrize(
    "source", [nx.path_graph(2), scipy.sparse.csr_array([[0, 1], [1, 0]]), Graph(nx.path_graph(2))]
)
def test_what_calls_itself_undirected_becomes_arcs_both_ways(source):
    graph = Graph(source, directed=True, weights=[5])
    assert (plain(graph)[1], graph.weights.tolist()) == ([(0, 1), (1, 0)], [5, 5])
    assert not certify.acyclic(graph)


@given(multigraphs())
def test_there_and_back(graph):
    edges = Graph(graph.to_networkx(), weights=range(graph.size))
    assert Graph(edges, directed=True).undirected() == edges

"""The warning that opposite arcs count as parallel edges."""

import warnings
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import nullcontext

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import certify
from certify import Graph, InputWarning
from certify.algorithms.common.opposites_warning import has_opposites
from certify.bits.adjacency import adjacency_of
from certify.result.problems import PROBLEMS
from certify.strategies import multigraphs
from tests.helpers import plain

DEAD_END = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 2)]
NEED_ONLY_A_GRAPH = [p for p in PROBLEMS.values() if not any(a.required for a in p.arguments)]


def warned(ask):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        ask()
    assert all((w.category, w.filename) == (InputWarning, __file__) for w in caught)
    return [str(w.message) for w in caught]


@given(multigraphs() | multigraphs(directed=True))
def test_both_searches_find_opposites(graph):
    arcs = set(plain(graph)[1])
    expected = any((v, u) in arcs for u, v in arcs if u != v)
    assert has_opposites(graph) == expected
    assert len(warned(lambda: certify.blocks(Graph(graph)))) == expected
    adjacency_of(graph, edges=True)
    assert has_opposites(graph) == expected


@pytest.mark.parametrize("problem", NEED_ONLY_A_GRAPH, ids=lambda problem: problem.name)
def test_which_questions_warn(problem):
    source = Graph(DEAD_END, directed=True, weights=[1] * 5).to_networkx()
    if problem.doubts_links:  # these refuse arcs
        source = DEAD_END
    assert len(warned(lambda: problem.function(source))) == problem.parallels_matter
    if problem.prover and not problem.compresses:
        messages = warned(lambda: certify.succinct.solve(problem.name, source))
        assert len(messages) == problem.parallels_matter


@given(multigraphs())
def test_merging_changes_no_verdict_of_the_other_questions(graph):
    for problem in NEED_ONLY_A_GRAPH:
        if not problem.parallels_matter and problem.direction == "ignored":
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", ".*about the graph without loops")
                assert problem.function(graph).answer == problem.function(graph.undirected()).answer


@pytest.mark.parametrize("source", [DEAD_END, np.array(DEAD_END).T, nx.MultiDiGraph(DEAD_END)])
def test_the_warning_names_a_remedy_that_works(source):
    (message,) = warned(lambda: certify.two_edge_connected(source))
    assert all(words in message for words in ("opposite", "Graph.undirected()", "--undirected"))
    assert len(certify.blocks(Graph(source).undirected()).certificate.bridges) == 1


def test_one_warning_for_a_graph():
    graph = Graph(DEAD_END)
    assert len(warned(lambda: (certify.classify(graph), certify.blocks(graph)))) == 1
    assert len(warned(lambda: certify.succinct.bridges(DEAD_END))) == 1


def test_as_an_error_it_is_raised_each_time():
    graph = Graph(DEAD_END)
    for _ in range(2):
        with pytest.raises(InputWarning):
            certify.blocks(graph)


@pytest.mark.parametrize("source", [nx.MultiGraph(DEAD_END), [(0, 1), (0, 1), (1, 1), (1, 1)]])
def test_parallel_edges_and_loops_are_no_doubt(source):
    assert not warned(lambda: certify.blocks(source))


@pytest.mark.parametrize("pool", [nullcontext, ThreadPoolExecutor, ProcessPoolExecutor])
def test_one_warning_for_a_batch(pool):
    results = []
    with pool() as executor:
        if executor:
            executor.submit(int).result()  # from Python 3.12, forking may bring its own warning
        answers = certify.batch("blocks", [[(0, 1)], *[DEAD_END] * 600], executor)
        (message,) = warned(lambda: results.extend(answers))
    assert (message.startswith("graph 1,"), len(results)) == (True, 601)

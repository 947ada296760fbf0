import itertools
import multiprocessing
import pickle
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import networkx as nx
import pytest

import certify
import checkers
from certify.many_graphs import batching
from certify.result.problems import PROBLEMS

GRAPHS = [certify.Graph(graph) for graph in nx.graph_atlas_g()[:700]]


@pytest.fixture(params=["none", "threads"])
def executor(request):
    with ThreadPoolExecutor(2) as threads:
        yield threads if request.param == "threads" else None


def test_results_come_in_order(executor):
    results = list(certify.batch(certify.outerplanar, iter(GRAPHS), executor))
    assert results == [certify.outerplanar(graph) for graph in GRAPHS]


def test_results_cross_processes():
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        results = list(certify.batch("series_parallel", GRAPHS, pool))
    assert results == [certify.series_parallel(graph) for graph in GRAPHS]


@pytest.mark.parametrize(
    "name", [name for name, row in PROBLEMS.items() if row.classified != "never"]
)
def test_results_can_be_pickled(name):
    for result in certify.batch(name, GRAPHS[:60]):
        copy = pickle.loads(pickle.dumps(result))
        assert (copy.verify(), copy.to_json()) == (result, result.to_json())


def test_an_endless_producer_is_read_only_a_bounded_way_ahead(executor):
    counter = itertools.count()
    graphs = (GRAPHS[7] for _ in counter)
    assert (
        len(list(itertools.islice(certify.batch("blocks", graphs, executor, in_flight=2), 5))) == 5
    )
    assert next(counter) <= 2 * batching.CHUNK_GRAPHS


def test_a_slow_producer_does_not_wait_for_a_full_chunk(executor, monkeypatch):
    monkeypatch.setattr(batching, "PATIENCE", 0.001)
    counter = itertools.count()
    graphs = (time.sleep(0.002) or GRAPHS[7] for _ in counter)
    assert next(certify.batch("biconnected", graphs, executor, in_flight=4))
    assert next(counter) <= 4


def test_a_producer_may_reuse_its_graph(executor):
    def growing():
        graph = nx.Graph()
        for v in range(5):
            graph.add_edge(v, v + 1)
            yield graph

    assert [r.graph.size for r in certify.batch("blocks", growing(), executor)] == [1, 2, 3, 4, 5]


def test_a_bad_graph_is_named_after_all_earlier_results(executor):
    results = certify.batch("outerplanar", [*GRAPHS[:300], [(1, 2, 3, 4)], GRAPHS[0]], executor)
    assert len(list(itertools.islice(results, 300))) == 300
    with pytest.raises(certify.InputError, match="graph 300: edge 0 is not a pair"):
        next(results)


def test_a_wrong_answer_is_rejected_unless_verification_is_off(executor, monkeypatch):
    def lie(graph):
        return certify.Result("biconnected", True, certify.biconnected(graph).certificate)

    monkeypatch.setitem(PROBLEMS, "lie", PROBLEMS["biconnected"]._replace(function=lie))
    graphs = [[(0, 1)], [(0, 1), (1, 2)]]
    assert all(certify.batch("lie", graphs, executor, verify=False))
    with pytest.raises(checkers.Rejected, match="graph 1: "):
        list(certify.batch("lie", graphs, executor))


@pytest.mark.parametrize(
    "problem, graphs, options, message",
    [
        ("toroidal", [], {}, "unknown problem"),
        (len, [], {}, "function or its name"),
        ("st-numbering", [], {}, "needs s and t"),
        ("blocks", "graphs.g6", {}, "read_graphs"),
        ("blocks", [], {"in_flight": 0}, "positive"),
    ],
)
def test_bad_arguments_are_refused_at_the_call(problem, graphs, options, message):
    with pytest.raises(certify.InputError, match=message):
        certify.batch(problem, graphs, **options)

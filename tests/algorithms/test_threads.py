"""Kernels and rules run without the GIL, and threads that share a graph get the same answers."""

import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import certify
from benchmarks import families
from certify.bits.adjacency import adjacency_of
from certify.result.problems import PROBLEMS
from tests.checkers.honest import UNDIRECTED

FUNCTIONS = [p.function for p in PROBLEMS.values() if not any(a.required for a in p.arguments)]
ON_EDGES = [PROBLEMS[name].function for name in sorted(UNDIRECTED)]
ON_ARCS = [function for function in FUNCTIONS if function not in ON_EDGES]


@pytest.mark.parametrize("order", [12, 6000])
@pytest.mark.parametrize(("functions", "directed"), [(ON_ARCS, True), (ON_EDGES * 3, False)])
def test_threads_that_share_a_graph_get_the_answers_of_one(order, functions, directed):
    edges = families.shuffled(families.maximal_outerplanar(order))
    expected = [solve(certify.Graph(edges, directed=directed)) for solve in functions]
    with ThreadPoolExecutor(8) as pool:
        for _ in range(5):
            shared = [certify.Graph(edges, directed=directed)] * len(functions)
            assert list(pool.map(lambda f, g: f(g).verify(), functions, shared)) == expected


def test_a_column_that_one_thread_holds_is_not_replaced_by_another():
    edges = families.shuffled(families.grid(100_000))

    def address(graph):
        return np.asarray(adjacency_of(graph, edges=True).edges).ctypes.data

    with ThreadPoolExecutor(4) as pool:
        for _ in range(10):
            adjacency_of(graph := certify.Graph(edges))
            assert len(set(pool.map(address, [graph] * 4))) == 1


def lets_others_run(work):
    """With so long a switch interval, another thread runs only when the GIL is given up."""
    go, ran, interval = threading.Event(), [], sys.getswitchinterval()
    other = threading.Thread(target=lambda: ran.append(go.wait()))
    other.start()
    sys.setswitchinterval(1000)
    try:
        go.set()
        return any(work() and ran for _ in range(200))
    finally:
        sys.setswitchinterval(interval)
        other.join()


def test_only_long_work_gives_up_the_gil():
    small, large = (certify.biconnected(families.maximal_outerplanar(n)) for n in (9, 50_000))
    assert not lets_others_run(small.verify)
    assert lets_others_run(large.verify)

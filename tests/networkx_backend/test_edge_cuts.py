"""The functions with a `k`: what they decline, and graphs that random ones seldom are."""

from itertools import combinations

import networkx as nx
import pytest

from certify.networkx_backend import can_run, should_run
from tests.networkx_backend.test_same_answers import compare


@pytest.mark.parametrize("k", [1, 2, 3])
def test_every_graph_of_two_to_five_nodes(k):
    for graph in map(nx.graph_atlas, range(2, 53)):
        assert can_run("is_k_edge_connected", (graph, k), {}) is True
        assert can_run("k_edge_components", (graph, k), {}) is True
        compare("is_k_edge_connected", graph, {"k": k})
        compare("k_edge_components", graph, {"k": k})
        for s, t in combinations(graph, 2):
            compare("is_locally_k_edge_connected", graph, {"s": s, "t": t, "k": k})


@pytest.mark.parametrize("k", [1.5, 3.5, 4, 5, 6, float("inf")])
def test_any_other_k(k):
    for graph in map(nx.graph_atlas, [1, *range(190, 209), *range(1235, 1253)]):
        assert can_run("is_k_edge_connected", (graph, k), {}) is True
        compare("is_k_edge_connected", graph, {"k": k})
        compare("is_locally_k_edge_connected", graph, {"s": 0, "t": len(graph) - 1, "k": k})


@pytest.mark.parametrize(
    ("name", "arguments", "reason"),
    [
        ("is_k_edge_connected", (nx.Graph([(0, 0)]), 3), "self-loop"),
        ("k_edge_components", (nx.complete_graph(5), 2.5), "k = 1, 2 and 3"),
        ("k_edge_components", (nx.DiGraph([(0, 1)]), 2), "directed"),
        ("k_edge_components", (nx.empty_graph(1), 3), "one node"),
        ("is_locally_k_edge_connected", (nx.complete_graph(5), 0, 0, 2), "two nodes"),
        ("is_locally_k_edge_connected", (nx.complete_graph(5), 0, 9, 2), "two nodes"),
    ],
)
def test_what_is_declined(name, arguments, reason):
    assert reason in can_run(name, arguments, {})
    with pytest.raises(NotImplementedError):
        getattr(nx.connectivity, name)(*arguments, backend="certify")


def test_a_wrong_k_is_refused_before_the_first_component():
    with pytest.raises(ValueError, match="positive"):
        nx.k_edge_components(nx.path_graph(3), 0, backend="certify")


def test_the_priorities_leave_a_plain_search_to_networkx():
    graph = nx.cycle_graph(30)
    assert "k = 1" in should_run("k_edge_components", (graph, 1), {})
    assert "k = 1" in should_run("is_locally_k_edge_connected", (graph, 0, 2), {"k": 1})
    assert should_run("is_locally_k_edge_connected", (graph, 0, 1), {"k": 3}) is True

"""Flows, cuts and paths: the answers that may differ from networkx's, and what is declined."""

import random
from fractions import Fraction
from itertools import chain, pairwise

import networkx as nx
import pytest
from networkx.algorithms import flow

from benchmarks.backend import function_named
from certify.algorithms.cuts import minimum
from certify.networkx_backend import can_run, should_run

RING, ARCS = nx.cycle_graph(30), nx.cycle_graph(30, nx.DiGraph)
CAPACITIES = [{}, *({"capacity": x} for x in (0, 1, 1, 2, 3, 7, 2**62))]


def networks(count, *, directed=(False, True), attributes=CAPACITIES):
    chance = random.Random(0)
    for seed in range(count):
        order = chance.randint(2, 12)
        size = chance.randint(0, 4 * order)
        graph = nx.gnm_random_graph(order, size, seed, chance.choice(directed))
        for *_, data in graph.edges(data=True):
            data.update(chance.choice(attributes))
        yield graph


def both(name, *arguments, **options):
    function = function_named(name)
    return [function(*arguments, **options, backend=each) for each in ("certify", "networkx")]


def test_the_flow_is_feasible_and_the_partition_is_that_of_networkx():
    bounded = 0
    for graph in networks(200):
        try:
            expected = nx.minimum_cut(graph, 0, 1)
        except nx.NetworkXUnbounded:
            with pytest.raises(nx.NetworkXUnbounded):
                nx.maximum_flow(graph, 0, 1, backend="certify")
            continue
        bounded += 1
        assert nx.minimum_cut(graph, 0, 1, backend="certify") == expected
        value, sent = nx.maximum_flow(graph, 0, 1, backend="certify")
        assert (type(value), value) == (int, expected[0])
        assert [list(sent[u]) for u in graph] == [list(graph[u]) for u in graph]
        gain = dict.fromkeys(graph, 0) | {0: value, 1: -value}
        for u in sent:
            for v, amount in sent[u].items():
                assert type(amount) is int and 0 <= amount <= graph[u][v].get("capacity", amount)
                gain[u], gain[v] = gain[u] - amount, gain[v] + amount
        assert not any(gain.values())
    assert 100 < bounded < 200


def test_the_cut_is_exact_for_floats():
    """0.1 + 0.2 rounds to the last capacity, but is less."""
    graph = nx.DiGraph([("a", "m"), ("b", "m")])
    graph.add_weighted_edges_from([("s", "a", 0.1), ("s", "b", 0.2), ("m", "t", 0.1 + 0.2)], "c")
    found = nx.minimum_cut(flowG=graph, _s="s", _t="t", capacity="c", backend="certify")
    assert found == (float(Fraction(0.1) + Fraction(0.2)), ({"s"}, {"a", "b", "m", "t"}))


@pytest.mark.parametrize("of", ["edge", "node"])
@pytest.mark.parametrize("cutoff", [None, 2])
def test_the_paths_are_disjoint_and_as_many(of, cutoff):
    for graph in networks(100):
        count, expected = both(f"local_{of}_connectivity", graph, 0, 1, cutoff=cutoff)
        assert count == expected
        found = function_named(f"{of}_disjoint_paths")(graph, 0, 1, None, cutoff, backend="certify")
        if not count:
            with pytest.raises(nx.NetworkXNoPath):
                next(found)
            continue
        paths, edge = list(found), tuple if graph.is_directed() else frozenset
        assert len(paths) == count and {(path[0], path[-1]) for path in paths} == {(0, 1)}
        assert all(nx.is_simple_path(graph, path) for path in paths)
        used = [*chain(*(map(edge, pairwise(p)) if of == "edge" else p[1:-1] for p in paths))]
        assert len(used) == len(set(used))


def test_the_cuts_between_two_nodes_are_those_of_networkx():
    for graph in networks(150):
        for name in ["minimum_st_edge_cut", "minimum_st_node_cut"][: 2 - graph.has_edge(1, 0)]:
            ours, theirs = both(name, graph, 0, 1)
            assert ours == theirs


def test_the_cuts_of_a_whole_graph_are_cuts_and_as_small():
    weights = [{}, *({"weight": x} for x in (0, 2, 5, 0.5))]
    for graph in filter(nx.is_connected, networks(120, directed=[False], attributes=weights)):
        (edges, their_edges), (nodes, their_nodes) = (
            both(f"minimum_{of}_cut", graph) for of in ("edge", "node")
        )
        assert (len(edges), len(nodes)) == (len(their_edges), len(their_nodes))
        assert not nx.is_connected(nx.restricted_view(graph, [], edges))
        rest = nx.restricted_view(graph, nodes, [])
        assert nodes == their_nodes if len(rest) == 1 else not nx.is_connected(rest)
        (value, (side, others)), (expected, _) = both("stoer_wagner", graph)
        assert value == expected == nx.cut_size(graph, side, others, "weight")
        assert side and others and sorted(side + others) == list(graph)


def edge(**data):
    return nx.Graph([(0, 1, data)])


@pytest.mark.parametrize(
    ("name", "arguments", "options", "reason"),
    [
        ("maximum_flow", (RING, 0, 1), {"flow_func": print}, "none of networkx's own"),
        ("minimum_cut", (RING, 0, 1), {"flow_func": flow.dinitz, "cutoff": 1}, "further"),
        ("minimum_cut_value", (RING, 0, 1, len), {}, "function"),
        ("maximum_flow_value", (edge(capacity=-1), 0, 1), {}, "negative"),
        ("maximum_flow_value", (edge(capacity=float("nan")), 0, 1), {}, "NaN"),
        ("maximum_flow_value", (edge(capacity=Fraction(1, 3)), 0, 1), {}, "64-bit"),
        ("stoer_wagner", (edge(weight=float("inf")),), {}, "infinite"),
        ("stoer_wagner", (edge(weight="heavy"),), {}, "64-bit"),
        ("local_edge_connectivity", (RING, 0, 1), {"auxiliary": ARCS}, "auxiliary"),
        ("node_disjoint_paths", (RING, 0, 1, None, 1, None, ARCS), {}, "residual"),
        ("edge_disjoint_paths", (RING, 0, 1, None, 1.5), {}, "positive integer"),
        ("edge_connectivity", (RING,), {"flow_func": flow.preflow_push, "cutoff": 1}, "cutoff"),
        ("edge_connectivity", (nx.MultiGraph(RING), 0, 1), {}, "parallel"),
        ("node_connectivity", (ARCS,), {}, "directed"),
        ("node_connectivity", (RING, 0, 0), {}, "one node"),
        ("minimum_edge_cut", (nx.Graph([(0, 0), (0, 1)]),), {}, "self-loops"),
        ("minimum_node_cut", (ARCS, 1, 0), {}, "leads back"),
    ],
)
def test_what_is_declined(name, arguments, options, reason):
    assert reason in can_run(name, arguments, options)
    with pytest.raises(NotImplementedError):
        function_named(name)(*arguments, **options, backend="certify")


def test_a_proof_that_is_too_large_is_declined(monkeypatch):
    solve = minimum.edge_connectivity
    monkeypatch.setattr(minimum, "edge_connectivity", lambda graph: solve(graph, max_steps=1))
    with pytest.raises(NotImplementedError) as refusal:
        nx.edge_connectivity(RING, backend="certify")
    assert "max_steps" in str(refusal.value.__cause__.__cause__)
    with nx.config(backend_priority=["certify"]):
        assert nx.edge_connectivity(RING) == 2


def test_the_priorities_respect_a_method_that_decides_the_answer():
    assert "flow_func" in should_run("maximum_flow", (RING, 0, 1), {"flow_func": flow.dinitz})
    assert "flow_func" in should_run("node_disjoint_paths", (RING, 0, 1, flow.dinitz), {})
    assert should_run("maximum_flow_value", (RING, 0, 1), {"flow_func": flow.dinitz}) is True

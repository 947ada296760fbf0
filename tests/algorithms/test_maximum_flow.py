"""Maximum flows, against the least of all cuts in fractions."""

import math
import pickle
import random
from fractions import Fraction
from itertools import product

import networkx as nx
import numpy as np
import pytest
from hypothesis import strategies as st

import certify
from certify import Graph, InputError, maximum_flow
from certify.algorithms.flows.arrays import flow_in
from certify.testing import fuzz
from checkers import Rejected
from tests.flows import is_flow_and_cut, least_cut

INF = math.inf
POOLS = {
    "small": [0, 1, 1, 2, 3, 7],
    "past 32 bits": [2**32 + 5, 2**32, 2**31, 5],
    "past 63 bits": [2**63 - 1, 2**62, 2**53 + 1, 1],
    "tenths": [0.1, 0.2, 0.3, 0.1 + 0.2, 0.0],
    "far apart": [1e-300, 1e300, 5e-324, 1.7e308, 1.0],
    "infinite integers": [INF, INF, 2**63 - 1, 1, 0],
    "infinite floats": [INF, 0.1, 1e-30, 2.5],
}
PIPES = [("s", "a"), ("s", "b"), ("a", "b"), ("a", "t"), ("b", "t")]


@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize("pool", POOLS)
def test_small_multigraphs_agree_with_brute_force(pool, directed):
    chance = random.Random(pool)
    for _ in range(120):
        order = chance.randint(2, 6)
        edges = [tuple(chance.choices(range(order), k=2)) for _ in range(chance.randint(0, 14))]
        question = (
            directed,
            *chance.sample(range(order), 2),
            chance.choices(POOLS[pool], k=len(edges)),
        )
        result = maximum_flow(Graph(edges, order, directed=directed), *question[1:]).verify()
        value, side = least_cut(order, edges, *question)
        assert result.answer == (value != INF)
        if result:
            assert (result.certificate.exact_value, list(result.certificate.side)) == (value, side)
            assert is_flow_and_cut(result.certificate, edges, *question)
        else:
            assert result.certificate.path[:: len(result.certificate.edge_ids)] == question[1:3]


@pytest.mark.parametrize("unit", [1, 0.1, 1e-300])
@pytest.mark.parametrize("directed", [True, False])
def test_larger_networks_are_verified(directed, unit):
    """Large enough for gaps, exact labels and cycles in the preflow; and to release the GIL."""
    chance = np.random.default_rng(5)
    for order, reach in product([30, 200, 1500], [3, 20]):
        tails = chance.integers(0, order, 4 * order)
        heads = (tails + chance.integers(-reach, reach + 1, len(tails))).clip(0, order - 1)
        capacity = chance.integers(0, 50, len(tails)) * unit
        capacity[tails < 3] = 1000
        graph = Graph(np.column_stack([tails, heads]), order, directed=directed)
        assert maximum_flow(graph, 0, order - 1, capacity).verify()


def test_the_value_is_that_of_networkx():
    graph = nx.gnm_random_graph(60, 400, seed=1, directed=True)
    nx.set_edge_attributes(graph, {(u, v): u * v % 17 + 1 for u, v in graph.edges}, "capacity")
    result = maximum_flow(graph, 3, 7).verify(graph, weight="capacity")
    assert result.certificate.value == nx.maximum_flow_value(graph, 3, 7) > 0


def test_a_tenth_and_two_tenths_exceed_three_tenths():
    found = maximum_flow([(0, 1), (0, 1), (1, 2)], 0, 2, [0.1, 0.2, 0.3]).certificate
    assert (found.cut_edge_ids, found.value, found.exact_value) == ((2,), 0.3, Fraction(0.3))
    assert sum(found.exact_flow[:2]) == found.exact_flow[2]
    assert found.flow == tuple(map(float, found.exact_flow))


@pytest.mark.parametrize(
    ("capacity", "value"),
    [([2, 3], 2), ([2.0, 3.0], 2.0), ([2**63 - 1, INF], 2**63 - 1), (np.array([2, INF]), 2.0)],
)
def test_integers_stay_integers(capacity, value):
    found = maximum_flow([(0, 1), (2, 1)], 0, 2, capacity).certificate
    assert (found.value, found.flow) == (value, (value, -value))
    assert type(found.value) is type(found.flow[0]) is type(value)


def test_a_value_beyond_every_float_is_still_exact():
    found = maximum_flow([(0, 1), (0, 1)], 0, 1, [1.5e308, 1.5e308]).verify().certificate
    assert (found.value, found.exact_value) == (INF, 2 * int(1.5e308))


def test_sentences_and_columns():
    result = maximum_flow(PIPES, "s", "t", [4, 2, 1, 2, INF])
    cut = "which fills a cut of 3 edges (s-b, a-b and a-t)"
    assert str(result) == f"maximum flow: 5 from s to t, {cut}"
    assert result.parameters == {"source": "s", "sink": "t", "capacity": (4, 2, 1, 2, INF)}
    assert result.edge_data()["flow"] == [3, 2, 1, 2, 3]
    assert result.edge_data()["in_cut"] == [False, True, True, True, False]
    assert result.vertex_data()["in_side"] == [True, True, False, False]
    assert result.to_dict()["parameters"]["capacity"] == [4, 2, 1, 2, "inf"]
    unbounded = maximum_flow(PIPES, "t", "s", [INF, 2, INF, 2, INF])
    assert str(unbounded) == "unbounded flow: the capacity is infinite all along t-b-a-s"
    assert unbounded.vertex_data()["position"] == [3, 2, 1, 0]
    apart = maximum_flow(Graph(PIPES, directed=True), "t", "s", [1] * 5)
    assert str(apart) == "maximum flow: 0 from t to s, as no path leads there"


@pytest.mark.parametrize("capacity", [[4, 2, 1, 2, INF], [1e300, 0.1, 1e-300, 2, 5], [INF] * 5])
def test_a_result_is_saved_and_compared(capacity, tmp_path):
    result = maximum_flow(PIPES, "s", "t", capacity)
    assert pickle.loads(pickle.dumps(result)).verify() == result
    for name in "flow.json", "flow.certb":
        result.save(tmp_path / name)
        loaded = certify.load(tmp_path / name).verify(PIPES[::-1], weight=capacity[::-1])
        assert (loaded, loaded.to_dict()) == (result, result.to_dict())
        with pytest.raises(Rejected, match="other weights"):
            loaded.verify(PIPES, weight=[*capacity[:4], 9])


@pytest.mark.parametrize(
    ("sink", "capacity", "message"),
    [
        ("t", [1, -1, 1, 1, 1], "edge 's'-'b' has capacity -1, but a capacity is at least 0"),
        ("t", [1, 1, -INF, 1, 1], "edge 'a'-'b' has capacity -inf"),
        ("t", np.array([INF, 1, math.nan, 1, 1]), "edge 'a'-'b' has capacity nan"),
        ("t", dict.fromkeys(PIPES[1:], 1), "edge 's'-'a' has no capacity"),
        ("t", [1, 1, 1, 1, "x"], "edge 'b'-'t' has capacity 'x'"),
        ("t", [1, 2], "for each of 5 edges"),
        ("t", "capacity", "no edge has an attribute 'capacity'"),
        ("s", [1] * 5, "the source and the sink must differ, but both are 's'"),
        ("x", [1] * 5, "'x'"),
    ],
)
def test_bad_input_is_named(sink, capacity, message):
    with pytest.raises(InputError, match=message):
        maximum_flow(PIPES, "s", sink, capacity)


def test_fuzzing_finds_nothing():
    def is_bounded(graph, source, sink, capacity):
        return (
            least_cut(graph.order, graph.pairs(), graph.directed, source, sink, capacity)[0] < INF
        )

    def is_maximum(graph, result, source, sink, capacity):
        question = graph.order, graph.pairs(), graph.directed, source, sink, capacity
        return not result or result.certificate.exact_value == least_cut(*question)[0]

    fuzz(maximum_flow, is_bounded, valid=is_maximum, parameters=two_ends, examples=40, forgeries=30)


def two_ends(graph):
    """And capacities that are often infinite, so that both answers come up."""
    ends = st.permutations(range(graph.order)) if graph.order > 1 else st.nothing()
    pools = [1, 2, 0], [-1, -1, 1], [-1, 0.1, 0.2, 0.3]
    lists = st.one_of([st.tuples(*[st.sampled_from(pool)] * graph.size) for pool in pools])
    return st.builds(lambda v, x: {"source": v[0], "sink": v[1], "capacity": x}, ends, lists)


def test_the_entry_from_arrays():
    tails, heads = np.array([[0, 1, 1], [1, 2, 2]], np.int32)
    flow = flow_in(3, tails, heads, np.array([-1, 2**40, 3]), 0, 2)
    assert (flow.amounts.tolist(), flow.side.tolist()) == ([2**40 + 3, 2**40, 3], [1, 1, 0])

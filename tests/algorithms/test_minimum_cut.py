"""Minimum cuts against brute force in fractions, and on graphs where proofs could grow long."""

import json
import math
import pickle
import random
import signal
from fractions import Fraction
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
import checkers
from benchmarks import cuts, families
from certify.algorithms.cuts import preflow_64
from certify.cli import main
from certify.strategies import multigraphs
from tests import minimum_cuts
from tests.helpers import document_of, fuzz_briefly, plain

pytestmark = pytest.mark.filterwarnings("ignore:.*count as parallel edges")

SQUARE = [("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")]
PALETTES = {
    "small": [0, 1, 1, 2, 3, 5],
    "alike": [90, 95, 97, 100],
    "tenths": [0.1, 0.2, 0.3, 0.1 + 0.2, -0.0],
    "past 2^63": [2**63 - 1, 2**63 - 2, 2**62, 1],
    "near 2^120": [2.0**60, 3 * 2.0**59, 2.0**61, 0.1],
    "far apart": [1e-300, 5e-324, 1.0, 1e300, 1.7e308],
}


def steps(result):
    return len(document_of(result)["witness"]["edges"])


def two_halves(chance):
    """Its lightest cut is seldom around one vertex."""
    order = chance.randint(2, 8)
    ends = [(chance.randrange(order), chance.randrange(order)) for _ in range(6 * order)]
    return order, [(u, v) for u, v in ends if (u + v) % 2 == 0 or chance.random() < 0.2]


def test_every_graph_of_up_to_six_vertices():
    for graph in map(nx.graph_atlas, range(209)):
        edges = list(graph.edges)
        found = certify.edge_connectivity(certify.Graph(edges, len(graph))).verify().certificate
        assert minimum_cuts.is_minimum(len(graph), edges, found)


@given(multigraphs().filter(lambda graph: graph.order <= 9))
def test_multigraphs(graph):
    found = certify.edge_connectivity(graph).verify().certificate
    assert minimum_cuts.is_minimum(*plain(graph), found)
    assert 2 * len(found.side) <= graph.order


@pytest.mark.parametrize("palette", PALETTES)
def test_weights(palette):
    chance, sizes = random.Random(0), set()
    for _ in range(150):
        order, edges = two_halves(chance)
        weights = chance.choices(PALETTES[palette], k=len(edges))
        found = certify.minimum_cut(certify.Graph(edges, order), weights).verify().certificate
        assert minimum_cuts.is_minimum(order, edges, found, weights), (edges, weights)
        sizes.add(len(found.side))
    assert sizes == {1, 2, 3, 4}


@pytest.mark.parametrize("seed", range(12))
def test_larger_graphs_against_networkx(seed):
    chance = random.Random(seed)
    graph = nx.connected_watts_strogatz_graph(60, 4 + seed % 3 * 2, 0.03, seed=seed)
    for _, _, data in graph.edges(data=True):
        data["load"] = chance.randint(*[(50, 100), (0, 9)][seed % 2])
    found = certify.minimum_cut(graph, "load").verify(graph, weight="load").certificate
    assert found.value == nx.stoer_wagner(graph, "load", backend="networkx")[0]


def test_fuzzing_edge_connectivity():
    def oracle(graph):
        return minimum_cuts.least_weight(graph.order, graph.pairs())

    fuzz_briefly(certify.edge_connectivity, oracle, value="value")


def test_fuzzing_minimum_cut():
    def oracle(graph, weight):
        return minimum_cuts.least_weight(graph.order, graph.pairs(), weight)

    def weights(graph):
        lists = [
            st.lists(st.sampled_from(palette), min_size=graph.size, max_size=graph.size)
            for palette in PALETTES.values()
        ]
        return st.fixed_dictionaries({"weight": st.one_of(st.none(), *lists)})

    fuzz_briefly(certify.minimum_cut, oracle, value="exact_value", parameters=weights)


def test_floats_are_the_fractions_that_they_store():
    """0.1 + 0.2 is more than 0.3, and less than the float that their sum rounds to."""
    path = [("a", "b"), ("a", "b"), ("b", "c")]
    assert certify.minimum_cut(path, [0.1, 0.2, 0.3]).verify().certificate.side == ("c",)
    found = certify.minimum_cut(path, [0.1, 0.2, 0.1 + 0.2]).verify().certificate
    assert (found.side, found.value) == (("a",), 0.1 + 0.2)
    assert found.exact_value == Fraction(0.1) + Fraction(0.2)


@pytest.mark.parametrize(
    ("weight", "value"), [(2**63 - 1, 2**64 - 2), (1.0, 2.0), (1.7e308, math.inf)]
)
def test_the_type_of_the_value(weight, value):
    found = certify.minimum_cut(SQUARE, [weight] * 4).verify().certificate
    assert (found.value, type(found.value)) == (value, type(value))
    assert found.exact_value == 2 * Fraction(weight)


def cycle_with_a_valley(n):
    """Whichever way one goes round, the next edge needs a little more flow from the other side."""
    return families.cycle(n), 10 * n + abs(np.arange(n) - n // 2)


def wheel_with_light_spokes(n):
    rim = np.arange(n)
    spokes = np.column_stack([rim, np.full(n, n)])
    return np.concatenate([families.cycle(n), spokes]), np.repeat([n // 4, 1], n)


@pytest.mark.parametrize("name", cuts.FAMILIES | cuts.LONG_WAYS)
def test_proofs_are_short(name):
    edges, weights = cuts.instance(name, 5000)
    assert steps(certify.minimum_cut(edges, weights).verify()) < math.log2(5000) * len(edges)


@pytest.mark.parametrize("family", [cycle_with_a_valley, wheel_with_light_spokes])
def test_proofs_are_far_from_quadratic_where_the_weights_are_awkward(family):
    edges, weights = family(20_000)
    assert steps(certify.minimum_cut(edges, weights).verify()) < 40 * len(edges)


def test_a_long_cycle_takes_a_step_for_each_edge():
    result = certify.edge_connectivity(families.cycle(100_000)).verify()
    assert result.certificate.value == 2
    assert steps(result) < 100_000


def test_the_limit_is_on_the_steps_of_the_proof():
    torus = families.torus(400)
    needed = steps(result := certify.edge_connectivity(torus))
    assert certify.edge_connectivity(torus, max_steps=needed) == result
    with pytest.raises(certify.InputError, match=f"limit of {needed - 1}; .* --max-steps"):
        certify.edge_connectivity(torus, max_steps=needed - 1)
    with pytest.raises(certify.InputError, match="each counts 2 times"):
        certify.minimum_cut(torus, [2**40] * 800, max_steps=needed)
    with pytest.raises(certify.InputError, match="max_steps must be a number"):
        certify.edge_connectivity(torus, max_steps=-1)


def test_a_disconnected_graph_needs_no_steps():
    torus = families.torus(100)
    result = certify.edge_connectivity(np.concatenate([torus, torus + 100])).verify()
    assert (result.certificate.value, len(result.certificate.side), steps(result)) == (0, 100, 0)


@pytest.mark.parametrize("order", [0, 1])
def test_too_few_vertices(order):
    graph = certify.Graph([(0, 0)] * order, order)
    result = certify.edge_connectivity(graph).verify()
    assert (result.certificate.value, result.certificate.side) == (0, ())
    assert str(result).endswith("and so no cut")
    with pytest.raises(certify.InputError, match="a cut needs a vertex on each side"):
        certify.minimum_cut(graph)


@pytest.mark.parametrize("solve", [certify.minimum_cut, certify.edge_connectivity])
def test_arcs_are_refused(solve):
    with pytest.raises(certify.InputError, match=r"directed.*Graph\.undirected"):
        solve(nx.DiGraph(SQUARE))
    with pytest.warns(certify.InputWarning, match="opposite directions"):
        solve([*SQUARE, ("b", "a")])


@pytest.mark.parametrize(
    ("bad", "cause"),
    [(-1, "has weight -1"), (math.nan, "nan"), (math.inf, "inf"), (None, "has no weight")],
)
def test_a_bad_weight_is_named(bad, cause):
    with pytest.raises(certify.InputError, match=f"edge 'c'-'d'.*{cause}"):
        certify.minimum_cut(SQUARE, [1, 1, bad, 1])


def test_the_ways_to_give_weights():
    graph = nx.Graph(
        [(u, v, {"km": w, "weight": 9 - w}) for (u, v), w in zip(SQUARE, [5, 1, 4, 2], strict=True)]
    )
    by_pair = nx.get_edge_attributes(graph, "km")
    values = [
        certify.minimum_cut(graph, w).certificate.value for w in ("km", by_pair, "weight", None)
    ]
    assert values == [3, 3, 9, 2]
    del graph.edges["a", "b"]["weight"]
    with pytest.raises(certify.InputError, match="weight"):
        certify.minimum_cut(graph, "weight")


def test_the_callers_weights_are_neither_kept_nor_frozen():
    weights = np.array([5, 1, 4, 2])
    result = certify.minimum_cut(SQUARE, weights)
    weights[1] = 100
    assert result.verify().certificate.value == 3


@pytest.mark.parametrize("weights", [None, [5, 1, 4, 2], [1e300, 1e-300, 0.5, 0.1]])
def test_round_trips(weights, tmp_path):
    result = certify.minimum_cut(SQUARE, weights)
    for name in "cut.json", "cut.certb":
        result.save(tmp_path / name)
        assert certify.load(tmp_path / name).verify() == result
    assert pickle.loads(pickle.dumps(result)).verify().to_dict() == result.to_dict()
    with pytest.raises(checkers.Rejected, match="other weights"):
        result.verify(SQUARE, weight=[7, 7, 7, 7])


def test_sentences_and_columns():
    result = certify.minimum_cut(SQUARE, [5, 1.5, 4, 2])
    assert str(result) == "minimum cut: weight 3.5; removing the edges b-c and d-a cuts off a and b"
    assert result.vertex_data()["in_side"] == [True, True, False, False]
    assert result.edge_data()["in_cut"] == [False, True, False, True]
    bridge = certify.edge_connectivity([*combinations("abc", 2), ("c", "d")])
    assert str(bridge) == "edge connectivity: 1; removing the edge c-d cuts off d"
    apart = certify.edge_connectivity([("a", "b"), ("c", "d")])
    assert str(apart) == "edge connectivity: 0; no edge joins a and b to the rest of the graph"


def test_a_long_search_lets_ctrl_c_in(monkeypatch):
    monkeypatch.setattr(preflow_64, "breathe", lambda: signal.raise_signal(signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        certify.edge_connectivity(cuts.regular(50_000))


def test_the_commands(tmp_path, capsys):
    path = tmp_path / "ring.csv"
    path.write_text("from,to,weight,km\na,b,5,1\nb,c,1,7\nc,d,4,2\nd,a,2.5,7\n")
    assert main(["minimum-cut", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == {
        "problem": "minimum-cut",
        "answer": True,
        "parameters": {"weight": [5.0, 1.0, 4.0, 2.5]},
        "kind": "cut-and-preflows",
        "cut_edge_ids": [1, 3],
        "cut_edges": [["b", "c"], ["d", "a"]],
        "exact_value": "7/2",
        "side": ["a", "b"],
        "value": 3.5,
    }
    assert main(["minimum-cut", str(path), "--weight", "km"]) == 0
    assert capsys.readouterr().out.startswith("minimum cut: weight 3; removing the edges a-b and")
    assert main(["edge-connectivity", str(path)]) == 0
    assert capsys.readouterr().out.startswith("edge connectivity: 2;")
    for option, cause in (["--directed"], "is directed"), (["--max-steps", "0"], "limit of 0"):
        assert main(["edge-connectivity", str(path), *option]) == 2
        assert cause in capsys.readouterr().err


def test_the_command_refuses_a_row_without_a_weight(tmp_path, capsys):
    path = tmp_path / "ring.csv"
    path.write_text("from,to,weight\na,b,5\nb,c,\nc,a,4\n")
    assert main(["minimum-cut", str(path)]) == 2
    assert "line 3: the row has no weight" in capsys.readouterr().err

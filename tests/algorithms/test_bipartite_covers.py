"""Covers and independent sets of bipartite graphs that are too wide for the tables."""

import pickle
import random

import networkx as nx
import numpy as np
import pytest

import certify
from benchmarks import families
from certify import InputError, maximum_independent_set, minimum_vertex_cover, succinct
from certify.algorithms.optima import named
from certify.algorithms.treewidth.crossings import is_surely_wider
from certify.witnesses import (
    IndependentSet,
    IndependentSetAndPacking,
    VertexCover,
    VertexCoverAndPacking,
)
from checkers import Rejected
from tests import optima

HEAVIEST = 2**31 - 1
K30_40 = nx.complete_bipartite_graph(30, 40)
either = pytest.mark.parametrize("solve", [minimum_vertex_cover, maximum_independent_set])


def small_bipartite(chance):
    """With loops, parallel edges and isolated vertices."""
    order = chance.randint(1, 8)
    side = [chance.random() < 0.5 for _ in range(order)]
    pairs = [(chance.randrange(order), chance.randrange(order)) for _ in range(3 * order)]
    return order, [(u, v) for u, v in pairs if side[u] != side[v] or u == v == 0]


@pytest.mark.filterwarnings("ignore:.*loop")
@pytest.mark.parametrize("choices", [None, [0, 1, 2, 5], [1, HEAVIEST - 1, HEAVIEST]])
def test_they_agree_with_brute_force(choices):
    chance = random.Random(0)
    for _ in range(150):
        order, edges = small_bipartite(chance)
        graph = certify.Graph(edges, order, directed=chance.random() < 0.3)
        weight = choices and chance.choices(choices, k=order)
        for solve, kind, is_feasible, best in [
            (minimum_vertex_cover, VertexCoverAndPacking, optima.is_cover, min),
            (maximum_independent_set, IndependentSetAndPacking, optima.is_independent, max),
        ]:
            found = solve(graph, weight, max_work=0).verify().certificate
            values = {
                frozenset(part): sum(weight[v] if weight else 1 for v in part)
                for part in optima.feasible_sets(is_feasible, order, edges)
            }
            assert type(found) is kind
            assert found.value == values[frozenset(found.solution)] == best(values.values())


def test_without_weights_the_amounts_are_a_maximum_matching():
    graph = nx.bipartite.gnmk_random_graph(400, 500, 1800, seed=0)
    found = minimum_vertex_cover(graph).verify().certificate
    matching = {edge for edge, amount in zip(graph.edges, found.amounts, strict=True) if amount}
    assert nx.is_matching(graph, matching)
    assert len(matching) == found.value == certify.maximum_matching(graph).certificate.value


def test_a_narrow_graph_keeps_its_bags():
    for graph in nx.path_graph(5), nx.grid_2d_graph(6, 700), nx.complete_bipartite_graph(9, 2000):
        assert type(minimum_vertex_cover(graph).certificate) is VertexCover
        assert type(maximum_independent_set(graph).certificate) is IndependentSet


@either
@pytest.mark.parametrize("suffix", ["json", "certb"])
def test_it_is_saved_and_pickled(solve, suffix, tmp_path):
    result = solve(K30_40, [HEAVIEST] * 70).verify()
    assert result.certificate.value == HEAVIEST * (30 if solve is minimum_vertex_cover else 40)
    result.save(tmp_path / f"proof.{suffix}")
    assert certify.load(tmp_path / f"proof.{suffix}").verify(K30_40) == result
    assert pickle.loads(pickle.dumps(result)).verify() == result
    with pytest.raises(Rejected, match="other weights"):
        result.verify(K30_40, weight=[1] * 70)


def test_the_sentence():
    found = maximum_independent_set([("a", "b"), ("b", "c")], [2, 5, 2], max_work=0).certificate
    assert str(found) == (
        "weight 5, in 1 vertex (b); proved by amounts on 2 edges, for which any cover must pay 4"
    )


def grid_with_holes():
    edges = families.grid(300**2)
    return edges[np.random.default_rng(0).random(len(edges)) < 0.85]


@pytest.mark.parametrize(
    "mesh",
    [
        lambda: families.shuffled(families.grid(100**2)),
        lambda: nx.hexagonal_lattice_graph(90, 90, with_positions=False),
        lambda: nx.disjoint_union(nx.path_graph(9), nx.grid_2d_graph(40, 200)),
        grid_with_holes,
    ],
)
def test_a_large_mesh_is_not_searched_for_bags(mesh, monkeypatch):
    monkeypatch.delattr(named, "bags_for_tables")
    assert type(minimum_vertex_cover(mesh()).verify().certificate) is VertexCoverAndPacking


def test_crossings_never_claim_more_than_a_decomposition_allows():
    chance, proved = random.Random(0), 0
    for _ in range(25):
        graph = nx.grid_2d_graph(chance.randint(2, 9), chance.randint(20, 70))
        graph.remove_edges_from(chance.sample(list(graph.edges), chance.randint(0, 12)))
        graph = certify.Graph(graph)
        width = certify.tree_decomposition(graph).certificate.width
        assert not is_surely_wider(graph, width)
        proved += is_surely_wider(graph, width - 2)
    assert proved > 10


def test_many_paths_without_rows_prove_nothing():
    paths = nx.Graph()
    for k in range(50):
        nx.add_path(paths, ["s", *((k, step) for step in range(600)), "t"])
    assert not is_surely_wider(certify.Graph(paths), 2)


@either
def test_a_wide_chordal_graph_is_told_of_its_function(solve):
    with pytest.raises(InputError, match=r"at least 39, .* is chordal, so .*chordal_independent"):
        solve(nx.complete_graph(40))
    with pytest.raises(InputError, match=r"beyond width 30$"):
        solve(nx.complete_multipartite_graph(20, 20, 20))


@either
@pytest.mark.parametrize("graph", [nx.complete_bipartite_graph(k, k) for k in (28, 35)])
def test_bags_that_were_asked_for_are_not_passed_over(solve, graph):
    bags = certify.tree_decomposition(graph)
    with pytest.raises(InputError, match=r"width .*; without --decomposition .* any bipartite"):
        solve(graph, decomposition=bags)
    for options in {}, {"decomposition": bags}:
        with pytest.raises(InputError, match=r"; in memory .* any bipartite graph .* any chordal"):
            succinct.solve(solve.__name__, graph, **options)


def test_domination_is_offered_no_way_out():
    for solve in (
        certify.minimum_dominating_set,
        lambda g: succinct.solve("minimum_dominating_set", g),
    ):
        with pytest.raises(InputError) as refusal:
            solve(K30_40)
        assert "bipartite" not in str(refusal.value)

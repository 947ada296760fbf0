"""The named optima and matchings against brute force, their weights, and their limits."""

import pickle
import re
from collections import defaultdict

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
from hypothesis import given
from hypothesis import strategies as st

import certify
from benchmarks import families
from certify import InputError, minimum_vertex_cover
from checkers import Rejected
from tests import formulas, optima
from tests.checkers.corpus import verdict, with_witness
from tests.helpers import document_of, plain
from tests.small_graphs import multigraphs

NAMED = {
    certify.maximum_independent_set: (optima.is_independent, max, formulas.INDEPENDENCE),
    certify.minimum_vertex_cover: (optima.is_cover, min, formulas.COVER),
    certify.minimum_dominating_set: (optima.is_dominating, min, formulas.DOMINATION),
}
each_named = pytest.mark.parametrize("function", NAMED, ids=lambda function: function.__name__)
WEIGHT = st.integers(0, 3) | st.sampled_from([0, 2**31 - 1, 2**31 - 2])
PATH = [("a", "b"), ("b", "c")]


@each_named
@given(multigraphs(10) | multigraphs(6, directed=True), st.data())
def test_against_brute_force(function, graph, data):
    weights = data.draw(st.none() | st.lists(WEIGHT, min_size=graph.order, max_size=graph.order))
    is_feasible, best, _ = NAMED[function]
    result = function(graph, weights).verify()
    document, found = document_of(result), result.certificate
    feasible = optima.feasible_sets(is_feasible, *plain(graph))
    values = [len(part) if weights is None else sum(weights[v] for v in part) for part in feasible]
    assert found.value == best(values) == values[feasible.index(set(found.solution))]
    if worse := [value for value in values if value != found.value]:
        other, value = sorted(feasible[values.index(best(worse))]), list(divmod(best(worse), 2**31))
        forged = with_witness(document, solution=other, value=value)
        assert verdict(forged) == "there is a better solution"


@each_named
@pytest.mark.parametrize("family", [families.partial_3_tree, families.grid_of_6_rows, families.k3n])
def test_larger_graphs_against_the_formula(function, family):
    graph = certify.Graph(families.shuffled(family(36 if "grid" in family.__name__ else 400)))
    weights = np.random.default_rng(0).integers(0, 9, graph.order)
    by_formula = certify.optimize(graph, NAMED[function][2], weights, max_states=1e8).certificate
    assert function(graph, weights).verify().certificate.value == by_formula.value


@given(multigraphs(12) | multigraphs(6, directed=True))
def test_matching_against_brute_force(graph):
    result = certify.maximum_matching(graph).verify()
    found = result.certificate
    assert found.value == len(found.solution) == optima.matching_number(plain(graph)[1])
    assert len({v for edge in found.solution for v in edge}) == 2 * found.value
    if found.value:
        forged = with_witness(document_of(result), solution=list(found.edge_ids[1:]))
        assert verdict(forged) == "the barrier leaves room for a larger matching"


@pytest.mark.parametrize("seed", range(40))
def test_matching_where_blossoms_nest(seed):
    """Triangles in place of the vertices of a sparse graph leave the greedy start much to do."""
    ends = np.random.default_rng(seed).integers(0, 900, (330 + 5 * seed, 2))
    triangles = [(k + i, k + (i + 1) % 3) for k in range(0, 900, 3) for i in range(3)]
    edges = families.shuffled(np.concatenate([ends, triangles]), seed)
    peer = rustworkx.PyGraph()
    peer.extend_from_edge_list([(u, v) for u, v in edges.tolist() if u != v])
    size = len(rustworkx.max_weight_matching(peer, max_cardinality=True))
    assert certify.maximum_matching(edges).verify().certificate.value == size


def test_every_way_to_give_weights():
    costs, graph = {"c": 1, "b": 5.0, "a": np.int64(2)}, nx.Graph(PATH)
    nx.set_node_attributes(graph, costs, "cost")
    other = igraph.Graph.from_networkx(graph)
    results = [minimum_vertex_cover(source, "cost") for source in (graph, other)]
    views = costs | {"other": -1}, pd.Series(costs), graph.nodes(data="cost")
    views += (defaultdict(lambda: 1, a=2, b=5),)
    for weight in *views, [2, 5, 1], np.array([2.0, 5, 1]), iter((2, 5, 1)):
        results.append(minimum_vertex_cover(PATH, weight))
    for result in results:
        assert (result.verify().certificate.solution, result.certificate.value) == (("a", "c"), 3)
        assert result.parameters == {"weight": {"a": 2, "b": 5, "c": 1}}
    third = rustworkx.networkx_converter(graph, keep_attributes=True)
    assert minimum_vertex_cover(third, "cost").certificate.solution == (0, 2)
    del graph.nodes["b"]["cost"]
    with pytest.warns(certify.InputWarning, match="missing at 1 vertex"):
        assert minimum_vertex_cover(graph, "cost").certificate.solution == ("b",)


@pytest.mark.parametrize(
    ("weight", "cause"),
    [
        ([1, 2], "one weight for each of 3 vertices, not 2"),
        ([1, -1, 1], "vertex 'b' has weight -1"),
        ([1, 2**31, 1], "vertex 'b' has weight 2147483648"),
        ([1, 2**80, 1], "vertex 'b' has weight 1208925819614629174706176"),
        (np.array([1, 1, 0.5]), "vertex 'c' has weight 0.5"),
        ([1, 1, float("nan")], "vertex 'c' has weight nan"),
        (["1", 1, 1], "vertex 'a' has weight '1'"),
        ({"a": 1, "b": 1}, "vertex 'c' has no weight"),
        (pd.Series([1, 1, 1], list("aab")), "repeats a label"),
        ({1, 2, 3}, "not set"),
        (3, "not int"),
        ("cost", "no vertex has an attribute 'cost'"),
    ],
)
def test_bad_weights(weight, cause):
    with pytest.raises(InputError, match=cause):
        minimum_vertex_cover(nx.Graph(PATH), weight)


def test_verify_compares_the_weights_that_it_is_given():
    result, reordered = minimum_vertex_cover(PATH, [2, 5, 1]), nx.Graph(PATH[::-1])
    nx.set_node_attributes(reordered, {"a": 2, "b": 5, "c": 1}, "weight")
    result.verify(reordered).verify(reordered, weight="weight").verify(weight=[2, 5, 1])
    for weight in None, [2, 5, 1]:
        with pytest.raises(Rejected, match="other weights"):
            result.verify(reordered, weight=weight)


@each_named
def test_the_solver_and_the_checker_have_the_same_limit(function):
    graph = nx.grid_2d_graph(5, 9)
    nx.add_cycle(graph, "abc")  # or a flow would answer
    with pytest.raises(InputError, match=r"at width 5 .* limit is 99; --max-work") as refusal:
        function(graph, max_work=99)
    steps = int(re.search("at least ([0-9,]+) steps", str(refusal.value))[1].replace(",", ""))
    result = function(graph, max_work=steps).verify(max_work=steps)
    with pytest.raises(Rejected, match=f"at width 5 .* {steps:,} steps.*--max-work"):
        result.verify(max_work=steps - 1)


def test_a_raised_limit_stays_with_the_result():
    result = minimum_vertex_cover(PATH, max_work=1e12)
    assert pickle.loads(pickle.dumps(result)).verify()._limits == {"max_work": 10**12}
    assert result == minimum_vertex_cover(PATH)


@pytest.mark.parametrize("limit", [-1, "9", None, float("nan"), True])
def test_a_limit_is_a_number(limit):
    with pytest.raises(InputError, match="max_work must be a number"):
        minimum_vertex_cover(PATH, max_work=limit)


def test_no_limit_allows_any_width():
    clique, grid = nx.complete_graph(40), nx.grid_2d_graph(40, 40)
    nx.add_cycle(grid, "abc")  # or a flow would answer
    for graph, options, width in [
        (clique, {"max_work": float("inf")}, "the treewidth is at least 39"),
        (clique, {"decomposition": certify.tree_decomposition(clique)}, "the bags have width 39"),
        (grid, {}, "the bags have width 40"),
        (grid, {"max_work": 0}, r"every heuristic passed width 3\d"),
    ]:
        with pytest.raises(InputError, match=f"{width}, and no limit .* beyond width 30"):
            minimum_vertex_cover(graph, **options)

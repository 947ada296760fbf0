import math
import pickle
import random
import warnings
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from benchmarks import connectivity, families
from certify import InputError, disjoint_paths, vertex_connectivity
from certify.strategies import multigraphs
from tests import routes
from tests.helpers import fuzz_briefly, plain

pytestmark = pytest.mark.filterwarnings("ignore:.*count as parallel edges")
OF = st.sampled_from(["vertices", "edges"])
BOW_TIE = list(zip("sasbmcmd", "ambmctdt", strict=True))


def most_paths(graph, source, sink, of, count=None):
    return routes.most_paths(graph.order, graph.pairs(), graph.directed, source, sink, of)


def test_disjoint_paths_agree_with_brute_force():
    def answer(graph, count=None, **ends):
        return count is None or most_paths(graph, **ends) >= count

    def valid(graph, result, **question):
        found = result.certificate
        return routes.are_routes(graph.order, graph.pairs(), graph.directed, found, **question)

    fuzz_briefly(disjoint_paths, answer, valid=valid, parameters={"of": OF})


def test_vertex_connectivity_agrees_with_brute_force():
    fuzz_briefly(
        vertex_connectivity,
        lambda graph: routes.connectivity(graph.order, graph.pairs()),
        value="value",
        valid=lambda g, result: routes.is_least_separator(g.order, g.pairs(), result.certificate),
    )


def test_dense_multigraphs_agree_with_brute_force():
    chance, values = random.Random(0), set()
    for _ in range(400):
        order = chance.randint(2, 8)
        edges = [tuple(chance.choices(range(order), k=2)) for _ in range(chance.randint(0, 60))]
        found = vertex_connectivity(certify.Graph(edges, order)).verify().certificate
        assert routes.is_least_separator(order, edges, found)
        values.add(found.value)
        directed, ends = chance.random() < 0.5, chance.sample(range(order), 2)
        question = {"of": chance.choice(["vertices", "edges"]), "count": chance.choice([None, 3])}
        graph = certify.Graph(edges, order, directed=directed)
        found = disjoint_paths(graph, *ends, **question).verify().certificate
        assert routes.are_routes(order, edges, directed, found, *ends, **question)
        assert question["count"] is None or len(found.paths) <= question["count"]
    assert values >= set(range(6))


@pytest.mark.parametrize("seed", range(12))
def test_both_agree_with_networkx(seed):
    graph = [
        nx.random_geometric_graph(30, 0.5, seed=seed),
        nx.random_partition_graph([14, 14, 8], 0.9, 0.03, seed=seed),
        nx.watts_strogatz_graph(40, 6, 0.1, seed=seed),
    ][seed % 3]
    theirs = nx.node_connectivity(graph, backend="networkx")
    assert vertex_connectivity(graph).verify().certificate.value == theirs
    by_edges = disjoint_paths(graph, 0, 29, of="edges").verify().certificate
    assert by_edges.value == nx.connectivity.local_edge_connectivity(graph, 0, 29)
    by_vertices = disjoint_paths(graph, 0, 29).verify().certificate
    assert by_vertices.value == nx.connectivity.local_node_connectivity(graph, 0, 29)


@given(multigraphs(min_order=2, max_order=8), OF)
def test_one_path_is_a_shortest_one(graph, of):
    whole = nx.empty_graph(graph.order, nx.MultiGraph)
    whole.add_edges_from(edges := plain(graph)[1])
    result = disjoint_paths(certify.Graph(edges, graph.order), 0, 1, of=of, count=1)
    assert bool(result) == nx.has_path(whole, 0, 1)
    for path in result.certificate.paths:
        assert len(path) - 1 == nx.shortest_path_length(whole, 0, 1)


def test_a_cycle_of_the_flow_is_no_part_of_a_path():
    """The second path crosses the first backwards, along arcs of its own."""
    arcs = [*nx.utils.pairwise("sabct"), *nx.utils.pairwise("sdefcxyaghit")]
    chance = random.Random(0)
    for _ in range(30):
        graph = certify.Graph([*chance.sample(arcs, len(arcs)), ("c", "a")], directed=True)
        assert disjoint_paths(graph, "s", "t", of="edges").verify().certificate.value == 2


@pytest.mark.parametrize(
    ("edges", "question", "sentence"),
    [
        (BOW_TIE, {}, "disjoint paths: 1 path from s to t (s-a-m-c-t); removing m leaves none"),
        (BOW_TIE, {"count": 0}, "disjoint paths: 0 paths from s to t"),
        (
            [("s", "a"), ("b", "t")],
            {"count": 10**30},
            "too few disjoint paths: 0 paths from s to t, as no edge joins s and a to the rest "
            "of the graph",
        ),
        (
            certify.Graph([("t", "s")], directed=True),
            {},
            "disjoint paths: 0 paths from s to t, as no arc leads from s to the rest of the graph",
        ),
        (
            certify.Graph([("s", "a"), ("a", "t"), *[("s", "t")] * 3], directed=True),
            {},
            "disjoint paths: 4 paths from s to t share no other vertex (s->t, s->t, s->t and 1 "
            "more); removing a and the arcs s-t, s-t and s-t leaves none",
        ),
    ],
)
def test_the_sentence_of_paths(edges, question, sentence):
    assert str(disjoint_paths(edges, "s", "t", **question).verify()) == sentence


@pytest.mark.parametrize(
    ("graph", "sentence"),
    [
        (nx.empty_graph(0), "0, as the graph has only 0 vertices"),
        (nx.empty_graph(1), "0, as the graph has only 1 vertex"),
        (nx.complete_graph(4), "3, as each two of the 4 vertices are adjacent"),
        (nx.Graph(["ab", "bc", "de"]), "0, as no edge joins d and e to the rest of the graph"),
        (nx.Graph(["ab", "bc"]), "1; removing b cuts off a, and fewer cut off nothing"),
    ],
)
def test_the_sentence_of_connectivity(graph, sentence):
    assert str(vertex_connectivity(graph).verify()) == f"vertex connectivity: {sentence}"


def test_the_data_columns():
    result = disjoint_paths(BOW_TIE, "s", "t", of="edges")
    vertices, edges = result.vertex_data(), result.edge_data()
    paths = dict(zip(vertices["vertex"], vertices["path"], strict=True))
    assert paths == {"s": 0, "a": 0, "c": 0, "m": 0, "b": 1, "d": 1, "t": 0}
    assert edges["path"] == [0, 0, 1, 1, 0, 0, 1, 1]
    assert np.flatnonzero(edges["in_cut"]).tolist() == [0, 2]
    assert vertex_connectivity(BOW_TIE).vertex_data()["in_separator"].count(True) == 1


@pytest.mark.parametrize("name", ["proof.json", "proof.certb"])
def test_results_are_saved_and_pickled(tmp_path, name):
    asked = [disjoint_paths(BOW_TIE, "s", "t", count=count) for count in (None, 1, 2)]
    for result in [*asked, vertex_connectivity(BOW_TIE), vertex_connectivity([])]:
        result.save(tmp_path / name)
        for copy in certify.load(tmp_path / name), pickle.loads(pickle.dumps(result)):
            assert copy.verify(result.graph) == result
            assert copy.to_dict() == result.to_dict()


@pytest.mark.parametrize(
    ("question", "message"),
    [
        ({"sink": "s"}, "must differ, but both are 's'"),
        ({"sink": "z"}, "'z'"),
        ({"of": "both"}, "of must be .* not 'both'"),
        *(({"count": count}, "count must be an integer from 0") for count in (-1, 2.0, True, "2")),
    ],
)
def test_a_bad_question_is_named(question, message):
    with pytest.raises(InputError, match=message):
        disjoint_paths(BOW_TIE, **{"source": "s", "sink": "t"} | question)


def test_arcs_are_not_taken_for_edges():
    with pytest.raises(InputError, match="--undirected"):
        vertex_connectivity(nx.cycle_graph(3, nx.DiGraph))


def test_opposite_pairs_are_doubted_only_where_they_count():
    both_ways = [(0, 1), (1, 0), (1, 2), (2, 1)]
    for sink, of in (2, "edges"), (1, "vertices"):
        with pytest.warns(certify.InputWarning, match="opposite"):
            assert disjoint_paths(both_ways, 0, sink, of=of).certificate.value == 2
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        disjoint_paths(both_ways, 0, 2)
        disjoint_paths(certify.Graph(both_ways, directed=True), 0, 2, of="edges")
        vertex_connectivity(both_ways)


def test_the_limit_is_on_the_proof_that_is_kept():
    """Two cliques that share two vertices: the search starts from a far larger k."""
    edges = [*combinations(range(15), 2), *combinations(range(13, 28), 2)]
    steps = len(vertex_connectivity(edges).certificate._steps)
    assert vertex_connectivity(edges, max_steps=steps).verify().certificate.separator == (13, 14)
    with pytest.raises(InputError, match=f"is 2 has {steps} steps.* limit of {steps - 1}; raise"):
        vertex_connectivity(edges, max_steps=steps - 1)
    with pytest.raises(InputError, match="max_steps must be a number"):
        vertex_connectivity(edges, max_steps=-1)


def test_a_proof_that_is_far_too_large_is_refused_early():
    with pytest.raises(InputError, match="connectivity is at least 12 has"):
        vertex_connectivity(nx.complete_bipartite_graph(100, 100), max_steps=1000)


@pytest.mark.parametrize("shared", [3, 20, 45])
def test_dense_graphs_with_a_separator_below_the_least_degree(shared):
    edges = [*combinations(range(70), 2), *combinations(range(70 - shared, 140 - shared), 2)]
    found = vertex_connectivity(edges).verify().certificate
    assert sorted(found.separator) == list(range(70 - shared, 70))


@pytest.mark.parametrize("family", [families.cycle, *connectivity.FAMILIES.values()])
def test_fans_are_short_in_any_numbering(family):
    n = 10_000
    for edges in family(n), families.shuffled(family(n)):
        found = vertex_connectivity(edges).verify().certificate
        assert len(found._steps) < found.value * n * math.log(n)


def test_a_tree_has_a_step_for_each_edge():
    assert len(vertex_connectivity(families.random_tree(5000)).certificate._steps) == 4999


def test_long_paths_and_many_paths():
    n = 100_000
    assert disjoint_paths(families.cycle(n), 0, n // 2).verify().certificate.value == 2
    assert disjoint_paths(families.k2n(n), 0, 1).verify().certificate.value == n - 2
    bundle = np.repeat(families.path(3), n, axis=0)
    assert disjoint_paths(bundle, 0, 2, of="edges").verify().certificate.value == n

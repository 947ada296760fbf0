"""The optima on the compressed stack agree with the ordinary functions."""

import pickle
import random
import re

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from benchmarks import families
from certify import InputError, succinct
from certify.cli import main
from checkers import Rejected
from checkers.command import main as checker
from tests.small_graphs import multigraphs

NAMED = ["maximum_independent_set", "minimum_vertex_cover", "minimum_dominating_set"]
any_p = st.integers(2, 6) | st.integers(2, 10**12)


def forest(seed, most=150):
    """Deep or bushy, in a few pieces or many, with loops, and shuffled or not."""
    chance = random.Random(seed)
    order, reach = chance.randint(0, most), chance.choice([1, 2, 4, most])
    keep, hub = chance.choice([1, 0.95, 0.5]), chance.choice([0, 0, 0.5])
    edges = [
        (v, 0 if chance.random() < hub else max(v - chance.randint(1, reach), 0))
        for v in range(1, order)
        if chance.random() < keep
    ]
    edges += [(v, v) for v in range(order) if chance.random() < 0.1]
    name = chance.sample(range(order), order) if chance.random() < 0.7 else range(order)
    edges = [(name[u], name[v]) for u, v in chance.sample(edges, len(edges))]
    return certify.Graph(edges, order, directed=chance.random() < 0.2)


def weights_for(graph, seed):
    choices = [None, [0, 1, 2, 3], [0, 1, 2**31 - 1]][seed % 3]
    return choices and np.random.default_rng(seed).choice(choices, graph.order)


@given(st.integers(0), any_p)
def test_forests(seed, p):
    graph = forest(seed)
    for name in [*NAMED, "maximum_matching"]:
        weight = {"weight": weights_for(graph, seed)} if name in NAMED else {}
        found = succinct.solve(name, graph, p=p, **weight).verify()
        usual = getattr(certify, name)(graph, **weight)
        assert (found.certificate.value, found.parameters) == (
            usual.certificate.value,
            usual.parameters,
        )


@given(multigraphs(14), st.integers(0), any_p)
def test_a_given_decomposition(tmp_path_factory, graph, seed, p):
    bags, path = certify.tree_decomposition(graph), tmp_path_factory.mktemp("td") / "bags.td"
    bags.certificate.write_td(path)
    weight = weights_for(graph, seed)
    for name, outside in zip(NAMED * 2, [bags, path] * 3, strict=True):
        found = succinct.solve(name, graph, weight=weight, decomposition=outside, p=p).verify()
        assert found.certificate.value == getattr(certify, name)(graph, weight).certificate.value


@pytest.mark.parametrize("p", [2, 5, 128])
@pytest.mark.parametrize("family", [families.k3n, families.partial_3_tree, families.k4_book])
def test_bags_with_so_many_children_that_steps_are_replayed(family, p):
    graph = certify.Graph(families.shuffled(family(3000)))
    options = {"weight": weights_for(graph, 1), "decomposition": certify.tree_decomposition(graph)}
    for name in NAMED:
        found = succinct.solve(name, graph, p=p, **options).verify()
        assert found.certificate.value == getattr(certify, name)(graph, **options).certificate.value


@given(multigraphs(9, least=1))
def test_only_a_forest_goes_without_a_decomposition(graph):
    plain = nx.MultiGraph(graph.to_networkx())
    plain.remove_edges_from(list(nx.selfloop_edges(plain)))
    for name, wanted in (
        (NAMED[0], "a forest, or a --decomposition"),
        ("maximum_matching", "forest"),
    ):
        if nx.is_forest(plain):
            succinct.solve(name, graph).verify()
        else:
            with pytest.raises(InputError, match=f"{wanted}.*has a cycle"):
                succinct.solve(name, graph)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"p": 1}, "p must be an integer of at least 2"),
        ({"p": 2.5}, "p must be an integer"),
        ({"weight": np.array([1, -1, 1])}, "vertex 'b' has weight -1"),
        ({"weight": [1]}, "one weight for each of 3 vertices"),
        ({"decomposition": nx.empty_graph([("a", "b", "c")]), "max_work": 1}, "at width 1"),
    ],
)
def test_bad_arguments(options, cause):
    with pytest.raises(InputError, match=cause):
        succinct.solve(NAMED[1], [("a", "b"), ("b", "c")], **options)


@pytest.mark.parametrize("name", NAMED)
def test_a_forest_has_the_limit_of_the_checker(name):
    tree = nx.balanced_tree(3, 4)
    with pytest.raises(InputError, match=r"at width 1 .* limit is 99; --max-work") as refusal:
        succinct.solve(name, tree, max_work=99)
    steps = int(re.search("at least ([0-9,]+) steps", str(refusal.value))[1].replace(",", ""))
    result = succinct.solve(name, tree, max_work=steps).verify(max_work=steps)
    with pytest.raises(Rejected, match=f"{steps:,} steps"):
        result.verify(max_work=steps - 1)


def test_weights_from_an_attribute():
    path = nx.path_graph(3)
    nx.set_node_attributes(path, {0: 1, 1: 5, 2: 2}, "cost")
    result = succinct.solve("minimum_vertex_cover", path, weight="cost")
    assert result.verify(path, weight="cost").certificate.value == 3


def test_a_result_with_weights_on_disk_is_saved_and_copied_whole(tmp_path):
    result = succinct.solve(NAMED[2], [(0, 1), (1, 2)], weight={0: 1, 1: 5, 2: 2})
    assert pickle.loads(pickle.dumps(result)).verify() == result
    for name in "c.json", "c.certb":
        result.save(tmp_path / name)
        assert certify.load(tmp_path / name).verify(weight=[1, 5, 2]) == result


def test_the_command_on_a_packed_graph(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    edges = 10 * families.shuffled(families.partial_3_tree(300))
    np.savetxt("g.edges", edges, "%d")
    np.savetxt("w.csv", [(10 * v, v % 7) for v in range(300)][::-1], "%d", ",", header="v,w")
    assert main(["pack", "g.edges", "g.cgr"]) == 0
    assert main(["tree-decomposition", "g.cgr", "--td", "g.td", "-o", "g.certb"]) == 0
    value = certify.minimum_dominating_set(edges, np.arange(300) % 7).certificate.value
    line = ["minimum-dominating-set", "g.cgr", "--weight-file", "w.csv", "-p", "3", "-o", "c.certb"]
    for bags in "g.td", "g.certb":
        assert main([*line, "--low-memory", "--decomposition", bags]) == 0
        assert checker(["c.certb", "--low-memory"]) == 0
        out, err = capsys.readouterr()
        assert (f"value {value}," in out, err) == (True, "")
    assert main([*line, "--low-memory"]) == main(line) == 2
    assert "-p goes with --low-memory" in capsys.readouterr().err

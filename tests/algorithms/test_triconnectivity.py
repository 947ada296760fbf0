"""Triconnected components against brute force, and on trees that were glued together."""

from collections import Counter
from itertools import combinations, pairwise

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from benchmarks import families
from certify.strategies import members, multigraphs
from tests import oracles
from tests.helpers import plain


def summary(components):
    return sorted((c.kind, sorted(c.vertices), sorted(c.edge_ids)) for c in components)


def test_the_example_in_vos_paper():
    leads_to = {
        1: [2], 2: [3], 3: [1, 4], 4: [5, 1, 2], 5: [6, 9], 6: [7],
        7: [1, 4, 8], 8: [5, 6], 9: [10], 10: [11, 5], 11: [1, 4, 9],
    }  # fmt: skip
    edges = [(u, v) for u, targets in leads_to.items() for v in targets]
    found = certify.triconnected_components(edges).verify().certificate
    assert found.separation_pairs == ((1, 4), (5, 7), (5, 11))
    assert [row[:2] for row in summary(found.components)] == [
        ("bond", [1, 4]),
        ("rigid", [1, 2, 3, 4]),
        ("rigid", [1, 4, 5, 7, 11]),
        ("rigid", [5, 6, 7, 8]),
        ("rigid", [5, 9, 10, 11]),
    ]


@given(multigraphs() | members("biconnected", max_steps=7))
def test_agrees_with_splitting_at_every_pair(graph):
    found = certify.triconnected_components(graph).verify().certificate
    assert summary(found.components) == oracles.triconnected_components(*plain(graph))


@st.composite
def skeletons(draw, kind):
    if kind == "rigid":
        return plain(draw(members("triconnected", max_steps=4)).simple())[1]
    size = draw(st.integers(3, 6))
    return [(0, 1)] * size if kind == "bond" else list(pairwise([*range(size), 0]))


@st.composite
def glued_trees(draw):
    """Nodes (kind, vertices, real edges), and the links between them."""
    nodes, links, order = [], [], 0
    for index in range(draw(st.integers(1, 8))):
        kinds = ["bond", "polygon", "rigid"]
        parent = draw(st.sampled_from([i for i, node in enumerate(nodes) if node[2]] or [None]))
        if parent is not None and nodes[parent][0] != "rigid":
            kinds.remove(nodes[parent][0])
        kind = draw(st.sampled_from(kinds))
        edges = draw(st.permutations(draw(skeletons(kind))))
        name = {v: order + v for edge in edges for v in edge}
        order += len(name)
        if parent is not None:
            pair = nodes[parent][2].pop()
            name.update(zip(edges.pop(), pair, strict=True))
            links.append((parent, index, set(pair)))
        nodes.append((kind, frozenset(name.values()), [(name[u], name[v]) for u, v in edges]))
    return nodes, links


@given(glued_trees(), st.data())
def test_a_glued_tree_comes_back(tree, data):
    nodes, links = tree
    edges = data.draw(st.permutations([edge for node in nodes for edge in node[2]]))
    found = certify.triconnected_components(edges).verify().certificate
    assert len(found.components) == len(nodes)
    index = {frozenset(c.vertices): i for i, c in enumerate(found.components)}
    for kind, vertices, real in nodes:
        component = found.components[index[vertices]]
        assert (component.kind, sorted(component.edges)) == (kind, sorted(real))
    forest = found.tree()
    assert forest.number_of_edges() == len(links)
    for parent, child, pair in links:
        assert set(forest.edges[index[nodes[parent][1]], index[nodes[child][1]]]["pair"]) == pair


@given(members("biconnected"))
def test_split_components(graph):
    found = certify.triconnected_components(graph).certificate
    parts = found.split_components()
    assert Counter(e for p in parts for e in p.edge_ids) == Counter(
        e for c in found.components for e in c.edge_ids
    )
    for index, part in enumerate(parts):
        skeleton = nx.MultiGraph(part.edges + part.virtual_edges)
        assert set(skeleton) == set(part.vertices)
        if part.kind != "rigid":
            assert skeleton.number_of_edges() == min(3, graph.size)
            assert {degree for _, degree in skeleton.degree} == {
                2 if part.kind == "polygon" else min(3, graph.size)
            }
        for other, pair in zip(part.neighbours, part.virtual_edges, strict=True):
            mirror = parts[other].virtual_edges[parts[other].neighbours.index(index)]
            assert set(mirror) == set(pair)
    assert sum(len(part.neighbours) for part in parts) == 2 * max(len(parts) - 1, 0)


@pytest.mark.parametrize(
    ("family", "expected"),
    [
        (families.prism, {"rigid": 1}),
        (families.k3n, {"rigid": 1}),
        (families.cubed_path, {"rigid": 1}),
        (families.stacked_triangulation, {"rigid": 1}),
        (families.k4_chain, {"rigid": 1999, "bond": 1998}),
        (families.k4_book, {"rigid": 1999, "bond": 1}),
        (families.fan, {"polygon": 3998, "bond": 3997}),
        (families.cycle, {"polygon": 1}),
    ],
)
def test_large_families(family, expected):
    result = certify.triconnected_components(families.shuffled(family(4000))).verify()
    assert Counter(c.kind for c in result.certificate.components) == expected
    assert len(str(result)) < 300


def test_parallel_edges_do_not_make_or_break_3_connectivity():
    k4 = list(combinations(range(4), 2))
    assert certify.triconnected(k4 + k4 + [(0, 0)]).verify()
    assert not certify.triconnected(3 * k4[1:]).verify()


@pytest.mark.parametrize("order", [30, 100, 1000])
def test_cubic_graphs_whose_segments_must_be_ordered(order):
    """Small and dense graphs rarely have a chain on which one hard segment waits for another."""
    graphs = (nx.random_regular_graph(3, order, seed) for seed in range(6000 // order))
    assert sum(certify.triconnected(graph).verify().answer for graph in graphs) > 3000 // order

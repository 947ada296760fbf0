"""`planar` against networkx, and through every case of the extraction."""

from collections import Counter

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from benchmarks import families
from benchmarks.planar import AWKWARD, LARGE, MAIN
from certify.algorithms.common.forest import forest_of
from certify.algorithms.planarity import recognizer
from certify.algorithms.planarity.edge_addition import EdgeAddition
from certify.algorithms.planarity.kuratowski import Kuratowski
from certify.strategies import members, multigraphs, near_misses
from tests.checkers.truth import is_true
from tests.helpers import document_of, labelled_edges

MINORS = {"A", "B", "D", "E", "E2"} | {
    f"{letter}, {side}" for letter in ("C", "E3", "E4") for side in ("left", "right")
}
NOT_PLANAR = {"moebius_ladder", "triangulation_plus_edge", "k3n", "subdivided_k5", "torus"}
NOT_PLANAR.add("random_cubic")


def smoothed(edges):
    graph = nx.MultiGraph(edges)
    for v in [v for v, degree in graph.degree if degree == 2]:
        graph.add_edge(*(u for _, u in graph.edges(v)))
        graph.remove_node(v)
    return graph


def check_against_networkx(graph):
    result = certify.planar(graph).verify()
    assert result.answer == nx.is_planar(graph.to_networkx())
    assert is_true(document_of(result))
    proof = result.certificate
    if result:
        embedding = proof.to_networkx()
        embedding.check_structure()
        assert set(embedding) == set(graph.labels)
        assert set(map(frozenset, embedding.edges)) == set(
            map(frozenset, labelled_edges(graph.simple()))
        )
    else:
        edges = labelled_edges(graph)
        minor = smoothed([edges[edge] for path in proof.path_edge_ids for edge in path])
        assert set(minor) == set(proof.branch_vertices)
        assert nx.is_isomorphic(smoothed(proof.to_networkx()), minor)
        if proof.kind == "k5-subdivision":
            assert nx.is_isomorphic(minor, nx.complete_graph(5, nx.MultiGraph))
        else:
            near, far = proof.sides
            assert all(sorted(minor[v]) == sorted(far) for v in near) and len(near) == len(far) == 3
    return result.answer


@pytest.mark.hypothesis
@given(multigraphs(max_order=14))
def test_random_multigraphs(graph):
    check_against_networkx(graph)


@pytest.mark.hypothesis
@given(members("planar", max_steps=40))
def test_parts_of_triangulations(graph):
    assert check_against_networkx(graph)


@pytest.mark.hypothesis
@given(near_misses("planar", max_steps=40))
def test_triangulations_with_a_planted_obstruction(graph):
    assert not check_against_networkx(graph)


def test_every_case_of_the_extraction_is_reached_with_long_paths_too():
    chance, plain, subdivided = np.random.default_rng(0), Counter(), Counter()
    for graph in nx.graph_atlas_g()[-330:]:
        for seed in range(6):
            edges = np.array(graph.edges)
            if seed % 2:
                middles = np.arange(len(edges)) + len(graph)
                edges = np.column_stack([edges.T.ravel(), np.tile(middles, 2)])
            edges = np.concatenate([edges, chance.choice(edges, 2)])
            shuffled = certify.Graph(families.shuffled(edges, chance.integers(2**30)))
            if not certify.planar(shuffled).verify():
                minor = Kuratowski(EdgeAddition(forest_of(shuffled))).minor
                (subdivided if seed % 2 else plain)[minor.decode()] += 1
    assert plain.keys() == subdivided.keys() == MINORS


@pytest.mark.hypothesis
@given(members("planar"), st.booleans())
def test_faces_and_their_edges(graph, simple):
    graph = graph.simple() if simple else graph
    result, edges = certify.planar(graph), labelled_edges(graph)
    proof, sides = result.certificate, result.edge_data()
    embedding, beside = proof.to_networkx(), Counter()
    for index, (face, ids) in enumerate(zip(proof.faces, proof.face_edge_ids, strict=True)):
        for u, v, edge in zip(face, face[1:] + face[:1], ids, strict=True):
            assert {u, v} == set(edges[edge])
            assert (
                u == v
                or sides["right_face" if (u, v) == edges[edge] else "left_face"][edge] == index
            )
            beside[edge] += 1
        if simple:
            assert tuple(embedding.traverse_face(*face[:2])) == face
    assert beside == dict.fromkeys(range(graph.size), 2)


@pytest.mark.parametrize("family", MAIN + AWKWARD)
def test_large_graphs(family):
    for edges in family(20_000), families.shuffled(family(20_000)):
        result = certify.planar(edges).verify()
        assert result.answer == (family.__name__ not in NOT_PLANAR)
        assert len(str(result)) < 1000


@pytest.mark.slow
@pytest.mark.parametrize("family", LARGE)
def test_ten_million_vertices(family):
    result = certify.planar(families.shuffled(family(10**7))).verify()
    assert result.answer == (family.__name__ not in NOT_PLANAR)


def test_an_embedding_is_read_with_one_edge_for_two_half_edges():
    embedding = certify.planar(nx.path_graph(3)).certificate.to_networkx()
    assert len(certify.blocks(embedding).verify(nx.path_graph(3)).certificate.bridges) == 2


def test_a_graph_beyond_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(recognizer, "MOST_EDGES", 3)
    with pytest.raises(certify.InputError, match="up to 3 vertices"):
        certify.planar(nx.path_graph(4))

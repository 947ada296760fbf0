import math

import networkx as nx
import pytest

import certify
from certify.drawing.scene_choice import scene_of
from certify.drawing.scene_parts import colour
from tests.drawing.test_maps import charted, scattered, words
from tests.drawing.test_pictures import texts

CUT = colour(1)
PIPES = [("s", "a"), ("t", "a"), ("s", "t"), ("a", "b")]


def links_of(result):
    scene = scene_of(result.certificate)
    names = {key: node.text for key, node in scene.nodes.items()}
    return [k._replace(tail=names.get(k.tail), head=names.get(k.head)) for k in scene.links]


def test_a_flow_shows_its_amounts_and_where_they_go():
    result = certify.maximum_flow(PIPES, "s", "t", [math.inf, 2.5, 1, 7])
    assert [(k.tail, k.head, k.text, k.arrow, k.colour == CUT) for k in links_of(result)] == [
        ("s", "a", "2.5 / ∞", True, False),
        ("a", "t", "2.5 / 2.5", True, True),
        ("s", "t", "1 / 1", True, True),
        ("a", "b", "0 / 7", False, False),
    ]


def test_a_cut_shows_weights_only_if_it_has_them():
    weighted = links_of(certify.minimum_cut(PIPES, [5, 2, 1, 7]))
    assert [(k.text, k.colour == CUT) for k in weighted if k.text in "12"] == [
        ("2", True),
        ("1", True),
    ]
    assert {k.text for k in links_of(certify.edge_connectivity(PIPES))} == {""}


@pytest.mark.parametrize("unit", [1, 0.1, 2**59, 1e300])
def test_a_map_draws_more_flow_wider(unit):
    result = certify.maximum_flow(
        [("s", "a"), ("s", "b"), ("a", "m"), ("b", "m"), ("m", "t")],
        "s",
        "t",
        [unit, 8 * unit, 15 * unit, 15 * unit, 15 * unit],
    )
    widths = {e: look.width for look in charted(result.certificate).strokes for e in look.edges}
    assert widths[2] < widths[3] == widths[4]


def test_no_path_has_the_colour_of_the_cut():
    result = certify.disjoint_paths(nx.complete_bipartite_graph(2, 10), 0, 1)
    shades = {link.colour for link in links_of(result)}
    assert len(shades) == 10 and CUT not in shades
    assert "count: 11" in " ".join(
        texts(certify.disjoint_paths(PIPES, "s", "t", count=11)._repr_svg_())
    )


@pytest.mark.parametrize("of", ["vertices", "edges"])
def test_an_abridged_path_keeps_its_element_of_the_cut(of):
    graph = nx.MultiGraph([*nx.path_graph(300).edges, (0, 299)])
    graph.add_edges_from((v, v + 2) for v in range(298) if v not in (149, 150))
    graph.add_edge(0, 1)
    result = certify.disjoint_paths(graph, 0, 299, of=of)
    found, scene = result.certificate, scene_of(result.certificate)
    cut_nodes = {int(node.text) for node in scene.nodes.values() if node.colour == CUT}
    cut_links = {(k.tail, k.head) for k in links_of(result) if k.colour == CUT}
    assert len(scene.nodes) < 20 and found.value == 2
    assert cut_nodes == ({150} if of == "vertices" else set())
    assert cut_links - {("0", None), (None, "299")} == (
        {("150", "151")} if of == "edges" else set()
    )


def test_a_large_cut_says_what_is_left_out():
    graph = nx.complete_bipartite_graph(2, 200)
    for result, note in [
        (certify.maximum_flow(graph, 0, 1, [1] * 400), "first 8 of the cut's 200 edges"),
        (certify.disjoint_paths(graph, 0, 1), "first 8 of its 200 paths"),
        (certify.vertex_connectivity(nx.complete_bipartite_graph(9, 200)), "first 8 of the 9"),
    ]:
        assert note in scene_of(result.certificate).note


@pytest.mark.parametrize("solve", [certify.minimum_vertex_cover, certify.maximum_independent_set])
def test_a_set_that_is_proved_by_a_flow_shows_an_end_of_each_edge(solve):
    result = solve(nx.complete_bipartite_graph(40, 41))
    scene = scene_of(result.certificate)
    assert [link.text for link in scene.links] == ["1"] * 8 and "of the 40 edges" in scene.note
    assert all(scene.nodes[k.tail].strong != scene.nodes[k.head].strong for k in scene.links)
    chosen = {int(node.text) for node in scene.nodes.values() if node.strong}
    assert chosen <= set(result.certificate.solution)
    assert len(charted(result.certificate).strokes[1].edges) == 40


def test_a_crowded_map_names_the_ends_and_a_small_cut():
    many = certify.disjoint_paths(nx.complete_bipartite_graph(2, 200), 0, 1)
    assert [tag.spot for tag in charted(many.certificate).tags] == [0, 1]
    capacity = [1 if edge == 70 else 2 for edge in range(199)]
    flow = certify.maximum_flow(nx.path_graph(200), 0, 199, capacity)
    assert {"0", "199", "70 \N{EN DASH} 71"} <= set(words(flow, pos=scattered(flow.graph)))

import pickle
import sys
from itertools import combinations
from xml.etree import ElementTree

import matplotlib
import networkx as nx
import numpy as np
import pytest

import certify
from certify.drawing import graph_scenes, placement, tree_scenes
from certify.drawing.block_forest import block_forest
from certify.drawing.marks import marks_of, new_edges
from certify.drawing.scene_choice import scene_of
from certify.drawing.scene_parts import FAINT, Scene
from certify.result.problems import PROBLEMS
from certify.witnesses.base import KINDS, Witness, witness

THETA4 = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (0, 4), (3, 5)]
SAMPLES = {
    "empty": nx.empty_graph(0),
    "one vertex": nx.empty_graph(1),
    "apart": nx.Graph([(0, 1), (2, 3)]),
    "loops and parallels": nx.MultiGraph([(0, 1), (1, 0), (1, 2), (2, 2), (2, 0), (2, 3)]),
    "acyclic": nx.DiGraph([(0, 1), (1, 2), (0, 2)]),
    "cyclic": nx.DiGraph([(0, 1), (1, 2), (2, 3), (3, 0)]),
    "claw": nx.star_graph(3),
    "theta4": nx.Graph(THETA4),
    "weighted": certify.Graph([(0, 1), (1, 2), (2, 0)], weights=[3, 1, 2]),
    "k23": nx.complete_bipartite_graph(2, 3),
    "k5": nx.complete_graph(5),
    "k33": nx.complete_bipartite_graph(3, 3),
    "prism": nx.circular_ladder_graph(3),
}
TEXTS = {
    "satisfies": [["exists vertex v: v = v"]],
    "optimize": [["max vertices X: connected(X)"], ["max edges F: card(F) % 2 = 1"]],
}


def results_on(graph):
    """One result for every problem that takes this graph."""
    for problem in PROBLEMS.values():
        vertices = iter(certify.Graph(graph).labels)
        arguments = {
            a.keyword: next(vertices, 0)
            if a.holds == "vertex"
            else (1, certify.Graph(graph).order - 1)
            for a in problem.arguments
            if a.required and a.holds != "text"
        }
        for asked in TEXTS.get(problem.name, [()]):
            try:
                yield problem.function(graph, *asked, **arguments)
            except certify.InputError:
                continue
    yield certify.succinct.outerplanar(graph)
    if len(ends := certify.Graph(graph).labels[:2]) == 2:
        yield certify.disjoint_paths(graph, *ends, count=1)
        for capacity in 2, np.inf:
            yield certify.maximum_flow(graph, *ends, [capacity] * certify.Graph(graph).size)
    if graph is SAMPLES["k33"]:  # with no work allowed, a flow proves these
        yield certify.minimum_vertex_cover(graph, max_work=0)
        yield certify.maximum_independent_set(graph, max_work=0)


def texts(svg):
    return [node.text for node in ElementTree.fromstring(svg).findall(".//{*}text")]


@pytest.mark.parametrize("large", [False, True])
def test_every_kind_of_witness_is_drawn(large, monkeypatch):
    monkeypatch.setattr(placement, "MOST_ATTEMPTS", 1)
    if large:
        monkeypatch.setattr(graph_scenes, "MOST_VERTICES", -1)
    painted = set()
    for result in (result for graph in SAMPLES.values() for result in results_on(graph)):
        scene = scene_of(result.certificate)
        if isinstance(scene, Scene):
            assert scene.places.keys() >= {*scene.nodes, *(v for e in scene.links for v in e[:2])}
            assert np.isfinite(list(scene.places.values())).all()
        if (case := (result.certificate.kind, result.graph.order < 2)) not in painted:
            painted.add(case)
            assert str(result).split(":")[0] in texts(result._repr_svg_())
    assert {kind for kind, _ in painted} == KINDS.keys()


def test_an_unknown_kind_of_witness_shows_the_graph():
    @witness
    class Novel(Witness):
        pass

    scene = scene_of(Novel(certify.Graph(THETA4)))
    assert (len(scene.nodes), len(scene.links)) == (6, 7)


@witness
class Repair(Witness):
    _new_tails: np.ndarray
    _new_heads: np.ndarray


@marks_of.register
def _repair(proof: Repair):
    return [new_edges(proof._new_tails, proof._new_heads)]


def test_a_kind_shows_edges_that_the_graph_lacks():
    scene = scene_of(Repair(certify.Graph(THETA4), np.array([4]), np.array([5])))
    assert [link[:2] for link in scene.links if link.dashed] == [(4, 5)]
    assert [(key.text, key.sample.dashed) for key in scene.legend] == [("new edge", True)]


def test_an_outerplanar_graph_lies_on_a_circle_without_crossings():
    def turn(a, b, c):
        return ((b - a).conjugate() * (c - a)).imag

    for graph in nx.graph_atlas_g()[::7]:
        if result := certify.outerplanar(graph):
            scene = scene_of(result.certificate)
            at = {v: complex(*place) for v, place in scene.places.items()}
            assert [abs(at[v]) for v in graph] == pytest.approx([1] * len(graph))
            assert len(set(at.values())) == len(graph)
            assert {frozenset(e[:2]) for e in scene.links} == set(map(frozenset, graph.edges))
            for (a, b), (c, d) in combinations([(at[e.tail], at[e.head]) for e in scene.links], 2):
                assert turn(a, b, c) * turn(a, b, d) > -1e-9


def nested_triangles(count):
    return nx.cartesian_product(nx.cycle_graph(3), nx.path_graph(count))


@pytest.mark.parametrize(
    "graph",
    [
        *filter(nx.is_planar, nx.graph_atlas_g()[3::131]),
        nx.icosahedral_graph(),
        nested_triangles(12),
        nx.wheel_graph(160),
    ],
)
def test_a_planar_graph_is_drawn_by_its_rotation_without_crossings(graph):
    graph = nx.convert_node_labels_to_integers(graph)
    proof = certify.planar(graph).certificate
    scene = scene_of(proof)
    at = np.array([complex(*scene.places[v]) for v in graph])
    assert {frozenset(e[:2]) for e in scene.links} == set(map(frozenset, graph.edges))
    assert len(set(at)) == len(graph)
    tails, heads = at[np.array(graph.edges).T]
    seen = [(ends - tails[:, None]) / (heads - tails)[:, None] for ends in (tails, heads)]
    straddles = seen[0].imag * seen[1].imag < -1e-15
    assert not (straddles & straddles.T).any()
    assert not ((abs(seen[0].imag) < 1e-9) & (abs(seen[0].real - 0.5) < 0.499)).any()
    for v, around in proof.rotation.items():
        clockwise = sorted(around, key=lambda w: -np.angle(at[w] - at[v]))
        assert any(list(around[k:] + around[:k]) == clockwise for k in range(len(around) + 1))


@pytest.mark.parametrize("problem", [certify.outerplanar, certify.planar])
def test_parallel_edges_share_a_counted_line_and_loops_are_left_out(problem):
    scene = scene_of(problem(SAMPLES["loops and parallels"]).certificate)
    lines = sorted((*sorted(link[:2]), link.text) for link in scene.links)
    assert lines == [(0, 1, "\N{MULTIPLICATION SIGN}2"), (0, 2, ""), (1, 2, ""), (2, 3, "")]
    assert scene.note == "Loops are left out."


def test_each_path_of_an_obstruction_has_its_own_colour():
    proof = certify.outerplanar(nx.petersen_graph()).certificate
    links = scene_of(proof).links
    colours = [{links[edge].colour for edge in path} for path in proof.path_edge_ids]
    assert all(len(colour) == 1 for colour in colours)
    assert len(set.union(*colours) - {FAINT}) == 6
    assert sum(link.colour != FAINT for link in links) == sum(map(len, proof.path_edge_ids))


def test_each_block_has_its_own_colour():
    proof = certify.blocks(nx.windmill_graph(12, 3)).certificate
    links = scene_of(proof).links
    assert len({frozenset(links[e].colour for e in ids) for ids in proof.block_edge_ids}) == 12
    assert len({link.colour for link in links}) == 12


def test_a_construction_sequence_is_a_tree_with_the_edges_as_leaves():
    scene = scene_of(certify.series_parallel(nx.cycle_graph(4), (0, 3)).certificate)
    tree = nx.DiGraph(link[:2] for link in scene.links)
    assert nx.is_arborescence(tree)
    assert sorted(degree for _, degree in tree.out_degree) == [0, 0, 0, 0, 2, 3]


def test_an_spqr_tree_shows_its_components_and_the_pairs_that_they_share():
    k4_with_two_detours = [*combinations(range(4), 2), (0, 4), (4, 1), (2, 5), (5, 3)]
    scene = scene_of(certify.triconnected_components(k4_with_two_detours[1:]).certificate)
    shown = {key: "".join(sorted(node.text.split(", "))) for key, node in scene.nodes.items()}
    links = {(shown[link.tail], shown[link.head]) for link in scene.links}
    assert links == {("0123", "01"), ("01", "014"), ("0123", "23"), ("23", "235")}


def test_a_large_graph_shows_the_witness_alone_and_says_so():
    ring = nx.cycle_graph(20_000)
    ring.add_edges_from([(0, 10_000), (5_000, 15_000)])
    result = certify.outerplanar(ring)
    scene = scene_of(result.certificate)
    hidden = [node.text.split()[0] for node in scene.nodes.values() if "more" in node.text]
    assert sum(int(n.replace(",", "")) - 1 for n in hidden) + len(scene.nodes) == 20_000
    assert "only the witness is drawn" in " ".join(texts(result._repr_svg_()))


@pytest.mark.parametrize("graph", [nx.path_graph(3000), nx.star_graph(3000)])
def test_a_deep_or_wide_tree_shows_its_top(graph):
    for result in certify.generalized_series_parallel(graph), certify.blocks(graph):
        scene = scene_of(result.certificate)
        assert len(scene.nodes) < tree_scenes.MOST_ROWS * tree_scenes.MOST_LEVELS
        assert ("top of the tree" if result.problem != "blocks" else "left out") in scene.note


def test_bridges_have_a_style_of_their_own():
    graph = nx.lollipop_graph(4, 2)
    for problem in certify.blocks, certify.chain_decomposition:
        proof = problem(graph).certificate
        scene = scene_of(proof)
        assert {e for e, link in enumerate(scene.links) if link.bridge} == set(proof.bridge_ids)
        assert [key.sample.bridge for key in scene.legend if key.text == "bridge"] == [True]
    assert (
        sum(link.bridge for link in scene_of(certify.two_edge_connected(graph).certificate).links)
        == 1
    )


def test_a_tree_of_blocks_leaves_out_its_lightest_branches():
    graph = nx.cycle_graph(200)
    for v in range(200):  # rings of 3 to 102 vertices, with the heavy ones in no special place
        nx.add_cycle(graph, [v, *(f"{v}.{k}" for k in range(2 + v * 37 % 100))])
    scene = scene_of(certify.blocks(graph).certificate)
    rows = sorted(scene.nodes, key=lambda key: -scene.places[key][1])
    cuts = [int(scene.nodes[key].text) for key in rows if scene.nodes[key].strong]
    weights = [3 + v * 37 % 100 for v in cuts]
    everything = sorted((3 + v * 37 % 100 for v in range(200)), reverse=True)
    assert weights == everything[: tree_scenes.MOST_ROWS - 1]
    assert scene.nodes[rows[-1]].text == f"+ {sum(everything) - sum(weights):,} vertices"
    assert "The lightest are left out." in scene.note


@pytest.mark.parametrize("seed", range(10))
def test_cut_vertices_are_ranked_by_what_they_cut_off(seed):
    graph = nx.gnm_random_graph(40, 38, seed)
    expected = {}
    for v in nx.articulation_points(graph):
        others = nx.node_connected_component(graph, v) - {v}
        expected[v] = len(others) - max(map(len, nx.connected_components(graph.subgraph(others))))
    assert block_forest(certify.blocks(graph).certificate).cut_off == expected


def test_names_stay_plain_text():
    names = ["$x^$", "$a$", "<b>&amp;", "\x1b[31m", "\\frac{", "--><!--", "東京", "\ud800"]
    result = certify.outerplanar(nx.cycle_graph(names))
    with matplotlib.rc_context({"text.usetex": True}):
        shown = texts(result._repr_svg_())
    assert {*names[:3], "\\x1b[31m", *names[4:7], "\\ud800"} <= set(shown)


@pytest.mark.parametrize(
    "suffix, start", [("svg", b"<?xml"), ("PNG", b"\x89PNG"), ("pdf", b"%PDF")]
)
def test_files_have_their_format_and_the_same_bytes_each_time(tmp_path, suffix, start):
    first, second = tmp_path / f"a.{suffix}", tmp_path / f"b.{suffix}"
    result = certify.series_parallel(THETA4)
    assert isinstance(result.draw(first), matplotlib.figure.Figure)
    pickle.loads(pickle.dumps(result)).draw(second)
    assert first.read_bytes().startswith(start)
    assert first.read_bytes() == second.read_bytes()


def test_an_unknown_suffix_writes_nothing(tmp_path):
    with pytest.raises(certify.InputError, match=r"\.svg, \.png or \.pdf"):
        certify.blocks(THETA4).draw(tmp_path / "picture.bmp")
    assert not list(tmp_path.iterdir())


def test_without_matplotlib_draw_names_the_extra_and_jupyter_shows_text(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    result = certify.blocks(THETA4)
    with pytest.raises(ImportError, match=r"certify-graphs\[draw\]"):
        result.draw()
    assert result._repr_svg_() is None

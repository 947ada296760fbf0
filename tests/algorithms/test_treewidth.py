"""Tree decompositions: ours against brute force, and those that a caller brings."""

import random
from itertools import permutations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from networkx.algorithms.approximation import treewidth_min_degree

import certify
from benchmarks import families
from certify import InputError, tree_decomposition
from tests import optima
from tests.helpers import labelled_edges, plain
from tests.small_graphs import multigraphs

SQUARE = [(1, 2), (2, 3), (3, 4), (4, 1)]


def decomposed(graph, **options):
    found = tree_decomposition(graph, **options).verify().certificate
    assert optima.is_tree_of_bags(found._graph.labels, labelled_edges(found._graph), found.tree())
    assert found.width == max(map(len, found.bags), default=0) - 1
    return found


def partial_k_tree(chance, order, k, keep):
    cliques, graph = [tuple(range(k))], nx.complete_graph(k)
    for new in range(k, order):
        clique = chance.choice(cliques[-chance.choice([3, len(cliques)]) :])
        graph.add_edges_from((new, old) for old in clique)
        cliques += [(*clique[:at], *clique[at + 1 :], new) for at in range(k)]
    name = chance.sample(range(order), order)
    edges = [(name[u], name[v]) for u, v in graph.edges if chance.random() < keep]
    return certify.Graph(edges, order)


@given(multigraphs(9) | multigraphs(7, directed=True))
def test_the_bounds_against_brute_force(graph):
    found, treewidth = decomposed(graph), optima.treewidth(*plain(graph))
    assert found.lower_bound <= treewidth <= found.width
    if treewidth <= 3:
        assert found.lower_bound == found.width
    assert (f"treewidth {found.width};" in str(found)) == (0 <= found.width == found.lower_bound)


@given(st.randoms(), st.integers(1, 3), st.sampled_from([0.6, 0.75, 0.9]))
def test_it_is_exact_up_to_width_three(chance, k, keep):
    found = decomposed(partial_k_tree(random.Random(chance.random()), 120, k, keep))
    assert found.lower_bound == found.width <= k


@pytest.mark.parametrize("seed", range(30))
def test_partial_3_trees_in_which_only_the_buddy_and_cube_rules_start(seed):
    """Cubes less a corner, and pairs of buddies, are glued onto triangles that then lose edges."""
    chance, graph, triples = random.Random(seed), nx.empty_graph(3), [(0, 1, 2)] * 2
    for step in range(40):
        (x, y, z), a = triples[step] if step < 2 else chance.choice(triples), len(graph)
        if chance.random() < 0.5:
            graph.add_edges_from((new, old) for new in (a, a + 1) for old in (x, y, z))
            triples += (a, x, y), (a + 1, y, z)
        else:
            nx.add_cycle(graph, [a, x, a + 1, y, a + 2, z])
            nx.add_star(graph, [a + 3, a, a + 1, a + 2])
            triples += (a + 3, x, y), (a, x, z)
    found = decomposed(families.shuffled(np.array(graph.edges), seed))
    assert found.lower_bound == found.width == 3


@given(st.randoms(), st.integers(4, 40))
def test_it_is_exact_on_chordal_graphs_with_no_allowance(chance, k):
    whole = partial_k_tree(random.Random(chance.random()), k + 30, k, 1).to_networkx()
    graph = whole.subgraph(chance.sample(range(k + 30), k + 20))
    found = decomposed(graph, max_work=0)
    assert found.lower_bound == found.width == max(map(len, nx.find_cliques(graph))) - 1


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("order", [60, 3000])
def test_a_shuffled_grid_of_six_rows(order, seed):
    edges = families.shuffled(families.grid_of_6_rows(order), seed)
    assert tree_decomposition(edges).verify().certificate.width <= 7


def test_each_block_gets_the_heuristic_that_suits_it():
    grid = nx.Graph(families.grid_of_6_rows(600).tolist())
    bushy = partial_k_tree(random.Random(0), 500, 5, 1).to_networkx()
    graph = nx.disjoint_union_all([grid, bushy, grid, nx.petersen_graph()])
    graph.add_edges_from([(300, 700), (701, 1400)])
    assert decomposed(graph).width <= 7


def test_the_minor_is_what_its_attribute_says():
    graph = nx.grid_2d_graph(7, 7)
    found = decomposed(graph)
    sets = list(map(set, found.minor))
    minor = nx.quotient_graph(graph.subgraph(set().union(*sets)), sets)
    assert all(nx.is_connected(graph.subgraph(part)) for part in sets)
    assert min(degree for _, degree in minor.degree) >= found.lower_bound >= 4
    assert f"between {found.lower_bound} and 7" in str(found)


def test_a_graph_that_is_too_wide_is_refused_with_its_width_and_the_limit():
    graph = nx.random_regular_graph(6, 1000, 0)
    with pytest.raises(InputError, match=r"limit of 1,000 steps.*at least \d\d.*--max-work"):
        tree_decomposition(graph, max_work=1000)
    assert tree_decomposition(graph).verify().certificate.width > 100


@given(multigraphs(12, least=1))
def test_decompositions_from_outside(tmp_path_factory, graph):
    simple = nx.Graph(graph.simple().to_networkx())
    width, tree = treewidth_min_degree(simple)
    numbered = nx.convert_node_labels_to_integers(tree, label_attribute="bag")
    own, path = tree_decomposition(graph), tmp_path_factory.mktemp("td") / "bags.td"
    own.certificate.write_td(path)
    for outside in tree, (width, tree), numbered:
        assert decomposed(graph, decomposition=outside).width <= width
    for outside in own, own.certificate, path, str(path), certify.minimum_vertex_cover(graph):
        assert decomposed(graph, decomposition=outside).width <= own.certificate.width
    backwards = nx.empty_graph(reversed(list(simple)))
    backwards.add_edges_from(simple.edges)
    for outside in own, path:
        assert decomposed(backwards, decomposition=outside).width <= own.certificate.width


def test_a_td_file_as_pace_writes_it(tmp_path):
    tree_decomposition([("a", "b"), ("b", "c")]).certificate.write_td(tmp_path / "path.td")
    header, *rows = (tmp_path / "path.td").read_text().splitlines()
    assert (header, [row[0] == "b" for row in rows]) == ("s td 3 2 3", [True] * 3 + [False] * 2)
    text = (
        "c a comment\r\ns td 3 3 4\r\nb 2 1 3 4\r\nc another\r\nb 1 1 2 3\r\nb 3\r\n2 1\r\n3 1\r\n"
    )
    wrapped = f"SECTION Graph\nEND\nSECTION Tree Decomposition\n{text}END\nEOF\n"
    for content in text, wrapped:
        (tmp_path / "square.td").write_text(content)
        assert frozenset({1, 3, 4}) in decomposed(SQUARE, decomposition=tmp_path / "square.td").bags


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", 'expected the line "s td'),
        ("p tw 4 4\n", 'line 1: expected the line "s td'),
        ("s td 1 4 5\n", "it is for 5 vertices, and the graph has 4"),
        ("s td 99999999999 4 4\n", "cut short"),
        ("s td 2 3 4\nb 1 1 2 3\n", "cut short"),
        ("s td 1 3 4\nb 1 1 2 3 4\n", "line 2: this bag is larger than the declared 3"),
        ("s td 1 4 4\nb 1 0 1 2 3\n", "line 2: there is no vertex 0"),
        ("s td 1 4 4\nb 2 1\n", "line 2: there is no bag 2"),
        ("s td 2 4 4\nb 1 1\nb 1 2\n", "bag 1 is listed twice"),
        ("s td 1 4 4\nb 1 1 2 3 4\n1 1 1\n", "line 3: expected a bag or two"),
        ("s td 1 4 4\nb 1 1 2 3\n", "no bag has vertex 4"),
        ("s td 0 0 4\n", "no bag has vertex 1"),
        ("s td 2 3 4\nb 1 1 2 3\nb 2 3 4\n1 2\n", "no bag has both ends of the edge (4-1|1-4)"),
        ("s td 2 3 4\nb 1 1 2 3\nb 2 1 3 4\n", "the bags with vertex 1 are not connected"),
        ("s td 2 3 4\nb 1 1 2 3\nb 2 1 3 4\n1 2\n2 1\n", "joined in a cycle"),
    ],
)
def test_a_faulty_td_file(tmp_path, text, cause):
    (tmp_path / "bad.td").write_text(text)
    with pytest.raises(InputError, match=cause):
        tree_decomposition(SQUARE, decomposition=tmp_path / "bad.td")


@pytest.mark.parametrize(
    ("outside", "cause"),
    [
        (3, "not int"),
        (nx.path_graph(2), "its node 0 is no set of vertices"),
        (nx.empty_graph([(1, 2, 3, 4, 5)]), "the graph has no vertex 5"),
        (certify.blocks(SQUARE), "not Blocks"),
        (tree_decomposition(SQUARE[:3]), "no bag has both ends of the edge (4-1|1-4)"),
    ],
)
def test_what_is_no_decomposition(outside, cause):
    with pytest.raises(InputError, match=cause):
        certify.minimum_vertex_cover(SQUARE, decomposition=outside)


def test_the_certificate_does_not_depend_on_the_order_of_a_set():
    graph = certify.Graph([(0, 8), (8, 16)])  # these collide in a small set
    trees = (nx.empty_graph([bag]) for bag in permutations(graph.labels))
    assert len({certify.tree_decomposition(graph, decomposition=t).to_json() for t in trees}) == 1

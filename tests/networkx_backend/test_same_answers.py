"""Each function of the backend beside networkx's own, on graphs of all four classes."""

import re
from collections.abc import Iterator
from itertools import chain

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.backend import FLOWS, REQUIRED, ROUTES, WHOLE_CUTS, function_named
from certify.networkx_backend.offers import OFFERS

NODES = [3, "a", 0, (1, 2), 7, "b", 2.5, frozenset()]
WEIGHTS = [{}, {}, *({"weight": w} for w in (0, 1, 2, -3, 1.5, True, float("nan"))), {"cost": 5}]


@st.composite
def graphs(draw):
    graph = draw(st.sampled_from([nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]))(name="g")
    nodes = draw(st.permutations(NODES))[: draw(st.integers(0, len(NODES)))]
    graph.add_nodes_from(nodes, colour="red")
    node, has_loops = st.sampled_from(nodes or [0]), draw(st.integers(0, 3)) == 0
    size = draw(st.integers(0, 3 * len(nodes)))
    for _ in range(size):
        u, v = draw(node), draw(node)
        if u != v or has_loops:
            graph.add_edge(u, v, **draw(st.sampled_from(WEIGHTS)))
    return graph.subgraph(nodes[1:]) if draw(st.integers(0, 5)) == 0 else graph


def outcome(name, graph, options, backend):
    try:
        found = function_named(name)(graph, **options, backend=backend)
        return list(found) if isinstance(found, Iterator) else found
    except (nx.NetworkXException, KeyError, ValueError) as error:
        return type(error)


def unordered(edges):
    return frozenset(map(frozenset, edges))


def chains_of(chains):
    seen = set()
    for edges in chains:
        path = [edges[0][0], *(v for _, v in edges)]
        assert edges == list(zip(path, path[1:], strict=False))  # noqa: RUF007
        seen.add(path[0])
        assert path[-1] in seen and not seen & set(path[1:-1])
        seen.update(path)
    return len(chains), unordered(chain(*chains))


def is_minimal_obstruction(graph):
    without = (nx.restricted_view(graph, [], [edge]) for edge in graph.edges)
    return type(graph), not nx.is_planar(graph), all(map(nx.is_planar, without))


def planarity_of(answer):
    is_planar, proof = answer
    if not is_planar:
        return proof and is_minimal_obstruction(proof)
    proof.check_structure()
    return type(proof), set(proof), set(proof.edges)


def whole(graph):
    return type(graph), graph.graph, list(graph.nodes.items()), repr(graph.adj)


# What must agree, where that is less than everything.
MEANINGS = {
    "articulation_points": lambda nodes: (len(nodes), set(nodes)),
    "biconnected_components": lambda blocks: (len(blocks), unordered(blocks)),
    "biconnected_component_edges": lambda blocks: {(len(b), unordered(b)) for b in blocks},
    "chain_decomposition": chains_of,
    "k_edge_components": lambda parts: (len(parts), unordered(parts)),
    "k_edge_augmentation": len,
    **dict.fromkeys(["edge_disjoint_paths", "node_disjoint_paths"], len),
    **dict.fromkeys(["minimum_edge_cut", "minimum_node_cut"], len),
    "maximum_flow": lambda answer: (answer[0], {u: list(sent) for u, sent in answer[1].items()}),
    "stoer_wagner": lambda answer: (answer[0], set(chain(*answer[1]))),
    "check_planarity": planarity_of,
    "get_counterexample": is_minimal_obstruction,
    "minimum_spanning_tree": whole,
    "maximum_spanning_tree": whole,
}
NODE, EITHER, K = st.sampled_from(NODES), st.booleans(), st.integers(0, 4)
CUTOFF, END = {"cutoff": st.none() | st.integers(1, 3)}, st.none() | st.none() | NODE
TREES = {"weight": st.sampled_from(["weight", "cost", None]), "ignore_nan": EITHER}
OPTIONS = {
    **{name: {"root": st.none() | NODE} for name in ("bridges", "has_bridges")},
    "chain_decomposition": {"root": st.none() | NODE},
    "node_connected_component": {"n": NODE},
    "k_edge_augmentation": {"k": st.just(2), "partial": EITHER},
    **{name: {"k": K} for name in ("is_k_edge_connected", "k_edge_components")},
    "is_locally_k_edge_connected": {"s": NODE, "t": NODE, "k": K},
    **{n: {"_s": NODE, "_t": NODE, "capacity": st.sampled_from(["weight", "cost"])} for n in FLOWS},
    **{name: {"s": NODE, "t": NODE} | ({} if "cut" in name else CUTOFF) for name in ROUTES},
    **{name: {"s": END, "t": END} for name in WHOLE_CUTS},
    "edge_connectivity": {"s": END, "t": END, **CUTOFF},
    "stoer_wagner": {"weight": st.sampled_from(["weight", "cost"])},
    "all_pairs_node_connectivity": {"nbunch": st.none() | st.lists(NODE, max_size=3)},
    "check_planarity": {"counterexample": EITHER},
    **{name: TREES for name in OFFERS if name.endswith("spanning_tree")},
    **{n: TREES | {"keys": EITHER, "data": EITHER} for n in OFFERS if n.endswith("spanning_edges")},
}


def compare(name, graph, options):
    if reason := OFFERS[name].declines(graph, **options):
        if name in (*FLOWS, *ROUTES, *WHOLE_CUTS):
            assert re.search("negative|NaN|parallel|directed|one node|leads back", reason)
        else:
            assert nx.number_of_selfloops(graph) or ("k" in options and "self-loop" not in reason)
        return
    ours, theirs = (outcome(name, graph, options, backend) for backend in ("certify", None))
    is_amount = name in FLOWS and {type(ours), type(theirs)} == {int, float}
    assert type(ours) is type(theirs) or is_amount
    meaning = MEANINGS.get(name, repr if "edges" in name else lambda answer: answer)
    assert ours is theirs if isinstance(theirs, type) else meaning(ours) == meaning(theirs)


@pytest.mark.hypothesis
@pytest.mark.parametrize("name", OFFERS)
@settings(max_examples=settings().max_examples // 2)
@given(graphs(), st.data())
def test_random_graphs(name, graph, data):
    compare(name, graph, data.draw(st.fixed_dictionaries(OPTIONS.get(name, {}))))


@pytest.mark.parametrize("name", sorted(OFFERS))
def test_known_graphs(name):
    for graph in (
        nx.petersen_graph(),
        nx.complete_graph(5),
        nx.barbell_graph(3, 2),
        nx.gn_graph(9, seed=0),
    ):
        options = {"counterexample": True} if name == "check_planarity" else {}
        compare(name, graph, REQUIRED.get(name, options))


@pytest.mark.parametrize("stranger", [0, 1.0, True, -1, 10**30, "x"])
def test_many_nodes_that_are_small_numbers(stranger):
    graph = nx.gnm_random_graph(1500, 1600, seed=0)
    graph = nx.relabel_nodes(graph, {v: 7 * v % 2999 for v in graph})
    graph.add_edges_from([(14, stranger), (stranger, 2998)])
    compare("bridges", graph, {})
    compare("connected_components", graph, {})

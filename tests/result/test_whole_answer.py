"""`Result.to_dict`, `vertex_data`, `edge_data` and `to_networkx`."""

import json
import math
import re
from fractions import Fraction
from functools import cache
from itertools import chain

import attrs
import networkx as nx
import numpy as np
import pytest

import certify
from certify import witnesses
from certify.witnesses.base import KINDS
from tests.checkers.corpus import PROBLEMS
from tests.checkers.honest import honest_documents, larger_documents
from tests.conftest import ROOT

ENVELOPE = {"problem", "answer", "parameters"}


@cache
def _documents():
    saved = [
        json.loads(path.read_text()) for path in sorted(ROOT.glob("certificates/valid/*.json"))
    ]
    small = [document for key in PROBLEMS for document in honest_documents(key, 4)[::3]]
    return [*saved, *small, *list(larger_documents())[::-5]]


@pytest.fixture(params=sorted(KINDS))
def results(request, tmp_path):
    """Loaded results with one kind of witness. Their labels are not their vertices' numbers."""
    loaded = []
    for document in _documents():
        if document["witness"]["kind"] == request.param:
            labels = [f"v{9 * v % 31}" for v in range(document["graph"]["order"])]
            text = json.dumps(document | {"graph": document["graph"] | {"labels": labels}})
            (tmp_path / "c.json").write_text(text)
            loaded.append(certify.load(tmp_path / "c.json"))
    assert loaded
    return loaded


def as_json(value, labels):
    if attrs.has(type(value)):
        value = attrs.asdict(value, recurse=False)
    if isinstance(value, dict):
        return {key: as_json(member, labels) for key, member in value.items()}
    if isinstance(value, Fraction) or value == float("inf"):
        return str(value)
    if isinstance(value, frozenset):
        return [label for label in labels if label in value]
    return [as_json(item, labels) for item in value] if isinstance(value, tuple) else value


def test_to_dict_holds_each_attribute(results):
    for result in results:
        certificate, labels = result.certificate, result.graph.labels
        public = {name: getattr(certificate, name) for name in dir(certificate) if name[0] != "_"}
        assert not ENVELOPE & set(public)
        expected = {name: value for name, value in public.items() if not callable(value)}
        expected |= {name: getattr(result, name) for name in ENVELOPE}
        if isinstance(certificate, witnesses.ConstructionSequence):
            expected["steps"] = tuple(step._asdict() for step in certificate)
        if isinstance(certificate, witnesses.TriconnectedComponents):
            expected["all_separation_pairs"] = tuple(certificate.all_separation_pairs())
        report = result.to_dict()
        assert report == as_json(expected, labels) == json.loads(json.dumps(report))


def first(groups, item):
    return next((index for index, group in enumerate(groups) if item in group), None)


def only(groups, item):
    return first(groups, item) if sum(item in group for group in groups) == 1 else None


def kind_of(c, index):
    return None if index is None else c.components[index].kind


def place(c, v):
    order = next(getattr(c, name) for name in ("order", "cycle", "path") if hasattr(c, name))
    return order.index(v) if v in order else None


def component_of_vertex(c, v):
    return only([getattr(each, "vertices", each) for each in c.components], v)


def component_of_edge(c, e):
    if isinstance(c, witnesses.TriconnectedComponents):
        return first([each.edge_ids for each in c.components], e)
    u, v = (first(c.components, c._graph.labels[x[e]]) for x in (c._graph.tails, c._graph.heads))
    return u if u == v else None


def outer_edge_ids(c):
    if isinstance(c, witnesses.ChainRemovals):
        c = witnesses.ExteriorBoundary(
            c._graph, np.int32(list(map(c._graph.labels.index, c.cycle)))
        )
    return c.outer_edge_ids


def face_of(c, dart):
    darts, lengths = c._face_walks
    assert [edge for face in c.face_edge_ids for edge in face] == (darts >> 1).tolist()
    return first(np.split(darts, np.cumsum(lengths)), dart)


def all_singles(c):
    return attrs.evolve(c, parameters=c._parameters | {"top": c.single_count}).singles


def worst_loss(failures, attribute, item):
    return next((each.loss for each in failures if item in getattr(each, attribute)), None)


# What each column means, in terms of the certificate's attributes.
OF_VERTEX = {
    **dict.fromkeys(["ear", "chain", "path"], lambda c, v: first(c.paths, v)),
    "attachment": lambda c, v: v in c.attachments,
    "block": lambda c, v: only(c.blocks, v),
    "branch_vertex": lambda c, v: v in c.branch_vertices,
    "clique": lambda c, v: first(c.cliques, v),
    "color_class": lambda c, v: c.colors[v],
    "component": component_of_vertex,
    "component_kind": lambda c, v: kind_of(c, component_of_vertex(c, v)),
    "cut_vertex": lambda c, v: v in c.cut_vertices,
    "in_barrier": lambda c, v: v in c.barrier,
    "in_clique": lambda c, v: v in c.clique,
    "in_core": lambda c, v: v in c.core,
    "in_cycle": lambda c, v: v in c.cycle,
    "in_independent_set": lambda c, v: v in c.independent_set,
    "in_separation_pair": lambda c, v: v in chain(*c.separation_pairs),
    "in_separator": lambda c, v: v in (c.separator or ()),
    "in_side": lambda c, v: v in c.side,
    "in_solution": lambda c, v: v in c.solution,
    "in_vertex_cover": lambda c, v: v in c.vertex_cover,
    "level": lambda c, v: c.levels.get(v),
    "loss": lambda c, v: worst_loss(all_singles(c), "vertices", v),
    "pair_loss": lambda c, v: worst_loss(c.doubles, "vertices", v),
    "feeds": lambda c, v: c._graph.labels.index(v) in c._parameters.get("sources", ()),
    "minor_set": lambda c, v: first(c.minor, v),
    "new_degree": lambda c, v: sum(v in edge for edge in c.edges),
    "new_edge": lambda c, v: first(c.edges, v),
    "side": lambda c, v: first(c.sides, v),
    "part": lambda c, v: first(c.parts, v),
    "piece": lambda c, v: first(c.pieces, v),
    "position": place,
    "root": lambda c, v: v == c.root,
    "separation_pair_count": lambda c, v: sum(v in pair for pair in c.all_separation_pairs()),
    "terminal": lambda c, v: v in c.terminals,
}
OF_EDGE = {
    **dict.fromkeys(["ear", "chain", "path"], lambda c, e: first(c.path_edge_ids, e)),
    "flow": lambda c, e: c.flow[e],
    "in_path": lambda c, e: e in c.edge_ids,
    "amount": lambda c, e: c.amounts[e],
    "block": lambda c, e: first(c.block_edge_ids, e),
    "bridge": lambda c, e: (e == c.edge_id or None) if c.kind == "bridge" else e in c.bridge_ids,
    "component": component_of_edge,
    "component_kind": lambda c, e: kind_of(c, component_of_edge(c, e)),
    "in_cycle": lambda c, e: e in c.edge_ids,
    "in_first_tree": lambda c, e: e in c.tree_edge_ids[0],
    "in_second_tree": lambda c, e: e in c.tree_edge_ids[1],
    "in_solution": lambda c, e: e in c.edge_ids,
    "in_tree": lambda c, e: e in c.edge_ids,
    "in_cut": lambda c, e: e in (c.cut_edge_ids if hasattr(c, "cut_edges") else c.edge_ids),
    "left_face": lambda c, e: face_of(c, 2 * e + 1),
    "loss": lambda c, e: worst_loss(all_singles(c), "edge_ids", e),
    "pair_loss": lambda c, e: worst_loss(c.doubles, "edge_ids", e),
    "outer_edge": lambda c, e: e in outer_edge_ids(c),
    "right_face": lambda c, e: face_of(c, 2 * e),
    "step": lambda c, e: first([[step.edge_id] for step in c], e),
}


def documented(kind):
    """The columns that docs/answers.md gives a kind of witness: of vertices, and of edges."""
    page = (ROOT / "docs/answers.md").read_text()
    rows = re.findall(r"^\| `(\w+)` \| ([^|]*) \| ([^|]*) \| ([^|]*) \|$", page, re.M)
    rows = [row for row in rows if f"`{kind.__name__}`" in row[1]]
    return [{row[0] for row in rows if row[side].strip()} for side in (2, 3)]


def test_the_columns_are_the_documented_ones_and_agree_with_the_attributes(results):
    of_vertices, of_edges = documented(type(results[0].certificate))
    for result in results:
        c, graph = result.certificate, result.graph
        vertices = {name: [OF_VERTEX[name](c, v) for v in graph.labels] for name in of_vertices}
        vertices["vertex"] = list(graph.labels)
        edges = {name: [OF_EDGE[name](c, e) for e in range(graph.size)] for name in of_edges}
        edges["source"] = [graph.labels[v] for v in graph.tails]
        edges["target"] = [graph.labels[v] for v in graph.heads]
        if graph.weights is not None:
            edges["weight"] = graph.weights.tolist()
        found = [result.vertex_data(), result.edge_data()]
        assert json.dumps(found, sort_keys=True) == json.dumps([vertices, edges], sort_keys=True)


def test_to_networkx_is_the_graph_with_those_columns(results):
    def rows(data, *keys):
        for row in zip(*data.values(), strict=True):
            cells = {k: cell for k, cell in zip(data, row, strict=True) if cell is not None}
            yield *map(cells.pop, keys), cells

    for result in results:
        graph, expected = result.to_networkx(), type(result.graph.to_networkx())()
        expected.graph.update(problem=result.problem, answer=result.answer)
        expected.add_nodes_from(rows(result.vertex_data(), "vertex"))
        expected.add_edges_from(rows(result.edge_data(), "source", "target"))
        assert (type(graph), graph.size()) == (type(expected), result.graph.size)
        assert nx.utils.graphs_equal(graph, expected)


def test_data_frames_take_the_columns():
    pd = pytest.importorskip("pandas")
    graph = nx.florentine_families_graph()
    result = certify.blocks(graph)
    vertices, edges = pd.DataFrame(result.vertex_data()), pd.DataFrame(result.edge_data())
    assert set(vertices.vertex[vertices.cut_vertex]) == set(nx.articulation_points(graph))
    bridges = nx.from_pandas_edgelist(edges[edges.bridge])
    assert nx.utils.edges_equal(bridges.edges, nx.bridges(graph))


@pytest.mark.parametrize(
    ("pair", "parents"),
    [
        ((7, 8), {"8": 7}),
        (((0, 0), (0, "a")), {'[0,"a"]': [0, 0]}),
        (("1", 1), {"1 (1)": "1"}),
        ((1, "1"), {"1": 1}),
        ((2**70, None), {"null": str(2**70)}),
        ((frozenset("ba"), math.inf), {"inf": "{a, b}"}),
        ((np.int64(3), "\ud800"), {"\\ud800": 3}),
    ],
)
def test_labels_of_any_type_are_ready_for_json(pair, parents, tmp_path):
    graph = nx.MultiGraph([pair]) if None not in pair else [pair]
    result = certify.depth_first_search(graph, pair[0])
    report = result.to_dict()
    assert report["parents"] == parents
    assert report["parameters"] == {"source": next(iter(parents.values()))}
    assert json.loads(json.dumps(report, allow_nan=False, ensure_ascii=False).encode()) == report
    result.save(tmp_path / "c.json")
    assert certify.load(tmp_path / "c.json").to_dict() == report
    assert result.vertex_data()["vertex"] == list(pair)


@pytest.mark.parametrize(
    ("weights", "total"),
    [([2**63 - 1] * 3, 3 * 2**63 - 3), ([1e308, 1e308, -1e308], 1e308), ([1e308] * 3, "inf")],
)
def test_a_total_weight_beyond_64_bits(weights, total):
    result = certify.minimum_spanning_forest([(0, 1), (1, 2), (2, 3)], weights)
    assert result.to_dict()["weight"] == total


@pytest.mark.parametrize("name", ["series_parallel", "triconnected_components", "connected"])
def test_a_deep_structure_gives_a_flat_report_of_linear_size(name):
    def size(rungs):
        result = getattr(certify, name)(nx.ladder_graph(rungs))
        assert len(result.edge_data()["source"]) == result.to_networkx().size() == 3 * rungs - 2
        return json.dumps(result.to_dict()).count(",")

    assert size(3000) < 11 * size(300)

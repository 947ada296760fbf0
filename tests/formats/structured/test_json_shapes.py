"""The shapes in which people keep a graph as JSON."""

import json

import networkx as nx
import pytest

from certify import InputError
from tests.formats.samples import edges

LINKS = [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}]
PLACES = [{"source": 0, "target": 1}, {"source": 1, "target": 2}]


def nodes(key, values="abc"):
    return [{"colour": "red", key: value} for value in values]


def wrapped(records):
    return [{"data": record} for record in records]


@pytest.mark.parametrize(
    "value",
    [
        [["a", "b"], ["b", "c"]],
        [["a", "b", 0, {}], ["b", "c", 0, {}]],
        [["from", "to"], ["a", "b"], ["b", "c"]],
        LINKS,
        [{"gene1": "a", "gene2": "b"}, {"gene2": "c", "gene1": "b"}],
        {"a": ["b"], "b": ["c"]},
        {"a": ["b"], "b": ["a", "c"], "c": ["b"]},
        {"a": {"b": {}}, "b": {"a": {}, "c": {}}, "c": {"b": {}}},
        {"source": ["a", "b"], "target": ["b", "c"]},
        {"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}},
        {"0": LINKS[0], "1": LINKS[1]},
        {"columns": ["src", "dst"], "index": [0, 1], "data": [["a", "b"], ["b", "c"]]},
        {"elements": {"nodes": wrapped(nodes("id")), "edges": wrapped(LINKS)}},
        {"elements": wrapped(nodes("id") + LINKS)},
        {"nodes": wrapped(nodes("id")), "edges": wrapped(LINKS)},
        wrapped(nodes("id") + LINKS),
        *({"nodes": nodes(key), "links": LINKS} for key in ("name", "label", "key", "title")),
        {"nodes": [{"id": ord(name), "name": name} for name in "abc"], "links": LINKS},
        {"nodes": nodes("id"), "links": PLACES},
        {"graph": {"nodes": {"a": {}, "b": {}, "c": {}}, "edges": LINKS}},
        {"graphs": [{"nodes": nodes("id"), "edges": LINKS}]},
        {"name": "a", "children": [{"name": "b", "children": [{"name": "c"}]}]},
        {"nodes": nodes("id"), "adjacency": [[{"id": "b"}], [{"id": "c"}], []], "directed": True},
        {"nodes": ["a", "b", "c"], "matrix": [[0, 1, 0], [1, 0, 1], [0, 1, 0]]},
    ],
    ids=json.dumps,
)
def test_a_path(read, value):
    graph = read(json.dumps(value))
    assert (graph.order, edges(graph), graph.weights) == (3, "a-b b-c", None)


@pytest.mark.parametrize(
    ("value", "wanted"),
    [
        ([[5, 6], [6, 7], [7, 5]], "5-6 6-7 7-5"),
        ([[0, 1, 0], [1, 0, 1], [0, 1, 0]], "0-1 1-2"),
        ([[0, 1], [0, 0]], "0-1"),
        ([[1], [0, 2], [1]], "0-1 1-2"),
        ({"edges": [[0, 1], [1, 2]]}, "0-1 1-2"),
        ({"adjacency": [[1, 3], [0, 2], [1, 3], [0, 2]]}, "0-1 0-3 1-2 2-3"),
        ({"source": ["x"], "x": ["sink"], "sink": []}, "source-x x-sink"),
        ({"nodes": nodes("name", [2, 0, 1]), "links": PLACES}, "0-1 1-2"),
        ({"nodes": nodes("name", [7, 8, 9]), "links": PLACES}, "7-8 8-9"),
        ({"directed": False, "nodes": nodes("id", [1, 2, 3]), "links": PLACES}, "1-2 2-3"),
        (
            {"multigraph": False, "graph": [], "nodes": nodes("id", [2, 0, 1]), "links": PLACES},
            "2-0 0-1",
        ),
    ],
)
def test_numbers(read, value, wanted):
    assert edges(read(json.dumps(value))) == wanted


@pytest.mark.parametrize("orient", ["columns", "index", "split"])
@pytest.mark.parametrize("names", ["ab", "abc", "pqrs", range(4)])
def test_an_adjacency_matrix_from_pandas(read, orient, names):
    path = nx.path_graph(names)
    graph = read(nx.to_pandas_adjacency(path).to_json(orient=orient))
    assert (list(graph.labels), graph.weights) == (list(names), None)
    assert edges(graph).split() == [f"{u}-{v}" for u, v in path.edges]


@pytest.mark.parametrize("orient", ["records", "table"])
def test_the_rows_of_a_matrix_are_not_taken_for_edges(read, orient):
    with pytest.raises(InputError, match="rows of a matrix"):
        read(nx.to_pandas_adjacency(nx.path_graph("abcd")).to_json(orient=orient))


def test_a_zero_is_a_weight_where_some_pair_has_no_number(read):
    graph = read('{"a": {"b": 0}, "b": {"a": 0}}')
    assert (edges(graph), graph.weights.tolist()) == ("a-b", [0])


def test_a_record_on_each_line(read):
    graph = read("".join(json.dumps(link | {"cost": 4}) + "\n" for link in LINKS))
    assert (edges(graph), graph.weights.tolist()) == ("a-b b-c", [4, 4])


def test_json_graph_format_is_directed_unless_it_says_otherwise(read_noting):
    text = json.dumps({"graph": {"edges": [LINKS[0], LINKS[1] | {"directed": False}]}})
    assert edges(read_noting(text, directed=True)[0]) == "a-b b-c c-b"


@pytest.mark.parametrize(
    ("value", "doubt"),
    [
        ([["a", "knows", "b"]], "first two"),
        ({"u": [1, 2], "v": [2, 3]}, "columns of a table"),
        ({"nodes": nodes("id", [1, 2, 3]), "links": PLACES}, "positions"),
        ({"edges": [[0, 1, 2, 3], [1, 2, 3, 0]]}, "the tails and the heads"),
        ({"name": "a", "children": [{"name": "a"}]}, "numbers name them"),
    ],
)
def test_doubts(read_noting, value, doubt):
    assert doubt in read_noting(json.dumps(value))[1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[[0, 1], [1, 2]]", "matrix or a list of edges"),
        ("[[1, 2, 5], [2, 3, 5], [3, 1, 5]]", "matrix or a list of edges"),
        ("[[1, 3], [0, 2], [1, 3], [0, 2]]", "neighbours"),
        ("[[0, 1, 2, 3], [1, 2, 3, 0]]", "not all pairs"),
        ('{"a": ["b"], "a": ["c"]}', '"a" twice'),
        ('{"name": "a package", "version": "1.0"}', "expected"),
        ('{"nodes": [1, 2]}', 'beside "nodes"'),
        ('{"graph": {"nodes": {}, "hyperedges": []}}', "hyperedges"),
        ('{"type": "FeatureCollection", "features": []}', "GeoJSON"),
        ('[{"numberVerification": []}, {"nodes": []}]', "CX"),
    ],
)
def test_refusals(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)

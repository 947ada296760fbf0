"""The corners of each format, and files that networkx and SciPy write."""

import io
import json
import re

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from certify import InputError
from certify.formats import read_graphs
from certify.formats.structured.six_codec import decode_lines
from tests.formats.samples import edges

MTX = "%%MatrixMarket matrix "


def graphml(body):
    return f"<graphml><graph>{body}</graph></graphml>"


@pytest.mark.parametrize(
    ("text", "order", "wanted"),
    [
        ("p edge 3 1\ne 0 2\n", 3, "0-2"),
        ("p max 3 1\nn 1 s\nn 3 t\na 1 3 5\n", 3, "1-3"),
        ("p ocr 2 2 1\n1 4\n", 4, "1-4"),
        ("p edge 0 0\n", 0, ""),
        ("3 2 111 2\n9 9 9 2 5\n9 9 9 1 5 3 6\n9 9 9 2 6\n", 3, "1-2 2-3"),
        ("3 2\n\n2\n\n1 3\n\n2\n", 3, "1-2 2-3"),
        (MTX + "array real general\n2 2\n0\n1.0D+00\n0\n0\n", 2, "2-1"),
        (MTX + "array integer skew-symmetric\n3 3\n0\n4\n0\n", 3, "3-1"),
        (MTX + "coordinate complex hermitian\n2 2 1\n2 1 0 1\n", 2, "2-1"),
        (graphml('<edge source="a" target="b"/><node id="b"/><node id="a"/>'), 2, "a-b"),
        (
            graphml(
                '<node id="a"><graph><node id="b"/></graph></node><edge source="a" target="b"/>'
            ),
            2,
            "a-b",
        ),
        (graphml('<node id="a"><data key="k"><graph><node id="x"/></graph></data></node>'), 1, ""),
        ('graph [ node [ id 1 label "a ] #" ] edge [ source 1 target 1 ] ]', 1, "a ] #-a ] #"),
        ("*vertices 3\n*arcslist\n1 2 3\n*Edges :2\n2: 2 3\n", 3, "1-2 1-3 2-3"),
        ("*Vertices 3 1\n*Matrix\n0 1\n", 3, "1-3"),
        ("*Network n\n*Vertices 2\n*Arcs\n1 2\n*Partition p\n*Vertices 2\n1\n1\n", 2, "1-2"),
        (
            '{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}',
            2,
            "b-a",
        ),
        (
            '{"nodes": [{"id": 1}, {"id": 0}], "edges": [{"source": 1, "target": 0, "x": NaN}]}',
            2,
            "1-0",
        ),
        (
            '{"edges": [{"source": [0, 1], "target": 18446744073709551617}]}',
            2,
            "(0, 1)-18446744073709551617",
        ),
        ("graph { {a b} -- {c; d} }", 4, "a-c a-d b-c b-d"),
        ("digraph { a -> { b -> c } }", 3, "b-c a-b a-c"),
        ("graph { subgraph s { a } subgraph s { b } -- c }", 3, "a-c b-c"),
        ("strict graph { a -- b; b -- a; a -- b }", 2, "a-b"),
        ("GRAPH { a -- b -- a:p:n -- b }", 2, "a-b b-a a-b"),
        (
            '# 1 "x"\ngraph { a, b -- "no\\\nde" -- "\\"" -- <x> -- -.5 }',
            6,
            'a-node b-node node-" "-x x--.5',
        ),
        ("H\tVN:Z:2.0\nS\ta\t4\t*\nS\tb\t4\t*\nE\t*\ta+\tb-\t0\t1\t0\t1\t*\n", 2, "a-b"),
        (":An~~\n", 2, "0-1"),
    ],
)
def test_corners(read, text, order, wanted):
    graph = read(text)
    assert (graph.order, edges(graph)) == (order, wanted)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("g", "p edge 3 3\ne 1 2\n", "line 1: the header declares 3 edges, but the file has 1"),
        ("g", "p edge 2 1\n\ne 1 3\n", "line 3: there is no vertex 3"),
        ("g", "p edge 2 1\ne 0 2\n", "both 0 and 2 occur"),
        ("g", "p cnf 2 1\n1 -2 0\n", "holds no graph"),
        ("g.col", "e 1 2\n", 'line 1: expected the line "p edge'),
        ("g.graph", "3 2\n2\n1 3\n1\n", "line 4: vertex 3 lists 1"),
        ("g.graph", "3 5\n2\n1 3\n2\n", "line 1: the header declares 5 edges"),
        ("g.graph", "2 1\n2\n1\n1 2\n", "line 4: one line too many"),
        ("g", MTX + "coordinate pattern general\n2 3 0\n", "line 2: an adjacency matrix is square"),
        ("g", MTX + "coordinate pattern general\n2 2 1\n0 1\n", "line 3: the entry"),
        ("g", MTX + "array real general\n2 2\n0\n", "cut short"),
        ("g", graphml('<node id="a"/>\n<node id="a"/>'), "line 2: .* declared twice"),
        ("g", graphml("<node id=é/>"), "not well-formed"),
        ("g", graphml("<hyperedge/>"), "not supported"),
        ("g", graphml('<edge source="a"/>'), "no attribute 'target'"),
        ("g", '<?xml version="1.0"`?>', "line 1: not well-formed"),
        ("g", '<?xml version="1.0"?><recipes/>', "not GraphML"),
        ("g", '<!DOCTYPE g SYSTEM "g.dtd">' + graphml('<node id="&eacute;"/>'), "unknown entity"),
        ("g", "graph [\nedge [ source 1 ] ]", "line 2: this edge has no target"),
        ("g", "*Vertices 2\n*Edges\n1 3\n", "line 3: there is no vertex 3"),
        ("g", "*Vertices 2\n*Matrix\n0 1\n", "line 2: .*cut short"),
        ("g", '{"nodes": [],\n"links": [,]}', "line 2: not valid JSON"),
        ("g", '{"links": [], "links": []}', "twice"),
        ("g", '{"links": [["\\ud800", 1]]}', "surrogate"),
        ("g", '{"format": "certify/1"}', "certificate"),
        ("g", "graph {\na -> b }", "line 2: expected --"),
        ("g.gfa", "S\ta\t*\nL\ta\t+\ta\n", "line 2: a link needs"),
        ("g", "Bw\nD?\n", "line 2: graph6 on 5 vertices has 2 characters"),
        ("g", "&BP_\n&BP\n", "line 2: digraph6 on 3 vertices has 2 characters"),
        ("g", "Bw\nBw\n", "more than one graph"),
    ],
)
def test_errors_name_the_place_and_the_cause(read, name, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text, name)


@pytest.mark.parametrize(
    ("text", "wanted", "doubt"),
    [
        ("p edge 3 4\ne 1 2\ne 2 3\n", "1-2 2-3", "line 1: the header declares 4"),
        (graphml('<node id="a"/>\n<edge source="a" target="b"/>'), "a-b", "line 2: added"),
        ('graph [ node [ id 1 label "a" ] node [ id 2 label "a" ] ]', "", "ids name them"),
        ("*Vertices 2\n1 a\n2 a\n*Edges\n1 2\n", "1-2", "numbers name them"),
        ("*Vertices 2\n1 a\n", "", "cut short"),
        ("graph { 1a -- b }", "a-b", "line 1: DOT ends a name"),
        ("S\ta\t*\nS\tb\t*\nL\ta\t+\tb\t-\t*\nL\tb\t+\ta\t-\t*\n", "a-b", "other strand"),
        (MTX + "coordinate real general\n2 2 1\n1 2 0\n", "1-2", "value 0"),
    ],
)
def test_doubts(read_noting, text, wanted, doubt):
    graph, doubts = read_noting(text)
    assert edges(graph) == wanted
    assert re.search(doubt, doubts)


def test_direction(read, read_noting):
    assert not read("digraph { a -> b }").directed
    assert edges(read("digraph { b -> a }", directed=True)) == "b-a"
    graph, doubts = read_noting("*Vertices 3\n*Arcs\n1 2 5\n*Edges\n2 3\n", directed=True)
    assert (edges(graph), graph.weights.tolist()) == ("1-2 2-3 3-2", [5, 1, 1])
    assert "an arc in each direction" in doubts


@pytest.mark.parametrize(
    "text",
    [
        "@\n\n:An\n",
        "graph { a } graph { a -- b }",
        "graph [ node [ id 1 ] ] graph [ node [ id 1 ] node [ id 2 ] ]",
        "*Vertices 1\n*Edges\n*Network b\n*Vertices 2\n*Edges\n",
        graphml('<node id="a"/></graph><graph><node id="a"/><node id="b"/>'),
    ],
)
def test_several_graphs(save, text):
    assert [graph.order for graph in read_graphs(save(text))] == [1, 2]


def matrix_market(graph):
    from scipy.io import mmwrite

    mmwrite(buffer := io.BytesIO(), nx.to_scipy_sparse_array(graph))
    return buffer.getvalue()


WRITTEN_BY_OTHERS = {
    "edgelist": lambda graph: "\n".join(nx.generate_edgelist(graph)),
    "gml": lambda graph: "\n".join(nx.generate_gml(graph)),
    "graphml": lambda graph: "\n".join(nx.generate_graphml(graph)),
    "pajek": lambda graph: "\n".join(nx.generate_pajek(graph)),
    "json": lambda graph: json.dumps(nx.node_link_data(graph)),
    "mtx": matrix_market,
}


@pytest.mark.filterwarnings("ignore::FutureWarning")
@pytest.mark.parametrize("format", WRITTEN_BY_OTHERS)
def test_files_that_other_libraries_write(read, format):
    graph = nx.les_miserables_graph()
    if format == "mtx":
        graph = nx.convert_node_labels_to_integers(graph, 1)
    ours = read(WRITTEN_BY_OTHERS[format](graph)).to_networkx()
    assert nx.utils.graphs_equal(ours, graph)


@given(
    st.lists(
        st.tuples(st.sampled_from([0, 2, 4, 5, 8, 16, 63]), st.integers(0, 99), st.booleans()),
        max_size=4,
    )
)
def test_six_bit_lines_agree_with_networkx(recipes):
    graphs = [nx.gnp_random_graph(order, seed / 200, seed) for order, seed, _ in recipes]
    writers = [nx.to_sparse6_bytes if sparse else nx.to_graph6_bytes for *_, sparse in recipes]
    data = b"".join(write(graph) for write, graph in zip(writers, graphs, strict=True))
    union = decode_lines(data + b"D?\nBw\n")
    assert (union.consumed, union.lines) == (len(data), len(graphs))
    assert "graph6 on 5 vertices" in union.error
    wanted = nx.disjoint_union_all([nx.Graph(), *graphs])
    assert sorted(zip(union.tails, union.heads, strict=True)) == sorted(wanted.edges)
    assert union.vertex_offsets[-1] == len(wanted)


def test_the_union_stays_within_the_limit():
    union = decode_lines(b"Bw\r\nBw\rBw", max_order=7)
    assert (union.vertex_offsets.tolist(), union.consumed, union.error) == ([0, 3, 6], 7, None)
    assert "--max-order" in decode_lines(b"Bw", max_order=2).error

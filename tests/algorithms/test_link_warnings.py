"""Flows, cuts and paths say when they may be answering about another graph than was meant."""

import pickle
import subprocess
import sys

import pandas as pd
import pytest

import certify
from certify import Graph, InputError, InputWarning, maximum_flow, minimum_cut, read_graph

pytestmark = pytest.mark.filterwarnings("error")

DIMACS = "p max 3 3\nn 1 s\nn 3 t\na 1 2 5\na 2 3 4\na 3 1 9\n"
MOST = "from,to,capacity\na,b,10\nb,a,10\nb,c,5\nc,b,5\na,c,3\n"
UNEQUAL = "from,to,capacity\na,b,10\nb,a,1\nb,c,5\nc,b,50\n"
TYPED = "Source,Target,Type,Weight\na,b,Directed,5\nb,c,Directed,4\nc,a,Directed,9\n"
FLOW = "maximum-flow", "--source", "a", "--sink", "c"


@pytest.fixture
def file(tmp_path):
    def write(content, name="g.csv"):
        (tmp_path / name).write_text(content)
        return tmp_path / name

    return write


def command(*words):
    return subprocess.run([sys.executable, "-m", "certify", *words], capture_output=True, text=True)


def flow(graph, *capacity):
    return maximum_flow(graph, "a", "c", *capacity).certificate.value


@pytest.mark.parametrize(
    "ask",
    [
        lambda g: maximum_flow(g, 1, 3, [5, 4, 9]),
        lambda g: certify.disjoint_paths(g, 1, 3),
        minimum_cut,
        certify.edge_connectivity,
        certify.vertex_connectivity,
    ],
)
def test_a_graph_remembers_that_its_direction_was_dropped(file, ask):
    graph = pickle.loads(pickle.dumps(read_graph(file(DIMACS, "g.max"))))
    with pytest.warns(InputWarning, match="calls its edges directed"):
        ask(graph)
    assert ask(graph.undirected())
    assert certify.biconnected(graph)


def test_a_type_column_calls_edges_directed(file):
    path = file(TYPED)
    for graph in read_graph(path), pd.read_csv(path):
        with pytest.warns(InputWarning, match="--directed"):
            assert flow(graph, "weight") == 13
    assert flow(read_graph(path, directed=True), "weight") == 4
    assert flow(read_graph(file(TYPED.replace("Dir", "Undir"))), "weight") == 13


def test_links_listed_both_ways(file):
    path = file(MOST)
    with pytest.warns(InputWarning, match="counts double"):
        assert flow(pd.read_csv(path)) == 13
    assert flow(read_graph(path, attributes=True, keep_rows=True)) == 13
    assert flow(read_graph(path, attributes=True, directed=True)) == 8
    assert flow(Graph(pd.read_csv(path), attributes=True).undirected()) == 8
    stopped = command(*FLOW, path, "--strict")
    assert stopped.returncode
    assert "counts double" in stopped.stderr
    assert "links add up" in stopped.stderr
    assert "--simple" not in stopped.stderr


def test_opposite_rows_with_unequal_capacities(file):
    path = file(UNEQUAL)
    with pytest.warns(InputWarning, match="both directions"):
        merged = read_graph(path, attributes=True)
    for graph in merged, Graph(pd.read_csv(path), attributes=True).undirected():
        with pytest.warns(InputWarning, match="differ in 'capacity'"):
            flow(graph)
        assert flow(graph, [2, 3]) == 2
    assert "--directed" in command(*FLOW, path).stderr


def test_points_that_may_mark_thousands(file):
    table = "from;to;capacity\na;b;1.200\nb;c;900\na;c;2.500\n"
    path = file(table)
    with pytest.warns(InputWarning, match="thousands"):
        flow(read_graph(path, attributes=True))
    with pytest.warns(InputWarning, match="thousands"):
        minimum_cut(read_graph(path, weight="capacity"), "weight")
    assert "thousands" in command(*FLOW, path).stderr
    assert flow(read_graph(path, attributes=True, delimiter=";")) == 3.7
    assert flow(read_graph(file(table.replace("2.500", "2.5")), attributes=True)) == 3.7


def test_a_series_goes_by_its_index():
    lines = pd.DataFrame({"from": list("aba"), "to": list("bcc"), "s": [10, 5, 1]})
    turned = lines.sort_values("s")
    assert flow(turned, lines.s) == flow(lines, turned.s) == 6
    assert flow(lines[:2], lines.s) == 5
    assert minimum_cut(turned, lines.s).certificate.side == ("c",)
    with pytest.raises(InputError, match="aligned"):
        flow(lines, lines.s.set_axis([0, 0, 1]))
    with pytest.warns(InputWarning, match="by position"):
        assert flow(Graph(lines), turned.s) == 11
    assert flow(Graph(lines), lines.s) == 6


def test_the_notes_of_a_cut_name_options_that_work(file):
    said = command("minimum-cut", file(DIMACS, "g.max")).stderr
    assert "--undirected" in said
    assert "--directed" not in said
    assert "--weight capacity" in command("minimum-cut", file(MOST)).stderr

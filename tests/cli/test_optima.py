"""The options of the commands for decompositions, optima and formulas."""

import bz2
import gzip
import json
import lzma
import shlex
from pathlib import Path

import networkx as nx
import pytest

import certify
from certify.cli import main
from checkers.command import main as checker
from tests import formulas

COSTS = {"a b": 2, "#c": 5, "d": 1}
STEINER = f"--goal '{formulas.STEINER}'"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    graph = nx.path_graph(COSTS)
    nx.set_node_attributes(graph, COSTS, "cost")
    nx.write_graphml(graph, "path.graphml")
    nx.write_gexf(graph, "path.gexf")
    nx.write_gml(graph, "path.gml")
    Path("path.json").write_text(json.dumps(nx.node_link_data(graph, edges="links")))
    Path("path.metis").write_text("3 2 110\n9 2 2\n9 5 1 3\n9 1 2\n")
    Path("path.col").write_text("p edge 3 2\nn 3 1\nn 1 2\nn 2 5\ne 1 2\ne 2 3\n")
    Path("roads.edges").write_text("1 2 4\n2 3 3\n1 3 9\n")
    return lambda line: (main(shlex.split(line)), *capsys.readouterr())


def answer(run, line):
    code, out, err = run(f"{line} --json")
    assert code == 0, err
    return json.loads(out)


@pytest.mark.parametrize("suffix", ["graphml", "gexf", "gml", "json", "metis", "col"])
def test_weights_from_a_node_attribute(run, suffix):
    name = "weight" if suffix in ("metis", "col") else "cost"
    found = answer(run, f"minimum-vertex-cover path.{suffix} --weight {name}")
    assert (list(found["parameters"]["weight"].values()), found["value"]) == ([2, 5, 1], 3)
    _, out, err = run(f"minimum-vertex-cover path.{suffix}")
    assert ("1 vertex" in out, "--weight weight uses" in err) == (True, name == "weight")
    code, _, err = run(f"minimum-vertex-cover path.{suffix} --weight price")
    assert (code, "no vertex has an attribute 'price'" in err) == (2, True)


@pytest.mark.parametrize(
    "text",
    [
        "d,1,\na b,2,\n#c,5,\n,,\n",
        '\ufeffbus;cost in k\u20ac\r\n"a b";2.0\r\n#c;5\r\nd;1e0',
        ",0\na b,2\n#c,5\nd,1\n",
        "a b;2,0\n#c;5,00\nd;1\n",
        "# costs\na b\t2\n#c\t5\n\nd\t1\n",
        '"a b"  2\n#c 5\n d 1 \n',
    ],
)
def test_weights_from_a_file(run, text):
    Path("costs").write_text(text)
    found = answer(run, "maximum-independent-set path.graphml --weight-file costs")
    assert (found["parameters"]["weight"], found["solution"]) == (COSTS, ["#c"])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 1\n2 1\n", 'costs: it has no weight for 1 vertex, such as "3"'),
        ("1 1\n2 1\n3 1\n4 1\n", 'costs: line 4: the graph has no vertex "4"'),
        ("0 1\n1 1\n2 1\n3 1\n", 'costs: line 1: the graph has no vertex "0"'),
        ("1 1\n1 2\n", 'line 2: the vertex "1" has a weight already'),
        ("1 1\n2 0.5\n", 'line 2: expected an integer from 0 to 2,147,483,647, not "0.5"'),
        ("1 5\n2 3.000\n3 1\n", 'line 2: "3.000" may be thousands'),
        ("1 1 1\n", "line 1: expected two columns"),
    ],
)
def test_a_bad_file_of_weights(run, text, cause):
    Path("costs").write_text(text)
    code, out, err = run("minimum-dominating-set roads.edges --weight-file costs -o c.json")
    assert (code, out, cause in err, Path("c.json").exists()) == (2, "", True, False), err


def test_given_sets_and_the_weights_of_edges(run):
    Path("ends").write_text("1\n# the other\n3\n")
    Path("roads.stp").write_text(
        "SECTION Graph\nNodes 3\nEdges 3\nE 1 2 4\nE 2 3 3\nE 1 3 9\nEND\n"
        "SECTION Terminals\nTerminals 2\nT 1\nT 3\nEND\nEOF\n"
    )
    for given in "--set T 1,3", "--set-file T ends", "--set-file T roads.stp":
        assert answer(run, f"optimize roads.stp {STEINER} {given}")["value"] == 7
    assert "its weights are used" in run(f"optimize roads.edges {STEINER} --set T 1,3")[2]
    assert answer(run, f"optimize roads.edges {STEINER} --set T 1,3 --unweighted")["value"] == 1
    found = answer(run, "satisfies path.gml --formula 'connected(T)' --set T 'a b,d'")
    assert (found["answer"], found["parameters"]["sets"]) == (False, {"T": ["a b", "d"]})


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("Terminals 2\nT 3\nEND", "declares 2 terminals, and lists 1"),
        ("TP 3 4\nEND", 'expected "T" and a terminal'),
        ("T 3", "cut short"),
    ],
)
def test_terminals_that_are_no_plain_set(run, rows, cause):
    Path("ends.stp").write_text(f"SECTION Terminals\n{rows}\n")
    assert cause in run(f"optimize roads.edges {STEINER} --set-file T ends.stp")[2]


def test_a_graph_for_a_decomposer_has_the_numbers_of_a_td_file(run):
    nx.write_graphml(nx.MultiGraph([(10, 3), (3, 7), (7, 1), (1, 20), (1, 1), (3, 7)]), "g.graphml")
    assert run("convert g.graphml g.gr --to pace")[0] == 0
    assert Path("g.gr").read_text().startswith("p tw 5 4\n4 2\n")
    assert run("tree-decomposition g.gr --td g.td")[0] == 0
    assert answer(run, "tree-decomposition g.graphml --decomposition g.td")["width"] == 1


def test_a_decomposition_goes_out_and_comes_back(run):
    assert run("tree-decomposition roads.edges --td bags.td -o bags.certb")[::2] == (0, "")
    assert Path("bags.td").read_text().startswith("s td 3 3 3\n")
    for file in "bags.td", "bags.certb":
        assert answer(run, f"minimum-vertex-cover roads.edges --decomposition {file}")["value"] == 2


@pytest.mark.parametrize(("suffix", "library"), [("gz", gzip), ("bz2", bz2), ("xz", lzma)])
def test_a_td_file_is_compressed_as_its_name_says(run, suffix, library):
    assert run("tree-decomposition roads.edges --td bags.td -o bags.json")[0] == 0
    assert run(f"tree-decomposition roads.edges --td command.td.{suffix}")[0] == 0
    certify.load("bags.json").certificate.write_td(f"method.td.{suffix}")
    for file in f"command.td.{suffix}", f"method.td.{suffix}":
        assert library.decompress(Path(file).read_bytes()) == Path("bags.td").read_bytes()
        assert answer(run, f"minimum-vertex-cover roads.edges --decomposition {file}")["value"] == 2


def test_the_checker_has_its_own_limits(run, capsys):
    assert run(f"optimize roads.edges {STEINER} --set T 1,3 --max-work 1e12 -o c.json")[0] == 0
    assert checker(["c.json"]) == 0
    assert checker(["c.json", "--max-work", "10"]) == checker(["c.json", "--max-states", "9"]) == 1
    assert capsys.readouterr().out.count("at width 2") == 2
    assert "limit of 9;" in run("draw c.json -o c.svg --max-states 9")[2]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (
            "minimum-vertex-cover roads.edges --weight cost",
            "not from this edgelist file; --weight-file",
        ),
        ("minimum-vertex-cover path.gml --weight cost --weight-file x", "give only one"),
        ("minimum-vertex-cover path.gml --weight-file missing", "missing: No such file"),
        ("minimum-vertex-cover path.gml --weight-file path.col -o path.col", "the input too"),
        ("minimum-dominating-set path.gml --max-work 1", "at width 1 the tables take"),
        ("minimum-vertex-cover path.gml --max-work lots", "not a number such as"),
        ("tree-decomposition path.gml -o bags.td", "written by --td"),
        ("tree-decomposition path.gml --td path.gml", "this is the input too"),
        (f"optimize roads.edges {STEINER}", "T is neither quantified here nor a given set"),
        (f"optimize roads.edges {STEINER} --set T 1,4", '--set T: the graph has no vertex "4"'),
        (f"optimize roads.edges {STEINER} --set T 1 --set T 2", "the same name"),
        (f"optimize roads.edges {STEINER} --weight-file x", "is for vertices"),
    ],
)
def test_bad_usage(run, line, cause):
    code, out, err = run(line)
    assert (code, out, cause in err) == (2, "", True), err

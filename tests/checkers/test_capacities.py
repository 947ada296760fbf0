"""Where `certify maximum-flow` finds capacities and terminals, and how `certify-check` compares."""

import json
import math
from pathlib import Path

import networkx as nx
import pytest

import certify
from certify.cli import main as solver
from checkers.command import main as checker

DIMACS = "c a comment\np max 4 4\nn 1 s\nn 3 t\na 1 2 5\nc\na 2 3 4\na 3 1 9\na 1 2 4294967301\n"
ENDS = "--source", "a", "--sink", "c"
NETWORK = nx.DiGraph()
NETWORK.add_edge("a", "b", capacity=math.inf, weight=1.0)
NETWORK.add_edge("b", "c", capacity=2.5, weight=1.0)
NETWORK.add_edge("c", "a", capacity=7.0, weight=1.0)
TABLE = "source,target,weight,Capacity,mw\na,b,1,inf,3\nb,c,1,2.5,8\nc,a,1,7,0\n"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def on_file(main, content, *words):
        Path("g").write_text(content)
        return main(list(words)), "".join(capsys.readouterr())

    return on_file


@pytest.fixture
def solve(run):
    return lambda file, *more: run(solver, file, "maximum-flow", "g", "-o", "c.json", *more)


@pytest.fixture
def check(run):
    return lambda file, *more: run(checker, file, "c.json", "--graph", "g", *more)


@pytest.mark.parametrize(
    ("file", "options", "value"),
    [
        (TABLE, (), "9.5"),
        (TABLE, ("--directed",), "2.5"),
        (TABLE, ("--weight", "mw"), "3"),
        ("\n".join(nx.generate_graphml(NETWORK)), (), "2.5"),
        ("\n".join(nx.generate_graphml(NETWORK)), ("--undirected",), "9.5"),
        ("\n".join(nx.generate_edgelist(NETWORK)), ("--weight", "capacity"), "9.5"),
        (json.dumps(nx.node_link_data(NETWORK, edges="edges")).replace("Infinity", "3"), (), "2.5"),
        ("a b inf\nb c 4\n", (), "4"),
    ],
)
def test_both_commands_read_the_same_capacities(solve, check, file, options, value):
    code, said = solve(file, *ENDS, *options)
    assert (code, f"maximum flow: {value} from a to c" in said) == (0, True), said
    code, said = check(file, *options)
    assert (code, f"value {value}; graph compared with g, capacity with" in said) == (0, True), said
    changed = file.replace("2.5", "2.6").replace(",8", ",9").replace("c 4", "c 5")
    assert check(changed, *options)[0] == 1


@pytest.mark.parametrize("write", [nx.generate_gexf, nx.generate_gml, nx.generate_edgelist])
def test_a_capacity_comes_before_a_weight(solve, write):
    assert ": 2.5 from a to c" in solve("\n".join(write(NETWORK)), *ENDS, "--directed")[1]


def test_the_capacities_are_named_or_noted(solve):
    assert solve(TABLE, *ENDS, "--capacity", "mw")[1].startswith("maximum flow: 3 ")
    assert "capacities are those of column 3" in solve("a b 1\nb c 4\n", *ENDS)[1]


@pytest.mark.parametrize(
    ("file", "options", "message"),
    [
        ("a b\nb c\n", ENDS, "the edges have no capacities"),
        ("source,target,length\na,b,1\nb,c,1\n", ENDS, "the edges have no capacities"),
        ("a b 1\nb c\n", ENDS, "line 2: the row has no capacity"),
        ("a b 1\nb c nan\n", ENDS, 'line 2: the capacity "nan" is not'),
        ("a b 1\nb c -1\n", ENDS, "edge 'b'-'c' has capacity -1"),
        ("a b 1\n", ("--source", "a"), "Missing option '--sink'"),
        (DIMACS + "n 2 s\n", (), "Missing option '--source'"),
        ("p min 2 1\na 1 2 0 5 7\n", ("--source", "1", "--sink", "2"), "read for its costs"),
        (TABLE, (*ENDS, "--capacity", "mw", "--weight", "mw"), "give only one"),
    ],
)
def test_bad_input_is_named(solve, file, options, message):
    code, said = solve(file, *options)
    assert (code, message in said, Path("c.json").exists()) == (2, True, False), said


def test_a_dimacs_file_states_the_whole_question(solve, check):
    assert "maximum flow: 4 from 1 to 3, which fills a cut of 1 arc (2-3)" in solve(DIMACS)[1]
    assert check(DIMACS)[0] == 0
    graph = certify.read_graph("g", directed=True, attributes=True)
    assert graph.vertex_data()["terminal"] == ["source", None, "sink", None]
    assert certify.maximum_flow(graph, 1, 2).certificate.value == 2**32 + 10
    assert "9 from 3 to 1" in solve(DIMACS, "--source", "3", "--sink", "1")[1]
    code, said = check(DIMACS)
    assert (code, "another source than the one given" in said) == (1, True)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("p max 4 4", "p max 4 5", "declares 5 arcs, but has 4"),
        ("p max 4 4", "p max 4000000000 4", "within --max-order"),
        ("p max 4 4", "p sp 4 4", 'does not start with "p max'),
        ("n 3 t", "n 3 7", "neither an arc nor a new terminal"),
        ("n 3 t", "n 3 s", "neither an arc nor a new terminal"),
        ("a 2 3 4", "a 2 5 4", "'5' is not the id of a vertex"),
        ("a 2 3 4", "a 2 3 -1", "the edge '2'-'3' has a negative capacity"),
    ],
)
def test_the_checker_refuses_a_damaged_dimacs_file(solve, check, old, new, message):
    solve(DIMACS)
    code, said = check(DIMACS.replace(old, new), "--format", "dimacs")
    assert (code, message in said) == (2, True), said


def test_show_has_the_flow_in_the_users_units(solve, check):
    file = "a b inf\nc b 0.1\n"
    solve(file, *ENDS)
    shown = " ".join(check(file, "--show")[1].split())
    assert "capacity: 'a'-'b': inf 'c'-'b': 0.1" in shown
    assert "flow: 'a'-'b': 0.1 'c'-'b': -0.1" in shown


@pytest.mark.parametrize("options", [(), ("--undirected",)])
def test_of_two_opposite_rows_the_finite_one_is_the_lesser(solve, check, options):
    both_ways = "source,target,capacity\na,c,inf\nc,a,5\n"
    assert "unbounded" in solve("a c inf\n", *ENDS)[1]
    assert check(both_ways, *options)[0] == 1
    assert "maximum flow: 5 " in solve(both_ways, *ENDS, *options)[1]
    assert check(both_ways, *options)[0] == 0

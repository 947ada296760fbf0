"""`certify PROBLEM` and `certify classify`."""

import json
import shlex
from pathlib import Path

import pytest

import certify
import checkers
from certify.algorithms.series_parallel import outerplanarity
from certify.cli import TOOLS, main
from certify.result.problems import PROBLEMS
from certify.support.arrays import ints
from checkers.command import main as checker
from tests.helpers import required_options


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("kite.edges").write_text("a b\nb c\nc d\nd a\nd tail\n")
    Path("square.edges").write_text("1 2\n2 3\n3 4\n4 1\n")

    def command(line):
        return main(shlex.split(line)), *capsys.readouterr()

    return command


def test_a_no_is_a_sentence_in_the_users_names_and_exits_0(run):
    assert run("biconnected kite.edges") == (0, "not biconnected: removing d cuts off tail\n", "")


@pytest.mark.parametrize(("expect", "code"), [("yes", 0), ("no", 1)])
def test_expect(run, expect, code):
    assert run(f"outerplanar kite.edges --expect {expect} -o c.json")[0] == code
    assert certify.load("c.json").verify(certify.read_graph("kite.edges"))


def test_the_certificate_on_standard_output(run):
    code, out, err = run("blocks kite.edges -o -")
    checkers.check(json.loads(out))
    assert (code, "2 blocks" in err) == (0, True)


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("series-parallel kite.edges --terminals tail b", "built between tail and b"),
        ("series_parallel square.edges --terminals 1 3", "built between 1 and 3"),
        ("st-numbering square.edges --source 1 --sink 2", "1, 4, 3, 2"),
        ("two-partition square.edges --source 1 --sink 2 --sizes 3 1", "holds 1, 4 and 3"),
        (
            "two-partition square.edges --source 1 --sink 2 --sizes 1 1 --subset 4 --subset 3",
            "holds 1 and 4",
        ),
        ("independent-spanning-trees kite.edges --root a", "removing d cuts off tail"),
    ],
)
def test_arguments(run, line, expected):
    code, out, _ = run(line)
    assert (code, expected in out) == (0, True), out


@pytest.mark.parametrize("name", PROBLEMS)
def test_every_problem_from_a_file_to_the_standalone_checker(run, name):
    problem = PROBLEMS[name]
    Path("g.edges").write_text(
        "1 2 5\n2 3 1\n3 4 2\n" + "4 1 7\n1 3 1\n" * (not problem.compresses)
    )
    given = required_options(problem)
    weight = "--weight 3" * (problem.weighted or name in ("maximum-flow", "minimum-cut"))
    assert run(f"{name} g.edges {given} {weight} -o c.json")[::2] == (0, "")
    assert checker(["c.json", "--graph", "g.edges"]) == 0
    run("pack g.edges g.cgr" + " --directed" * (problem.direction == "required"))
    for flag, offered in ("--low-memory", True), ("--linear-bits", problem.linear_bits):
        code = run(f"{name} g.cgr {given} {flag} -o small.json")[0]
        assert code == (0 if problem.prover and offered else 2)
        if code == 0:
            assert checker(["small.json", "--graph", "g.edges"]) == 0
            assert certify.load("small.json").answer == certify.load("c.json").answer


def test_missing_weights_are_noted(run):
    code, out, err = run("minimum-spanning-forest square.edges")
    assert (code, "total weight 3" in out, "every edge weighs 1" in err) == (0, True, True)


def test_classify(run):
    code, out, _ = run("classify square.edges --json -o proofs")
    answers = json.loads(out)
    assert (code, answers["outerplanar"], answers["triconnected"]) == (0, True, False)
    saved = [certify.load(path).verify() for path in Path("proofs").iterdir()]
    assert {r.problem.replace("-", "_"): r.answer for r in saved} == answers
    assert len(run("classify square.edges")[1].splitlines()) == len(answers) == 7
    more = {"planar": True, "connected": True, "bipartite": True, "chordal": False}
    more["three_edge_connected"] = False
    assert json.loads(run("classify square.edges --all --json")[1]) == answers | more


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("blocks missing.edges -o c.json", "missing.edges"),
        ("blocks bad.gr -o c.json", "bad.gr: line 3"),
        ("blocks kite.edges -o nowhere/c.json", "nowhere/c.json"),
        ("classify kite.edges -o kite.edges", "kite.edges"),
        ("series-parallel kite.edges --terminals a z -o c.json", "no vertex 'z'"),
    ],
)
def test_bad_input_gets_one_line_and_no_output(run, line, message):
    Path("bad.gr").write_text("p tw 3 2\n1 2\n2 x\n")
    before = sorted(Path().iterdir())
    code, out, err = run(line)
    assert (code, out, err.count("\n"), message in err) == (2, "", 1, True), err
    assert sorted(Path().iterdir()) == before


def test_a_wrong_certificate_is_never_reported(run, monkeypatch):
    monkeypatch.setattr(outerplanarity, "exterior_boundary", lambda _: ints([0, 2, 1, 3]))
    code, out, err = run("outerplanar square.edges -o c.json")
    assert (code, out, "checker rejected" in err) == (3, "", True)
    assert not Path("c.json").exists()
    assert run("outerplanar square.edges --no-verify")[0] == 0


def test_a_crash_inside_exits_3(run, monkeypatch):
    monkeypatch.setattr(outerplanarity, "exterior_boundary", lambda forest: [][0])
    code, _, err = run("outerplanar square.edges")
    assert (code, "internal error: IndexError" in err) == (3, True)


@pytest.mark.parametrize("command", ["", *TOOLS, *PROBLEMS])
def test_help_has_an_example(run, command):
    code, out, _ = run(f"{command} --help")
    assert (code, "Example" in out) == (0, True)


def test_version(run):
    assert run("--version") == (0, f"certify, version {certify.__version__}\n", "")


def test_usage_errors_exit_2(run):
    assert run("toroidal kite.edges")[0] == run("blocks")[0] == 2


def test_standard_input(run_module):
    finished = run_module("certify", "triconnected", "-", input="C~\n")
    assert (finished.returncode, finished.stdout[:12]) == (0, "3-connected:")

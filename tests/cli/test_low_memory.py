"""`certify pack`, and `--low-memory`."""

import gzip
import json
import random
import re
import tracemalloc
import warnings
from functools import partial

import numpy as np
import pytest

import certify
import checkers
from benchmarks import families
from certify.cli import main
from certify.formats.cgr.packing import write_cgr
from certify.formats.unpacking import opening
from certify.support import disk_arrays


@pytest.fixture(autouse=True)
def in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(capsys, line, exit_code=0):
    assert main(line.split()) == exit_code
    return capsys.readouterr()


def packs_as_it_reads(capsys, name, flags="", **keywords):
    """Returns the notes."""
    notes = run(capsys, f"pack {name} out.cgr {flags}").err
    with warnings.catch_warnings(action="ignore"):
        expected = certify.read_graph(name, **keywords)
    assert certify.read_graph("out.cgr") == expected
    return notes


@pytest.mark.parametrize(
    ("content", "note"),
    [
        ("0 1\n1 2\n2 0\n2 2\n0 1\n", ""),
        ("# about\n5 7\r\n7 9\r\n", ""),
        ("-9223372036854775807 9223372036854775807\n5 -9223372036854775807\n", ""),
        ("source,target\n1,2\n2,3\n", ""),
        ("0 1 5\n1 2 -7\n", ""),
        ("0 1 5\n1 2 0.25\n", ""),
        ("0 1\n1 2\n7\n", "1 line with one name"),
        ("0 1\n1 2\n2 2\n2 1\n1 0\n", "both directions"),
        ("0 1 9\n1 2 1\n2 1 1\n1 0 3\n", "lesser of its weights"),
        ("0 1\n1 0\n0 1\n1 0\n", ""),
        ("# Nodes: 3 Edges: 9\n0 1\n1 2\n", "cut short"),
        ("# Directed graph\n0 1\n1 2\n", "direction is ignored"),
        ("# Nodes: 5 Edges: 2\n0 1\n1 3\n", "took ordinary memory"),
        ("% bip unweighted\n1 1\n1 2\n", "took ordinary memory"),
        ("a b\nb c\n", "through ordinary memory"),
        ("007 7\n7 8\n", "through ordinary memory"),
        ("0 1 5\n1 2 1e400\n", "through ordinary memory"),
        ("p edge 4 2\ne 1 2\ne 2 3\n", "through ordinary memory (it is not an edge list)"),
    ],
)
def test_a_packed_file_holds_the_graph_of_its_source(content, note, capsys, tmp_path):
    (tmp_path / "in.txt").write_bytes(content.encode())
    notes = packs_as_it_reads(capsys, "in.txt")
    assert note in notes if note else not notes
    packs_as_it_reads(capsys, "in.txt", "--directed", directed=True)
    packs_as_it_reads(capsys, "in.txt", "--keep-rows", keep_rows=True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.txt", "out.cgr"]


@pytest.mark.parametrize("spread", [1, 3, 10**12])
@pytest.mark.parametrize("mirrored", [False, True])
def test_many_spans_and_blocks(spread, mirrored, capsys, tmp_path, monkeypatch):
    monkeypatch.setattr(disk_arrays, "SPAN", 37)
    monkeypatch.setattr(opening, "BLOCK_BYTES", 256)
    edges = families.shuffled(families.maximal_outerplanar(400)) * spread
    if mirrored:
        edges = np.random.default_rng(0).permutation(np.concatenate([edges, edges[:, ::-1]]))
    weights = [*random.Random(0).choices(range(5), k=len(edges) - 1), 0.5]
    rows = "".join(f"{u}\t{v}\t{w}\n" for (u, v), w in zip(edges, weights, strict=True))
    (tmp_path / "in.gz").write_bytes(gzip.compress(rows.encode()))
    assert "ordinary" not in packs_as_it_reads(capsys, "in.gz")


def test_pack_reads_a_pipe(run_module):
    for rows in ("1 2\n2 3\n", "a b\nb c\n"):
        done = run_module("certify", "pack", "-", "out.cgr", input=rows)
        assert done.stdout == "packed 3 vertices and 2 edges into out.cgr\n"
        assert list(certify.read_graph("out.cgr").tails) == [0, 1]


def test_a_failed_pack_changes_nothing(capsys, tmp_path):
    (tmp_path / "out.cgr").write_text("earlier")
    (tmp_path / "in.gr").write_text("p edge 2 1\ne 1 9\n")
    assert "line 2" in run(capsys, "pack in.gr out.cgr", 2).err
    assert "No such file" in run(capsys, "pack absent out.cgr", 2).err
    assert "the input too" in run(capsys, "pack out.cgr out.cgr", 2).err
    assert "ordinary file" in run(capsys, "pack in.gr -", 2).err
    assert "folder" in run(capsys, "pack in.gr absent/out.cgr", 2).err
    assert (tmp_path / "out.cgr").read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize("flag", ["--low-memory", "--linear-bits"])
@pytest.mark.parametrize(
    ("problem", "answer"),
    [
        ("biconnected", False),
        ("two-edge-connected", True),
        ("blocks", True),
        ("chain-decomposition", True),
        ("st-numbering --source a --sink e", True),
        ("outerplanar", True),
        ("maximal-outerplanar", False),
    ],
)
def test_each_problem_streams_a_certificate(problem, answer, flag, capsys, tmp_path):
    (tmp_path / "in.txt").write_text("a b\nb c\nc a\nc d\nd e\ne c\n")
    run(capsys, "pack in.txt in.cgr")
    assert not run(capsys, f"{problem} in.cgr {flag} --no-verify -o proof.json").err
    document = json.loads((tmp_path / "proof.json").read_text())
    checkers.check(document)
    assert (document["answer"], document["graph"]["labels"]) == (answer, list("abcde"))
    printed = run(capsys, f"{problem} in.cgr {flag} -o -")
    assert json.loads(printed.out) == document
    assert "ordinary memory" not in printed.err


def test_the_steps_in_ordinary_memory_are_announced(capsys, tmp_path):
    (tmp_path / "k4.txt").write_text("0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n")
    said = run(capsys, "outerplanar k4.txt --low-memory --expect no")
    assert "K4 subdivision" in said.out
    assert "run `certify pack` first" in said.err
    assert "No such option" in run(capsys, "series-parallel k4.txt --low-memory", 2).err


@pytest.mark.parametrize("problem", ["biconnected", "outerplanar", "blocks"])
def test_the_heap_grows_by_a_few_bits_for_each_vertex(problem, capsys):
    peaks = []
    for order in (20_000, 20_000, 220_000):  # the first run imports modules
        edges = families.shuffled(families.fan(order)) * 3
        write_cgr(certify.Graph(edges), "in.cgr")
        tracemalloc.start()
        run(capsys, f"{problem} in.cgr --low-memory --no-verify -o proof.json")
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert 8 * (peaks[2] - peaks[1]) / 200_000 < (16 if problem == "biconnected" else 48)


def test_an_edge_without_a_weight_weighs_one(capsys):
    write_cgr(certify.Graph(families.cycle(5)), "in.cgr")
    said = run(capsys, "minimum-spanning-forest in.cgr --low-memory -o proof.certb")
    assert "total weight 4" in said.out and "every edge weighs 1" in said.err
    assert certify.load("proof.certb").verify(families.cycle(5)).certificate.weight == 4


def test_the_input_is_not_overwritten_and_a_certificate_is_no_input(capsys):
    write_cgr(graph := certify.Graph(families.cycle(5)), "in.cgr")
    assert "the input too" in run(capsys, "blocks in.cgr --low-memory -o ./in.cgr", 2).err
    assert certify.read_graph("in.cgr") == graph
    run(capsys, "blocks in.cgr -o proof.certb")
    assert "a certificate, not a graph" in run(capsys, "blocks proof.certb", 2).err


def test_a_bad_tmpdir_is_not_passed_over(capsys, monkeypatch):
    write_cgr(certify.Graph(families.cycle(5)), "in.cgr")
    monkeypatch.setenv("TMPDIR", "absent")
    assert "TMPDIR=absent" in run(capsys, "blocks in.cgr --low-memory", 2).err


@pytest.mark.parametrize(
    "line",
    [
        "blocks in.cgr --low-memory -o out/c.certb",
        "pack in.txt out/g.cgr",
        "classify in.cgr -o out",
    ],
)
def test_a_full_disk_is_named_and_nothing_is_left(line, run_module, tmp_path):
    resource = pytest.importorskip("resource")
    (tmp_path / "out").mkdir()
    write_cgr(certify.Graph(edges := families.path(9000)), "in.cgr")
    np.savetxt("in.txt", edges, "%d")
    most = 120_000 if "classify" in line else 20_000  # some of its certificates fit
    limit = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (most, most))
    done = run_module("certify", *line.split(), preexec_fn=limit)
    assert done.returncode == 2 and re.search(r"error: \S*out\S*: File too large", done.stderr)
    assert not list((tmp_path / "out").iterdir())

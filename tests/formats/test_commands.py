import gzip
import sys

import pytest

import certify
from certify import Graph, InputError
from certify.cli import main
from certify.cli.reading import Source
from certify.formats import read_graph, read_graphs
from certify.formats.base import Options
from certify.formats.cgr.packing import write_cgr
from checkers.command import main as check
from tests.formats.samples import SAMPLES, described, expected


@pytest.fixture
def run(capsys):
    def command(*words):
        return main(list(map(str, words))), *capsys.readouterr()

    return command


def test_a_bad_file_gets_one_line(run, save, tmp_path):
    path = save("p edge 2 1\ne 1 x\n")
    line = f'certify: error: {path}: line 2: expected a vertex number, not "x"\n'
    assert run("blocks", path, "-o", tmp_path / "out.json") == (2, "", line)
    assert not list(tmp_path.iterdir())


def test_notes(run, save):
    path = save("digraph { a -> b; b -> a; b -> c; c -> c }")
    code, out, err = run("biconnected", path)
    assert (code, out.count("\n"), err.count("\n")) == (0, 1, 3)
    assert all(note in err for note in ("direction is ignored", "1 loop", "1 parallel edge"))
    assert "parallel" not in run("biconnected", path, "--simple")[2]


def test_a_command_that_follows_arcs_gets_no_notes_on_them(save, capsys):
    source = Source(str(save("digraph { a -> b; b -> a; b -> b }")), False, Options())
    assert source.read(directed=True).size == 3
    source = source._replace(options=Options(directed=True))
    assert source.read(ignores_direction=False, ignores_loops=False).directed
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize("flags", [[], ["--keep-rows"], ["--keep-rows", "--simple"]])
def test_the_checker_confirms_the_file(run, save, tmp_path, flags):
    path, proof = save('007 "a b" 1\n"a b" 007 2\nalone\n'), tmp_path / "proof.json"
    code, _, err = run("blocks", path, "-o", proof, *flags)
    assert (code, "both directions" in err) == (0, not flags)
    assert check([str(proof), "--graph", str(path), *flags]) == 0


@pytest.mark.parametrize("name", ["out.edges", "out.graphml.gz", "out.txt.bz2", "out.el.xz"])
def test_convert_keeps_names_and_weights(run, save, tmp_path, name):
    assert run("convert", save(SAMPLES["g.gml"][1]), tmp_path / name)[:2] == (0, "")
    assert described(read_graph(tmp_path / name)) == expected("g.gml")


def test_convert_says_what_is_lost(run, save):
    code, out, err = run("convert", save(SAMPLES["g.gml"][1]), "-", "--to", "graph6")
    assert (code, out) == (0, "Dx?\n")
    assert "holds no names" in err
    assert "holds no weights" in err


def test_convert_many_graphs(run, save, tmp_path):
    assert run("convert", save("Bw\n@\nDx?\n"), tmp_path / "out.s6") == (0, "", "")
    assert [graph.size for graph in read_graphs(tmp_path / "out.s6")] == [3, 0, 4]


@pytest.mark.parametrize("order", [0, 1, 5, 255, 256, 65_535, 65_536])
def test_planar_code_comes_back(run, save, tmp_path, order):
    edges = [(1, order), (1, 1), (1, order), *((v, v + 1) for v in range(1, order))] * bool(order)
    text = f"p edge {order} {len(edges)}\n" + "".join(f"e {u} {v}\n" for u, v in edges)
    assert run("convert", save(text), tmp_path / "out.pc")[:2] == (0, "")
    graph = read_graph(tmp_path / "out.pc")
    assert graph.order == order
    assert sorted(zip(graph.tails + 1, graph.heads + 1, strict=True)) == sorted(edges)


def test_planar_code_holds_the_rotation_of_each_graph(run, save, tmp_path):
    assert run("convert", save("C~\nA_\n"), tmp_path / "out.pc")[0] == 0
    around = certify.planar(read_graph(save("C~\n"))).certificate.rotation.values()
    k4 = bytes([4, *(v + 1 for neighbours in around for v in (*neighbours, -1))])
    assert (tmp_path / "out.pc").read_bytes() == b">>planar_code<<" + k4 + bytes([2, 2, 0, 1, 0])
    assert "a new one is found" in run("convert", tmp_path / "out.pc", tmp_path / "again.pc")[2]


def test_planar_code_refuses_a_graph_that_is_not_planar(run, save, tmp_path):
    code, _, err = run("convert", save("C~\nD~{\n"), tmp_path / "out.pc")
    assert (code, list(tmp_path.iterdir())) == (2, [])
    assert "graph 2: " in err and "K5 subdivision" in err


def test_a_failed_conversion_leaves_the_target_alone(run, save, tmp_path):
    target = tmp_path / "out.g6"
    target.write_text("kept")
    assert run("convert", save("Bw\nD?\n"), target)[0] == 2
    assert "--to" in run("convert", save("a b\n"), tmp_path / "out.gml")[2]
    assert [path.read_text() for path in tmp_path.iterdir()] == ["kept"]


def test_packed_graphs_are_told_by_content(read, tmp_path):
    write_cgr(Graph([(1, 2), (2, 3)]), tmp_path / "g.cgr")
    data = (tmp_path / "g.cgr").read_bytes()
    assert read(data, "g.txt") == read(gzip.compress(data)) == Graph([(1, 2), (2, 3)])
    with pytest.raises(InputError, match="file: truncated"):
        read(data[:-8])
    with pytest.raises(InputError, match="packed without direction"):
        read(data, directed=True)


def test_info(run, save):
    path = save("line;bus0;bus1;length\nx;p;q r;2,5\ny;q r;p;1\nz;p;NA;3\n")
    code, out, err = run("info", path)
    assert (code, err) == (0, "")
    assert [" ".join(line.split()) for line in out.splitlines()] == [
        f"file: {path}",
        "format: edgelist",
        "delimiter: semicolon",
        "header: line 1",
        'columns: "bus0" and "bus1"',
        'weights: column "length"',
        "vertices: 3",
        "edges: 3; 1 parallel to an earlier one; 1 opposite pair, which --undirected merges",
        'first edges: p -- "q r" (weight 2.5)',
        '"q r" -- p (weight 1.0)',
        "p -- NA (weight 3.0)",
        'doubt: line 4: "NA" is read as a vertex, though it may stand for a missing value',
    ]
    assert "2; the first is shown" in run("info", save("Bw\n@\n"))[1]
    assert "x -- p" in run("info", save("k,a,b\nx,p,q\n"), "--columns", "k", 2)[1]


STREETS = "digraph { a -> b -> c -> a; c -> d -> c }"


def test_opposite_arcs_get_one_note_and_the_named_option_finds_the_bridge(run, save):
    for command in ("two-edge-connected", "classify"):
        assert run(command, save(STREETS))[2].count("--undirected") == 1
    code, out, err = run("two-edge-connected", save(STREETS), "--undirected", "--strict")
    assert (code, err) == (0, "")
    assert out.startswith("not 2-edge-connected")
    assert run("acyclic", save(STREETS), "--undirected")[0] == 2
    assert run("blocks", save(STREETS), "--undirected", "--directed")[0] == 2
    assert run("convert", save("a b\nb a\n"), "-", "--undirected", "--strict") == (0, "a b\n", "")


@pytest.mark.parametrize("text", [STREETS, "1 2\n2 1\n", "p q\nq NA\n"])
def test_strict_stops_before_anything_is_written(run, save, tmp_path, text):
    code, out, err = run("blocks", save(text), "--strict", "-o", tmp_path / "out")
    assert (code, out) == (2, "")
    assert "--strict" in err.splitlines()[-1]
    if text != STREETS:
        assert run("pack", save(text), tmp_path / "out.cgr", "--strict")[0] == 2
    assert not list(tmp_path.iterdir())


def test_on_a_terminal_each_command_says_what_it_read(run, save, tmp_path, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    path, proof = save("1 2\n2 3\n"), tmp_path / "proof.json"
    line = f"certify: read {path} as edgelist, columns 1 and 2: 3 vertices and 2 edges\n"
    for command in (["blocks", "-o", proof], ["classify"], ["pack", tmp_path / "g.cgr"]):
        assert run(command[0], path, *command[1:])[2].startswith(line)
    for format in ("edgelist", "sparse6"):
        assert line in run("convert", path, "-", "--to", format)[2]
    assert "as a certificate: blocks, 3 vertices" in run("draw", proof, "-o", tmp_path / "p.svg")[2]
    assert ": 2 graphs" in run("filter", "connected", save("Bw\n@\n"))[2]


LONG_PATH = "".join(f"{v} {v + 1}\n" for v in range(1, 150_000))
CUBIC = "".join(
    f"{v} {(v - 1) % 60_000} {(v + 1) % 60_000} {(v + 30_000) % 60_000}\n" for v in range(60_000)
)


@pytest.mark.parametrize(
    ("text", "in_memory"),
    [
        ("150002 149999\n" + LONG_PATH, False),
        ("150000\n149999\n" + LONG_PATH, False),
        ("150000 7\n" + LONG_PATH, False),
        (LONG_PATH + "150000 1 2 3\n", True),
        (CUBIC, True),
        ("0 1 0\n1 0 1\n0 1 0\n", True),
    ],
    ids=range(6),
)
def test_pack_judges_a_file_as_the_reader_does(run, save, read_noting, tmp_path, text, in_memory):
    code, _, err = run("pack", save(text), tmp_path / "g.cgr")
    assert (code, "goes through ordinary memory" in err) == (0, in_memory)
    assert read_graph(tmp_path / "g.cgr") == read_noting(text)[0]

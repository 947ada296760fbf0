import gzip

import pytest

from certify import Graph, InputError
from certify.cli import main
from certify.cli.reading import Source
from certify.formats import read_graph, read_graphs
from certify.formats.base import Options
from certify.succinct.packing import write_cgr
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

"""`--json` and `--annotate`, read back by networkx, igraph and pandas."""

import csv
import json
import os
import shlex
import sys
from pathlib import Path

import networkx as nx
import pytest

import certify
from certify.cli import main
from certify.formats.writers.annotated import annotation_named
from certify.result.problems import PROBLEMS
from tests.helpers import required_options

igraph, pd = pytest.importorskip("igraph"), pytest.importorskip("pandas")

FILES = {
    "diamond.edges": "1 2 5\n2 3 1\n3 4 2\n4 1 7\n1 3 1\n",
    "rough.edges": "1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n3 4\n4 5\n5 6\n6 7\n7 4\n7 8\n8 8\n9\n",
    "kite.edges": "a b\nb c\nc a\nc d\n",
}
AWKWARD = ["=1+1", "'=1+1", "+1", "-x", "@a", "\tt", "\rr", " =s", "-5", "-1.5e3", "a;=b", 'q"<&>']
AWKWARD += ["line\nbreak", "é", "\x01", "\\x01", "\0", "", '""', 1, "1", -7, (1, "a")]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text)
    return lambda line: (main(shlex.split(line)), *capsys.readouterr())


def records(data):
    """Each row, without what has no value, and with its names as text."""
    rows = [dict(zip(data, row, strict=True)) for row in zip(*data.values(), strict=True)]
    names = ("vertex", "source", "target")
    return [{k: str(v) if k in names else v for k, v in r.items() if not pd.isna(v)} for r in rows]


def by_networkx(graph):
    assert all(data.pop("label") == v for v, data in graph.nodes(data=True))
    edges = {}
    for u, v, *key, data in graph.edges(
        data=True, **{"keys": True} if graph.is_multigraph() else {}
    ):
        number = int(data.pop("id", *key))
        edges[number] = {"source": u, "target": v, **data}
    vertices = [{"vertex": v, **data} for v, data in graph.nodes(data=True)]
    return graph.is_directed(), vertices, [edges[e] for e in range(len(edges))]


def by_igraph(path, edge_data):
    graph = igraph.Graph.Read_GraphML(path)
    vertices = {name: graph.vs[name] for name in graph.vs.attributes() if name != "label"}
    vertices["vertex"] = names = vertices.pop("id")
    edges = {name: graph.es[name] for name in graph.es.attributes() if name != "id"}
    edges["source"], edges["target"] = ([names[e.tuple[i]] for e in graph.es] for i in (0, 1))
    for table in vertices, edges:  # igraph has no missing text, and no missing truth value
        if "component_kind" in table:
            table["component_kind"] = [kind or None for kind in table["component_kind"]]
    if None in edge_data.get("bridge", []):
        edges["bridge"] = [flag or None for flag in edges["bridge"]]
    return graph.is_directed(), records(vertices), records(edges)


def by_pandas(edge_path, vertex_path):
    vertices, edges = pd.read_csv(vertex_path), pd.read_csv(edge_path)
    assert list(vertices.pop("Label")) == list(vertices.Id)
    assert list(edges.pop("Id")) == list(range(len(edges)))
    (kind,) = set(edges.pop("Type"))
    tables = vertices.rename(columns={"Id": "vertex"}), edges.rename(columns=str.lower)
    return kind == "Directed", *(records(table.to_dict("list")) for table in tables)


def unturned(directed, vertices, edges):
    for edge in () if directed else edges:
        edge["source"], edge["target"] = sorted([edge["source"], edge["target"]])
    return directed, vertices, edges


@pytest.mark.parametrize("file", ["diamond.edges", "rough.edges"])
@pytest.mark.parametrize("name", PROBLEMS)
def test_every_problem(run, name, file):
    problem = PROBLEMS[name]
    given = required_options(problem)
    if name == "two-partition" or problem.weighted or problem.capacities:  # these need more
        file = "diamond.edges"
    if problem.compresses:
        Path(file := "forest.edges").write_text("1 2 5\n2 3 1\n3 3 2\n4 5 7\n")
    for flag in ["", "--low-memory"][: 1 + bool(problem.prover)]:
        for out in "g.graphml", "g.gexf", "g.csv":
            code, printed, _ = run(
                f"{name} {file} {given} {flag} --json --annotate {out} -o c.json"
            )
            assert code == 0
        result = certify.load("c.json").verify()
        assert json.loads(printed) == result.to_dict()
        edges, weights = result.edge_data(), certify.read_graph(file).weights
        edges |= {} if weights is None else {"weight": weights.tolist()}
        expected = unturned(result.graph.directed, records(result.vertex_data()), records(edges))
        assert unturned(*by_networkx(nx.read_graphml("g.graphml"))) == expected
        assert unturned(*by_networkx(nx.read_gexf("g.gexf"))) == expected
        assert unturned(*by_igraph("g.graphml", edges)) == expected
        assert unturned(*by_pandas("g.csv", "g.vertices.csv")) == expected


@pytest.mark.parametrize("out", ["g.graphml", "g.CSV"])
def test_an_annotated_file_is_the_same_graph_to_us(run, out):
    for file in "diamond.edges", "kite.edges":
        run(f"blocks {file} --annotate {out}")
        assert certify.read_graph(out) == certify.read_graph(file)


def test_a_packed_graph_in_low_memory(run):
    run("pack kite.edges kite.cgr")
    code, out, err = run("blocks kite.cgr --low-memory --no-verify --json --annotate g.gexf")
    assert (code, json.loads(out)["cut_vertices"], "ordinary memory" in err) == (0, ["c"], True)
    assert nx.read_gexf("g.gexf").nodes["c"]["cut_vertex"] is True


def annotate_awkward(path):
    annotation = annotation_named(str(path))
    graph = certify.Graph(nx.path_graph(AWKWARD), weights=[-1.5] * (len(AWKWARD) - 1))
    sheets, notes = annotation.sheets(certify.blocks(graph).certificate)
    for name, pieces in annotation.files.items():
        Path(name).write_bytes(b"".join(pieces(sheets)))
    assert any("respelled" in note for note in notes)


@pytest.mark.parametrize(
    ("name", "read"), [("g.graphml", nx.read_graphml), ("g.gexf", nx.read_gexf)]
)
def test_names_stay_text_in_xml(tmp_path, name, read):
    annotate_awkward(tmp_path / name)
    graph = read(tmp_path / name)
    changed = {"\x01": "\\x01 (14)", "\0": "\\x00", "": '"" (17)', 1: "1 (19)", -7: "-7"}
    names = [(changed | {(1, "a"): '[1,"a"]'}).get(label, label) for label in AWKWARD]
    assert list(graph) == [label for _, label in graph.nodes(data="label")] == names
    assert nx.utils.edges_equal(graph.edges, nx.path_graph(names).edges)
    if name == "g.graphml":
        assert igraph.Graph.Read_GraphML(str(tmp_path / name)).vs["label"] == names


def test_names_stay_text_in_a_spreadsheet(tmp_path):
    annotate_awkward(tmp_path / "g.csv")
    with open(tmp_path / "g.vertices.csv", newline="", encoding="utf-8") as file:
        names = [row["Id"] for row in csv.DictReader(file)]
    assert names[:8] == ["'=1+1 (0)", "'=1+1", "'+1", "'-x", "'@a", "'\tt", "'\\rr", "' =s"]
    assert [name for name in names if name[0] in "=+-@\t\r"] == ["-5", "-1.5e3", "-7"]
    assert (len(set(names)), names[10:14]) == (len(AWKWARD), [*AWKWARD[10:12], r"line\nbreak", "é"])
    edges = pd.read_csv(tmp_path / "g.csv", dtype={"Source": str, "Target": str})
    assert (list(edges.Source), list(edges.Target)) == (names[:-1], names[1:])
    assert set(edges.Weight) == {-1.5}


def test_json_cannot_drive_a_terminal_and_holds_any_total(run):
    Path("g.edges").write_text("".join(f"é\x9b {v} {2**63 - 1}\n" for v in "abc"), "utf-8")
    code, out, _ = run("minimum-spanning-forest g.edges --json")
    assert (code, out.isascii(), json.loads(out)["weight"]) == (0, True, 3 * 2**63 - 3)


def test_json_goes_with_expect(run):
    code, out, _ = run("biconnected kite.edges --json --expect yes")
    assert (code, json.loads(out)["separator"]) == (1, ["c"])


def contents():
    return {path: path.is_file() and path.read_bytes() for path in Path().iterdir()}


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("missing.edges --annotate g.png", ".graphml, .gexf or .csv"),
        ("missing.edges --annotate -", ".graphml, .gexf or .csv"),
        ("missing.edges --annotate nowhere/g.csv", "nowhere/g.csv: its folder"),
        ("missing.edges --annotate folder.csv", "folder.csv: this is a folder"),
        ("missing.edges --annotate g.gexf -o nowhere/c.json", "nowhere/c.json: its folder"),
        ("missing.edges --annotate g.gexf -o c.json", "missing.edges"),
        ("kite.edges --annotate g.gexf -o ./g.gexf", "the certificate too"),
        ("old.vertices.csv --annotate ./old.vertices.csv", "the input too"),
        ("old.vertices.csv --annotate old.csv", "the input too"),
        ("kite.edges --annotate link.graphml", "the input too"),
        ("kite.edges --json -o -", "exclude each other"),
    ],
)
def test_what_cannot_be_written_is_refused_before_the_work(run, line, message):
    Path("old.vertices.csv").write_text("a,b\n")
    Path("folder.csv").mkdir()
    Path("link.graphml").symlink_to("kite.edges")
    before = contents()
    code, out, err = run(f"blocks {line}")
    assert (code, out, message in err, contents()) == (2, "", True, before), err


def test_standard_input_is_not_overwritten(run, run_module):
    Path("g.csv").write_text("a,b\n")
    with open("g.csv") as file:
        finished = run_module("certify", "blocks", "-", "--annotate", "g.csv", stdin=file)
    assert (finished.returncode, Path("g.csv").read_text()) == (2, "a,b\n")


def test_a_full_disk_leaves_every_file_as_it_was(run, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    Path("g.csv").write_text("kept")
    before = contents()
    monkeypatch.setattr(os, "fsync", full)
    assert run("blocks kite.edges --annotate g.csv -o c.json")[:2] == (2, "")
    assert contents() == before


def test_a_terminal_gets_a_hint_when_the_sentence_is_cut_short(run, monkeypatch):
    Path("path.edges").write_text("".join(f"{v} {v + 1}\n" for v in range(30)))
    assert "--json" not in run("blocks path.edges")[2]
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert "--json" in run("blocks path.edges")[2]
    assert "--json" not in run("blocks kite.edges")[2]

"""Each note of `convert` on networkx and igraph is true of those libraries, and none is missing."""

import warnings
from collections import Counter

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from certify import Graph, InputError
from certify.cli import main
from certify.formats.writers.misreadings import misreadings
from certify.inputs import Columns
from certify.support.arrays import ints
from tests.formats.writers.test_writing import NAMES, graphs, written

igraph = pytest.importorskip("igraph")

NUMBERED = st.lists(st.sampled_from("0123"), unique=True).map(tuple)


@pytest.fixture(scope="module")
def convert(tmp_path_factory):
    """Write a graph. Returns the file's name, and the notes."""
    path = tmp_path_factory.mktemp("converted") / "graph"

    def write(graph, format):
        path.write_bytes(data := written(graph, format))
        return str(path), misreadings(format, graph, commented=data.startswith(b"#"))

    return write


def summary(names, directed, edges):
    ends = tuple if directed else frozenset
    return sorted(names), directed, Counter((ends([u, v]), w) for u, v, w in edges)


def summary_of(graph):
    if isinstance(graph, igraph.Graph):
        key = next((key for key in ("name", "id") if key in graph.vs.attributes()), None)
        names = graph.vs[key] if key else list(map(str, range(graph.vcount())))
        edges = [(names[e.source], names[e.target], e.attributes().get("weight")) for e in graph.es]
        return summary(names, graph.is_directed(), edges)
    graph = graph.to_networkx() if isinstance(graph, Graph) else graph
    return summary(graph, graph.is_directed(), graph.edges(data="weight"))


def misreads(reader, path, graph, **options):
    """Whether the reader fails, or finds another graph."""
    try:
        with warnings.catch_warnings(action="ignore"):
            found = reader(path, **options)
    except (TypeError, ValueError, IndexError, igraph.InternalError):
        return True
    return summary_of(found) != summary_of(graph)


def blames(notes, reader):
    return any(reader in note.split("; use")[0] for note in notes if "is safe" not in note)


@given(graphs() | graphs(plain=True) | graphs(NUMBERED, plain=True))
def test_an_edge_list_gets_a_note_exactly_when_it_is_misread(convert, graph):
    path, notes = convert(graph, "edgelist")
    assert blames(notes, "networkx") == misreads(nx.read_edgelist, path, graph)
    by_name = misreads(igraph.Graph.Read_Ncol, path, graph, directed=graph.directed)
    assert blames(notes, "Read_Ncol") == by_name


@given(graphs(NUMBERED, plain=True), st.booleans())
def test_so_does_a_list_of_numbers(convert, graph, weighted):
    graph = Graph(graph, weights=range(graph.size)) if weighted else graph
    path, notes = convert(graph, "edgelist")
    by_index = misreads(igraph.Graph.Read_Edgelist, path, graph, directed=False)
    assert blames(notes, "Read_Edgelist") == by_index


@given(graphs(st.lists(NAMES.filter(lambda name: "\x1a" not in name), unique=True).map(tuple)))
def test_graphml_is_as_safe_as_the_notes_say(convert, graph):
    advice = convert(graph, "edgelist")[1][-1:]
    path, notes = convert(graph, "graphml")
    assert not misreads(nx.read_graphml, path, graph)
    assert bool(notes) == misreads(igraph.Graph.Read_GraphML, path, graph)
    assert advice in ([], [f"graphml is safe for {'networkx' if notes else 'both libraries'}"])


def named(*pairs, alone=(), **options):
    graph = Graph(list(map(tuple, pairs)), **options)
    labels = (*graph.labels, *alone)
    return Graph(
        Columns(ints(graph.tails), ints(graph.heads), labels, graph.directed, graph.weights)
    )


@pytest.mark.parametrize(
    ("graph", "said", "reader", "found"),
    [
        (named("ab", alone="z"), "drop 1 isolated", nx.read_edgelist, named("ab")),
        (named(("a", "b,c")), "no quotes", nx.read_edgelist, named(("a", '"b,c"'))),
        (named(("a", "b#1")), "start of a comment", nx.read_edgelist, named("ab")),
        (named("ab", "ab"), "merge 1 parallel", nx.read_edgelist, named("ab")),
        (named("ab", directed=True), "ignore the direction", nx.read_edgelist, named("ab")),
        (
            named("ab", weights=[2**53 + 1]),
            "round the weight",
            nx.read_weighted_edgelist,
            named("ab", weights=[2**53]),
        ),
        (named("12"), "indices from 0", None, named("12", alone="0")),
        (named("01", alone="23"), "pair up isolated", None, named("01", "23")),
        (named("01", "12", weights=[2, 0]), "weights for vertices", None, named("01", "21", "20")),
    ],
)
def test_each_note_says_what_happens(convert, graph, said, reader, found):
    path, notes = convert(graph, "edgelist")
    theirs = reader(path) if reader else igraph.Graph.Read_Edgelist(path, directed=False)
    assert (any(said in note for note in notes), summary_of(theirs)) == (True, summary_of(found))


def test_the_remedies_work(convert):
    graph = named("01", "01", "10", weights=[1, 2.5, 3], directed=True)
    path, notes = convert(graph, "edgelist")
    assert all(word in " ".join(notes) for word in ("=MultiDiGraph", "use read_weighted_edgelist"))
    assert not misreads(nx.read_weighted_edgelist, path, graph, create_using=nx.MultiDiGraph)
    graph = named("12", "23", weights=[5, 6])
    path, notes = convert(graph, "edgelist")
    assert any(note.endswith("use Read_Ncol") for note in notes)
    assert not misreads(igraph.Graph.Read_Ncol, path, graph, directed=False)


def test_what_igraph_makes_of_graphml(convert):
    path, notes = convert(named(("a&b", "c")), "graphml")
    assert ("&#38;" in notes[0], igraph.Graph.Read_GraphML(path).vs["id"][0]) == (True, "a&#38;b")
    for graph, said in (named(("", "c")), "empty"), (named("ab", weights=[5e-324]), "as small"):
        path, notes = convert(graph, "graphml")
        assert said in notes[0]
        with pytest.raises(igraph.InternalError):
            igraph.Graph.Read_GraphML(path)


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("pairs", [[], [(0, 1)]])
def test_dimacs(convert, pairs, directed):
    graph = Graph(pairs, order=2, directed=directed)
    path, notes = convert(graph, "dimacs")
    as_text = named(*["01"] * len(pairs), alone="" if pairs else "01", directed=directed)
    assert bool(notes) == misreads(igraph.Graph.Read_DIMACS, path, as_text, directed=directed)


@given(graphs(st.integers(0, 4).map(range), plain=True))
def test_sparse6(convert, graph):
    path, notes = convert(graph, "sparse6")
    assert bool(notes) == misreads(nx.read_sparse6, path, graph)


def test_graphml_is_not_advised_for_names_that_it_cannot_hold(convert):
    graph = named(("a\x01", "b"))
    assert not any("graphml" in note for note in convert(graph, "edgelist")[1])
    with pytest.raises(InputError):
        convert(graph, "graphml")


@pytest.mark.parametrize(
    ("text", "flags", "notes"),
    [
        ("a b\nb c\n", [], 0),
        ("0 1\n1 2\n", [], 0),
        ("a b\nz\n", [], 2),
        ("a b\n", ["--directed"], 3),
    ],
)
def test_the_command_prints_the_notes(save, capsys, text, flags, notes):
    assert main(["convert", str(save(text)), "-", *flags]) == 0
    lines = capsys.readouterr().err.splitlines()
    assert len(lines) == notes
    assert lines[-1:] in ([], ["certify: graphml is safe for both libraries"])

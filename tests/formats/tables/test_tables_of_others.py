"""Random graphs, as the table writers of networkx, igraph, NumPy and pandas save them."""

import igraph
import networkx as nx
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.formats.samples import described

NAMES = {
    "integers": lambda v: v,
    "from one": lambda v: v + 1,
    "letters": lambda v: "abcdefghijklmnopqrstuvwxyz"[v],
    "numbered": lambda v: f"n{v}",
    "words": lambda v: f"Zoe_{v * v}x",
}


@st.composite
def graphs(draw, names=tuple(NAMES)):
    order, name = draw(st.integers(3, 12)), NAMES[draw(st.sampled_from(names))]
    pairs = [(u, v) for v in range(order) for u in range(v)]
    chosen = draw(st.lists(st.sampled_from(pairs), min_size=1, unique=True))
    graph = nx.empty_graph(map(name, range(order)))
    weights = draw(st.sampled_from([st.none(), st.integers(1, 12), st.sampled_from([0.25, 1.5])]))
    for u, v in chosen:
        weight = draw(weights)
        graph.add_edge(name(u), name(v), **({} if weight is None else {"weight": weight}))
    return graph


def as_igraph(graph):
    result = igraph.Graph.from_networkx(graph)
    result.vs["name"] = list(map(str, graph))
    return result


def frame(graph):
    return nx.to_pandas_edgelist(graph)


def matrix(graph):
    return nx.to_pandas_adjacency(graph)


def write_ncol(graph, path):
    as_igraph(graph).write_ncol(str(path), weights="weight" if nx.is_weighted(graph) else None)


# Each with what it keeps: isolated vertices, weights, and names.
WRITERS = {
    "write_edgelist": (nx.write_edgelist, "wn"),
    "write_edgelist, commas": (lambda g, p: nx.write_edgelist(g, p, delimiter=","), "wn"),
    "write_edgelist, no data": (lambda g, p: nx.write_edgelist(g, p, data=False), "n"),
    "write_weighted_edgelist": (nx.write_weighted_edgelist, "wn"),
    "write_adjlist": (nx.write_adjlist, "in"),
    "write_adjlist, commas": (lambda g, p: nx.write_adjlist(g, p, delimiter=","), "in"),
    "write_multiline_adjlist": (nx.write_multiline_adjlist, "iwn"),
    "igraph edgelist": (lambda g, p: as_igraph(g).write_edgelist(str(p)), ""),
    "igraph ncol": (write_ncol, "wn"),
    "igraph adjacency": (lambda g, p: as_igraph(g).write_adjacency(str(p)), "i"),
    "savetxt": (lambda g, p: np.savetxt(p, nx.to_numpy_array(g)), "iw"),
    "to_csv": (lambda g, p: frame(g).to_csv(p), "wn"),
    "to_csv, tabs": (lambda g, p: frame(g).to_csv(p, sep="\t", index=False), "wn"),
    "to_csv, matrix": (lambda g, p: matrix(g).to_csv(p), "iwn"),
    "to_csv, matrix without index": (lambda g, p: matrix(g).to_csv(p, index=False), "iwn"),
    "to_json": (lambda g, p: frame(g).to_json(p, orient="records"), "wn"),
    "to_parquet": (lambda g, p: frame(g).to_parquet(p), "wn"),
    "to_excel": (lambda g, p: frame(g).to_excel(p, engine="openpyxl"), "wn"),
    "to_excel, matrix": (lambda g, p: matrix(g).to_excel(p, engine="openpyxl"), "iwn"),
}


def contents(names, edges):
    return sorted(names), sorted((*sorted(edge[:2]), edge[2] or 1) for edge in edges)


@pytest.mark.parametrize("writer", WRITERS)
@given(graph=graphs())
def test_the_same_graph_comes_back(tmp_path_factory, read_noting, writer, graph):
    write, kept = WRITERS[writer]
    path = tmp_path_factory.getbasetemp() / ("written.xlsx" if "excel" in writer else "written")
    write(graph, path)
    ours, doubts = read_noting(path.read_bytes())
    if "n" not in kept:
        graph = nx.convert_node_labels_to_integers(graph)
    names = [str(v) for v in graph if "i" in kept or graph.degree(v)]
    edges = [(str(u), str(v), w if "w" in kept else 1) for u, v, w in graph.edges(data="weight")]
    assert contents(*described(ours)) == contents(names, edges), doubts


@given(graph=graphs(["integers"]))
def test_tuples_as_names(tmp_path_factory, read, graph):
    graph = nx.relabel_nodes(graph, lambda v: (v // 3, v % 3))
    assume(not list(nx.isolates(graph)))
    for write in (nx.write_edgelist, nx.write_adjlist):
        write(graph, path := tmp_path_factory.getbasetemp() / "written")
        ours = read(path.read_bytes()).to_networkx()
        assert set(map(frozenset, ours.edges)) == {frozenset(map(str, e)) for e in graph.edges}

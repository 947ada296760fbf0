"""planar_code and digraph6."""

import shutil
import subprocess

import networkx as nx
import numpy as np
import pytest

from certify import InputError
from certify.formats import read_graphs
from tests.formats.samples import edges

HEADER = b">>planar_code<<"
TRIANGLE = [3, 2, 3, 0, 3, 1, 0, 1, 2, 0]
needs_nauty = pytest.mark.skipif(not shutil.which("nauty-planarg"), reason="needs nauty")


def nauty(program, *arguments, input=b""):
    command = [f"nauty-{program}", "-q", *arguments]
    return subprocess.run(command, input=input, capture_output=True, check=True).stdout


@pytest.mark.parametrize(
    ("header", "entry"),
    [
        (HEADER, "u1"),
        (HEADER, ">u2"),
        (HEADER, "<u2"),
        (HEADER, ">u4"),
        (b">>planar_code le<<", "<u2"),
        (b">>planar_code be<<", ">u2"),
    ],
)
def test_widths_and_byte_orders(save, header, entry):
    graph = bytes(np.dtype(entry).itemsize - 1) + np.array(TRIANGLE, entry).tobytes()
    found = read_graphs(save(header + graph + graph + header + graph))
    assert list(map(edges, found)) == ["1-2 1-3 2-3"] * 3


def test_parallel_edges_and_loops(read):
    assert edges(read(HEADER + bytes([2, *[2] * 9, 1, 1, 0, *[1] * 9, 0]))) == "1-2 " * 9 + "1-1"


def test_planar_code_without_a_header_is_read_by_request(read):
    assert read(bytes(TRIANGLE), format="planar_code").size == 3


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        *((TRIANGLE[:stop], "cut short") for stop in range(1, len(TRIANGLE))),
        ([0], "cut short"),
        ([0, 0, 0], "cut short"),
        ([2, 3, 0, 0], "no vertex 3"),
        ([2, 2, 0, 0], "in return"),
        ([*TRIANGLE, 1, 1, 0], "graph 2 .* loop"),
    ],
)
def test_damaged_planar_code(read, entries, cause):
    with pytest.raises(InputError, match=cause):
        read(HEADER + bytes(entries))


@needs_nauty
def test_planar_code_from_nauty(save):
    graphs = [*nx.nonisomorphic_trees(6), nx.wheel_graph(9), nx.wheel_graph(300)]
    coded = nauty("planarg", "-p", input=b"".join(nx.to_sparse6_bytes(g)[11:] for g in graphs))
    for ours, graph in zip(read_graphs(save(coded)), graphs, strict=True):
        pairs = zip(ours.tails.tolist(), ours.heads.tolist(), strict=True)
        assert sorted(pairs) == sorted(tuple(sorted(edge)) for edge in graph.edges)


@needs_nauty
@pytest.mark.parametrize("order", ["1", "5", "70"])
def test_digraph6_from_nauty(save, order):
    lines = nauty("genrang", "-z", "-l1", "-P3", "-S1", order, "4")
    listed = iter(map(int, nauty("listg", "-e", input=lines).split()))
    graphs = list(read_graphs(save(lines), directed=True))
    assert len(graphs) == 4
    for graph in graphs:
        assert (graph.order, graph.size) == (next(listed), next(listed))
        assert edges(graph).split() == [f"{next(listed)}-{next(listed)}" for _ in graph.tails]


def test_the_kinds_of_line_may_be_mixed(save):
    graphs = read_graphs(save("Bw\r\n&AO\r\n\r\n:An\r\n>>digraph6<<&@_\r\n"))
    assert list(map(edges, graphs)) == ["0-1 0-2 1-2", "0-1", "0-1", "0-0"]


def test_filter_refuses_digraph6(save, run_module):
    done = run_module("certify", "filter", "connected", save("&AO\n"))
    assert done.returncode == 2
    assert "digraph6" in done.stderr

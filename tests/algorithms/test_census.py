"""All graphs on few vertices, counted against the published numbers."""

from collections import Counter

import networkx as nx
import pytest

import certify
from tests.helpers import geng

# For 2, 3, ... vertices. The series-parallel rows were counted by brute force.
COUNTS = {
    "biconnected": [1, 1, 3, 10, 56, 468, 7123, 194066, 9743542],  # OEIS A002218
    "two_edge_connected": [0, 1, 3, 11, 60, 502, 7403, 197442, 9804368],  # A007146
    "triconnected": [0, 0, 1, 3, 17, 136, 2388, 80890, 5114079],  # A006290
    "outerplanar": [2, 4, 10, 25, 80, 277, 1150, 5291, 26918],  # A111564
    "maximal_outerplanar": [1, 1, 1, 1, 3, 4, 12, 27, 82],  # A000207
    "planar": [2, 4, 11, 33, 142, 822, 6966, 79853, 1140916],  # A005470
    "connected": [1, 2, 6, 21, 112, 853, 11117, 261080, 11716571],  # A001349
    "chordal": [2, 4, 10, 27, 94, 393, 2119, 14524, 126758],  # A048193
    "generalized_series_parallel": [1, 2, 5, 15, 56, 241, 1245],
    "series_parallel": [1, 2, 4, 12, 41, 170, 833],
}
POLYHEDRA = [0, 0, 1, 2, 7, 34, 257, 2606, 32300]  # planar and 3-connected: A000944


def check_census(order, graphs):
    """Every answer is verified, whether or not its count is known."""
    found = Counter()
    for graph in map(certify.Graph, graphs):
        classes = {name for name in COUNTS if getattr(certify, name)(graph).verify()}
        found.update(classes)
        found["polyhedra"] += classes >= {"planar", "triconnected"}
    assert found["polyhedra"] == POLYHEDRA[order - 2]
    expected = {name: row[order - 2] for name, row in COUNTS.items() if order - 2 < len(row)}
    assert {name: found[name] for name in expected} == expected


@pytest.mark.parametrize("order", range(2, 8))
def test_up_to_seven_vertices(order):
    check_census(order, (graph for graph in nx.graph_atlas_g() if len(graph) == order))


def test_eight_vertices(real_data):
    check_census(8, certify.read_graphs(real_data / "files" / "eaps_n8.mALL.g6"))


@pytest.mark.slow
def test_nine_vertices(tmp_path):
    (tmp_path / "all.g6").write_bytes(geng(9))
    check_census(9, certify.read_graphs(tmp_path / "all.g6"))


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name, row in COUNTS.items() if len(row) == 9])
def test_ten_vertices_unverified(name, run_module):
    arguments = "filter", name, "--count", "--no-verify", "--jobs", 2
    assert (
        int(run_module("certify", *arguments, input=geng(10), text=False).stdout) == COUNTS[name][8]
    )


@pytest.mark.slow
def test_planar_graphs_on_ten_vertices_verified(run_module):
    planar = run_module("certify", "filter", "planar", "-j2", input=geng(10), text=False)
    assert (planar.returncode, planar.stdout.count(b"\n")) == (0, COUNTS["planar"][8])
    arguments = "filter", "triconnected", "--count", "-j2"
    assert (
        int(run_module("certify", *arguments, input=planar.stdout, text=False).stdout)
        == POLYHEDRA[8]
    )

"""networkx's own tests of the functions that the backend has, run against it."""

import json
import re

from certify.networkx_backend.offers import OFFERS
from tests.networkx_backend.plugin import EXPECTED_FAILURES

MODULES = """
    components.tests.test_biconnected components.tests.test_connected
    components.tests.test_strongly_connected components.tests.test_weakly_connected
    bipartite.tests.test_basic tree.tests.test_mst tree.tests.test_recognition tests.test_bridges
    tests.test_chains tests.test_chordal tests.test_dag tests.test_planarity
    tests.test_planar_drawing connectivity.tests.test_edge_kcomponents
    connectivity.tests.test_edge_augmentation connectivity.tests.test_connectivity
    connectivity.tests.test_cuts connectivity.tests.test_disjoint_paths
    connectivity.tests.test_stoer_wagner flow.tests.test_maxflow flow.tests.test_maxflow_large_graph
"""
DECLINED = "PlanarEmbedding|flow_func|residual|at a cutoff|two given nodes|are one node"


def test_they_pass_and_their_calls_reach_the_backend(run_module, tmp_path, monkeypatch):
    monkeypatch.setenv("NETWORKX_TEST_BACKEND", "certify")
    monkeypatch.setenv("NETWORKX_FALLBACK_TO_NX", "True")  # for the functions that we do not have
    monkeypatch.setenv("CALLS", str(tmp_path / "calls.json"))
    modules = [f"networkx.algorithms.{module}" for module in MODULES.split()]
    done = run_module("pytest", "-q", "-p", "tests.networkx_backend.plugin", "--pyargs", *modules)
    assert done.returncode == 0, done.stdout + done.stderr
    counts = {word: int(count) for count, word in re.findall(r"(\d+) (\w+)", done.stdout[-200:])}
    assert counts["passed"] > 360 and counts["xfailed"] == len(EXPECTED_FAILURES)
    calls = json.loads((tmp_path / "calls.json").read_text())
    assert calls["answered"].keys() >= OFFERS.keys() - {"is_planar"}  # which they do not test
    for name, reasons in calls["declined"].items():
        is_known = "spanning" in name or "k_edge" in name or name in ("sets", "is_chordal")
        assert is_known or all(re.search(DECLINED, reason) for reason in reasons), (name, reasons)

"""Public graph files and corner cases whose answers other programs have computed."""

import csv
import json
import re
import warnings
from collections import Counter

import pytest

import certify
from tests.formulas import STEINER


def facts(graph):
    blocks = certify.blocks(graph).verify().certificate
    components = certify.triconnected_components(graph).verify().certificate.components
    return blocks, {
        "bridges": len(blocks.bridges),
        "components": Counter(component.kind for component in components),
        "answers": {name: r.verify().answer for name, r in certify.classify(graph).items()},
    }


def test_corner_cases(real_data):
    cases = json.loads((real_data / "corner-cases.json").read_text(encoding="utf-8"))
    graph_cases = [case for case in cases if "edges" in case]
    assert graph_cases
    for case in graph_cases:
        blocks, found = facts(certify.Graph(case["edges"], order=case["order"]))
        found["cut_vertices"] = list(blocks.cut_vertices)
        assert found == {key: case[key] for key in found}, case["about"]


def test_files(real_data):
    for name, expected in json.loads((real_data / "expected.json").read_text()).items():
        with warnings.catch_warnings(action="ignore", category=certify.FileWarning):
            graph = certify.read_graph(real_data / "files" / name).simple()
        blocks, found = facts(graph)
        found |= {"vertices": graph.order, "edges": graph.size}
        found |= {"cut_vertices": len(blocks.cut_vertices), "blocks": len(blocks.blocks)}
        assert found == expected, name


def test_widths(real_data):
    with (real_data / "treewidth" / "sources.tsv").open() as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert rows
    for row in rows:
        graph = certify.read_graph(real_data / "treewidth" / row["file"])
        found = certify.tree_decomposition(graph).verify().certificate
        assert found.width <= min(int(row["nx_min_degree"]), int(row["nx_min_fill_in"])), row
        if row["file"].startswith("pace17"):
            assert found.lower_bound <= int(row["published"].split()[1]) >= found.width - 2, row


@pytest.mark.parametrize(("buses", "monitors"), [(57, 17), (118, 32), (300, 87)])
def test_domination_numbers(real_data, buses, monitors):
    grid = certify.read_graph(real_data / "treewidth" / f"case{buses}_ieee.gr")
    assert certify.minimum_dominating_set(grid).verify().certificate.value == monitors


def test_a_steiner_tree(real_data):
    path = real_data / "treewidth" / "pace18-instance001.stp"
    graph, terminals = certify.read_graph(path), re.findall(r"(?m)^T (\d+)", path.read_text())
    for bags in None, path:
        options = {"sets": {"T": map(int, terminals)}, "decomposition": bags}
        assert (
            certify.optimize(graph, STEINER, "weight", **options).verify().certificate.value == 1086
        )

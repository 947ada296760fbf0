"""Public graph files and corner cases whose answers other programs have computed."""

import json
import warnings
from collections import Counter

import certify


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

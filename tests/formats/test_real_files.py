import json
from contextlib import nullcontext

import pytest

import certify
from certify.formats import read_graph, read_graphs

pytestmark = pytest.mark.filterwarnings("ignore:.*both directions", "ignore:.*content is not")


def expectations(real_data):
    return json.loads((real_data / "expected.json").read_text())


def test_public_files_give_the_known_values(real_data):
    for file, known in expectations(real_data).items():
        graph = read_graph(real_data / "files" / file).simple()
        blocks = certify.blocks(graph).certificate
        kinds = [c.kind for c in certify.triconnected_components(graph).certificate.components]
        assert known == {
            "vertices": graph.order,
            "edges": graph.size,
            "cut_vertices": len(blocks.cut_vertices),
            "blocks": len(blocks.blocks),
            "bridges": len(blocks.bridges),
            "components": {kind: kinds.count(kind) for kind in set(kinds)},
            "answers": {name: result.answer for name, result in certify.classify(graph).items()},
        }, file


@pytest.mark.parametrize("name", ["file", "misleading.gml", "misleading.csv"])
def test_public_files_are_told_by_content(real_data, save, name):
    for file in expectations(real_data):
        path = real_data / "files" / file
        assert read_graph(save(path.read_bytes(), name)) == read_graph(path), file


def test_all_graphs_on_eight_vertices(real_data):
    sizes = [graph.size for graph in read_graphs(real_data / "files" / "eaps_n8.mALL.g6")]
    assert (len(sizes), sum(sizes)) == (12346, 12346 * 14)  # complements pair off


@pytest.mark.parametrize("told", [True, False])
def test_corner_cases(real_data, read, told):
    cases = json.loads((real_data / "corner-cases.json").read_text())
    for case in (case for case in cases if "text" in case):
        with pytest.raises(certify.InputError) if case["expected"] == "error" else nullcontext():
            graph = read(case["text"], format=case["format"] if told else None)
        if case["expected"] != "error":
            assert {"vertices": graph.order, "edges": graph.size} == case["expected"], case

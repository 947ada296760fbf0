"""No verdict depends on the numbering of vertices and edges, or on which end is the tail."""

import json
import random

import pytest

from tests.checkers.corpus import FORGED, VALID, accepts, edges_of, with_edges, with_witness
from tests.checkers.forgeries import has_edge_solution, has_edge_weights, on_graph, with_elements

MALFORMED = ("binary-", "envelope-", "graph-", "parameters-", "witness-")
PATHS = VALID + [path for path in FORGED if not path.name.startswith(MALFORMED)]
HOLDS_VERTICES = (
    *("vertices", "side", "separator", "order", "cycle", "attachments", "pieces", "clique"),
    *("cliques", "tails", "heads", "terminals", "subset", "later", "minor", "barrier"),
    *("sources", "sides"),
)


def renumbered(document, chance):
    order = document["graph"]["order"]
    image = chance.sample(range(order), order)
    document = with_elements(document, lambda x: image[x] if x < order else x)
    image.append(order)  # the root of weak points

    def moved(name, value):
        if name in ("s", "t", "root", "source", "sink"):
            return image[value]
        if name == "sets":
            return [[*pair[:-1], moved("vertices", pair[-1])] for pair in value]
        if name == "solution" and not has_edge_solution(document):
            return moved("vertices", value)
        if name in ("colors", "load") or (name == "weight" and not has_edge_weights(document)):
            return [value[image.index(vertex)] for vertex in range(order)]
        is_vertices = isinstance(value, list) and name.endswith(HOLDS_VERTICES)
        return [image[vertex] for vertex in value] if is_vertices else value

    return document | {
        part: {name: moved(name, value) for name, value in document[part].items()}
        for part in ("parameters", "graph", "witness")
    }


def turned_round(document):
    if document["graph"]["directed"]:
        return document
    turned = with_edges(document, [(v, u) for u, v in edges_of(document)])
    if "flows" in document["witness"]:
        return with_witness(turned, flows=[-digit for digit in document["witness"]["flows"]])
    if "flow" in document["witness"]:
        return with_witness(turned, flow=[-digit for digit in document["witness"]["flow"]])
    if "darts" in document["witness"]:
        return with_witness(turned, darts=[dart ^ 1 for dart in document["witness"]["darts"]])
    if "operations" not in document["witness"]:
        return turned
    codes = [1 - code if code < 2 else code for code in document["witness"]["operations"]]
    return with_witness(turned, operations=codes)


def images(document):
    chance = random.Random(0)
    for _ in range(8):
        image = renumbered(document, chance)
        edges = edges_of(image)
        yield from (image, turned_round(image), on_graph(image, chance.sample(edges, len(edges))))


@pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)
def test_the_verdict_stays(path):
    assert set(map(accepts, images(json.loads(path.read_text())))) == {path in VALID}

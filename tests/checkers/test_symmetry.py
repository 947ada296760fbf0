"""No verdict depends on the numbering of vertices and edges, or on which end is the tail."""

import json
import random

import pytest

from tests.checkers.corpus import FORGED, VALID, accepts, edges_of
from tests.checkers.forgeries import on_graph
from tests.checkers.symmetries import renumbered, turned_round

MALFORMED = ("binary-", "envelope-", "graph-", "parameters-", "witness-")
PATHS = VALID + [path for path in FORGED if not path.name.startswith(MALFORMED)]


def images(document):
    chance = random.Random(0)
    for _ in range(8):
        image = renumbered(document, chance)
        edges = edges_of(image)
        yield from (image, turned_round(image), on_graph(image, chance.sample(edges, len(edges))))


@pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)
def test_the_verdict_stays(path):
    assert set(map(accepts, images(json.loads(path.read_text())))) == {path in VALID}

"""An endless supply of documents for comparing two checkers: honest, mutated and invented ones."""

import json
import random
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

Document = dict[str, Any]

PARTS = "witness", "witness", "witness", "graph", "parameters"
ODD = [None, True, -1, 1.0, 2**31 - 1, 2**31, 10**30, "", "é\n", [], [[]], [0, 1], {}]


def variations(honest: Sequence[Document], chance: random.Random) -> Iterator[bytes]:
    """Of these documents, as JSON. Each keeps its problem."""
    while True:
        yield json.dumps(mutated(honest, chance)).encode()


def mutated(honest: Sequence[Document], chance: random.Random) -> Document:
    """One of these documents, with one or two changes."""
    document = chance.choice(honest)
    document = {key: dict(part) if key in PARTS else part for key, part in document.items()}
    for move in chance.choices(list(MOVES), list(MOVES.values()), k=chance.choice([1, 1, 2])):
        move(document, chance.choice(honest), chance)
    if chance.random() < 0.1:
        _malform(document, chance)
    return document


def _lists_in(part: Document) -> list[str]:
    return [key for key, value in part.items() if type(value) is list and key != "sets"]


def _edit_a_list(document: Document, other: Document, chance: random.Random) -> None:
    part = document[chance.choice(PARTS)]
    for key in chance.sample(_lists_in(part), bool(_lists_in(part))):
        part[key] = values = list(part[key])
        at, to = chance.randint(0, len(values)), chance.randint(0, len(values))
        new = chance.choice([[], [chance.randint(-1, 8)], values[to : to + 1]])
        if chance.random() < 0.3 and max(at, to) < len(values):
            values[at], values[to] = values[to], values[at]
        else:
            values[at : at + chance.choice([0, 1, 1])] = new


def _edit_the_graph(document: Document, other: Document, chance: random.Random) -> None:
    graph, kind = document["graph"], chance.randrange(5)
    if kind == 0:
        graph["order"] += chance.choice([-1, 1])
        graph.pop("labels", None)
    elif kind == 1:
        graph["directed"] = not graph["directed"]
    for key in {"tails", "heads", "weights"} & graph.keys() if kind == 2 else ():
        graph[key] = graph[key][:-1]
    for key in sorted({"tails", "heads", "weights"} & graph.keys()) if kind > 2 else ():
        graph[key] = [*graph[key], chance.randrange(max(graph["order"], 1))]


def _transplant(document: Document, other: Document, chance: random.Random) -> None:
    for key in chance.choice([["graph"], ["parameters"], ["answer"], ["witness", "answer"]]):
        document[key] = dict(other[key]) if key in PARTS else other[key]


def _invent_fields(document: Document, other: Document, chance: random.Random) -> None:
    """Orders, subsets and any numbers, in about the sizes that the fields had."""
    witness, order = document["witness"], max(document["graph"]["order"], 1)
    for key in _lists_in(witness):
        size = len(witness[key])
        shuffled, anything = chance.sample(witness[key], size), chance.choices(range(order), k=size)
        subset = chance.sample(range(order), chance.randint(0, order))
        witness[key] = chance.choice([shuffled, shuffled, anything, subset])


def _invent_walks(document: Document, other: Document, chance: random.Random) -> None:
    """Walks between old vertices through mostly new ones, and the graph that they make."""
    witness = document["witness"]
    if "lengths" not in witness:
        return _invent_fields(document, other, chance)
    walks, order = [], chance.randint(1, 5)
    for _ in range(len(witness["lengths"]) or 1):
        inner = [*range(order, order + chance.randrange(3))]
        walks.append([chance.randrange(order), *inner, chance.randrange(order)])
        order += len(inner) * (chance.random() < 0.9)
    steps = [step for walk in walks for step in pairwise(walk)]
    tails, heads = map(list, zip(*steps, strict=True))
    directed, order = document["graph"]["directed"], max(*tails, *heads) + 1
    document["graph"] = {"order": order, "directed": directed, "tails": tails, "heads": heads}
    witness["lengths"] = [len(walk) - 1 for walk in walks]
    witness["vertices"] = [vertex for walk in walks for vertex in walk]
    if "edges" in witness:
        witness["edges"] = list(range(len(steps)))


def _reorder_members(document: Document, other: Document, chance: random.Random) -> None:
    for key in "graph", "parameters", "witness":
        document[key] = dict(chance.sample(list(document[key].items()), len(document[key])))


def _malform(document: Document, chance: random.Random) -> None:
    """A member is dropped, added or of another type, or holds something of another type."""
    part = chance.choice([document, *map(document.get, PARTS), document["parameters"]])
    key, odd = chance.choice([*part, "weight", "weights", "terminals"]), chance.choice(ODD)
    value = part.pop(key, None)
    if type(value) is list and chance.random() < 0.5:
        part[key] = [*value[:-1], odd]
    elif chance.random() < 0.8:
        part[key] = odd


MOVES = {
    _edit_a_list: 8,
    _edit_the_graph: 4,
    _transplant: 3,
    _invent_fields: 2,
    _invent_walks: 3,
    _reorder_members: 2,
}

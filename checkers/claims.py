"""A document in words, for the line that certify-check prints."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from .fields import Rejected
from .json_text import Lines
from .logic.syntax import LONGEST, MOST_SETS

SHOWN = 8


def claim(document: Any) -> str:
    """What the document claims, or nothing if it is too malformed to say."""
    try:
        graph, answer = document["graph"], {True: "yes", False: "no"}[document["answer"]]
        labels = graph.get("labels") or range(graph["order"])
        parameters = sorted(document["parameters"].items())[:SHOWN]
        given = "".join(f" {key}={_parameter(document, key, labels)}" for key, _ in parameters)
        edges = "arcs" if graph["directed"] else "edges"
        size = f"{graph['order']:d} vertices, {len(graph['tails'])} {edges}"
        return f"{document['problem']:.40}{given}: {answer} ({size}): "
    except (AttributeError, LookupError, RecursionError, TypeError, ValueError):
        return ""


def _parameter(document: Any, key: str, labels: Any) -> str:
    """Vertices go by their labels, which the user knows: the document chose their numbers."""
    value, graph = document["parameters"][key], document["graph"]
    if key in ("goal", "formula"):
        return ascii(" ".join(value[: LONGEST + 1].split()))
    if key == "sets":
        sets = value[:MOST_SETS]
        if type(labels) is Lines:  # where each look-up would read them all
            wanted = {vertex for _, members in sets for vertex in members[:SHOWN]}
            labels = {vertex: label for vertex, label in enumerate(labels) if vertex in wanted}
        return ";".join(f"{name:.{LONGEST}}:{_listed(v, _name, labels)}" for name, v in sets)
    if key == "weight":
        on_edges = document["parameters"].get("goal", "").split(maxsplit=2)[1:2] == ["edges"]
        ends = (graph["tails"], graph["heads"]) if on_edges else (range(len(value)),)

        def weighed(k: int, labels: Any) -> str:
            return "-".join(_name(column[k], labels) for column in ends) + f":{value[k]!r}"

        return _listed(range(len(value)), weighed, labels)
    numbers = [value] if type(value) is int else value
    return _listed(numbers, (lambda k, _: repr(k)) if key == "sizes" else _name, labels)


def _listed(numbers: Sequence[int], show: Callable[[int, Any], str], labels: Any) -> str:
    more = f" and {len(numbers) - SHOWN} more" if len(numbers) > SHOWN else ""
    return ",".join(show(k, labels) for k in numbers[:SHOWN]) + more


def _name(vertex: int, labels: Sequence[Any]) -> str:
    try:
        return repr(labels[vertex])
    except (MemoryError, RecursionError, Rejected):  # too long, or too deeply nested
        return f"#{vertex}"


def finding(document: Any) -> str:
    """The kind of a witness that has been verified, and the result that its rule confirmed."""
    kind, witness = document["witness"]["kind"], document["witness"]
    if kind == "minimum-spanning-forest":
        return f"{kind}, weight {_weight(document['graph']['weights'], witness['edges'])}"
    results = RESULTS.get(kind, {}).items()
    return ", ".join([kind, *(f"{name} {read(witness)}" for name, read in results)])


def _count(key: str) -> Callable[[Any], int]:
    return lambda witness: len(witness[key])


def _value(witness: Any) -> int:
    return int(witness["value"][0] << 31 | witness["value"][1])


def _width(witness: Any) -> int:
    return int(max(witness["later_sizes"], default=-1))


def _lower_bound(witness: Any) -> int:
    return int(witness["minor_degree"][0]) if len(witness["order"]) else -1


OPTIMA = "independent-set", "vertex-cover", "dominating-set", "optimal-vertices", "optimal-edges"
RESULTS: dict[str, dict[str, Callable[[Any], int]]] = {
    "blocks": {
        "blocks": _count("ear_counts"),
        "cut vertices": _count("cut_vertices"),
        "bridges": _count("bridges"),
    },
    "chain-decomposition": {"chains": _count("lengths"), "bridges": _count("bridges")},
    "triconnected-components": {"components": _count("kinds")},
    "breadth-first-tree": {"reached": _count("vertices"), "levels": _count("level_sizes")},
    "depth-first-tree": {"reached": _count("vertices")},
    "spanning-forest": {"components": _count("sizes")},
    "strong-components": {"components": _count("sizes")},
    "degeneracy-order": {"degeneracy": lambda witness: witness["degeneracy"][0]},
    "chordal-coloring": {"colours": _count("clique")},
    "chordal-independent-set": {"independent vertices": _count("clique_sizes")},
    "tree-decomposition": {"width": _width, "lower bound": _lower_bound},
    "matching-and-barrier": {"edges": _count("solution")},
    **{kind: {"value": _value, "members": _count("solution")} for kind in OPTIMA},
}


def _weight(weights: Sequence[Any], edges: Sequence[int]) -> str:
    """Exact for integers. With a float among them, it is the float nearest to the exact sum."""
    from decimal import Decimal  # unlike str, it spells an integer of any length
    from fractions import Fraction

    kinds = {type(weights[edge]) for edge in edges}
    if float not in kinds:
        return str(Decimal(sum(weights[edge] for edge in edges)))
    with suppress(OverflowError):  # the floats on the way may be too large
        if int not in kinds:
            return repr(math.fsum(weights[edge] for edge in edges))
    exact = sum((Fraction(weights[edge]) for edge in edges), Fraction())
    with suppress(OverflowError):
        return repr(float(exact))
    return f"{Decimal(round(exact)):.16e}"

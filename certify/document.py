"""The parts of a certificate document, written from and read into our objects."""

import math
import operator
import re
from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np
import orjson

from certify.arrays import ints
from certify.errors import InputError, require_order
from certify.graph import Graph
from certify.inputs import Columns, weight_column
from certify.native import Ints
from certify.witnesses.base import KINDS, Witness, field_names

FORMAT = "certify/1"
DEEPEST_LABEL = 32
_STRING_OR_KEY = re.compile(rb'"[^"]*+"\s*+(:?)')


def graph_object(graph: Graph, *, labels: bool, weights: bool) -> dict[str, Any]:
    """The "graph" of a document, with its columns still as arrays."""
    body: dict[str, Any] = {
        "order": graph.order,
        "directed": graph.directed,
        "tails": np.asarray(graph.tails),
        "heads": np.asarray(graph.heads),
    }
    if labels and graph.labels != range(graph.order):
        body["labels"] = labels_to_json(graph.labels)
    if weights and graph.weights is not None:
        body["weights"] = np.asarray(graph.weights)
    return body


def with_lists(value: Any) -> Any:
    """What parsing the JSON text of `value` would give."""
    if isinstance(value, dict):
        return {key: with_lists(item) for key, item in value.items()}
    return value.tolist() if isinstance(value, np.ndarray) else value


def labels_to_json(labels: Sequence[Hashable]) -> list[Any]:
    """Labels that would come back equal, because they share a text, get their vertex's number."""
    stored = [label_to_json(label) for label in labels]
    if not isinstance(labels, tuple) or all(map(operator.is_, stored, labels)):
        return stored
    taken: set[Hashable] = set()
    for vertex, label in enumerate(stored):
        while (loaded := _label_from_json(label)) in taken:
            label = stored[vertex] = f"{label} ({vertex})"
        taken.add(loaded)
    return stored


def label_to_json(label: object, depth: int = 0) -> Any:
    """Strings, numbers and tuples survive a round trip. Any other label is stored as its text."""
    if isinstance(label, np.generic):
        label = label.item()
    if label is None or type(label) is bool or (type(label) is str and label.isprintable()):
        return label
    if type(label) is int and -(2**63) <= label < 2**64:
        return label
    if type(label) is float and math.isfinite(label):
        return label
    if isinstance(label, tuple) and depth < DEEPEST_LABEL:
        return [label_to_json(part, depth + 1) for part in label]
    if isinstance(label, frozenset):  # its own text depends on the hash seed
        return "{" + ", ".join(sorted(map(str, label))) + "}"
    if str(label) == object.__repr__(label):  # its address would differ from run to run
        return f"<{type(label).__name__}>"
    return str(label).encode(errors="backslashreplace").decode()


def parse(data: bytes) -> dict[str, Any]:
    """The envelope in `data`, with each member present and of the right type."""
    try:
        document = orjson.loads(data.removeprefix(b"\xef\xbb\xbf"))
    except orjson.JSONDecodeError as error:
        raise InputError(f"not JSON: {error}") from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError(f'not a certificate in the format "{FORMAT}"')
    _require_members(document, ["format", "problem", "parameters", "answer", "graph", "witness"])
    parts = [_member(document, name, dict) for name in ("parameters", "graph", "witness")]
    _member(document, "problem", str)
    _member(document, "answer", bool)
    if _count_keys(data) != len(document) + sum(map(len, parts)):
        raise InputError("a key is repeated, or an object stands where none belongs")
    return document


def read_graph_object(body: dict[str, Any], max_order: int) -> Graph:
    _require_members(body, ["order", "directed", "tails", "heads"], ("labels", "weights"))
    order = _member(body, "order", int)
    require_order(order, max_order)
    tails, heads = _integers(body, "tails"), _integers(body, "heads")
    if len(tails) != len(heads):
        raise InputError('"tails" and "heads" differ in length')
    if order < 0 or any(((ends < 0) | (ends >= order)).any() for ends in (tails, heads)):
        raise InputError('"order" is negative, or an edge ends outside 0..order-1')
    labels: range | tuple[Hashable, ...] = range(order)
    if "labels" in body:
        labels = tuple(_label_from_json(label) for label in _member(body, "labels", list))
        if len(labels) != order:
            raise InputError('"labels" does not have one entry for each vertex')
        if len(set(labels)) != order:  # they would fall together in a certificate's sets and dicts
            raise InputError("two vertices have equal labels")
    weights = None
    if "weights" in body:
        if not set(map(type, _member(body, "weights", list))) <= {int, float}:
            raise InputError('"weights" is not a list of numbers')
        weights = weight_column(body["weights"], len(tails))
    return Graph(Columns(tails, heads, labels, _member(body, "directed", bool), weights))


def read_witness_object(body: dict[str, Any], graph: Graph) -> Witness:
    kind = KINDS.get(_member(body, "kind", str))
    if kind is None:
        raise InputError(f"unknown kind of witness {body['kind']!r:.60}")
    names = field_names(kind)
    _require_members(body, ["kind", *names])
    return kind(graph, *(_integers(body, name) for name in names))


def _count_keys(valid_json: bytes) -> int:
    """Without its escaped backslashes and quotes, a string ends at the next quote."""
    plain = valid_json.replace(b"\\\\", b"").replace(b'\\"', b"")
    return _STRING_OR_KEY.findall(plain).count(b":")


def _require_members(
    body: dict[str, Any], required: list[str], optional: tuple[str, ...] = ()
) -> None:
    if missing := [name for name in required if name not in body]:
        raise InputError(f'"{missing[0]}" is missing')
    if unknown := [name for name in body if name not in required and name not in optional]:
        raise InputError(f"unknown member {unknown[0]!r:.60}")


def _member(body: dict[str, Any], name: str, kind: type) -> Any:
    if type(body.get(name)) is not kind:
        raise InputError(f'"{name}" is missing or is not of type {kind.__name__}')
    return body[name]


def _integers(body: dict[str, Any], name: str) -> Ints:
    values = _member(body, name, list)
    try:
        if set(map(type, values)) <= {int}:
            return ints(values)
    except OverflowError:
        pass
    raise InputError(f'"{name}" is not a list of 32-bit integers')


def _label_from_json(label: Any, depth: int = 0) -> Hashable:
    if isinstance(label, dict) or depth > DEEPEST_LABEL:
        raise InputError(f"a label is an object, or is nested over {DEEPEST_LABEL} lists deep")
    if isinstance(label, list):
        return tuple(_label_from_json(part, depth + 1) for part in label)
    scalar: Hashable = label
    return scalar

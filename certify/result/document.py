"""The parts of a certificate document, written from and read into our objects."""

import re
from collections.abc import Hashable
from typing import Any

import numpy as np
import orjson

from certify.errors import InputError, require_order
from certify.graph import Graph
from certify.inputs import Columns, weight_column
from certify.result.json_labels import label_from_json, labels_to_json
from certify.support.arrays import ints
from certify.support.native import Ints
from certify.witnesses.base import KINDS, Witness, field_names

FORMAT = "certify/1"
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
        labels = tuple(label_from_json(label) for label in _member(body, "labels", list))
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

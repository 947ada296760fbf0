"""Node-link JSON, as networkx and D3 write it: "nodes", and "links" or "edges" between them."""

import json
import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from certify.errors import InputError
from certify.formats.base import MAX_DEPTH, LineError, Parsed, Text, quoted, too_deep
from certify.formats.edges import NamedEdges
from certify.formats.weights import weight_name

_NOT_BRACKETS = re.compile(rb'"(?:[^"\\]++|\\.)*"?|[^"\[\]{}\n]++', re.DOTALL)


class _Number(str):
    """A number as the file spells it, so that no name or weight is rounded."""

    def __repr__(self) -> str:
        return str(self)


def read(text: Text) -> Iterator[Parsed]:
    document = _parse(text)
    for graph in document if isinstance(document, list) else [document]:
        yield _read_graph(text, graph)


def _parse(text: Text) -> Any:
    marks = np.frombuffer(_NOT_BRACKETS.sub(b"", text.data), np.uint8)
    steps = np.isin(marks, list(b"[{")).astype(np.int8) - np.isin(marks, list(b"]}"))
    if (deep := np.cumsum(steps) > MAX_DEPTH).any():
        raise too_deep(1 + int(np.count_nonzero(marks[: deep.argmax()] == ord("\n"))))
    numbers: Any = dict.fromkeys(("parse_int", "parse_float", "parse_constant"), _Number)
    try:
        return json.loads(text.string, object_pairs_hook=_members, **numbers)
    except json.JSONDecodeError as error:
        raise LineError(
            error.lineno, f"not valid JSON: {error.msg} (column {error.colno})"
        ) from None


def _members(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        keys = [key for key, _ in pairs]
        for key in ("nodes", "links", "edges", "id", "source", "target"):
            if keys.count(key) > 1:
                raise InputError(f'an object has the key "{key}" twice')
    return members


def _read_graph(text: Text, graph: Any) -> Parsed:
    if isinstance(graph, dict) and graph.get("format") == "certify/1":
        raise InputError("this is a certificate, not a graph: use certify-check or certify.load")
    found = [key for key in ("links", "edges") if isinstance(graph, dict) and key in graph]
    if len(found) != 1 or not all(isinstance(graph.get(k, []), list) for k in ("nodes", *found)):
        raise InputError('expected an object with a list "nodes", and a list "links" or "edges"')
    nodes, links = graph.get("nodes", []), graph[found[0]]
    edges = NamedEdges(text)
    names = _node_names(nodes)
    for name in names:
        edges.declare(0, name)
    ends = [_ends(position, link) for position, link in enumerate(links, 1)]
    if _are_positions([end for pair in ends for end in pair], nodes, edges):
        ends = [(names[int(tail)], names[int(head)]) for tail, head in ends]
    for link, (tail, head) in zip(links, ends, strict=True):
        edges.join(0, _name(tail), _name(head), _weight(text, link))
    if "nodes" in graph:
        edges.doubt_undeclared()
    directed = graph.get("directed")
    return edges.named()._replace(arcs=directed if isinstance(directed, bool) else None)


def _node_names(nodes: list[Any]) -> list[str]:
    if not all(isinstance(node, dict) for node in nodes):
        return list(map(_name, nodes))
    if any("id" in node for node in nodes):
        return [_name(node.get("id")) for node in nodes]
    names = [_name(node.get("name", str(position))) for position, node in enumerate(nodes)]
    return names if len(set(names)) == len(names) else list(map(str, range(len(nodes))))


def _ends(position: int, link: Any) -> tuple[Any, Any]:
    if isinstance(link, list) and len(link) >= 2:
        return link[0], link[1]
    for tail, head in (("source", "target"), ("from", "to")):
        if isinstance(link, dict) and tail in link and head in link:
            return link[tail], link[head]
    raise InputError(f'link {position:,} has no "source" and "target"')


def _are_positions(ends: list[Any], nodes: list[Any], edges: NamedEdges) -> bool:
    """Older files name an end by its place in "nodes", where the nodes have no numbers as ids."""
    ids = (node.get("id") if isinstance(node, dict) else node for node in nodes)
    if any(isinstance(each, _Number) for each in ids):
        return False
    places = set(map(str, range(len(nodes))))
    if not all(isinstance(end, _Number) and end in places for end in ends):
        return False
    has_ids = not all(isinstance(node, dict) and "id" not in node for node in nodes)
    return not (has_ids and all(end in edges.index for end in ends))


def _name(value: Any) -> str:
    if isinstance(value, dict):  # D3 puts the node itself in place of its id
        value = value.get("id")
    if isinstance(value, list):  # networkx writes a tuple so
        value = repr(tuple(value))
    if not isinstance(value, str):
        raise InputError(f"an id must be text or a number, not {quoted(json.dumps(value))}")
    if re.search("[\ud800-\udfff]", value):
        raise InputError(f"the id {value!a:.60} holds half of a surrogate pair")
    return str(value)


def _weight(text: Text, link: Any) -> str:
    if not isinstance(link, dict):
        return str(link[2]) if len(link) > 2 and isinstance(link[2], str) else ""
    members = {key.lower(): value for key, value in link.items()}
    other = members.get("value") if text.options.weight is None else None
    value = members.get(weight_name(text), other)
    return str(value) if isinstance(value, str) else ""

"""GML: lists of keys and values, nested in brackets. Himsolt, "GML: a portable graph file format".

Vertices are named by their labels where those tell them apart, and otherwise by their ids.
"""

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

from certify.formats.base import MAX_DEPTH, LineError, Parsed, Text, quoted, too_deep
from certify.formats.edges import NamedEdges, labels_from
from certify.formats.weights import weight_name

_TOKEN = re.compile(r'(?>(?:\s++|#.*+)*)("[^"]*+"?|[\[\]]|[^\s\[\]"]++|\Z)')
_TOO_MANY_BRACKETS = re.compile(rf"(?:\[\s*+){{{MAX_DEPTH + 1}}}")
_KEY = re.compile(r"[^\W\d][\w.-]*")
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#x[0-9a-fA-F]{1,6}|\w{1,32});")


class _List(NamedTuple):
    path: tuple[str, ...]  # its key, after those of the lists around it
    line: int
    values: dict[str, str]


def read(text: Text) -> Iterator[Parsed]:
    top = _List((), 1, {})
    edges, labels = NamedEdges(text), {}
    for path, line, values in _lists(text, top):
        if path == ("graph", "node"):
            name = _identifier(line, values, "id")
            edges.declare(line, name)
            labels[name] = values.get("label", values.get("name", ""))
        elif path == ("graph", "edge"):
            ends = _identifier(line, values, "source"), _identifier(line, values, "target")
            other = values.get("value", "") if text.options.weight is None else ""
            edges.join(line, *ends, values.get(weight_name(text), other))
        elif path == ("graph",):
            edges.doubt_undeclared()
            directed = (top.values | values).get("directed", "0").lower() not in ("0", "false")
            yield edges.parsed(labels_from(_names(edges, labels)))._replace(arcs=directed)
            edges, labels = NamedEdges(text), {}


def _identifier(line: int, values: dict[str, str], key: str) -> str:
    if key not in values:
        raise LineError(line, f"this {'node' if key == 'id' else 'edge'} has no {key}")
    return values[key]


def _names(edges: NamedEdges, labels: dict[str, str]) -> list[str]:
    names = [labels.get(name) or name for name in edges.index]
    if len(set(names)) == len(names):
        return names
    edges.text.doubt(None, "the labels do not tell the vertices apart, so their ids name them")
    return list(edges.index)


def _lists(text: Text, top: _List) -> Iterator[_List]:
    """Each list as it closes, with its plain values."""
    stack, key = [top], None
    for line, token in _tokens(text.string):
        if key is None and token == "]" and len(stack) > 1:
            yield stack.pop()
        elif key is None:
            if not _KEY.fullmatch(token):
                raise LineError(line, f"expected a key, not {quoted(token)}")
            key = token.lower()
        elif token == "]":
            raise LineError(line, f"the key {quoted(key)} has no value")
        elif token == "[":
            if len(stack) > MAX_DEPTH:
                raise too_deep(line)
            stack.append(_List((*stack[-1].path[:2], key), line, {}))
            key = None
        else:
            _set(stack[-1], line, key, token)
            key = None
    if key is not None or len(stack) > 1:
        inside = (
            f"after the key {quoted(key)}" if key else f"inside the list of line {stack[-1].line}"
        )
        raise LineError(text.last_line, f"the file ends {inside}: it is cut short")


def _set(owner: _List, line: int, key: str, token: str) -> None:
    if key in owner.values and key in ("id", "source", "target") and len(owner.path) == 2:
        raise LineError(line, f"a second {key} in one {owner.path[-1]}")
    if token.startswith('"'):
        token = _ENTITY.sub(lambda entity: html.unescape(entity[0]), token[1:-1])
    owner.values[key] = token


def _tokens(string: str) -> Iterator[tuple[int, str]]:
    line, counted = 1, 0
    for found in _TOKEN.finditer(string):
        line += string.count("\n", counted, found.start(1))
        counted, token = found.start(1), found[1]
        if token.startswith('"') and (len(token) == 1 or not token.endswith('"')):
            raise LineError(line, "a quote is never closed")
        if token == "[" and _TOO_MANY_BRACKETS.match(string, counted):
            raise too_deep(line)
        if token:
            yield line, token

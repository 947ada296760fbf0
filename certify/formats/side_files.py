"""The small files that go with a graph: weights for its vertices, and sets of them."""

import csv
import re
from collections.abc import Iterator

from certify.errors import InputError
from certify.formats.base import DEFAULT_MAX_EXPANSION, LineError, Options, Text, quoted
from certify.formats.unpacking.decoding import decode
from certify.formats.unpacking.opening import naming, read_blocks, suffix_of
from certify.graph import Graph
from certify.support.files import FilePath
from certify.support.text import vertex_count

_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_TERMINALS = re.compile(r"(?ims)^[ \t]*section[ \t]+terminals\b(.*?)(^[ \t]*end\b|\Z)")

Rows = list[tuple[int, list[str]]]


def text_of(path: FilePath, encoding: str | None = None) -> Text:
    data = b"".join(read_blocks(path, DEFAULT_MAX_EXPANSION))
    return decode(data, Options(encoding=encoding), suffix_of(path))


def number_in(word: str) -> object:
    """The number that a word spells exactly, or else the word."""
    from decimal import Decimal

    if len(word := word.strip()) > 100 or not _NUMBER.fullmatch(word):
        return word
    return int(number) if (number := Decimal(word)) == int(number) else word


def read_weights(path: FilePath, graph: Graph, encoding: str | None = None) -> list[object]:
    """Rows of a vertex and its weight, for every vertex once. The first may be a header."""
    with naming(path):
        index, weights = _index(graph), dict[int, object]()
        rows = _rows(text_of(path, encoding), index)
        for at, (line, words) in enumerate(rows):
            if len(words) != 2:
                raise LineError(line, f"expected two columns, vertex and weight, not {len(words)}")
            if at == 0 and words[0] not in index and not _NUMBER.fullmatch(words[1]):
                continue
            if (vertex := _vertex(line, words[0], index)) in weights:
                raise LineError(line, f"the vertex {quoted(words[0])} has a weight already")
            weight = weights[vertex] = number_in(words[1])
            if not (isinstance(weight, int) and 0 <= weight < 2**31):
                cause = f"expected an integer from 0 to {2**31 - 1:,}, not {quoted(words[1])}"
                raise LineError(line, cause)
        _require_no_thousands(rows)
        if missing := [vertex for vertex in range(graph.order) if vertex not in weights]:
            first = quoted(str(graph.labels[missing[0]]))
            raise InputError(f"it has no weight for {vertex_count(len(missing))}, such as {first}")
        return [weights[vertex] for vertex in range(graph.order)]


def read_set(path: FilePath, graph: Graph, encoding: str | None = None) -> list[int]:
    """A vertex on each line, or the terminals of a SteinLib file."""
    with naming(path):
        text, index = text_of(path, encoding), _index(graph)
        if not text.data.strip():
            raise InputError("the file is empty; for the empty set, write a comment in it")
        return [_vertex(line, name, index) for line, name in _members(text, index)]


def named_vertices(listing: str, graph: Graph) -> list[int]:
    """Names with commas between them, quoted as in CSV."""
    index = _index(graph)
    names = [listing] if listing in index else _split(0, listing, ",")
    return [_vertex(0, name, index) for name in names]


def _require_no_thousands(rows: Rows) -> None:
    """Beside plain integers, 3.000 is more likely three thousand than three."""
    if any(weight.isdigit() for _, (_, weight) in rows):
        for line, (_, weight) in rows:
            if re.fullmatch(r"[1-9][0-9]{0,2}\.000", weight):
                raise LineError(line, f"{quoted(weight)} may be thousands: write it without a point")


def _members(text: Text, index: dict[str, int]) -> Iterator[tuple[int, str]]:
    if section := _TERMINALS.search(text.string):
        if not section[2]:
            raise LineError(text.last_line, "the Terminals section has no END: it is cut short")
        for line, row in enumerate(section[1].split("\n"), text.line_at(section.start())):
            if len(words := row.split()) > 1 and words[0].upper() in ("T", "TP"):
                yield line, words[1]
        return
    for line, row in _lines(text, index):
        yield line, row if row in index else (_split(line, row, "\n") or [""])[0]


def _lines(text: Text, index: dict[str, int]) -> list[tuple[int, str]]:
    """A line that starts with # or % is a comment, unless that is how a vertex's name starts."""
    lines = ((line, row.strip()) for line, row in text.lines() if row.strip())
    return [(line, row) for line, row in lines if row[0] not in "#%" or _names_one(row, index)]


def _names_one(row: str, index: dict[str, int]) -> bool:
    return row in index or re.split(r"[\s,;]+(?=\S+$)", row)[0] in index


def _rows(text: Text, index: dict[str, int]) -> Rows:
    """The last line tells the delimiter: it is what stands before the weight."""
    lines = [(line, row.rstrip(",;\t ")) for line, row in _lines(text, index) if row.strip(",;")]
    last = re.search(r"([,;\t]) *[^,;\t ]+$", lines[-1][1][-200:]) if lines else None
    return [(line, _split(line, row, last[1] if last else " ")) for line, row in lines]


def _split(line: int, row: str, delimiter: str) -> list[str]:
    row = row.replace("\t", " ") if delimiter == " " else row
    delimiter = "\0" if delimiter == "\n" else delimiter
    try:
        cells = next(csv.reader([row], delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error as error:
        raise LineError(line, f"cannot split {quoted(row)}: {error}") from None
    return [cell.strip() for cell in cells]


def _index(graph: Graph) -> dict[str, int]:
    return {str(label): vertex for vertex, label in enumerate(graph.labels)}


def _vertex(line: int, name: str, index: dict[str, int]) -> int:
    if name not in index:
        raise LineError(line, f"the graph has no vertex {quoted(name)}")
    return index[name]

"""The files that go with a graph: weights for its vertices, and sets of them."""

import csv
import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from certify.errors import HARD_MAX_ORDER, InputError
from certify.formats.base import DEFAULT_MAX_EXPANSION, LineError, Options, quoted
from certify.formats.unpacking.decoding import decode, decode_blocks
from certify.formats.unpacking.opening import naming, read_blocks, suffix_of, whole_lines
from certify.graph import Graph, labels_of
from certify.support.arrays import empty, ints
from certify.support.disk_arrays import array_on_disk, is_ascending
from certify.support.files import FilePath
from certify.support.native import Ints
from certify.support.text import vertex_count

_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,19}")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.000")
_DECIMAL_COMMA = re.compile(r"([^;]*;[0-9]+),([0-9]{1,2})")
_LAST_CELL = re.compile(r'([,;\t]) *(?:"[^"]*"|[^,;\t"]+)$')

Lines = Iterator[tuple[int, str]]


class _Names:
    """Finds a vertex by the text of its label. Ascending integers need no table."""

    def __init__(self, graph: Graph) -> None:
        self.labels: Any = graph._columns.labels
        is_sorted = isinstance(self.labels, range)
        is_sorted |= isinstance(self.labels, np.ndarray) and is_ascending(self.labels)
        self.index = None if is_sorted else {str(x): v for v, x in enumerate(graph.labels)}

    def find(self, name: str) -> int | None:
        if self.index is not None:
            return self.index.get(name)
        if not _INTEGER.fullmatch(name):
            return None
        vertex = bisect_left(self.labels, int(name))
        return vertex if vertex < len(self.labels) and str(self.labels[vertex]) == name else None

    def vertex(self, line: int, name: str) -> int:
        if (vertex := self.find(name)) is None:
            raise LineError(line, f"the graph has no vertex {quoted(name)}")
        return vertex


def lines_of(path: FilePath, encoding: str | None, in_pieces: bool) -> Lines:
    """Each with its number. A legacy encoding can be told only from the whole file."""
    blocks = read_blocks(path, DEFAULT_MAX_EXPANSION)
    if not in_pieces:
        return decode(b"".join(blocks), Options(encoding=encoding), suffix_of(path)).lines()
    pieces = whole_lines(decode_blocks(blocks, encoding))
    rows = (row for piece in pieces for row in piece.splitlines())
    return enumerate((row.decode(errors="replace") for row in rows), 1)


def number_in(word: str) -> object:
    """The integer that a word spells exactly, or else the word."""
    if _INTEGER.fullmatch(word := word.strip()):
        return int(word)
    if len(word) > 100 or not _NUMBER.fullmatch(word):
        return word
    from decimal import Decimal

    return int(number) if (number := Decimal(word)) == int(number) else word


def read_weights(
    path: FilePath, graph: Graph, encoding: str | None = None, folder: Path | None = None
) -> Ints:
    """Rows of a vertex and its weight, for every vertex once. With `folder`, they stay on disk."""
    weights = empty(graph.order) if folder is None else array_on_disk(folder, np.int32, graph.order)
    weights.fill(-1)
    with naming(path):
        names, missing = _Names(graph), graph.order
        lines = _without_comments(lines_of(path, encoding, folder is not None), names)
        for line, name, weight in _weighed(lines, names):
            if weights[vertex := names.vertex(line, name)] >= 0:
                raise LineError(line, f"the vertex {quoted(name)} has a weight already")
            weights[vertex], missing = weight, missing - 1
        if missing:
            first = quoted(str(labels_of(graph, ints([weights.argmin()]))[0]))
            raise InputError(f"it has no weight for {vertex_count(missing)}, such as {first}")
    return weights


def read_set(path: FilePath, graph: Graph, encoding: str | None = None) -> list[int]:
    """A vertex on each line, or the terminals of a SteinLib file."""
    with naming(path):
        lines, names = list(lines_of(path, encoding, False)), _Names(graph)
        if not any(row.strip() for _, row in lines):
            raise InputError("the file is empty; for the empty set, write a comment in it")
        return [names.vertex(line, name) for line, name in _members(lines, names)]


def named_vertices(listing: str, graph: Graph) -> list[int]:
    """Names with commas between them, quoted as in CSV."""
    names = _Names(graph)
    words = _split(0, listing, ",") if names.find(listing) is None else [listing]
    return [names.vertex(0, word) for word in words]


def _weighed(lines: Lines, names: _Names) -> Iterator[tuple[int, str, int]]:
    """The first row may be a header. Beside plain integers, 3.000 is not taken for three."""
    has_plain, pointed = False, None
    for at, (line, row) in enumerate(each for each in lines if each[1].strip(",;")):
        name, word = _two_cells(line, row.rstrip(",;\t "))
        if at == 0 and names.find(name) is None and not (name and _NUMBER.fullmatch(word)):
            continue
        if not (isinstance(weight := number_in(word), int) and 0 <= weight <= HARD_MAX_ORDER):
            cause = f"expected an integer from 0 to {HARD_MAX_ORDER:,}, not {quoted(word)}"
            raise LineError(line, cause)
        has_plain |= word.isdigit()
        pointed = pointed or ((line, word) if _THOUSANDS.fullmatch(word) else None)
        if has_plain and pointed:
            raise LineError(pointed[0], f"{quoted(pointed[1])} may be thousands: drop the point")
        yield line, name, weight


def _two_cells(line: int, row: str) -> list[str]:
    """The delimiter is what stands before the last cell, or else white space."""
    if comma := _DECIMAL_COMMA.fullmatch(row):
        row = f"{comma[1]}.{comma[2]}"
    last = _LAST_CELL.search(row[-200:])
    cells = _split(line, row, last[1]) if last else []
    if not cells or (len(cells) == 2 and re.search(" [0-9.]+$", cells[1])):
        cells = _split(line, row, " ") if '"' in row else row.split()
    if len(cells) != 2:
        raise LineError(line, f"expected two columns, vertex and weight, not {len(cells)}")
    return cells


def _members(lines: list[tuple[int, str]], names: _Names) -> Lines:
    rows = ((line, row.lower().split()) for line, row in lines)
    if any(words == ["section", "terminals"] for _, words in rows):
        yield from _terminals(rows, lines[-1][0])
        return
    for line, row in _without_comments(lines, names):
        yield line, _split(line, row, "\0")[0] if names.find(row) is None else row


def _terminals(rows: Iterator[tuple[int, list[str]]], last_line: int) -> Lines:
    """Roots and prizes belong to other problems than a plain set can state."""
    declared, found = None, 0
    for line, words in rows:
        if words == ["end"]:
            if declared not in (None, str(found)):
                raise LineError(line, f"it declares {declared:.20} terminals, and lists {found:,}")
            return
        if len(words) == 2 and words[0] == "terminals":
            declared = words[1]
        elif len(words) == 2 and words[0] == "t":
            found += 1
            yield line, words[1]
        elif words and words[0][0] != "#":
            raise LineError(line, f'expected "T" and a terminal, not {quoted(" ".join(words))}')
    raise LineError(last_line, "the Terminals section has no END: it is cut short")


def _without_comments(lines: Iterable[tuple[int, str]], names: _Names) -> Lines:
    """A line that starts with # or % is one, unless that is how a vertex's name starts."""
    for line, whole in lines:
        if (row := whole.strip())[:1] in ("#", "%"):
            starts = row, re.split("[,;\t]", row)[0], row.rpartition(" ")[0].rstrip()
            if all(names.find(start) is None for start in starts):
                continue
        if row:
            yield line, row


def _split(line: int, row: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([row], delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error as error:
        raise LineError(line, f"cannot split {quoted(row)}: {error}") from None
    return [cell.strip() for cell in cells]

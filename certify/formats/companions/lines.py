"""Lines that name vertices."""

import csv
import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from certify.formats.base import DEFAULT_MAX_EXPANSION, LineError, Options, quoted
from certify.formats.unpacking.decoding import decode, decode_blocks
from certify.formats.unpacking.opening import read_blocks, suffix_of, whole_lines
from certify.graph import Graph
from certify.support.disk_arrays import is_ascending
from certify.support.files import FilePath

INTEGER = re.compile(r"0|-?[1-9][0-9]{0,19}")
Lines = Iterator[tuple[int, str]]


class Names:
    """Finds a vertex by the text of its label. Ascending integers need no table."""

    def __init__(self, graph: Graph) -> None:
        self.labels: Any = graph._columns.labels
        is_sorted = isinstance(self.labels, range)
        is_sorted |= isinstance(self.labels, np.ndarray) and is_ascending(self.labels)
        if is_sorted and isinstance(self.labels, np.ndarray):  # a view gives Python's integers
            self.labels = np.ascontiguousarray(self.labels, self.labels.dtype.name).data
        self.index = None if is_sorted else {str(x): v for v, x in enumerate(graph.labels)}

    def find(self, name: str) -> int | None:
        if self.index is not None:
            return self.index.get(name)
        if not INTEGER.fullmatch(name):
            return None
        number, count = int(name), len(self.labels)
        vertex = number - self.labels[0] if count else 0  # right if the labels have no gap
        if not (0 <= vertex < count and self.labels[vertex] == number):
            vertex = bisect_left(self.labels, number)
        return vertex if vertex < count and self.labels[vertex] == number else None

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


def without_comments(lines: Iterable[tuple[int, str]], names: Names) -> Lines:
    """A line that starts with # or % is one, unless that is how a vertex's name starts."""
    for line, whole in lines:
        if (row := whole.strip())[:1] in ("#", "%"):
            starts = row, re.split("[,;\t]", row)[0], row.rpartition(" ")[0].rstrip()
            if all(names.find(start) is None for start in starts):
                continue
        if row:
            yield line, row


def split_row(line: int, row: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([row], delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error as error:
        raise LineError(line, f"cannot split {quoted(row)}: {error}") from None
    return [cell.strip() for cell in cells]

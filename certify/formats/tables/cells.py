"""The rows of a table: a sample from its start, or all its cells as arrays."""

import io
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from certify.formats.base import LineError, Text
from certify.formats.common.weight_text import NUMBER
from certify.formats.tables.splitter import split
from certify.support.native import Ints, Longs

PLAIN = "# plain edge list"  # as the first line: spaces between names, and no header
SAMPLE_ROWS = 200
SAMPLE_WORDS = 2000  # by which the kind of a column is told
ABSENT = -1  # in place of a word's id: the row is too short, or the cell is empty

Lines = list[tuple[int, str]]  # each with its number
Row = tuple[int, list[str]]  # a line's number, and its cells


@dataclass
class Cells:
    """Row r holds `ids[starts[r]:starts[r + 1]]`. An id is a place in `words`."""

    words: list[str]  # each text once, in order of appearance; the first is ""
    ids: Ints
    starts: Longs
    lines: Longs  # on which each row starts
    comments: dict[str, int]  # the first word of each comment, with its line
    marked_row: int  # the line of the first row that starts like a comment, or 0

    def __len__(self) -> int:
        return len(self.lines)

    def row(self, row: int) -> list[str]:
        return self.texts(self.ids[self.starts[row] : self.starts[row + 1]])

    def texts(self, ids: NDArray[np.integer]) -> list[str]:
        return list(map(self.words.__getitem__, np.maximum(ids, 0).tolist()))

    def column(self, column: int) -> Ints:
        there = self.widths > column
        ids = np.full(len(self), ABSENT, np.int32)
        ids[there] = self.ids[self.starts[:-1][there] + column]
        return ids

    def from_column(self, column: int) -> tuple[NDArray[np.intp], Ints]:
        """The row and the id of each filled cell in this column and the later ones."""
        rows = np.repeat(np.arange(len(self)), self.widths)
        taken = (np.arange(len(rows)) - self.starts[rows] >= column) & (self.ids > 0)
        return rows[taken], self.ids[taken]

    def occurs_in(self, *parts: Ints) -> NDArray[np.bool_]:
        """For each word, whether one of these arrays has its id. ABSENT indexes a last False."""
        found = np.zeros(len(self.words) + 1, bool)
        for ids in parts:
            found[ids] = True
        found[ABSENT] = False
        return found

    @cached_property
    def widths(self) -> Longs:
        return np.diff(self.starts)

    @cached_property
    def filled(self) -> NDArray[np.intp]:
        """How many cells of each row are not empty."""
        return np.diff(np.concatenate([[0], np.cumsum(self.ids > 0)])[self.starts])


def cells_of(text: Text, delimiter: str, skipped: int = 0, width: int = 0) -> Cells:
    """All after the first `skipped` lines. With `width`, `#1,b` may be a row; see `split`."""
    data = text.data if text.data.endswith((b"\n", b"\r")) else text.data + b"\n"
    cells = Cells(*split(data, text.offset_after(skipped), skipped + 1, delimiter, width))
    if delimiter != " ":  # only between white space is "" a name
        cells.ids[cells.ids == 0] = ABSENT
    return cells


def is_plain(text: Text) -> bool:
    return text.head.startswith(f"{PLAIN}\n")


def is_comment(line: str) -> bool:
    return line.lstrip().startswith(("#", "%"))


def is_number(word: str) -> bool:
    """With a decimal point or comma."""
    return bool(NUMBER.fullmatch(word.replace(",", ".")))


def counts_rows(words: Sequence[str]) -> bool:
    """Whether these are the numbers from 0 or from 1, in order."""
    first = int(words[0] == "1") if words else 0
    return all(word == str(number) for number, word in enumerate(words, first))


def first_lines(text: Text, skipped: int = 0) -> Lines:
    """A sample: the first lines of the head that are neither blank nor comments."""
    lines = islice(enumerate(io.StringIO(text.head), 1), skipped, None)
    used = (
        (line, row.rstrip("\n"))
        for line, row in lines
        if row.strip().strip(" \t,;") and not is_comment(row)
    )
    return list(islice(used, SAMPLE_ROWS))


def sample_rows(sample: Sequence[tuple[int, str]], delimiter: str) -> list[Row]:
    """A line that cannot be split is left for the reader to report."""
    rows: list[Row] = []
    for line, row in sample:
        if re.fullmatch(r"[0-9][0-9 ,.]*", row) and row[0] != delimiter:  # most rows, and quickly
            rows.append((line, [cell.strip() for cell in row.split(delimiter.strip(" ") or None)]))
            continue
        with suppress(LineError):
            cells = Cells(*split(f"{row}\n".encode(), 0, line, delimiter, 0))
            if len(cells):
                rows.append((line, cells.row(0)))
    return rows

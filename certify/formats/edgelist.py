"""Edge lists and CSV: two names on a row are an edge, and one name is a vertex."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from certify.arrays import ints
from certify.formats import comments, suspects
from certify.formats.base import LineError, Parsed, Text, quoted
from certify.formats.edges import NamedEdges, labels_from, scan_rows
from certify.formats.integer_rows import Shape
from certify.formats.layout import Layout, end_columns, find_layout
from certify.formats.numbering import rank_ends
from certify.formats.rows import is_comment, is_plain, rows_of
from certify.inputs import Columns, Weights, columns_of

_NETWORKX_WEIGHT = re.compile(r"'weight': (?:np\.\w+\()?([^,})]+)")


def read(text: Text) -> Iterator[Parsed]:
    layout = find_layout(text)
    columns = _scan(text, layout) or _Rows(text, layout).read()
    suspects.check_first_row(text, layout, columns)
    yield comments.apply_comments(text, columns)


def _scan(text: Text, layout: Layout) -> Columns | None:
    usual = (layout.tail, layout.head) == (0, 1) and layout.weight in (None, 2)
    if not usual or layout.delimiter not in " \t,;|":
        return None
    marks = "#%" if layout.delimiter in " \t" else ""
    leading = re.match(r"(?:[ \t]*(?:[#%] .*)?\n)*", text.head)
    skipped = max(layout.skipped, leading[0].count("\n") if leading else 0)
    rows = scan_rows(text, skipped, Shape(max(layout.width, 2), layout.delimiter, marks))
    if rows is None or (text.options.weight and rows.weights is None):
        return None
    if len(rows.singles) and not (layout.delimiter == " " and text.data.endswith((b"\n", b"\r"))):
        return None
    return _ascending(rows.ends, rows.singles, rows.weights if layout.weight else None)


def _ascending(ends: NDArray[Any], others: NDArray[Any], weights: Weights | None) -> Columns:
    """Integer names are numbered in ascending order, as in `Graph`."""
    size = len(ends)
    if len(others):
        ends = np.concatenate([ends, np.stack([others, others], axis=1)])
    largest = int(ends.max(initial=0))
    if ends.min(initial=0) >= 0 and largest < min(16 * ends.size, 2**31):
        tails, heads, labels = rank_ends(ints(ends).ravel(), largest)
        if labels[-1] - labels[0] == len(labels) - 1:
            labels = range(int(labels[0]), largest + 1)
    else:
        tails, heads, labels = columns_of(ends, None)[:3]
    return Columns(ints(tails[:size]), ints(heads[:size]), labels, False, weights)


class _Rows:
    """Reads row by row, and reports the first of each kind of oddity."""

    def __init__(self, text: Text, layout: Layout) -> None:
        self.text, self.layout = text, layout
        self.edges = NamedEdges(text)
        self.reported: set[str] = set()
        self.commented: dict[str, int] = {}  # the first word of each comment, with its line

    def read(self) -> Columns:
        layout, join = self.layout, self.edges.join
        usual = max(layout.width, layout.tail + 1, layout.head + 1)
        column = layout.weight if layout.weight is not None and layout.weight < usual else None
        for line, cells in rows_of(self.data_lines(), layout.delimiter):
            regular = len(cells) == usual and cells[layout.tail] and cells[layout.head]
            if regular and not (usual > 2 and cells[2].startswith("{")):
                weight = "" if column is None else cells[column]
                join(line, cells[layout.tail], cells[layout.head], weight)
            else:
                self.read_other(line, cells)
        self.check_comments()
        suspects.check_names(self.edges)
        labels = labels_from(list(self.edges.index))
        if labels and isinstance(labels[0], int):
            names = np.array(labels, np.int64)
            return _ascending(names[self.edges.pairs()], names, self.edges.weights())
        return self.edges.parsed(labels).columns

    def data_lines(self) -> Iterator[tuple[int, str]]:
        for line, row in islice(self.text.lines(), self.layout.skipped, None):
            if not is_comment(row) or self.is_row_after_all(line, row.strip()):
                yield line, row

    def is_row_after_all(self, line: int, row: str) -> bool:
        """CSV has no comments of its own, so there `#1,b` is an edge."""
        layout = self.layout
        if layout.delimiter in " \t":
            self.commented.setdefault(row.split()[0], line)
            return False
        cells = row.split(layout.delimiter)
        if len(cells) != layout.width or row[1:2].isspace() or end_columns(cells):
            return False
        cause = f'read as a row, though it starts with {row[0]}; a comment starts with "{row[0]} "'
        self.doubt("comment", line, cause)
        return True

    def read_other(self, line: int, cells: list[str]) -> None:
        layout, spaced = self.layout, self.layout.delimiter == " "
        if spaced and not layout.header and cells[2:3] and cells[2].startswith("{"):
            found = _NETWORKX_WEIGHT.search(" ".join(cells[2:]))
            self.edges.join(line, cells[0], cells[1], found[1] if found else "")
            return
        columns = (layout.tail, layout.head, layout.weight)
        found_ends = [cells[k] for k in columns[:2] if k < len(cells) and (spaced or cells[k])]
        if len(found_ends) == 2:
            weight = cells[k] if (k := layout.weight) is not None and k < len(cells) else ""
            self.edges.join(line, found_ends[0], found_ends[1], weight)
            if len(cells) < layout.width or any(cells[layout.width :]):
                self.doubt_width(line, cells)
        elif found_ends:
            self.edges.vertex(found_ends[0])
            self.doubt_lone_name(line, cells, found_ends[0])
        else:
            raise LineError(line, "the row names no vertex")

    def doubt_width(self, line: int, cells: list[str]) -> None:
        if len(cells) != self.layout.width:
            self.doubt(
                "width",
                line,
                f"{len(cells)} columns, where earlier there are {self.layout.width}; a row is read "
                "as one edge, so quote a name that has spaces, or set --delimiter or --format",
            )

    def doubt_lone_name(self, line: int, cells: list[str], name: str) -> None:
        layout = self.layout
        unended = not self.text.data.endswith((b"\n", b"\r"))
        if layout.delimiter == " ":
            odd = bool(re.search(r"\w[,;]\w", name)) and not is_plain(self.text)
            odd = odd and f'"{name}"' not in self.text.head
        else:
            odd = cells[layout.tail : layout.tail + 1] != [name] or sum(map(bool, cells)) > 1
            odd = odd or (len(cells) == 1 and bool(re.search(r"[\s,;]", name)))
        if odd:
            self.doubt("lone", line, f"only one name, so {quoted(name)} is read as a vertex")
        elif unended and len(self.edges) and line == self.text.last_line:
            self.doubt("cut", line, "only one name and no line end: the file may be cut short")

    def check_comments(self) -> None:
        for word, line in self.commented.items():
            if word in self.edges.index and len(word) > 1:
                cause = f"skipped as a comment, though {quoted(word)} is a vertex; quote the name"
                self.doubt("comment", line, cause)

    def doubt(self, kind: str, line: int, cause: str) -> None:
        if kind not in self.reported:
            self.reported.add(kind)
            self.text.doubt(line, cause)

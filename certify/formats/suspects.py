"""Once an edge list is read, its names show whether some row was wrongly taken."""

import re
import unicodedata

import numpy as np

from certify.formats.base import LineError, Text, quoted
from certify.formats.edges import NamedEdges
from certify.formats.layout import HEADER_OPTION, Layout
from certify.formats.rows import first_lines, is_plain
from certify.formats.weights import number
from certify.inputs import Columns

_MISSING = ("NaN", "nan", "NA", "N/A", "n/a", "NULL", "null", "-", "#N/A", "#REF!", "#DIV/0!")
_WITH_POINT = re.compile(r"-?[0-9]+[.eE]")
_LOOK_ALIKES = str.maketrans("\u2018\u2019\u2010\u2013", "''--", "\u200b\u2060\ufeff\xad")


def check_names(edges: NamedEdges) -> None:
    """Names are text, so 1 and 1.0 are two vertices; but seldom on purpose."""
    text, index = edges.text, edges.index
    for name in index:
        if "\n" in name:
            cause = "a name runs over the end of the line; is a quote left open?"
            raise LineError(edges.line_of(index[name]), cause)
    if is_plain(text):
        return
    if missing := next((name for name in _MISSING if name in index), None):
        cause = f"{quoted(missing)} is read as a vertex, though it may stand for a missing value"
        text.doubt(edges.line_of(index[missing]), cause)
    if name := next((n for n in index if _usual_form(n) != n and _usual_form(n) in index), ""):
        cause = f"{name!a:.60} and {_usual_form(name)!a:.60} are read as two vertices"
        text.doubt(edges.line_of(index[name]), cause)


def _usual_form(name: str) -> str:
    if not name.isascii():
        return unicodedata.normalize("NFKC", name.translate(_LOOK_ALIKES))
    value = number(name) if name[-1:].isdigit() and _WITH_POINT.match(name) else None
    return str(int(value)) if value is not None and value == int(value) else name


def check_first_row(text: Text, layout: Layout, columns: Columns) -> None:
    if not (len(columns.tails) or text.options.format or is_plain(text)):
        text.doubt(None, "no row has two names, so the graph has no edges")
    if text.options.header is not None or is_plain(text):
        return
    if layout.header:
        _check_header(layout, columns)
        return
    line, _ = next(first_lines(text, layout.skipped), (1, ""))
    advice = f"settle it with {HEADER_OPTION}"
    if _counts_the_rest(columns):
        cause = "read as an edge, though it could be the numbers of vertices and edges"
        text.doubt(line, f"{cause}; {advice}")
    elif _stands_apart(layout, columns):
        cause = "read as part of the graph, though it could be a title or a header"
        text.doubt(line, f"{cause}; {advice}")


def _check_header(layout: Layout, columns: Columns) -> None:
    if isinstance(columns.labels, tuple):
        for name in (layout.header[layout.tail], layout.header[layout.head]):
            if name in columns.labels:
                cause = f"this looks like a header, but {quoted(name)} is also a vertex"
                raise LineError(layout.skipped, f"{cause}; settle it with {HEADER_OPTION}")


def _counts_the_rest(columns: Columns) -> bool:
    tails, heads, labels = columns[:3]
    if isinstance(labels, tuple) or len(tails) < 4 or labels[heads[0]] != len(tails) - 1:
        return False
    largest = labels[max(tails[1:].max(), heads[1:].max())]
    return int(labels[tails[0]]) - int(largest) in (0, 1)


def _stands_apart(layout: Layout, columns: Columns) -> bool:
    """Whether the first row shares no name with any other, while all the others do."""
    tails, heads, labels = columns[:3]
    if not isinstance(labels, tuple) or len(tails) < 2:
        return False
    degree = np.bincount(np.concatenate([tails, heads]), minlength=len(labels))
    if degree[0] == 0:
        return bool(degree[1:].all())
    apart = (degree[tails] == 1) & (degree[heads] == 1)
    return bool(apart[0]) and (layout.delimiter in ",;" or 2 * int(apart.sum()) <= len(apart))

"""Once an edge list is read, its names show whether the first row was rightly taken."""

import numpy as np

from certify.formats.base import LineError, Text, quoted
from certify.formats.layout import HEADER_OPTION, PLAIN, Layout, is_comment
from certify.inputs import Columns


def check_first_row(text: Text, layout: Layout, columns: Columns) -> None:
    if text.options.header is not None or text.head.startswith(PLAIN + "\n"):
        return
    if layout.header:
        _check_header(layout, columns)
        return
    lines = enumerate(text.head.split("\n"), 1)
    rows = (n for n, row in lines if n > layout.skipped and row.strip() and not is_comment(row))
    advice = f"settle it with {HEADER_OPTION}"
    if _counts_the_rest(columns):
        cause = "read as an edge, though it could be the numbers of vertices and edges"
        text.doubt(next(rows, 1), f"{cause}; {advice}")
    elif _stands_apart(layout, columns):
        cause = "read as part of the graph, though it could be a title or a header"
        text.doubt(next(rows, 1), f"{cause}; {advice}")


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

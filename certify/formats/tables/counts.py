"""Counts above an edge list: `n m`, `n n m`, n and m on two lines, or n alone.

They look like rows, so they are believed only where the rest of the file bears them out.
"""

import re
from enum import Enum
from typing import NamedTuple

import numpy as np

from certify.formats.base import Text
from certify.formats.tables.cells import first_lines, is_plain
from certify.formats.tables.table_layout import HEADER_OPTION
from certify.inputs import Columns
from certify.support.arrays import ints

ENOUGH_ROWS = 8  # from here on, a first edge hardly ever equals the counts by chance

Fit = Enum("Fit", ["NO", "POSSIBLE", "LIKELY", "CERTAIN"])
HOLDS = (Fit.LIKELY, Fit.CERTAIN)  # then the lines are read as counts


class Counts(NamedTuple):
    line: int
    last_line: int
    order: int
    size: int | None
    like_an_edge: bool  # the line is as wide as the rows below it


def counts_above(text: Text) -> Counts | None:
    """What the first lines would declare, if they are counts."""
    if is_plain(text) or text.options.header is False:
        return None
    sample = first_lines(text)
    rows = [re.findall(r"[^\s,;|]+", re.split(r"\s#", row)[0]) for _, row in sample]
    if len(rows) < 2 or not _are_naturals(rows[0]):
        return None
    line, first = sample[0][0], list(map(int, rows[0]))
    if len(first) == 1 and len(rows[1]) == 1:
        two_lines = _are_naturals(rows[1]) and len(rows) > 2 and len(rows[2]) > 1
        return Counts(line, sample[1][0], first[0], int(rows[1][0]), False) if two_lines else None
    if len(first) == 1:
        alone = all(len(row) > 1 for row in rows[1:])  # else it is one of the isolated vertices
        return Counts(line, line, first[0], None, False) if alone else None
    if len(first) > 3 or first[0] != first[-2]:
        return None
    like_an_edge = len(first) == len(rows[1])
    numbers = [int(name) for row in rows[1:] for name in row[:2] if _are_naturals([name])]
    if like_an_edge and max(numbers, default=0) > first[0]:
        return None
    return Counts(line, line, first[0], first[-1], like_an_edge)


def fit_of(text: Text, counts: Counts, rest: Columns) -> Fit:
    """How well the counts describe the rows below them."""
    order, size, rows = counts.order, counts.size, len(rest.tails)
    if not rows:
        return Fit.NO
    numbered = _first_number(rest, order) is not None
    tight = order - int(np.asarray(rest.labels[-1])) in (0, 1) if numbered else False
    if size is None:
        fits = (
            order == rows or order == len(rest.labels) or (tight and order < 2 * len(rest.labels))
        )
        return _likely(text) if fits else Fit.NO
    if not (numbered or order == len(rest.labels)):
        return Fit.NO
    if size != rows and not (2 * size == rows and rows >= ENOUGH_ROWS):
        stands_out = not counts.like_an_edge or (tight and size > order and rows > 3)
        return Fit.POSSIBLE if stands_out else Fit.NO
    if not counts.like_an_edge or isinstance(rest.labels, tuple):
        return Fit.CERTAIN
    if rows >= ENOUGH_ROWS or text.options.header:
        return _likely(text)
    if not tight or rows < 2:
        return Fit.NO
    in_order = rows > 2 and bool((np.diff(rest.tails) >= 0).all())
    return Fit.LIKELY if size >= order or in_order else Fit.POSSIBLE


def doubt_counts(text: Text, counts: Counts, fit: Fit) -> None:
    advice = f"settle it with {HEADER_OPTION}"
    if fit is Fit.LIKELY:
        cause = "skipped as a count of the vertices or edges, though it could be part of the graph"
        text.doubt(counts.line, f"{cause}; {advice}")
    elif fit is Fit.POSSIBLE and text.options.header is None:
        taken = "an edge" if counts.like_an_edge else "part of the graph"
        cause = f"read as {taken}, though it could count the vertices and edges"
        text.doubt(counts.line, f"{cause}; {advice}")
    if fit in HOLDS:
        text.facts["counts"] = f"declared on line {counts.line}"


def with_order(text: Text, line: int, columns: Columns, order: int) -> Columns | None:
    """With the isolated vertices added, or None if the numbering does not show which they are."""
    if len(columns.labels) == order:
        return columns
    if (first := _first_number(columns, order)) is None:
        return None
    text.declared_order(line, str(order))
    vertex = ints(np.asarray(columns.labels) - first)
    tails, heads = vertex[columns.tails], vertex[columns.heads]
    return columns._replace(tails=tails, heads=heads, labels=range(first, first + order))


def _first_number(columns: Columns, order: int) -> int | None:
    """0 or 1, if the names are among so many numbers from there."""
    labels = columns.labels
    if not isinstance(labels, range | np.ndarray) or not len(labels) or labels[0] < 0:
        return None
    first = 1 if labels[0] else 0
    return first if labels[-1] < first + order else None


def _likely(text: Text) -> Fit:
    return Fit.CERTAIN if text.options.header else Fit.LIKELY


def _are_naturals(words: list[str]) -> bool:
    return bool(words) and all(re.fullmatch("0|[1-9][0-9]{0,17}", word) for word in words)

"""Matrix Market: a square matrix as the adjacency matrix of a graph on the vertices 1..n.

Boisvert, Pozo and Remington, "The Matrix Market exchange formats: initial design".
"""

import re
from collections.abc import Iterator
from typing import Any

from numpy.typing import NDArray

from certify.arrays import ints
from certify.formats.base import LineError, Parsed, Text, natural, quoted
from certify.formats.edges import EdgeRows, scan_rows
from certify.formats.integer_rows import Shape
from certify.formats.weights import NUMBER
from certify.inputs import Columns, Weights
from certify.text import counted

Rows = Iterator[tuple[int, list[str]]]
Entries = tuple[NDArray[Any], Weights | None]

_BANNER = re.compile(
    r"\s*+%+MatrixMarket\s+matrix\s+(coordinate|array)\s+(\w+)\s+"
    r"(general|symmetric|skew-symmetric|hermitian)\b",
    re.IGNORECASE,
)
_VALUES = {"pattern": 0, "integer": 1, "real": 1, "double": 1, "complex": 2}  # in each entry


def read(text: Text) -> Iterator[Parsed]:
    banner = _BANNER.match(text.head)
    if banner is None or banner[2].lower() not in _VALUES:
        raise LineError(1, 'expected a line like "%%MatrixMarket matrix coordinate real general"')
    storage, field, symmetry = (word.lower() for word in banner.groups())
    rows = ((line, row.split()) for line, row in text.lines() if row.lstrip()[:1] not in "%")
    line, words = next(rows, (text.last_line, []))
    order = _order(text, line, words, 3 if storage == "coordinate" else 2)
    if storage == "array":
        ends, weights = _dense_entries(text, rows, order, _VALUES[field], symmetry)
    else:
        ends, weights = _sparse_entries(text, line, rows, order, _VALUES[field])
        if len(ends) != (size := natural(line, words[2], "a number of entries")):
            cause = f"{counted(size, 'entry is', 'entries are')} declared, but the file has"
            raise LineError(line, f"{cause} {len(ends):,}")
    if weights is not None and not weights.all():
        text.doubt(None, "entries that are stored with the value 0 are read as edges")
    if symmetry == "skew-symmetric":
        weights = None  # an edge would have two
    tails, heads = ints(ends[:, 0] - 1), ints(ends[:, 1] - 1)
    yield Parsed(Columns(tails, heads, range(1, order + 1), False, weights), symmetry == "general")


def _order(text: Text, line: int, words: list[str], width: int) -> int:
    if len(words) != width:
        raise LineError(line, f"expected the size of the matrix, as {width} numbers")
    order, columns = (text.declared_order(line, word) for word in words[:2])
    if order != columns:
        raise LineError(line, f"an adjacency matrix is square, but this is {order} by {columns}")
    return order


def _sparse_entries(text: Text, size_line: int, rows: Rows, order: int, values: int) -> Entries:
    scanned = scan_rows(text, size_line, Shape(2 + values, " ", "%"))
    if scanned is not None and not len(scanned.singles):
        ends = scanned.ends
        if ends.min(initial=1) >= 1 and ends.max(initial=0) <= order:
            return ends, scanned.weights if values == 1 else None
    edges = EdgeRows(text)
    for line, words in rows:
        if len(words) < 2 + values:
            raise LineError(line, f"an entry has {2 + values} numbers, but this has {len(words)}")
        row, column = (natural(line, word, "an index") for word in words[:2])
        if min(row, column) < 1 or max(row, column) > order:
            raise LineError(line, f"the entry ({row}, {column}) lies outside 1 to {order}")
        edges.add(line, row, column, _decimal(words[2]) if values == 1 else "")
    return edges.pairs(), edges.weights()


def _dense_entries(text: Text, rows: Rows, order: int, values: int, symmetry: str) -> Entries:
    """Column by column; with a symmetry, only the lower triangle. A zero is no edge."""
    below = {"general": None, "skew-symmetric": 1}.get(symmetry, 0)
    places = (
        (row, column)
        for column in range(1, order + 1)
        for row in range(1 if below is None else column + below, order + 1)
    )
    edges = EdgeRows(text)
    for line, words in rows:
        numbers = list(map(_decimal, words))
        if len(words) != values or not all(map(NUMBER.fullmatch, numbers)):
            raise LineError(line, f"expected one value, not {quoted(' '.join(words))}")
        if (place := next(places, None)) is None:
            raise LineError(line, f"more values than a matrix of {order} by {order} has")
        if any(map(float, numbers)):
            edges.add(line, *place, numbers[0] if values == 1 else "")
    if next(places, None) is not None:
        raise LineError(text.last_line, "the values end early: the file is cut short")
    return edges.pairs(), edges.weights()


def _decimal(word: str) -> str:
    """Fortran writes 1.5D+00."""
    return word.replace("D", "e").replace("d", "e")

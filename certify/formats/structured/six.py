"""graph6, sparse6 and digraph6: one graph on each line, on the vertices 0..n-1."""

import re
from collections.abc import Iterable, Iterator

import numpy as np

from certify.errors import InputError, require_order
from certify.formats.base import LineError, Parsed, Text, line_ends
from certify.formats.structured.six_codec import decode_lines
from certify.inputs import Columns
from certify.support.arrays import ints

_DIGRAPH = re.compile(rb"(?<![^\r\n])[ \t]*+(?:>>digraph6<<|(?=&))([^\r\n]*+)")
_ORDER = re.compile(rb"&(?:~~(.{6})|~([^~]..)|([^~]))")


def read(text: Text) -> Iterator[Parsed]:
    return read_lines([text.data], text.options.max_order)


def read_lines(blocks: Iterable[bytes], max_order: int) -> Iterator[Parsed]:
    """The graphs in blocks of whole lines."""
    line = 1
    for block in blocks:
        pieces = _DIGRAPH.split(block) if b"&" in block or b"<<" in block else [block]
        for index, piece in enumerate(pieces):
            if index % 2 == 0 and piece.strip():
                yield from _undirected(line, piece, max_order)
            elif piece.strip():
                try:
                    yield Parsed(_directed(piece.strip(), max_order), arcs=True)
                except InputError as error:
                    raise LineError(line, str(error)) from None
            line += line_ends(piece)


def _undirected(line: int, block: bytes, max_order: int) -> Iterator[Parsed]:
    while block:
        union = decode_lines(block, max_order)
        yield from (Parsed(columns, arcs=False) for columns in union.graphs())
        line += union.lines
        if union.error is not None:
            raise LineError(line, union.error)
        block = block[union.consumed :]


def _directed(row: bytes, max_order: int) -> Columns:
    """After & and the number of vertices comes the adjacency matrix, row by row."""
    if not re.fullmatch(rb"&[?-~]*", row):
        raise InputError("digraph6 is & and then only characters from ? to ~")
    if (count := _ORDER.match(row)) is None:
        raise InputError("the number of vertices is cut short")
    digits = count[1] or count[2] or count[3]
    order = sum((digit - 63) << 6 * place for place, digit in enumerate(reversed(digits)))
    require_order(order, max_order)
    sixes = np.frombuffer(row[count.end() :], np.uint8) - 63
    if len(sixes) != (needed := (order * order + 5) // 6):
        raise InputError(
            f"digraph6 on {order:,} vertices has {needed:,} characters after the count, "
            f"but this line has {len(sixes):,}"
        )
    used = np.flatnonzero(sixes)
    which, bit = np.nonzero(np.unpackbits(sixes[used, None], axis=1)[:, 2:])
    cells = 6 * used[which] + bit
    tails, heads = np.divmod(cells[cells < order * order], max(order, 1))
    return Columns(ints(tails), ints(heads), range(order))

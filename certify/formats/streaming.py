"""An edge list of integers in pieces, for graphs that do not fit in memory."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from certify.files import FilePath
from certify.formats.base import LineError, Options, Text, line_ends, quoted
from certify.formats.decoding import decode_blocks
from certify.formats.integer_rows import Shape, scan
from certify.formats.layout import find_layout
from certify.formats.opening import read_blocks, whole_lines
from certify.formats.reader import naming, suffix_of

LONGEST_LINE = 1 << 20


class Chunk(NamedTuple):
    ends: NDArray[np.int64]  # of shape (k, 2): the file's own integers, a row for each edge
    singles: NDArray[np.int64]  # the vertices that stand alone on a line
    doubts: list[str]


def integer_chunks(path: FilePath, options: Options) -> Iterator[Chunk]:
    """Every row as it stands: nothing is merged or renumbered, and further columns are dropped."""
    with naming(path):
        blocks = decode_blocks(read_blocks(path, options.max_expansion), options.encoding)
        shape, line = None, 1
        for block in whole_lines(blocks, LONGEST_LINE):
            doubts: list[str] = []
            if shape is None and re.search(rb"(?:^|[\r\n])[ \t]*[^\s#%]", block):
                text = Text(block.decode(errors="replace").encode(), options, suffix_of(path))
                shape, skipped = _shape(text, line)
                block, line, doubts = (
                    text.data[text.offset_after(skipped) :],
                    line + skipped,
                    text.doubts,
                )
            rows = scan(block, shape or Shape(0))
            line += line_ends(block[: rows.consumed])
            if rows.consumed < len(block):
                row = block[rows.consumed :].splitlines()[0].decode(errors="replace")
                raise LineError(line, f"expected two plain integers, not {quoted(row)}")
            yield Chunk(rows.ends, rows.singles, doubts)


def _shape(text: Text, line: int) -> tuple[Shape, int]:
    layout = find_layout(text)
    if (layout.tail, layout.head) != (0, 1) or not layout.delimiter.isascii():
        raise LineError(line + max(layout.skipped - 1, 0), "the first two columns must be the ends")
    return Shape(0, layout.delimiter), layout.skipped

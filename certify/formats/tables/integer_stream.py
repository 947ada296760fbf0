"""An edge list of integers in pieces, for graphs that do not fit in memory."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from certify.errors import InputError
from certify.formats.base import LineError, Options, Text, line_ends, quoted
from certify.formats.common.integer_rows import Shape, scan
from certify.formats.tables.table_layout import Layout, find_layout
from certify.formats.unpacking.decoding import decode_blocks
from certify.formats.unpacking.opening import naming, read_blocks, suffix_of, whole_lines
from certify.support.files import FilePath

LONGEST_LINE = 1 << 20
HEAD_BLOCKS = 16


class Chunk(NamedTuple):
    ends: NDArray[np.int64]  # of shape (k, 2): the file's own integers, a row for each edge
    singles: NDArray[np.int64]  # the vertices that stand alone on a line


def head_and_rest(path: FilePath, options: Options) -> tuple[Text, Iterator[bytes]]:
    """About the first MiB of the file, and the blocks after it. All end at the end of a line."""
    blocks = decode_blocks(read_blocks(path, options.max_expansion), options.encoding)
    lines = whole_lines(blocks, LONGEST_LINE)
    start = b"".join(islice(lines, HEAD_BLOCKS))
    try:
        return Text(start.decode().encode(), options, suffix_of(path)), lines
    except UnicodeDecodeError:
        raise InputError("it is not text in UTF-8") from None


def integer_chunks(
    path: FilePath, options: Options, layout: Layout | None = None
) -> Iterator[Chunk]:
    """Every row as it stands: nothing is merged or renumbered, and further columns are dropped.

    Rows of several lengths may be no edges at all. They pass only where the ends have been named.
    """
    with naming(path):
        text, rest = head_and_rest(path, options)
        layout = layout or find_layout(text)
        if (layout.tail, layout.head) != (0, 1) or not layout.delimiter.isascii():
            raise LineError(layout.skipped, "the first two columns must be the ends")
        width = 0 if layout.chosen or options.format else max(layout.width, 2)
        line = layout.skipped + 1
        for block in chain([text.data[text.offset_after(layout.skipped) :]], rest):
            rows = scan(block, Shape(width, layout.delimiter))
            line += line_ends(block[: rows.consumed])
            if rows.consumed < len(block):
                row = block[rows.consumed :].splitlines()[0].decode(errors="replace")
                more = f" and {width - 2} more" * (width > 2)
                raise LineError(line, f"expected two plain integers{more}, not {quoted(row)}")
            yield Chunk(rows.ends, rows.singles)

"""graph6 and sparse6: one graph on each line, on the vertices 0..n-1."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from certify.formats.base import LineError, Parsed, Text
from certify.formats.six_codec import decode_lines
from certify.inputs import Columns


def read(text: Text) -> Iterator[Parsed]:
    return read_lines([text.data], text.options.max_order)


def read_lines(blocks: Iterable[bytes], max_order: int) -> Iterator[Parsed]:
    """The graphs in blocks of whole lines."""
    line = 1
    for block in blocks:
        while block:
            union = decode_lines(block, max_order)
            vertices = pairwise(union.vertex_offsets.tolist())
            edges = pairwise(union.edge_offsets.tolist())
            for (first, last), (start, stop) in zip(vertices, edges, strict=True):
                tails, heads = union.tails[start:stop] - first, union.heads[start:stop] - first
                yield Parsed(Columns(tails, heads, range(last - first)), arcs=False)
            line += union.lines
            if union.error is not None:
                raise LineError(line, union.error)
            block = block[union.consumed :]

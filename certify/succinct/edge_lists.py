"""Reads an integer edge list into temporary files: the graph of `read_graph`, in bounded memory."""

import tempfile
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from certify.errors import InputError
from certify.files import FilePath
from certify.formats import comments, suspects
from certify.formats.base import Options, Text
from certify.formats.catalogue import FORMATS
from certify.formats.decoding import decode_blocks
from certify.formats.detection import detect
from certify.formats.integer_rows import Shape, scan
from certify.formats.layout import Layout, find_layout
from certify.formats.opening import read_blocks, whole_lines
from certify.formats.reader import suffix_of
from certify.formats.streaming import LONGEST_LINE, integer_chunks
from certify.formats.weights import float_column
from certify.graph import Graph
from certify.inputs import Columns, Weights
from certify.succinct.columns import merge_mirrored, renumbered
from certify.succinct.disk import array_on_disk, read_back
from certify.text import counted

HEAD_BLOCKS = 16


class NotStreamable(Exception):
    """The file may be fine, but only the ordinary reader can tell. The message says why."""


def read_on_disk(path: FilePath, options: Options, folder: Path) -> tuple[Graph, list[str]]:
    """The graph, with its arrays in nameless files in `folder`, and the doubts about the file."""
    try:
        text = _head(path, options)
        layout = find_layout(text)
        ends, singles = _spooled_rows(path, options, folder)
        weights = _spooled_weights(path, text, layout, folder, len(ends))
    except InputError as error:
        raise NotStreamable(str(error).removeprefix(f"{path}: ")) from None
    if len(singles):
        text.doubt(None, f"read {counted(len(singles), 'line')} with one name as a vertex")
    columns = renumbered(ends, singles, folder)._replace(weights=weights)
    return _as_declared(text, layout, columns, folder), text.doubts


def _blocks(path: FilePath, options: Options) -> Iterator[bytes]:
    blocks = decode_blocks(read_blocks(path, options.max_expansion), options.encoding)
    return whole_lines(blocks, LONGEST_LINE)


def _head(path: FilePath, options: Options) -> Text:
    start = b"".join(islice(_blocks(path, options), HEAD_BLOCKS))
    try:
        text = Text(start.decode().encode(), options, suffix_of(path))
    except UnicodeDecodeError:
        raise InputError("it is not text in UTF-8") from None
    if not text.head.strip() or FORMATS[options.format or detect(text)] != "edgelist":
        raise InputError("it is not an edge list")
    return text


def _spooled_rows(
    path: FilePath, options: Options, folder: Path
) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    with tempfile.TemporaryFile(dir=folder) as ends, tempfile.TemporaryFile(dir=folder) as singles:
        for chunk in integer_chunks(path, options):
            ends.write(chunk.ends.tobytes())
            singles.write(chunk.singles.tobytes())
        return read_back(ends, np.int64).reshape(-1, 2), read_back(singles, np.int64)


def _spooled_weights(
    path: FilePath, text: Text, layout: Layout, folder: Path, size: int
) -> Weights | None:
    if not text.options.weight and (layout.weight is None or layout.weight >= layout.width):
        return None
    if layout.weight != 2:
        raise InputError("its weights are not in the third column")
    with tempfile.TemporaryFile(dir=folder) as file:
        runs = [_spool(chunk, file) for chunk in _third_column(path, text, layout) if len(chunk)]
        words = read_back(file, np.int64)
    if len(words) != size:
        raise InputError("not every row has a weight")
    if not any(is_float for is_float, _ in runs):
        return words
    weights, start = array_on_disk(folder, np.float64, size), 0
    for is_float, count in runs:
        run = words[start : start + count]
        if not is_float and (run.max() > 2**53 or run.min() < -(2**53)):
            raise InputError("its weights mix fractions with very large integers")
        weights[start : start + count] = run.view(np.float64) if is_float else run
        start += count
    return weights


def _spool(chunk: NDArray[Any], file: IO[bytes]) -> tuple[bool, int]:
    file.write(chunk.tobytes())
    return chunk.dtype.kind == "f", len(chunk)


def _third_column(path: FilePath, text: Text, layout: Layout) -> Iterator[NDArray[Any]]:
    rest = islice(_blocks(path, text.options), HEAD_BLOCKS, None)
    for block in chain([text.data[text.offset_after(layout.skipped) :]], rest):
        rows = scan(block, Shape(layout.width, layout.delimiter))
        third = float_column(rows.thirds) if isinstance(rows.thirds, list) else rows.thirds
        if third is None or rows.consumed < len(block):
            raise InputError("not every row has a plain number as its weight")
        yield third


def _as_declared(text: Text, layout: Layout, columns: Columns, folder: Path) -> Graph:
    """What `read_graph` does after the rows: heed the comments, and settle the direction."""
    suspects.check_first_row(text, layout, columns)
    parsed = comments.apply_comments(text, columns)
    if parsed.columns is not columns:
        text.doubt(None, "its comments change the vertices, and that step took ordinary memory")
    if text.options.directed:
        if parsed.arcs is False:
            raise NotStreamable("its undirected edges are to be read as arcs")
        return Graph(parsed.columns, directed=True)
    if parsed.arcs:
        text.doubt(None, "the file is directed, and its direction is ignored; --directed keeps it")
    merged = None if text.options.keep_rows else merge_mirrored(parsed.columns, folder)
    if merged is not None:
        text.doubt(
            None,
            "every edge is listed in both directions, so each pair is read as one edge"
            + ", with the lesser of its weights" * (merged.weights is not None)
            + "; --keep-rows keeps both",
        )
    return Graph(merged or parsed.columns)

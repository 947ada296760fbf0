"""`read_graph` and `read_graphs`: open, decode, tell the format, parse, and settle direction."""

import importlib
import io
import os
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain
from typing import NamedTuple

import numpy as np

from certify.errors import DEFAULT_MAX_ORDER, InputError
from certify.files import FilePath
from certify.formats import packed, planar_code, six
from certify.formats.base import (
    DEFAULT_MAX_EXPANSION,
    HEAD_BYTES,
    FileWarning,
    Options,
    Parsed,
    Text,
)
from certify.formats.catalogue import FORMATS
from certify.formats.decoding import decode, decode_blocks
from certify.formats.detection import detect
from certify.formats.direction import oriented
from certify.formats.opening import display_name, read_blocks, whole_lines
from certify.graph import Graph


class Reading(NamedTuple):
    graph: Graph
    doubts: list[str]  # each starts with the name of the file
    declares_arcs: bool = False
    mapped: bool = False  # the graph stays on disk, and may be too large to look through


def read_graph(
    path: FilePath,
    format: str | None = None,
    directed: bool = False,
    *,
    keep_rows: bool = False,
    weight: str | int | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    max_order: int = DEFAULT_MAX_ORDER,
    max_expansion: int = DEFAULT_MAX_EXPANSION,
) -> Graph:
    """The one graph in a file, which may be compressed. "-" is standard input.

    A file that cannot be read raises `InputError`, with the line and the cause. Where it can be
    read but leaves a doubt, that is a `FileWarning`. See docs/formats.md.

    format: edgelist, csv, graph6, sparse6, dimacs, metis, mtx, graphml, gml, pajek, json, dot, gfa
        or cgr. By default it is told from the content.
    directed: read the edges as arcs. Otherwise the graph is undirected, whatever the file says.
    keep_rows: keep both rows where a file lists every edge once in each direction.
    weight: the name of the weight's column or attribute, or the number of its column from 1.
    header, delimiter: of an edge list or CSV file, where they cannot be told.
    encoding: of a file that is neither UTF-8 nor marked as something else.
    max_order: the most vertices that a file may declare.
    max_expansion: how many times its own size a compressed file may grow to.
    """
    options = Options(
        format, directed, keep_rows, weight, header, delimiter, encoding, max_order, max_expansion
    )
    return _warned(read_one(path, options))


def read_graphs(
    path: FilePath,
    format: str | None = None,
    directed: bool = False,
    *,
    keep_rows: bool = False,
    weight: str | int | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    max_order: int = DEFAULT_MAX_ORDER,
    max_expansion: int = DEFAULT_MAX_EXPANSION,
) -> Iterator[Graph]:
    """Every graph in a file, with the arguments of `read_graph`.

    graph6 and sparse6 are read as the graphs are taken, in constant memory.
    """
    options = Options(
        format, directed, keep_rows, weight, header, delimiter, encoding, max_order, max_expansion
    )
    for reading in read_all(path, options):
        yield _warned(reading)


def read_one(path: FilePath, options: Options) -> Reading:
    readings = read_all(path, options)
    first, second = next(readings, None), next(readings, None)
    with naming(path):
        if first is None:
            raise InputError("the file holds no graph")
        if second is not None:
            raise InputError(
                "the file holds more than one graph; use certify.read_graphs, "
                "or `certify filter` for graph6 and sparse6"
            )
    return first


def read_all(path: FilePath, options: Options) -> Iterator[Reading]:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"expected the name of a file, not {type(path).__name__}")
    if options.format is not None and options.format not in FORMATS:
        raise InputError(f"there is no format {options.format!r}; choose from {', '.join(FORMATS)}")
    with naming(path):
        blocks = read_blocks(path, options.max_expansion)
        start = _start(blocks)
        if options.format == "cgr" or (options.format is None and packed.is_packed(start)):
            graph = packed.open_packed(path, lambda: _joined(start, blocks), options)
            yield Reading(graph, [], graph.directed, mapped=True)
            return
        for parsed, doubts in _parse(start, blocks, suffix_of(path), options):
            graph, changes = oriented(parsed, options)
            named = [f"{display_name(path)}: {doubt}" for doubt in doubts + changes]
            yield Reading(graph, named, parsed.arcs is not None and bool(np.any(parsed.arcs)))


@contextmanager
def naming(path: FilePath) -> Iterator[None]:
    """Put the name of the file before what is wrong with it."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{display_name(path)}: {error}") from None
    except MemoryError:
        raise InputError(f"{display_name(path)}: the graph exceeds the memory limit") from None


def suffix_of(path: FilePath) -> str:
    """The extension that tells the format: ".gr" for "roads.GR.gz"."""
    stem, suffix = os.path.splitext(os.fsdecode(path).lower())
    return os.path.splitext(stem)[1] if suffix in (".gz", ".bz2", ".xz") else suffix


def _start(blocks: Iterator[bytes]) -> bytes:
    """Enough to tell the format, even at four bytes for each character."""
    start = b""
    while len(start) <= 4 * HEAD_BYTES and (block := next(blocks, None)) is not None:
        start += block
    return start


def _parse(
    start: bytes, blocks: Iterator[bytes], suffix: str, options: Options
) -> Iterator[tuple[Parsed, list[str]]]:
    unnamed = options.format is None
    if options.format == "planar_code" or (unnamed and planar_code.is_planar_code(start)):
        yield from ((each, []) for each in planar_code.read_bytes(_joined(start, blocks), options))
        return
    if _is_six(start, suffix, options):
        lines = whole_lines(decode_blocks(chain([start], blocks), options.encoding))
        yield from ((parsed, []) for parsed in six.read_lines(lines, options.max_order))
        return
    text = decode(_joined(start, blocks), options, suffix)
    if options.format is None and not text.head.strip():
        raise InputError("the file is empty; --format edgelist reads it as a graph with no vertex")
    module = FORMATS[options.format or detect(text)]
    if module == "packed":
        raise InputError("this is not a packed graph, though its name says so")
    for parsed in importlib.import_module(f"certify.formats.{module}").read(text):
        yield parsed, text.doubts
        text.doubts = []


def _joined(start: bytes, blocks: Iterable[bytes]) -> bytes:
    buffer = io.BytesIO()  # grows in place, and hands its bytes over without a copy
    buffer.writelines(chain([start], blocks))
    return buffer.getvalue()


def _is_six(start: bytes, suffix: str, options: Options) -> bool:
    format = options.format
    if format is None:
        head = next(decode_blocks([start], options.encoding), b"")
        with suppress(InputError):
            format = detect(Text(head.decode(errors="replace").encode(), options, suffix))
    return format in ("graph6", "sparse6", "digraph6")


def _warned(reading: Reading) -> Graph:
    for doubt in reading.doubts:
        warnings.warn(doubt, FileWarning, stacklevel=3)
    return reading.graph

"""The bytes of a file or of standard input, decompressed where their content asks for it."""

import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from itertools import chain
from typing import Any

from certify.errors import InputError
from certify.formats.base import DEFAULT_MAX_EXPANSION
from certify.support.files import FilePath

BLOCK_BYTES = 1 << 16
FREE_EXPANSION = 32 << 20  # so many bytes may come out of any compressed file
XZ_MEMORY = 256 << 20
ZIP = (b"PK\x03\x04", b"PK\x05\x06")  # the second starts an empty archive
COMPRESSED_TWICE = "this is compressed twice, and the limit is once: unpack it"

_COMPRESSIONS = {
    "gzip": rb"\x1f\x8b",
    "bzip2": rb"BZh[1-9](?:1AY&SY|\x17rE8P\x90)",
    "xz": rb"\xfd7zXZ\0",
}


def display_name(path: FilePath) -> str:
    return "standard input" if path == "-" else str(path)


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


def read_blocks(
    path: FilePath, max_expansion: int = DEFAULT_MAX_EXPANSION, *, eager: bool = False
) -> Iterator[bytes]:
    """The content in pieces of bounded size. "-" is standard input.

    With `eager`, a piece is whatever a pipe has ready. It is read without the buffer and its lock,
    so the program can end while a thread still waits here.
    """
    with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as stream:
        source = getattr(stream, "raw", stream) if eager else stream
        blocks: Iterator[bytes] = iter(lambda: source.read(BLOCK_BYTES), b"")
        first = b""
        while len(first) < 16 and b"\n" not in first and (block := next(blocks, None)):
            first += block  # enough to tell the compression
        blocks = chain([first], blocks)
        kind = compression_of(first)
        if kind is not None:
            blocks = filter(None, _expand(blocks, kind, max_expansion))
            if (first := next(blocks, b"")).startswith(ZIP):
                raise InputError(COMPRESSED_TWICE)
            yield first
        yield from blocks


def whole_lines(blocks: Iterable[bytes], longest: int | None = None) -> Iterator[bytes]:
    """The same bytes, cut only after line ends."""
    pending = bytearray()
    for block in blocks:
        cut = max(block.rfind(b"\n"), block.rfind(b"\r", 0, -1)) + 1  # a last CR may await its LF
        if cut:
            yield bytes(pending) + block[:cut]
            pending.clear()
        pending += block[cut:]
        if longest is not None and len(pending) > longest:
            raise InputError(f"a line is longer than the limit of {longest:,} bytes")
    if pending:
        yield bytes(pending)


def compression_of(start: bytes) -> str | None:
    return next((kind for kind, magic in _COMPRESSIONS.items() if re.match(magic, start)), None)


def require_expansion(kind: str, taken: int, given: int, max_expansion: int) -> None:
    if given > max(FREE_EXPANSION, max_expansion * taken):
        raise InputError(
            f"the {kind} data expands beyond the limit of {max_expansion:,} times its size; "
            "raise it with --max-expansion (max_expansion= in Python)"
        )


def _expand(blocks: Iterable[bytes], kind: str, max_expansion: int) -> Iterator[bytes]:
    """Unlike `bz2.open` and `lzma.open`, this does not pass over a damaged later stream."""
    taken = given = 0
    stream = None  # a file may hold several, one after another
    for block in blocks:
        taken += len(block)
        while stream is not None or (block := block.lstrip(b"\0")):
            stream = stream or _decompressor(kind)
            piece = _decompress(stream, block, kind)
            given += len(piece)
            require_expansion(kind, taken, given, max_expansion)
            block = getattr(stream, "unconsumed_tail", b"")
            if stream.eof:
                block, stream = stream.unused_data, None
            elif not piece:
                break
            yield piece
    if stream is not None:
        raise InputError(f"the {kind} data is cut short")


def _decompressor(kind: str) -> Any:
    if kind == "gzip":
        import zlib

        return zlib.decompressobj(wbits=31)
    if kind == "bzip2":
        import bz2

        return bz2.BZ2Decompressor()
    import lzma

    return lzma.LZMADecompressor(memlimit=XZ_MEMORY)


def _decompress(stream: Any, block: bytes, kind: str) -> bytes:
    try:
        piece: bytes = stream.decompress(block, 4 * BLOCK_BYTES)
    except Exception as error:  # each of the three libraries has its own
        if "limit" in str(error):
            raise InputError(f"xz needs more than the limit of {XZ_MEMORY >> 20} MiB") from None
        raise InputError(f"the {kind} data is damaged ({error})") from None
    return piece

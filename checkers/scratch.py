"""Every array that a rule writes to comes from here: from memory, or from a nameless file."""

import mmap
from array import array
from contextlib import suppress
from contextvars import ContextVar
from typing import Any

from .c import Flags, Int, Sums, Table

FOLDER: ContextVar[Any] = ContextVar("the folder for scratch files", default=None)
PIECE = 1 << 18  # entries


def table(size: Int, fill: Int = 0) -> Table:
    return _array("i", size, fill)


def sums(size: Int, fill: Int = 0) -> Sums:
    return _array("q", size, fill)


def flags(size: Int, fill: Int = 0) -> Flags:
    return _array("B", size, fill)


def _array(code: str, size: Int, fill: Int) -> Flags | Table:
    entry = array(code, [fill])
    if size <= PIECE:
        return entry * size
    if size > 2**31:  # so an index into one table fits an entry of another
        raise MemoryError
    length, piece = size * entry.itemsize, (entry * 4096).tobytes()
    pages = _in_memory(length) if FOLDER.get() is None else _on_disk(length)
    while fill and pages.tell() < length:
        pages.write(piece[: length - pages.tell()])
    view: Any = memoryview(pages)
    return view.cast(code)  # type: ignore[no-any-return]


def _in_memory(length: int) -> mmap.mmap:
    """Zeros, which take no room until they are written to. Huge pages make that faster."""
    try:
        pages = mmap.mmap(-1, length, access=mmap.ACCESS_COPY)
    except OSError:
        raise MemoryError from None
    with suppress(AttributeError, OSError):
        pages.madvise(mmap.MADV_HUGEPAGE)
    return pages


def _on_disk(length: int) -> mmap.mmap:
    """The zeros are written out, so that a full disk is an error here and not a signal later."""
    import tempfile  # it takes longer to import than a small check does

    try:
        with tempfile.TemporaryFile(dir=FOLDER.get(), buffering=0) as file:
            while file.tell() < length:
                file.write(bytes(min(length - file.tell(), PIECE)))
            return mmap.mmap(file.fileno(), length)
    except OSError as error:
        cause = f"{error.strerror}, for {length:,} bytes of the checker's scratch space"
        raise OSError(error.errno, cause, str(FOLDER.get())) from None

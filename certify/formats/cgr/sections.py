"""Where everything lies in a .cgr file. docs/cgr.md describes the format."""

import struct
import zlib
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from certify.errors import InputError

MAGIC = b"\x89CGR\r\n\x1a\n"
VERSION = 1
MOST_EDGES = 2**31 - 2
# Magic, version, directed, weights, labels, a zero byte, order, size, label bytes, 16 zero bytes,
# and the checksum of the body. The checksum of all that follows.
_HEADER = struct.Struct("<8sIBBBxQQQ16xI")
HEADER_BYTES = _HEADER.size + 4
WEIGHT_TYPES = (None, "<i8", "<f8")
NUMBERED, INTEGERS, JSON_LINES = range(3)


class Layout(NamedTuple):
    directed: int
    weights: int  # an index into WEIGHT_TYPES
    labels: int
    order: int
    size: int
    label_bytes: int = 0

    def sections(self) -> dict[str, tuple[str, int]]:
        """The type and the length of each array, in the order of the file."""
        n, m = self.order, self.size
        found = {"tails": ("<i4", m), "heads": ("<i4", m), "offsets": ("<i8", n + 1)}
        if self.directed:
            found["splits"] = ("<i8", n)
        found |= dict.fromkeys(("targets", "edges", "cross"), ("<i4", 2 * m))
        if weight_type := WEIGHT_TYPES[self.weights]:
            found["weights"] = (weight_type, m)
        if self.labels == INTEGERS:
            found["labels"] = ("<i8", n)
        if self.labels == JSON_LINES:
            found |= {"label_offsets": ("<i8", n + 1), "label_text": ("u1", self.label_bytes)}
        return found

    def file_bytes(self) -> int:
        return HEADER_BYTES + sum(np.dtype(t).itemsize * n for t, n in self.sections().values())

    def arrays(self, data: Any) -> dict[str, NDArray[Any]]:
        """The sections as views of `data`, the whole file."""
        views, start = {}, HEADER_BYTES
        for name, (kind, count) in self.sections().items():
            views[name] = np.frombuffer(data, kind, count, start)
            start += views[name].nbytes
        return views

    def header(self, checksum: int) -> bytes:
        fields = _HEADER.pack(MAGIC, VERSION, *self, checksum)
        return fields + zlib.crc32(fields).to_bytes(4, "little")

    @classmethod
    def read(cls, header: bytes) -> tuple[Self, int]:
        """The layout that `header` declares, and the checksum of the body."""
        if not header or not MAGIC.startswith(header[: len(MAGIC)]):
            raise InputError("not a packed graph: it does not begin as a .cgr file does")
        if len(header) < HEADER_BYTES:
            raise InputError(f"truncated: the header has {len(header)} of its {HEADER_BYTES} bytes")
        _, version, *fields, checksum = _HEADER.unpack_from(header)
        if zlib.crc32(header[: _HEADER.size]) != int.from_bytes(header[_HEADER.size :], "little"):
            raise InputError("damaged: the checksum of the header is wrong")
        if version != VERSION:
            raise InputError(f"version {version} of the .cgr format; this certify reads {VERSION}")
        layout = cls(*fields)
        known = layout.directed < 2 and layout.weights < 3 and layout.labels < 3
        stray_text = layout.label_bytes and layout.labels != JSON_LINES
        if not known or stray_text or layout.header(checksum) != header:
            raise InputError("damaged: the header holds a value that the format does not define")
        if layout.size > MOST_EDGES:
            raise InputError(f"{layout.size:,} edges are more than the limit of {MOST_EDGES:,}")
        return layout, checksum


def body_checksum(data: Any) -> int:
    with memoryview(data) as whole, whole[HEADER_BYTES:] as body:
        return zlib.crc32(body)

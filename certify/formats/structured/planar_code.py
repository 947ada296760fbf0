"""planar_code, as plantri and nauty's planarg write it: plane graphs on the vertices 1..n.

A graph is its number of vertices, then the neighbours of each vertex, ended by 0. These entries
are single bytes; after a leading zero byte they take two, and after three zero bytes four.
"""

import re
from collections.abc import Iterator

import numpy as np

from certify.errors import InputError, require_order
from certify.formats.base import Options, Parsed, Text
from certify.inputs import Columns
from certify.support.arrays import ints

_HEADER = re.compile(rb">>planar_code(?: (le|be))?<<")
_BYTE_ORDERS = {b"be": ">", b"le": "<", None: "><"}


def is_planar_code(start: bytes) -> bool:
    return _HEADER.match(start) is not None


def read(text: Text) -> Iterator[Parsed]:
    return read_bytes(text.data, text.options)


def read_bytes(data: bytes, options: Options) -> Iterator[Parsed]:
    """Where the header names no byte order, the first graph that fits only one settles it."""
    at, count, byte_orders = 0, 0, _BYTE_ORDERS[None]
    while at < len(data):
        if header := _HEADER.match(data, at):  # files that were joined have one each
            at, byte_orders = header.end(), _BYTE_ORDERS[header[1]]
            continue
        count += 1
        width = 1 if data[at] else 4 if data.startswith(b"\0\0\0", at) else 2
        errors = []
        for byte_order in byte_orders:
            try:
                entry = np.dtype(f"{byte_order}u{width}")
                columns, at = _graph(data, at + width - 1, entry, options.max_order)
            except InputError as error:
                errors.append(error)
            else:
                byte_orders = byte_order if width > 1 else byte_orders
                break
        else:
            raise InputError(f"graph {count:,} of the planar_code: {errors[0]}")
        yield Parsed(columns, arcs=False)


def _graph(data: bytes, start: int, entry: np.dtype, max_order: int) -> tuple[Columns, int]:
    """The graph whose number of vertices is at `start`, and where the next one starts."""
    entries = np.frombuffer(data, entry, max(len(data) - start, 0) // entry.itemsize, start)
    order = int(entries[0]) if len(entries) else 1
    require_order(order, max_order)
    entries, window = entries[1:], 7 * order  # enough for a simple planar graph
    while len(stops := np.flatnonzero(entries[:window] == 0)) < order:
        if window >= len(entries):
            raise InputError("the file is cut short")
        window *= 2
    lists = entries[: stops[order - 1] + 1 if order else 0].astype(np.int64)
    if lists.max(initial=0) > order:
        raise InputError(f"there is no vertex {lists.max()} among 1 to {order}")
    tails, heads = np.cumsum(lists == 0)[lists > 0], lists[lists > 0] - 1
    keep, loops = tails < heads, np.flatnonzero(tails == heads)
    if not np.array_equal(np.sort(tails * order + heads), np.sort(heads * order + tails)):
        raise InputError("a vertex lists a neighbour that does not list it in return")
    if not np.array_equal(tails[loops[::2]], tails[loops[1::2]]):
        raise InputError("a vertex lists only one of the two ends of a loop")
    keep[loops[::2]] = True
    columns = Columns(ints(tails[keep]), ints(heads[keep]), range(1, order + 1))
    return columns, start + (1 + len(lists)) * entry.itemsize

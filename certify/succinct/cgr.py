"""Opens a packed graph: the file is mapped and checked, and nothing of it is copied."""

import mmap
import os
import stat
from typing import Any

from numpy.typing import NDArray

from certify.errors import DEFAULT_MAX_ORDER, InputError, require_order
from certify.files import FilePath
from certify.graph import Graph
from certify.inputs import Columns, Labels
from certify.succinct.adjacency import adjacency_of, columns_held
from certify.succinct.audit import audit
from certify.succinct.labels import StoredLabels
from certify.succinct.layout import HEADER_BYTES, MAGIC, Layout, body_checksum

__all__ = ["MAGIC", "graph_in", "is_mapped", "open_cgr"]


def open_cgr(path: FilePath, max_order: int = DEFAULT_MAX_ORDER) -> Graph:
    """The graph in a .cgr file. Raises InputError, with the cause, if the file is not intact."""
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):
            raise InputError("a packed graph is mapped, so it must be an ordinary file")
        with open(path, "rb") as file:
            data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) if status.st_size else b""
        return graph_in(data, max_order)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from error
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def graph_in(data: bytes | mmap.mmap, max_order: int = DEFAULT_MAX_ORDER) -> Graph:
    """The graph in the bytes of a .cgr file, which it goes on using."""
    layout, checksum = Layout.read(data[:HEADER_BYTES])
    require_order(layout.order, max_order)
    if len(data) != layout.file_bytes():
        cause = "truncated" if len(data) < layout.file_bytes() else "damaged"
        raise InputError(f"{cause}: {len(data):,} bytes, but {layout.file_bytes():,} are declared")
    if body_checksum(data) != checksum:
        raise InputError("damaged: the checksum of the contents is wrong")
    try:
        return _audited_graph(layout, layout.arrays(data))
    except InputError as error:
        raise InputError(f"damaged: {error}") from None


def is_mapped(graph: Graph) -> bool:
    """Whether the edges lie in a file, and not on the heap."""
    return isinstance(getattr(graph.tails.base, "obj", None), mmap.mmap)


def _audited_graph(layout: Layout, arrays: dict[str, NDArray[Any]]) -> Graph:
    tails, heads, directed = arrays["tails"], arrays["heads"], bool(layout.directed)
    graph = Graph(Columns(tails, heads, _labels(layout, arrays), directed, arrays.get("weights")))
    names = ("offsets", "splits", "targets", "edges", "cross")
    columns_held(graph).update({name: arrays.get(name) for name in names})
    audit(tails, heads, adjacency_of(graph), directed)
    return graph


def _labels(layout: Layout, arrays: dict[str, NDArray[Any]]) -> Labels:
    if "label_text" not in arrays:
        return arrays.get("labels", range(layout.order))
    offsets = arrays["label_offsets"]
    if offsets[0] != 0 or offsets[-1] != layout.label_bytes:
        raise InputError("the offsets of the labels do not span their text")
    return StoredLabels(offsets, arrays["label_text"].data)

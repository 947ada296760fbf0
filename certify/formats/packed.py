"""The .cgr files of `certify pack`, which are mapped and never copied."""

import mmap
import os
from collections.abc import Callable

from certify.errors import InputError
from certify.files import FilePath
from certify.formats.base import Options
from certify.graph import Graph


def is_packed(start: bytes) -> bool:
    if b"\0" not in start[:256]:  # so that reading text does not load the succinct kernels
        return False
    from certify.succinct.cgr import MAGIC

    return start.startswith(MAGIC)


def open_packed(path: FilePath, content: Callable[[], bytes], options: Options) -> Graph:
    """The graph as it was packed. Only a pipe or a compressed file has its `content` read."""
    from certify.succinct.cgr import MAGIC, graph_in

    mapped = None
    if path != "-" and os.path.isfile(path):
        with open(path, "rb") as file:
            if file.read(len(MAGIC)) == MAGIC:
                mapped = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    graph = graph_in(content() if mapped is None else mapped, options.max_order)
    if options.directed and not graph.directed:
        raise InputError("the graph was packed without direction; pack it again with --directed")
    return graph

"""Cuts a stream of lines into chunks, without keeping a slow producer's lines waiting."""

import queue
import threading
import time
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from certify.formats.base import line_ends
from certify.many_graphs.batching import PATIENCE


class Chunk(NamedTuple):
    first_line: int
    data: bytes  # whole lines


def chunks(blocks: Iterable[bytes], size: int) -> Iterator[Chunk | None]:
    """Regroup blocks of whole lines into about `size` bytes. None says that nothing has come."""
    arrivals: queue.Queue[bytes | Exception] = queue.Queue(8)
    threading.Thread(target=_pump, args=(blocks, arrivals), daemon=True).start()
    line, end = 1, None
    while end is None:
        data, end = _gather(arrivals, size)
        if not data:
            yield None
        start = 0
        while start < len(data):
            stop = data.find(b"\n", start + size, len(data) - size // 2) + 1 or len(data)
            yield Chunk(line, data[start:stop])
            line, start = line + line_ends(data[start:stop]), stop
    if not isinstance(end, StopIteration):
        raise end


def _pump(blocks: Iterable[bytes], arrivals: queue.Queue[bytes | Exception]) -> None:
    """A read cannot time out on every system, so a thread does the waiting."""
    try:
        for block in blocks:
            arrivals.put(block)
        arrivals.put(StopIteration())
    except Exception as error:
        arrivals.put(error)


def _gather(arrivals: queue.Queue[bytes | Exception], size: int) -> tuple[bytes, Exception | None]:
    data, deadline = b"", time.monotonic() + PATIENCE
    while len(data) < size:
        try:
            arrival = arrivals.get(timeout=max(deadline - time.monotonic(), 0))
        except queue.Empty:
            break
        if isinstance(arrival, Exception):
            return data, arrival
        data += arrival
    return data, None

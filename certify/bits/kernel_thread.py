"""Turns a kernel that writes to an `Output` into an iterator of chunks."""

import threading
from collections.abc import Callable, Iterator
from queue import SimpleQueue

from certify.bits.output import Output
from certify.support.native import Ints


class _Abandoned(BaseException):
    """Unwinds a kernel whose reader has gone."""


class _Worker(threading.Thread):
    abandoned = False


def breathe() -> None:
    """Compiled loops call this now and then: only Python code lets Ctrl-C and other threads in."""
    if getattr(threading.current_thread(), "abandoned", False):
        raise _Abandoned


def chunks_of(kernel: Callable[[Output], object]) -> Iterator[Ints]:
    """What `kernel` puts, as it puts it.

    A compiled kernel cannot yield, so it runs in a thread of its own. The two take turns: the
    kernel works only while the reader waits for a chunk, and stops if the iterator is closed.
    """
    ready: SimpleQueue[Ints | BaseException | None] = SimpleQueue()
    wanted: SimpleQueue[bool] = SimpleQueue()

    def hand_over(chunk: Ints) -> None:
        ready.put(chunk)
        if not wanted.get():
            raise _Abandoned

    def work() -> None:
        try:
            output = Output(hand_over)
            kernel(output)
            output.flush()
            ready.put(None)
        except BaseException as error:
            ready.put(error)

    worker = _Worker(target=work, name="certify-kernel", daemon=True)
    worker.start()
    try:
        while (item := ready.get()) is not None:
            if isinstance(item, BaseException):
                raise item
            yield item
            wanted.put(True)
    finally:
        worker.abandoned = True  # for a kernel that is at work because the reader was interrupted
        wanted.put(False)

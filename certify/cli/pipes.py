"""An output pipe whose reader has gone, as after `| head`."""

import errno
import io
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TextIO


def expect_closed_pipes() -> None:
    """From now on, writing to such a pipe raises BrokenPipeError on Windows too."""
    if sys.platform == "win32":
        sys.stdout, sys.stderr = _guarded(sys.stdout), _guarded(sys.stderr)


def discard_output() -> None:
    """Python flushes at exit, and would complain of the pipe then."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _guarded(stream: TextIO) -> TextIO:
    if not stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode):
        return stream
    pipe: Any = _WindowsPipe(stream)
    by_lines = bool(stream.line_buffering)
    return io.TextIOWrapper(
        pipe, stream.encoding, stream.errors, line_buffering=by_lines, write_through=True
    )


class _WindowsPipe(io.BufferedIOBase):
    """There the error is EINVAL, which anywhere but in a write to a pipe means something else."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return self._stream.fileno()

    def write(self, data: Any) -> int:
        with _as_broken_pipe():
            return self._stream.buffer.write(data)

    def flush(self) -> None:
        with _as_broken_pipe():
            self._stream.buffer.flush()


@contextmanager
def _as_broken_pipe() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.errno != errno.EINVAL:
            raise
        raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE)) from error

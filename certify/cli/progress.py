"""One line of progress on a terminal, once work has lasted a moment. Elsewhere, nothing."""

import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, suppress
from typing import Any, TextIO, cast

from certify.support.text import plain

DELAY, INTERVAL = 0.7, 0.1  # seconds
WIDTH = 20


class Progress:
    """A thread repaints the line, also while a kernel or a rule runs: they release the GIL."""

    def __init__(self, terminal: TextIO) -> None:
        self._terminal = terminal
        self._state: tuple[str, float | None] = ("", None)
        self._painted = 0  # columns
        self._mid_line = False
        self._lock = threading.RLock()
        self._finished = threading.Event()

    def show(self, text: str, share: float | None = None) -> None:
        """Say what is going on, and what share of all the work is done, if that is known."""
        self._state = text, share

    @contextmanager
    def hidden(self) -> Iterator[None]:
        """Clear the line while something else is written to the terminal."""
        with self._lock:
            if self._painted:
                self._paint("")
            yield

    def write(self, text: str) -> int:
        """This object stands in for `sys.stderr`, so that a note never runs into the line."""
        with self.hidden():
            self._mid_line = not text.endswith("\n") if text else self._mid_line
            return self._terminal.write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._terminal, name)

    def _run(self) -> None:
        start, pause = time.monotonic(), DELAY
        while not self._finished.wait(pause):
            pause = INTERVAL
            with self._lock, suppress(OSError):  # the terminal may be gone
                if not self._mid_line:
                    columns = os.get_terminal_size(self._terminal.fileno()).columns or 80
                    self._paint(_line(*self._state, time.monotonic() - start)[: columns - 1])

    def _paint(self, line: str) -> None:
        self._terminal.write(f"\r{line:{self._painted}}\r")
        self._terminal.flush()
        self._painted = len(line)


def _line(text: str, share: float | None, seconds: float) -> str:
    if share is None:
        at = abs(int(seconds / INTERVAL) % (2 * (WIDTH - 4)) - (WIDTH - 4))
        bar = "-" * at + "####"
    else:
        bar = "#" * round(WIDTH * min(share, 1))
    return f"[{bar:-<{WIDTH}}] {int(seconds // 60)}:{int(seconds % 60):02} {plain(text)}"


@contextmanager
def progress(file: str = "") -> Iterator[Progress]:
    """Show progress during the block, unless `file` is being typed at the terminal."""
    display = Progress(sys.stderr)
    if not sys.stderr.isatty() or (file == "-" and sys.stdin.isatty()):
        yield display
        return
    painter = threading.Thread(target=display._run, daemon=True)
    painter.start()
    try:
        with redirect_stderr(cast(TextIO, display)):
            yield display
    finally:
        display._finished.set()
        painter.join()
        display.write("")

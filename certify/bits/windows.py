"""An order of the vertices that is too long to keep, recomputed for one window at a time."""

from collections.abc import Callable, Iterator

from certify.support.arrays import empty
from certify.support.native import Ints

LOW_MEMORY_WINDOWS = 4  # so the window takes 8 bits for each vertex


class Windows:
    """`fill(start, window)` writes the entries from `start` on into `window`.

    In ordinary memory there is one window, so `fill` runs once. Each window overwrites the last.
    """

    def __init__(self, fill: Callable[[int, Ints], None], length: int, low_memory: bool) -> None:
        self._fill, self._length = fill, length
        self._buffer = empty(length // (LOW_MEMORY_WINDOWS if low_memory else 1) + 1)
        self._starts = range(0, length, len(self._buffer))
        self._held = -1

    def forwards(self) -> Iterator[Ints]:
        return map(self._window, self._starts)

    def backwards(self) -> Iterator[Ints]:
        """The last window first. The entries within each are not reversed."""
        return map(self._window, reversed(self._starts))

    def _window(self, start: int) -> Ints:
        window = self._buffer[: self._length - start]
        if self._held != start:
            self._fill(start, window)
            self._held = start
        return window

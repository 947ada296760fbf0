"""Ctrl-C within a second. Python raises KeyboardInterrupt only once a kernel has returned."""

import os
import signal
import sys
import threading
import time
from collections.abc import Callable
from functools import partial

from certify.cli.console import INTERRUPTED, complain
from certify.support.files import remove_unfinished

GRACE = 0.4  # seconds for the main thread to stop in the ordinary way


def interruptible(command: Callable[[], int]) -> int:
    """Run the one command of this process, while a thread listens for the signal."""
    if signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        return command()
    ended = threading.Event()
    threading.Thread(target=_stop_on_signal, args=(_listen(), ended), daemon=True).start()
    try:
        return command()
    finally:
        ended.set()


def _listen() -> Callable[[int], bytes]:
    """Returns a reader of the numbers of the signals that arrive."""
    if sys.platform == "win32":
        import socket  # slow to import, but a pipe will not do there

        listener, teller = socket.socketpair()
        teller.setblocking(False)
        signal.set_wakeup_fd(teller.detach())
        return listener.recv
    reading, writing = os.pipe()
    os.set_blocking(writing, False)
    signal.set_wakeup_fd(writing)
    return partial(os.read, reading)


def _stop_on_signal(receive: Callable[[int], bytes], ended: threading.Event) -> None:
    while signal.SIGINT not in receive(64):
        pass
    time.sleep(GRACE)
    try:
        remove_unfinished()
        if not ended.is_set():
            complain("interrupted", INTERRUPTED)
            sys.stderr.flush()
    finally:
        os._exit(INTERRUPTED)

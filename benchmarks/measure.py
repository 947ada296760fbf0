"""Timing, memory and tables, for all suites."""

import gc
import multiprocessing
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")

# A child's peak starts at the size of its parent, so a small process stands between it and us.
LAUNCHER = """
import os, sys, time
start, quiet = time.perf_counter(), [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
child = os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=quiet)
_, status, usage = os.wait4(child, 0)
print(time.perf_counter() - start, 1024 * usage.ru_maxrss)
sys.exit(os.waitstatus_to_exitcode(status))
"""


def seconds(work: Callable[..., object], *arguments: Any, repeats: int = 3) -> float:
    """The best of a few runs, since noise only ever adds time. Long work is run once."""
    times: list[float] = []
    while len(times) < repeats and sum(times) < 3:
        gc.collect()
        start = time.perf_counter()
        kept = work(*arguments)  # freeing the answer is not part of finding it
        times.append(time.perf_counter() - start)
        del kept
    return min(times)


def whole_process(command: list[str], repeats: int = 3) -> tuple[float, int]:
    """The seconds of the best run, and its peak resident bytes. It must exit with 0."""
    runs: list[tuple[float, int]] = []
    while len(runs) < repeats and sum(taken for taken, _ in runs) < 3:
        launch = [sys.executable, "-I", "-S", "-c", LAUNCHER, *command]
        taken, peak = subprocess.check_output(launch).split()
        runs.append((float(taken), int(peak)))
    return min(runs)


def in_new_process(work: Callable[..., T], *arguments: Any) -> T:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def status_bytes(field: str, process: int | str = "self") -> int:
    """A figure such as VmHWM or RssAnon, from Linux's status file for the process."""
    lines = Path(f"/proc/{process}/status").read_text().splitlines()
    return 1024 * next((int(line.split()[1]) for line in lines if line.startswith(f"{field}:")), 0)


def peak_growth(work: Callable[..., object], *arguments: Any) -> int:
    """How many bytes `work` adds to the resident memory, at its peak."""
    Path("/proc/self/clear_refs").write_text("5")  # resets the recorded peak
    before = status_bytes("VmRSS")
    work(*arguments)
    return status_bytes("VmHWM") - before


def table(title: str, header: list[str], rows: Iterable[list[object]]) -> None:
    """Print a Markdown table, each row as soon as it is measured."""
    print(f"\n### {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(_cell, row))} |", flush=True)


def _cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.2f}"
    return f"{value:,}" if isinstance(value, int) else str(value)

"""Timing, memory and tables, for all suites."""

import gc
import multiprocessing
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")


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

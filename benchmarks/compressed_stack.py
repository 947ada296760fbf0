"""The optima on packed forests, as whole commands: bits per vertex, and time."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks import families
from benchmarks.low_memory import TINY, Files
from benchmarks.measure import table

FORESTS = families.path, families.caterpillar, families.random_tree
OTHERS = "maximum-independent-set", "maximum-matching"  # a cover is the first one's complement
RUNS = {"minimum-dominating-set": (4, 128, 4096), **dict.fromkeys(OTHERS, (128,))}


def run(scale: float) -> None:
    n = max(int(10**7 * scale), 2 * TINY)
    with tempfile.TemporaryDirectory() as folder:
        table(
            f"--low-memory on {n:,} vertices, verified, with the certificate streamed to a file",
            ["problem", "graph", "p", "bits/vertex", "ordinary", "seconds", "time / ordinary"],
            _rows(Files(Path(folder)), n),
        )


def _rows(files: Files, n: int) -> Iterator[list[object]]:
    for task, choices in RUNS.items():
        for family in FORESTS:
            usual_bits, usual = files.measure(task, family, n)
            for p in choices:
                flags = "--low-memory", "-p", str(p)
                bits, seconds = files.measure(task, family, n, *flags)
                yield [task, family.__name__, p, bits, round(usual_bits), seconds, seconds / usual]

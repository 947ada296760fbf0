"""Bits per vertex and time of certify.succinct, beside the ordinary functions on the same file.

Memory is the peak RssAnon of a process above that of the same command on a tiny graph.
"""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks import families
from benchmarks.measure import in_new_process, status_bytes, table
from certify import Graph, read_graph
from certify.formats.cgr.packing import write_cgr

TINY = 50
# Each takes the graph, the output and the mode, and writes one list as int32s.
STREAM = """
import sys, certify, certify.succinct
graph = certify.read_graph(sys.argv[1])
with open(sys.argv[2], "wb") as file:
    if sys.argv[3:]:
        file.writelines(certify.succinct.{0}(graph, linear_bits="--linear-bits" in sys.argv))
    else:
        file.write(certify.blocks(graph).certificate._{0})
"""


class Usage(NamedTuple):
    peak: int
    seconds: float


def random_graph(n: int) -> families.Edges:
    """2n random edges, which leave many cut vertices and bridges."""
    return np.random.default_rng(0).integers(0, n, (2 * n, 2))


def dense_biconnected(n: int) -> families.Edges:
    return families.random_biconnected(n, 64)


def ring_with_a_k4(n: int) -> families.Edges:
    """One block, with two crossing chords: the K4 subdivision runs through all of it."""
    return np.concatenate([families.cycle(n), [[0, n // 2], [n // 4, 3 * n // 4]]])


def pack(family: families.Family, order: int, path: Path) -> None:
    write_cgr(Graph(families.shuffled(family(order)), order=order), path)


def usage(task: str, graph: Path, flags: list[str]) -> Usage:
    """Run a stream of certify.succinct, named as in Python, or else a command of `certify`."""
    output = graph.with_suffix(".certb")
    if task in ("cut_vertices", "bridges"):
        words = ["-c", STREAM.format(task), str(graph), str(output)]
    else:
        words = ["-m", "certify", *task.split(), str(graph), "-o", str(output)]
    peak, start = 0, time.perf_counter()
    with subprocess.Popen([sys.executable, *words, *flags], stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, status_bytes("RssAnon", process.pid))
            time.sleep(0.002)
    seconds = time.perf_counter() - start
    if process.returncode:
        raise RuntimeError(f"{task} exited with {process.returncode}")
    output.unlink()
    return Usage(peak, seconds)


class Files:
    """Packs each graph once."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def path(self, family: families.Family, order: int) -> Path:
        path = self.folder / f"{family.__name__}-{order}.cgr"
        if not path.exists():
            in_new_process(pack, family, order, path)
        return path

    def measure(
        self, task: str, family: families.Family, order: int, *flags: str
    ) -> tuple[float, float]:
        """Bits per vertex, and seconds."""
        tiny, large = (usage(task, self.path(family, n), [*flags]) for n in (TINY, order))
        return 8 * (large.peak - tiny.peak) / order, large.seconds


ST = "st-numbering --source 0 --sink 1"
SPARSE: list[tuple[str, families.Family, int]] = [
    ("biconnected", families.random_biconnected, 10**7),
    ("cut_vertices", random_graph, 10**7),
    ("bridges", random_graph, 10**7),
    ("blocks", random_graph, 10**7),
    ("outerplanar", families.maximal_outerplanar, 10**7),
    ("outerplanar", ring_with_a_k4, 10**7),
    (ST, families.random_biconnected, 10**6),
    (ST, families.random_biconnected, 10**7),
]


def sparse_rows(files: Files, sized: Callable[[int], int]) -> Iterator[list[object]]:
    for task, family, full_order in SPARSE:
        order = sized(full_order)
        bits, seconds = files.measure(task, family, order, "--low-memory")
        usual_bits, usual = files.measure(task, family, order)
        size = read_graph(files.path(family, order)).size
        name = task.split()[0]
        yield [name, family.__name__, order, size, bits, usual_bits, seconds, seconds / usual]


def density_rows(files: Files, order: int) -> Iterator[list[object]]:
    runs = [(task, "--linear-bits") for task in ("cut_vertices", "biconnected", ST)]
    for task, flag in [*runs, ("cut_vertices", "--low-memory")]:
        bits, seconds = files.measure(task, families.random_biconnected, order, flag)
        dense_bits, dense_seconds = files.measure(task, dense_biconnected, order, flag)
        growth = f"{dense_bits / bits - 1:+.0%}" if bits > 0 else "-"
        yield [task.split()[0], flag, bits, dense_bits, growth, seconds, dense_seconds]


def run(scale: float) -> None:
    def sized(order: int) -> int:
        return max(int(order * scale), 2 * TINY)

    with tempfile.TemporaryDirectory() as folder:
        files = Files(Path(folder))
        header = ["task", "graph", "n", "m", "bits/vertex", "ordinary bits/vertex", "seconds"]
        title = "--low-memory on a mapped graph, verified, with the output streamed to a file"
        table(title, [*header, "time / ordinary"], sparse_rows(files, sized))
        title = f"Average degree 4 and 64, on {sized(10**6):,} vertices"
        header = ["task", "mode", "bits at 4", "bits at 64", "growth", "s at 4", "s at 64"]
        table(title, header, density_rows(files, sized(10**6)))

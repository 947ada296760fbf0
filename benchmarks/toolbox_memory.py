"""Bits per vertex of the toolbox under `--low-memory`, with the certificate streamed to a file."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks import families
from benchmarks.low_memory import TINY, usage
from benchmarks.measure import table
from benchmarks.toolbox import cases, graphs, weights
from certify import Graph
from certify.formats.cgr.packing import write_cgr


def run(scale: float) -> None:
    n = max(int(2 * 10**6 * scale), 2 * TINY)
    with tempfile.TemporaryDirectory() as folder:
        table(
            f"The toolbox with --low-memory, at {n:,} vertices",
            ["function", "graph", "bits/vertex", "ordinary bits/vertex", "time / ordinary"],
            _rows(Path(folder), n),
        )


def _rows(folder: Path, n: int) -> Iterator[list[object]]:
    shapes = {order: graphs(order) for order in (TINY, n)}
    for case in cases():
        task = case.problem + (" --source 0" if case.problem.endswith("search") else "")
        files = [
            _pack(shapes[order][case.graph], case.directed, folder / f"{order}.cgr")
            for order in shapes
        ]
        tiny, small = (usage(task, file, ["--low-memory"]) for file in files)
        ordinary = usage(task, files[1], [])
        bits = [8 * (run.peak - tiny.peak) / n for run in (small, ordinary)]
        yield [case.problem, case.graph, *bits, small.seconds / ordinary.seconds]


def _pack(edges: families.Edges, directed: bool, path: Path) -> Path:
    write_cgr(Graph(edges, directed=directed, weights=weights(len(edges))), path)
    return path

"""Reading files: against numpy.loadtxt and igraph, and a small answer against start-up."""

import functools
import os
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Iterator
from pathlib import Path

import igraph
import numpy as np

from benchmarks.measure import seconds, table
from certify.formats import FileWarning, read_graph

ROOT = Path(__file__).parent.parent
SMALL_FILE = "examples/data/florentine.edges"


def run(scale: float) -> None:
    header = ["file", "lines", "read_graph (s)", "numpy.loadtxt (s)", "ratio"]
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore", FileWarning)
        warnings.simplefilter("ignore", RuntimeWarning)  # igraph's, about absent weights
        rows = _large_files(Path(folder, "edges.txt"), max(int(10**7 * scale), 100))
        table("Reading an edge list", header, rows)
        header = ["file", "edges", "read_graph (s)", "igraph (s)", "ratio", "growth", "igraph's"]
        rows = _files_of_igraph(Path(folder, "graph"), max(int(10**6 * scale), 100))
        table("Reading what igraph writes", header, rows)
    header = ["command", "certify (s)", 'python -c "import numpy" (s)', "ratio"]
    table("Answering and verifying a small file", header, _small_file())


def _large_files(path: Path, lines: int) -> Iterator[list[object]]:
    random = np.random.default_rng(1)
    ends = random.integers(lines // 4, size=(lines, 2))
    few = ends[: lines // 10]
    once = np.unique(np.sort(few, axis=1), axis=0)[: len(few) // 2]
    files = [
        ("integers", ends, " ", np.int64),
        ("integers, with commas", few, ",", np.int64),
        ("integers, each edge both ways", np.concatenate([once, once[:, ::-1]]), " ", np.int64),
        ("integers of up to 18 digits", few * 99_999_999_977, " ", np.int64),
        (
            "integers, with decimal weights",
            np.c_[few.astype(object), random.random(len(few))],
            " ",
            float,
        ),
        ("names", np.char.add("v", few.astype(str)), " ", str),
    ]
    for name, rows, delimiter, kind in files:
        _write(path, rows, delimiter)
        ours = seconds(read_graph, path)
        theirs = seconds(functools.partial(np.loadtxt, path, kind, delimiter=delimiter))
        yield [name, len(rows), ours, theirs, ours / theirs]


def _files_of_igraph(path: Path, size: int) -> Iterator[list[object]]:
    """Growth is the time for an edge, as a multiple of that in a file a tenth the size."""
    for name, format, weighted in [
        ("names", "ncol", False),
        ("names, with weights", "ncol", True),
        ("GraphML", "graphml", False),
        ("GraphML, with weights", "graphml", True),
        ("GML", "gml", False),
        ("GML, with weights", "gml", True),
    ]:
        ours, theirs = [], []
        for edges in (size // 10, size):
            random = np.random.default_rng(1)
            graph = igraph.Graph(edges // 4, random.integers(edges // 4, size=(edges, 2)).tolist())
            graph.vs["name"] = [f"v{vertex}" for vertex in range(edges // 4)]
            if weighted:
                graph.es["weight"] = random.random(edges).tolist()
            graph.write(str(path), format)
            ours.append(seconds(read_graph, path))
            theirs.append(seconds(igraph.Graph.Read, str(path), format))
        growth = [large / small / 10 for small, large in (ours, theirs)]
        yield [name, size, ours[1], theirs[1], ours[1] / theirs[1], *growth]


def _write(path: Path, rows: np.ndarray, delimiter: str) -> None:
    template = delimiter.join(["%s"] * rows.shape[1]) + "\n"
    with open(path, "w") as file:
        for part in np.array_split(rows, 100):
            file.write(template * len(part) % tuple(part.ravel().tolist()))


def _small_file() -> Iterator[list[object]]:
    """Both sides run from cached bytecode, as they do once installed."""
    with tempfile.TemporaryDirectory() as cache:
        environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": cache}

        def start(*arguments: str) -> None:
            command = [sys.executable, *arguments]
            subprocess.run(command, check=True, capture_output=True, cwd=ROOT, env=environment)

        for name in ("outerplanar", "classify"):
            commands = [("-m", "certify", name, SMALL_FILE), ("-c", "import numpy")]
            rounds = [[seconds(start, *c, repeats=1) for c in commands] for _ in range(8)]
            ours, baseline = map(min, zip(*rounds, strict=True))
            yield [f"certify {name}", ours, baseline, ours / baseline]

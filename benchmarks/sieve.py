"""`certify filter` against nauty's planarity filter, as whole processes on the same file."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import seconds, table
from certify.cli.filter import QUESTIONS

FILTER = [sys.executable, "-m", "certify", "filter"]
PEER = ["nauty-planarg", "-q"]
RUNS = [
    "planar --jobs 1",
    "outerplanar --jobs 1",
    "outerplanar --jobs 2",
    *(f"{problem} --no-verify --jobs 1" for problem in QUESTIONS),
]


def run(scale: float) -> None:
    if not shutil.which("nauty-geng"):
        print("\nThe sieve benchmark needs nauty-geng and nauty-planarg.")
        return
    lines = _output(["nauty-geng", "-cq", "9"]).splitlines(keepends=True)
    count = max(1, round(len(lines) * scale))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "graphs.g6")
        path.write_bytes(b"".join(lines[index % len(lines)] for index in range(count)))
        header = ["Command", "Kept", "Seconds", "Graphs a second", "Time / planarg"]
        table(f"Sieving {count:,} connected graphs on 9 vertices", header, _rows(path, count))


def _rows(path: Path, count: int) -> Iterator[list[object]]:
    kept, peer = _timed([*PEER, str(path)])
    yield ["`nauty-planarg`", kept, peer, round(count / peer), 1.0]
    for arguments in RUNS:
        kept, ours = _timed([*FILTER, *arguments.split(), str(path)])
        yield [f"`certify filter {arguments}`", kept, ours, round(count / ours), ours / peer]


def _timed(command: list[str]) -> tuple[int, float]:
    outputs: list[bytes] = []
    best = seconds(lambda: outputs.append(_output(command)))
    return outputs[0].count(b"\n"), best


def _output(command: list[str]) -> bytes:
    return subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout

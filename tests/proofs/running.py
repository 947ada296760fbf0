"""What the proved checker covers, and how to put many documents to a checker."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from tests.conftest import ROOT

PYTHON = [sys.executable, "-m", "checkers"]
COVERED = [
    "biconnected",
    "two-edge-connected",
    "three-edge-connected",
    "triconnected",
    "triconnected-components",
    "series-parallel",
    "generalized-series-parallel",
    "outerplanar",
    "maximal-outerplanar",
    "planar",
]
EXIT_CODES = {"REJECTED": 1, "NOT COVERED": 3, "VERIFIED": 0}  # the first that occurs wins
BATCH = 5000  # files for one process


@contextmanager
def written(documents: Sequence[bytes]) -> Iterator[tuple[str, list[str]]]:
    """A folder with a file for each, and their names."""
    with tempfile.TemporaryDirectory() as folder:
        names = [str(number) for number in range(len(documents))]
        for name, data in zip(names, documents, strict=True):
            with open(f"{folder}/{name}", "wb") as file:
                file.write(data)
        yield folder, names


def verdict_of(line: str) -> str:
    return next((word for word in EXIT_CODES if line.startswith(f"{word} ")), "FAILED")


def lines_of(command: Sequence[str | Path], folder: str | Path, names: list[str]) -> list[str]:
    """The line for each file. It starts with FAILED where the checker crashes, or hangs."""
    if len(names) <= BATCH:
        lines, failure = _run(command, folder, names)
        if not failure:
            return lines
        if len(names) == 1:
            return [f"FAILED {names[0]}: {failure}"]
    halves = names[: len(names) // 2], names[len(names) // 2 :]
    return [line for half in halves for line in lines_of(command, folder, half)]


def _run(
    command: Sequence[str | Path], folder: str | Path, names: list[str]
) -> tuple[list[str], str]:
    """The lines, and what is wrong with the run as a whole."""
    patience = 20 + len(names) // 50
    environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"}
    try:
        done = subprocess.run(
            [*command, *names], cwd=folder, env=environment, capture_output=True, timeout=patience
        )
    except subprocess.TimeoutExpired:
        return [], f"no verdict in {patience} seconds"
    lines = [line.decode(errors="backslashreplace") for line in done.stdout.splitlines()]
    verdicts = list(map(verdict_of, lines))
    code = next((code for word, code in EXIT_CODES.items() if word in verdicts), None)
    starts = [f"{verdict} {name}: " for verdict, name in zip(verdicts, names, strict=False)]
    is_whole = len(lines) == len(names) and all(map(str.startswith, lines, starts))
    if is_whole and done.returncode == code and not done.stderr:
        return lines, ""
    return [], f"exit code {done.returncode}, {done.stdout[:300]!r}, {done.stderr[-300:]!r}"

"""Output to a pipe that nobody reads: as it is here, and with the error that Windows gives."""

import os
import subprocess
import sys

import pytest

import certify
from tests.conftest import ROOT

# Arguments: the system to imitate, the module whose `program` runs, and its command line.
PROGRAM = """
import errno, importlib, io, shutil, sys  # on win32, importing shutil would need Windows

class Output(io.FileIO):
    def write(self, data):
        try:
            return super().write(data)
        except OSError:
            raise OSError(errno.EINVAL, "Invalid argument") from None

system, module = sys.argv.pop(1), importlib.import_module(sys.argv.pop(1))
if system == "windows":
    sys.platform = "win32"
    sys.stdout = io.TextIOWrapper(io.BufferedWriter(Output(1, "w", closefd=False)), "cp1252")
sys.exit(module.program())
"""
each_system = pytest.mark.parametrize("system", ["native", "windows"])


@pytest.fixture
def run(tmp_path):
    (tmp_path / "path.edges").write_text("".join(f"{v} {v + 1}\n" for v in range(5000)))
    (tmp_path / "graphs.g6").write_text("Bw\n")
    certify.connected([(0, 1)]).save(tmp_path / "proof.json")

    def command(system, line, stdout, module="certify.cli"):
        words = [sys.executable, "-c", PROGRAM, system, module, *line.split()]
        environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUNBUFFERED": ""}
        return subprocess.run(
            words, cwd=tmp_path, env=environment, stdout=stdout, stderr=subprocess.PIPE
        )

    return command


@pytest.fixture
def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


@each_system
@pytest.mark.parametrize(
    "line",
    [
        "--help",
        "info path.edges",
        "blocks path.edges --json",
        "blocks path.edges -o -",
        "convert path.edges -",
        "filter planar graphs.g6",
    ],
)
def test_a_command_ends_quietly(run, closed_pipe, system, line):
    done = run(system, line, closed_pipe)
    assert (done.returncode, done.stderr) == (0, b"")


@each_system
@pytest.mark.parametrize("flag", ["", "--json"], ids=["within the buffer", "beyond it"])
def test_an_unexpected_answer_still_exits_1(run, closed_pipe, system, flag):
    done = run(system, f"connected path.edges --expect no {flag}", closed_pipe)
    assert (done.returncode, done.stderr.strip()) == (1, b"certify: expected the answer no")


@each_system
def test_the_checker_neither_verifies_nor_rejects(run, closed_pipe, system):
    done = run(system, "proof.json", closed_pipe, "checkers.command")
    (line,) = done.stderr.splitlines()
    assert (done.returncode, b"cannot write the verdicts" in line) == (2, True)


@pytest.mark.parametrize("line", ["blocks path.edges", "blocks path.edges -o -"])
def test_an_open_pipe_gets_everything_on_windows(run, line):
    native, windows = (run(system, line, subprocess.PIPE) for system in ("native", "windows"))
    assert native.stdout and windows.stdout == native.stdout
    assert (windows.returncode, windows.stderr) == (0, native.stderr)


def test_the_same_error_from_a_file_is_reported(run, tmp_path):
    with open(tmp_path / "graphs.g6", "rb") as unwritable:
        done = run("windows", "convert path.edges -", unwritable)
    assert done.returncode != 0 and b"certify: error: Invalid argument" in done.stderr

import os
import select
import subprocess
import sys

import pytest

from certify.cli import progress
from certify.cli.console import note
from tests.conftest import ROOT

pty = pytest.importorskip("pty")


@pytest.fixture
def terminal():
    """The end that shows what was written, and the end to write to."""
    screen, device = pty.openpty()
    with open(screen, "rb", 0) as shown, open(device, "w") as written:
        yield shown, written


def read_until(screen, wanted):
    data = b""
    while wanted not in data:
        assert select.select([screen], [], [], 30)[0], data
        data += screen.read(4096)
    return data.decode()


def what_remains(terminal, before=""):
    """The lines on the screen, once carriage returns have had their effect."""
    print("END", file=terminal[1], flush=True)
    lines = []
    for row in (before + read_until(terminal[0], b"END")).split("\n"):
        line = ""
        for stroke in row.split("\r"):
            line = stroke + line[len(stroke) :]
        lines.append(line.rstrip())
    return list(filter(None, lines))


def test_the_line_gives_way_to_notes_and_leaves_nothing_behind(terminal, monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal[1])
    monkeypatch.setattr(progress, "DELAY", 0.01)
    with progress.progress() as display:
        display.show("verifying \x1b[31m", 0.5)
        seen = read_until(terminal[0], b"verifying \\x1b[31m")
        note("hi")
    assert "[##########----------] 0:0" in seen
    assert what_remains(terminal, seen) == ["certify: hi", "END"]


def test_quick_work_shows_nothing(terminal, monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal[1])
    monkeypatch.setattr(progress, "DELAY", 30)
    with progress.progress() as display:
        display.show("reading")
    print("END", file=terminal[1], flush=True)
    assert read_until(terminal[0], b"END").strip() == "END"


def test_a_file_gets_no_progress(capsys, monkeypatch):
    monkeypatch.setattr(progress, "DELAY", 0)
    stderr = sys.stderr
    with progress.progress() as display:
        display.show("reading")
        assert sys.stderr is stderr
    assert capsys.readouterr() == ("", "")


def test_filter_counts_on_the_terminal_between_its_results(terminal):
    command = [sys.executable, "-m", "certify", "filter", "outerplanar"]
    streams = {"stdin": subprocess.PIPE, "stdout": terminal[1], "stderr": terminal[1]}
    with subprocess.Popen(command, cwd=ROOT, **streams) as process:
        os.write(process.stdin.fileno(), b"Bw\nC~\n")
        seen = read_until(terminal[0], b"kept 1 of 2 graphs")
        process.communicate(b"A_\n")
    assert what_remains(terminal, seen) == [
        "Bw",
        "A_",
        "certify: read standard input as graph6 or sparse6: 3 graphs",
        "END",
    ]

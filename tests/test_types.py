"""What an editor is told, as mypy sees typed_usage.py."""

import subprocess
import sys

from tests import typed_usage
from tests.conftest import ROOT


def test_mypy_accepts_and_refuses_the_marked_lines():
    command = [sys.executable, "-m", "mypy", typed_usage.__file__]
    finished = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert finished.returncode == 0, finished.stdout + finished.stderr


def test_what_mypy_accepts_is_a_graph():
    assert all(result.verify().graph.size for result in typed_usage.accepted())
    assert typed_usage.explain([(0, 1), (1, 2)]) == (0, 1, 2)

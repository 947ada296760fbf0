import os
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).parent.parent

_COMMON = {"deadline": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", max_examples=150, derandomize=True, database=None, **_COMMON)
settings.register_profile("long", max_examples=5000, derandomize=False, **_COMMON)
settings.load_profile("quick")


def pytest_addoption(parser):
    parser.addoption("--plain", action="store_true", help="test the checker's Python source")
    parser.addoption("--proved", action="store_true", help="test what `make proofs` has built")


def pytest_configure(config):
    if config.getoption("plain"):
        runpy.run_path(str(ROOT / "checkers/command/plain.py"))["from_source"]("checkers")
    # Random multigraphs are full of opposite edges; test_opposite_arcs.py tests that warning.
    config.addinivalue_line("filterwarnings", "ignore:.*opposite.*count as parallel edges")
    # And of loops; see test_ignored_loops.py.
    config.addinivalue_line("filterwarnings", "ignore:.*about the graph without loops")


@pytest.fixture(scope="session")
def real_data():
    """The folder of public graph files with known answers; see docs/testing.md."""
    folder = os.environ.get("CERTIFY_REAL_DATA")
    if not folder:
        pytest.skip("CERTIFY_REAL_DATA is not set")
    return Path(folder)


@pytest.fixture
def run_module(tmp_path):
    """Run `python -m MODULE ARGUMENTS...` in a temporary folder; returns the process."""

    def run(module, *arguments, **options):
        return subprocess.run(
            [sys.executable, "-m", module, *map(str, arguments)],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": str(ROOT)},
            capture_output=True,
            **{"text": True} | options,
        )

    return run

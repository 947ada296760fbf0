import subprocess

import pytest

from benchmarks.proved import MISSING, PROVED


def pytest_collection_modifyitems(config, items):
    """A test that needs the proved checker runs only with --proved, and then cannot skip."""
    if not config.getoption("proved"):
        config.hook.pytest_deselected(items=[each for each in items if _needs_it(each)])
        items[:] = [each for each in items if not _needs_it(each)]


def _needs_it(item):
    return "proved" in getattr(item, "fixturenames", ())


@pytest.fixture(scope="session")
def proved():
    assert PROVED.is_file(), MISSING
    return PROVED


@pytest.fixture
def run(proved, tmp_path):
    """Runs the command in a temporary folder. Returns its exit code, its output and its errors."""

    def run(*arguments, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "input": b""} | options
        done = subprocess.run([proved, *arguments], cwd=tmp_path, timeout=300, **options)
        return done.returncode, (done.stdout or b"").decode(), (done.stderr or b"").decode()

    return run

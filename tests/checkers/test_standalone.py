"""The checker stands alone, and is as small as the manual says."""

import ast
import runpy
import shutil
import subprocess
import sys

import pytest

from tests.checkers.corpus import FORGED, VALID
from tests.conftest import ROOT

PACKAGE = ROOT / "checkers"
SOURCES = sorted(PACKAGE.rglob("*.py"))


@pytest.mark.parametrize("flags", [[], ["-OO"]])
def test_a_bare_copy_runs_with_nothing_installed(tmp_path, flags):
    shutil.copytree(PACKAGE, tmp_path / "checkers", ignore=shutil.ignore_patterns("__pycache__"))
    for paths, code, word in (VALID, 0, "VERIFIED "), (FORGED, 1, "REJECTED "):
        command = [sys.executable, "-S", "-E", *flags, "-m", "checkers", *paths]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert (done.returncode, done.stderr, done.stdout.count(word)) == (code, "", len(paths))


def test_the_module_exits_with_the_verdict(monkeypatch):
    monkeypatch.setattr(sys, "argv", ["checkers", str(FORGED[0])])
    with pytest.raises(SystemExit, match="1"):
        runpy.run_module("checkers", run_name="__main__")


def test_only_the_standard_library_and_no_assert():
    for path in SOURCES:
        depth = len(path.relative_to(PACKAGE).parts)
        for node in ast.walk(ast.parse(path.read_text())):
            assert not isinstance(node, ast.Assert), path
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            if isinstance(node, ast.ImportFrom):
                assert node.level <= depth, path
                names = [] if node.level else [node.module]
            assert {name.split(".")[0] for name in names} <= sys.stdlib_module_names, path
            if isinstance(node, ast.Name):
                assert node.id not in ("__import__", "importlib", "eval", "exec"), path


def lines_of_code(path):
    """Lines that are not blank, a comment or part of a docstring."""
    text = path.read_text()
    prose = {
        line
        for node in ast.walk(ast.parse(text))
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        for line in range(node.lineno, node.end_lineno + 1)
    }
    numbered = enumerate(text.splitlines(), 1)
    return sum(line.strip()[:1] not in ("", "#") and at not in prose for at, line in numbered)


def test_the_manual_counts_the_trusted_lines():
    """Each row of the table in docs/trust.md names files, and ends with their lines of code."""
    page = (ROOT / "docs" / "trust.md").read_text()
    rows = [line.split("|")[2:4] for line in page.splitlines() if ".py` |" in line]
    groups = [[PACKAGE / name for name in files.split("`")[1::2]] for files, _ in rows]
    assert sorted(path for group in groups for path in group) == SOURCES
    counts = [sum(map(lines_of_code, group)) for group in groups]
    assert [int(stated) for _, stated in rows] == counts
    assert f"{sum(counts):,} lines of code" in page

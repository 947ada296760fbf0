"""Runs every example in the manual and in the docstrings, and follows every link."""

import doctest
import importlib
import os
import pkgutil
import re
import shutil
import subprocess
import sys

import pytest

import certify
from certify.result.problems import PROBLEMS
from tests.conftest import ROOT

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"), *ROOT.glob("certificates/*.md")])
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


@pytest.fixture
def shell(tmp_path, monkeypatch):
    """An empty folder with the examples in it, and the two commands on the path."""
    for folder in ("examples", "certificates"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    programs = tmp_path / ".bin"
    programs.mkdir()
    for name, module in {
        "certify": "-m certify",
        "certify-check": "-m checkers",
        "python": "",
    }.items():
        (programs / name).write_text(f'#!/bin/sh\nexec "{sys.executable}" {module} "$@"\n')
        (programs / name).chmod(0o755)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(programs), prepend=os.pathsep)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))


@each_page
def test_examples(page, shell):
    names = {}
    for language, block in re.findall(
        r"^```(pycon|console)\n(.*?)^```", page.read_text(), re.M | re.S
    ):
        if language == "pycon":
            test = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
            assert doctest.DocTestRunner(optionflags=FLAGS).run(test, clear_globs=False).failed == 0
            names = test.globs
            continue
        for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
            printed = subprocess.run(
                command, shell=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
            ).stdout
            assert doctest.OutputChecker().check_output(expected, printed, FLAGS), printed


@each_page
def test_links(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_docstrings():
    attempted = 0
    for module in pkgutil.walk_packages(certify.__path__, "certify."):
        if not module.name.endswith("_cython_runtime"):
            result = doctest.testmod(importlib.import_module(module.name), optionflags=FLAGS)
            assert result.failed == 0, module.name
            attempted += result.attempted
    assert attempted >= len(PROBLEMS)


def test_the_manual_is_complete():
    readme = (ROOT / "README.md").read_text()
    assert [p.name for p in PAGES if "docs" in p.parts and p.name not in readme] == []
    guides = "".join(page.read_text() for page in ROOT.glob("docs/problems/*.md"))
    assert [name for name in PROBLEMS if f"`{name.replace('-', '_')}(g" not in guides] == []

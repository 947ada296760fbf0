"""An exported checker is short, runs alone, and says what certify-check says."""

import json
import random
import re
import subprocess
import sys
from itertools import islice

import pytest

from build_support import trusted_lines
from certify.exporting import exported_checker
from certify.result.problems import PROBLEMS as SOLVERS
from checkers import command
from checkers.catalogue import MODULES, declarations
from checkers.command.exported import check_files
from tests.checkers.corpus import FOLDER, FORGED, PROBLEMS, VALID, example, with_graph
from tests.checkers.honest import honest_documents
from tests.checkers.mutations import variations

RECOGNIZERS = [
    "biconnected",
    "two-edge-connected",
    "series-parallel",
    "generalized-series-parallel",
    "outerplanar",
    "maximal-outerplanar",
]


def run_export(name, folder, *paths, flags=()):
    (folder / "export.py").write_text(exported_checker(SOLVERS[name]), encoding="utf-8")
    words = [sys.executable, "-I", "-S", *flags, folder / "export.py", *paths]
    return subprocess.run(words, capture_output=True, text=True, cwd=folder)


@pytest.fixture
def compare(tmp_path, capsys, monkeypatch):
    """Puts documents to the export and to certify-check. Returns how many are verified."""
    monkeypatch.chdir(tmp_path)

    def verdicts(text):
        return [re.sub(r"^(REJECTED \S+).*", r"\1", line) for line in text.splitlines()]

    def compare(name, documents):
        files = [f"{number}.json" for number in range(len(documents))]
        for file, data in zip(files, documents, strict=True):
            (tmp_path / file).write_bytes(data)
        done, code = run_export(name, tmp_path, *files), command.main(files)
        assert (done.returncode, done.stderr) == (code, "")
        assert verdicts(done.stdout) == verdicts(capsys.readouterr().out)
        assert len(verdicts(done.stdout)) == len(documents)
        return sum(line.startswith("VERIFIED") for line in verdicts(done.stdout))

    return compare


def examples_of(name, paths):
    texts = (path.read_bytes() for path in paths if path.suffix == ".json")
    return [text for text in texts if f'"problem": "{name}"'.encode() in text]


@pytest.mark.parametrize("name", MODULES)
def test_an_export_agrees_with_the_command(name, compare):
    valid = examples_of(name, VALID)
    varied = islice(variations(list(map(json.loads, valid)), random.Random(0)), 100)
    assert compare(name, [*valid, *examples_of(name, FORGED), *varied]) >= len(valid) > 0


@pytest.mark.slow
@pytest.mark.parametrize("name", RECOGNIZERS)
def test_a_recognizers_export_agrees_on_a_hundred_thousand_documents(name, compare):
    honest = [each for key in PROBLEMS if key[0] == name for each in honest_documents(key, 5)]
    varied = variations([*honest, *map(json.loads, examples_of(name, VALID))], random.Random(0))
    assert 10_000 < sum(compare(name, [*islice(varied, 10_000)]) for _ in range(10)) < 90_000


@pytest.mark.parametrize("name", RECOGNIZERS)
def test_a_recognizers_export_is_short(name):
    text = exported_checker(SOLVERS[name])
    assert trusted_lines.lines_of_code(text) <= 450
    assert not re.search(r"noqa|type: ignore|not in an export|\.pxd|buffer|solving/", text)


def test_a_name_that_the_terminal_cannot_show_is_escaped(tmp_path, monkeypatch):
    document = example("breadth-first-search.yes.breadth-first-tree")
    labels = [f"Łódź{vertex}" for vertex in range(document["graph"]["order"])]
    (tmp_path / "c.json").write_text(json.dumps(with_graph(document, labels=labels)))
    monkeypatch.setenv("LC_ALL", "C")
    done = run_export("breadth-first-search", tmp_path, "c.json", flags=["-X", "utf8=0"])
    assert (done.returncode, done.stderr) == (0, "")
    assert r"source='\u0141\xf3d\u017a" in done.stdout


@pytest.mark.parametrize(
    ("files", "code", "out", "err"),
    [
        (["valid/bipartite.yes.bipartition.json"], 0, "VERIFIED ", ""),
        (["valid/acyclic.no.directed-cycle.json"], 1, "REJECTED ", ""),
        (["valid/bipartite.yes.bipartition.json", "missing.json"], 2, "VERIFIED ", "cannot ch"),
        ([], 2, "", "usage: "),
    ],
)
def test_the_exit_codes(files, code, out, err, capsys):
    assert check_files([str(FOLDER / file) for file in files], declarations("bipartite")) == code
    printed = capsys.readouterr()
    assert (printed.out[:9], printed.err[: len(err) or None]) == (out, err)


def test_the_manual_counts_the_trusted_lines():
    page = trusted_lines.PAGE.read_text(encoding="utf-8")
    assert trusted_lines.CLAIMS in page and page == trusted_lines.current(page), "run `make trust`"
    cells = re.findall(r"^\| (`[^|]*) \|[^|]*\| [\d,]+ \|$", page, re.M)
    counted = [path for cell in cells for path in trusted_lines.files_of(cell)]
    counted = [path for path in counted if path.suffix != ".lean"]
    assert sorted(counted) == sorted(trusted_lines.PACKAGE.rglob("*.py"))

"""The proved checker and certify-check on the same documents."""

import json
import random
from collections import Counter

import pytest

import checkers
from benchmarks import proved as benchmark
from fuzz import proved_checker
from fuzz.proved_checker import COVERED_ROWS, agree
from tests.checkers.corpus import FOLDER, FORGED, VALID, VALID_BINARY, accepts, row_of
from tests.checkers.inventions import invented
from tests.checkers.symmetries import restated
from tests.helpers import document_of
from tests.proofs.running import COVERED, PYTHON, lines_of, verdict_of, written


def names_of(paths):
    return [str(path.relative_to(FOLDER)) for path in paths]


def test_a_valid_example_gets_the_same_line_or_is_not_covered(proved):
    names = names_of(VALID + VALID_BINARY)
    both = lines_of(PYTHON, FOLDER, names), lines_of([proved], FOLDER, names)
    for name, ours, line in zip(names, *both, strict=True):
        if checkers.parse((FOLDER / name).read_bytes())["problem"] in COVERED:
            assert line == ours and verdict_of(line) == "VERIFIED"
        else:
            assert verdict_of(line) == "NOT COVERED", line


def test_a_forged_example_is_rejected_or_is_not_covered(proved):
    for path, line in zip(FORGED, lines_of([proved], FOLDER, names_of(FORGED)), strict=True):
        assert agree(path.read_bytes(), "REJECTED ", line), line


@pytest.mark.parametrize("problem", COVERED)
def test_a_seeded_share_of_the_long_comparison(proved, problem, tmp_path):
    tally = proved_checker.compare(8000, 0, [problem], tmp_path)
    assert {row: counts["differ"] for row, counts in tally.items() if counts["differ"]} == {}
    assert all(tally[row]["VERIFIED"] and tally[row]["REJECTED"] for row in tally if ":" in row)


# The tests below are of the comparison itself, and need no Lean.


@pytest.mark.parametrize("row", COVERED_ROWS, ids=lambda row: " ".join([*row[0], row[2]]))
def test_many_invented_witnesses_are_valid_and_stay_so(row):
    chance = random.Random(0)
    valid = list(filter(accepts, (invented(*row, chance) for _ in range(100))))
    assert len(valid) >= 20
    assert sum(accepts(restated(each, chance)) for each in valid) > len(valid) / 2


def test_the_benchmark_has_each_kind_that_a_large_graph_can_have():
    kinds = {row_of(document_of(result))[2] for result, _ in benchmark.results(400)}
    assert kinds == {kind for _, _, kind in COVERED_ROWS} - {"too-few-vertices"}


@pytest.mark.parametrize(
    ("problem", "ours", "other", "is_fine"),
    [
        ("planar", "VERIFIED a: b", "VERIFIED a: b", True),
        ("planar", "VERIFIED a: b", "VERIFIED a: c", False),
        ("planar", "VERIFIED a: b", "REJECTED a: b", False),
        ("planar", "REJECTED a: b", "VERIFIED a: b", False),
        ("planar", "REJECTED a: b", "REJECTED a: c", True),
        ("planar", "FAILED a: b", "FAILED a: b", False),
        ("planar", "REJECTED a: b", "NOT COVERED a: b", False),
        ("plane", "REJECTED a: b", "NOT COVERED a: b", True),
    ],
)
def test_which_lines_agree(problem, ours, other, is_fine):
    assert agree(json.dumps({"problem": problem}).encode(), ours, other) == is_fine


@pytest.mark.parametrize(
    ("label", "may_differ"), [([2.5], True), ({}, True), (0, False), ("\n", False)]
)
def test_only_some_labels_may_be_worded_differently(label, may_differ):
    document = {"graph": {"labels": [label, 1, {}]}, "parameters": {"terminals": [0, 1]}}
    data, line = json.dumps(document).encode(), "VERIFIED a: b terminals={},1: {} (3 vertices)"
    assert agree(data, line.format("x", "no"), line.format("y", "no")) == may_differ
    assert not agree(data, line.format("x", "no"), line.format("x", "yes"))


@pytest.mark.parametrize("fault", ["kill -ABRT $$", "exit 0", "echo PANIC >&2", "code=1", "echo"])
def test_a_failure_is_put_down_to_its_file(fault):
    loop = f'for f; do if [ $f = 5 ]; then {fault}; fi; echo "VERIFIED $f: "; done; exit $code'
    with written([b""] * 9) as files:
        verdicts = list(map(verdict_of, lines_of(["sh", "-c", f"code=0; {loop}", "sh"], *files)))
    assert verdicts[5] == "FAILED" and Counter(verdicts)["VERIFIED"] == 8

"""Saving, loading and verifying results."""

import json
import os
import pickle
import subprocess
import sys
from itertools import pairwise

import attrs
import networkx as nx
import pytest
from hypothesis import given

import certify
import checkers
from certify.strategies import multigraphs
from tests.conftest import ROOT
from tests.helpers import document_of

TRIANGLE = [("a", "b"), ("b", "c"), ("c", "a")]


def test_the_envelope():
    document = document_of(certify.maximal_outerplanar(TRIANGLE))
    assert sorted(document["witness"].pop("cycle")) == [0, 1, 2]
    assert document == {
        "format": "certify/1",
        "problem": "maximal-outerplanar",
        "parameters": {},
        "answer": True,
        "graph": {
            "order": 3,
            "directed": False,
            "tails": [0, 1, 2],
            "heads": [1, 2, 0],
            "labels": ["a", "b", "c"],
        },
        "witness": {"kind": "exterior-boundary"},
    }


@given(graph=multigraphs())
def test_round_trips(tmp_path_factory, graph):
    path = tmp_path_factory.getbasetemp() / "round-trip.json"
    decompositions = certify.blocks, certify.chain_decomposition, certify.triconnected_components
    for result in [*certify.classify(graph).values(), *(find(graph) for find in decompositions)]:
        path.write_bytes(result.to_json())
        assert certify.load(path).verify(graph) == result == pickle.loads(pickle.dumps(result))
        assert attrs.has(type(result.certificate))


def test_labels_survive_or_become_text(tmp_path):
    kept = [(0, (1, "x")), 'a\x1b[0m"', 2.5, None, -(2**63), 'key":']
    graph = list(pairwise([*kept, 2**80, frozenset("ba"), "\ud800", float("inf")]))
    certify.blocks(graph).save(tmp_path / "c.json")
    loaded = certify.load(tmp_path / "c.json").verify(graph)
    assert loaded.graph.labels == (*kept, str(2**80), "{a, b}", "\\ud800", "inf")
    assert "\x1b" not in str(loaded)


def test_labels_with_one_text_stay_apart(tmp_path):
    graph = list(pairwise([object(), object(), 2**80, str(2**80)]))
    certify.blocks(graph).save(tmp_path / "c.json")
    labels = certify.load(tmp_path / "c.json").verify(graph).graph.labels
    assert labels == ("<object>", "<object> (1)", str(2**80), f"{2**80} (3)")


def test_escapes_in_labels_are_no_keys(tmp_path):
    result = certify.connected(list(pairwise(['":', "\\", '\\":', 'a\\\\"b":', "\n"])))
    result.save(tmp_path / "c.json")
    assert certify.load(tmp_path / "c.json") == result


def test_verify_confirms_the_graph():
    result = certify.biconnected(TRIANGLE)
    assert result.verify([("c", "b"), ("a", "c"), ("a", "b")]) is result
    for other in (
        TRIANGLE[:2],
        [*TRIANGLE[:2], ("a", "b")],
        [("a", "b"), ("b", "x"), ("x", "a")],
        nx.DiGraph(TRIANGLE),
    ):
        with pytest.raises(checkers.Rejected, match="graph"):
            result.verify(other)


def test_a_loaded_result_tells_what_was_asked(tmp_path):
    certify.series_parallel([("a", "b"), ("b", "c")], ("b", "a")).save(tmp_path / "c.json")
    loaded = certify.load(tmp_path / "c.json").verify()
    assert loaded.parameters == {"terminals": ("b", "a")}
    assert str(loaded).startswith("not series-parallel between b and a: ")
    asked = certify.two_partition(TRIANGLE, "c", "a", (1, 1), "ab").parameters
    assert asked == {"s": "c", "t": "a", "sizes": (1, 1), "subset": ("a", "b")}


def test_a_loaded_forgery_is_rejected(tmp_path):
    document = document_of(certify.outerplanar(nx.cycle_graph(4)))
    document["witness"]["cycle"] = [0, 2, 1, 3]
    (tmp_path / "c.json").write_text(json.dumps(document))
    with pytest.raises(checkers.Rejected, match="crosses"):
        certify.load(tmp_path / "c.json").verify()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("}}", "}", "not valid JSON"),
        ("certify/1", "certify/2", "format"),
        ('"answer":true', '"answer":false,"answer":true', "repeats a key"),
        ('"answer":true', '"answer":1', "answer"),
        ('"answer":true,', "", "missing"),
        ('"answer":true', '"answer":true,"note":1', "unknown member"),
        ('"outerplanar"', '"toroidal"', "unknown problem"),
        ("exterior-boundary", "promise", "unknown kind"),
        ('"tails":[0,', '"tails":[false,', "integers"),
        ('"tails":[0,', '"tails":[0.0,', "integers"),
        ('"tails":[0,', '"tails":[4294967296,', "integers"),
        ('"tails":[0,', '"tails":[-1,', "outside"),
        ('"tails":[0,', '"tails":[', "length"),
        ('"order":3', '"order":1000000000', "max_order"),
        ('["a",', "[", "one entry"),
        ('["a",', "[{},", "object"),
        ('["a","b",', "[1,true,", "equal labels"),
        ('"order":3', '"order":3,"weights":[1,1,1]', "do not belong"),
    ],
)
def test_load_names_what_is_wrong(tmp_path, old, new, message):
    text = certify.outerplanar(TRIANGLE).to_json().decode()
    assert old in text
    (tmp_path / "c.json").write_text(text.replace(old, new))
    with pytest.raises(certify.InputError, match=rf"c\.json: .*{message}"):
        certify.load(tmp_path / "c.json")


def test_a_failed_save_leaves_the_old_file(tmp_path, monkeypatch):
    path = tmp_path / "c.json"
    path.write_text("old")

    def disk_full(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(OSError, match=r"c\.json"):
        certify.blocks(TRIANGLE).save(path)
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("c.json", "old")]


def test_the_same_bytes_under_any_hash_seed():
    program = (
        "import certify, networkx as nx; g = nx.les_miserables_graph();"
        "print([r.to_json() for r in certify.classify(g).values()],"
        " certify.triconnected_components(g).to_json())"
    )
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", program], cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "12"
    }
    assert len(outputs) == 1

"""Valid certificates with a changed claim, and arbitrary JSON: only `Rejected` comes out."""

import copy
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
import checkers
from certify.strategies import multigraphs
from tests.checkers.corpus import ROWS, VALID, accepts, edges_of, example, with_graph
from tests.checkers.forgeries import on_graph
from tests.checkers.truth import is_true
from tests.helpers import document_of, plain

EXAMPLES = [json.loads(path.read_text()) for path in VALID]
PLAIN_PROBLEMS = sorted({key[0] for key, _, _ in ROWS if len(key) == 1})
WORDS = sorted({w for d in EXAMPLES for w in (*d, *d["graph"], *d["witness"], *d["parameters"])})
ODD = [None, True, -1, 1.0, 2**31 - 1, 2**31, 10**4000, float("nan"), "\ud800", [], [[]], {}]

json_values = st.recursive(
    st.sampled_from(ODD) | st.integers(-1, 6) | st.text(max_size=3),
    lambda inner: st.lists(inner) | st.dictionaries(st.sampled_from(WORDS), inner),
    max_leaves=8,
)


@st.composite
def certificates(draw):
    results = list(certify.classify(draw(multigraphs(max_order=6))).values())
    return document_of(results[draw(st.integers(0, len(results) - 1))])


@given(certificates())
def test_a_flipped_answer_is_rejected(document):
    assert accepts(document)
    assert not accepts(document | {"answer": not document["answer"]})


@given(certificates())
def test_a_changed_problem_is_rejected_unless_true(document):
    for problem in PLAIN_PROBLEMS:
        for answer in True, False:
            changed = document | {"problem": problem, "answer": answer}
            assert not accepts(changed) or is_true(changed)


@given(certificates(), multigraphs(max_order=6), st.integers(0, 3))
def test_a_changed_graph_is_rejected_unless_true(document, other, dropped):
    order, edges = plain(other)
    wider = with_graph(document, order=max(order, document["graph"]["order"]))
    for changed in (
        on_graph(wider, edges),
        on_graph(wider, edges_of(document)[dropped:] + edges[:2]),
    ):
        assert not accepts(changed) or is_true(changed)


@given(json_values)
def test_arbitrary_json_is_rejected(value):
    assert not accepts(value)
    assert not accepts(EXAMPLES[0], graph=[value])


def places(value):
    """Each (container, key) within a JSON value."""
    for key in list(value) if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], dict | list):
            yield from places(value[key])


@given(st.sampled_from(EXAMPLES), st.data())
def test_arbitrary_json_inside_a_certificate(original, data):
    document = copy.deepcopy(original)
    everywhere = list(places(document))
    container, key = everywhere[data.draw(st.integers(0, len(everywhere) - 1))]
    container[key] = data.draw(json_values)
    assert not accepts(document, max_order=9) or is_true(document)


def test_every_odd_value_in_every_place_is_rejected():
    for document in copy.deepcopy(EXAMPLES):
        document["graph"].pop("labels", None)
        given = document["parameters"]
        weights = document["graph"].get("weights", given.get("weight", given.get("load")))
        weights = given.get("capacity", weights)
        signed = document["witness"].get("flows", document["witness"].get("flow"))
        for container, key in list(places(document)):
            kept = container[key]
            for odd in ODD:
                container[key] = odd
                harmless = type(odd) is type(kept) in (bool, list, dict) or container is weights
                harmless |= key == "top" and type(odd) is int and odd > kept
                harmless |= container is signed and odd == -1
                harmless |= key == "count" and type(odd) is int and not document["answer"]
                assert not accepts(document) or harmless, (key, document["problem"])
            container[key] = kept


def test_running_out_of_memory_is_a_rejection(monkeypatch):
    def exhausted(*arguments):
        raise MemoryError

    monkeypatch.setattr("checkers.core.arrays.array", exhausted)
    with pytest.raises(checkers.Rejected, match="out of memory"):
        checkers.check(example("outerplanar.yes.exterior-boundary"))


def test_the_limit_on_the_order_can_be_raised_to_the_hard_one():
    document = example("maximal-outerplanar.no.too-few-edges")
    assert accepts(with_graph(document, order=100_000_000))
    assert accepts(with_graph(document, order=2**31 - 1), max_order=2**31 - 1)
    assert not accepts(with_graph(document, order=2**31), max_order=2**40)

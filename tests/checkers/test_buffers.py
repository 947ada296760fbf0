"""A buffer may stand for a list, and gets the verdict that the list would."""

import ctypes
import json
from array import array

import numpy as np
import pytest

import certify
from tests.checkers.corpus import VALID, example, verdict, with_graph
from tests.checkers.forgeries import field_edits
from tests.helpers import document_of

BIPARTITE = example("bipartite.yes.bipartition")
BUFFERS = {
    "array": lambda values: array("i", values),
    "numpy": lambda values: np.array(values, np.int32),
    "ctypes": lambda values: (ctypes.c_int32 * len(values))(*values),
    "read-only": lambda values: memoryview(array("i", values).tobytes()).cast("i"),
}
OTHER_LISTS = "labels", "weights", "sets", "load", "single_losses", "double_losses"
OF_64_BITS = {"maximum-flow": ("capacity", "flow"), "minimum-cut": ("weight", "flows")}
OF_64_BITS["edge-connectivity"] = ("flows",)


def with_buffers(document, buffer):
    others = *OTHER_LISTS, *OF_64_BITS.get(document["problem"], ())

    def changed(part):
        keys = [key for key in part if type(part[key]) is list and key not in others]
        return part | {key: buffer(part[key]) for key in keys}

    return {key: changed(part) if type(part) is dict else part for key, part in document.items()}


@pytest.mark.parametrize("buffer", BUFFERS.values(), ids=BUFFERS)
def test_the_examples_pass(buffer):
    for path in VALID:
        document = with_buffers(json.loads(path.read_text()), buffer)
        assert verdict(document, graph=document["graph"]) is None, path.name


def test_forgeries_get_the_same_reason():
    for path in VALID[::4]:
        for forged in field_edits(json.loads(path.read_text())):
            assert verdict(with_buffers(forged, BUFFERS["array"])) == verdict(forged)


@pytest.mark.parametrize(
    "change",
    [
        *(
            lambda v, kind=kind: v.astype(kind)
            for kind in ("i8", "u4", "f4", "i2", "?", "M8[s]", "O")
        ),
        lambda values: values.astype(values.dtype.newbyteorder()),
        lambda values: values.repeat(2)[::2],
        lambda values: values[:, None],
        lambda values: values[0],
        lambda values: values.tobytes(),
        tuple,
    ],
)
def test_any_other_buffer_is_rejected(change):
    tails = np.array(BIPARTITE["graph"]["tails"], np.int32)
    assert verdict(with_graph(BIPARTITE, tails=tails)) is None
    assert '"tails" is neither a list' in verdict(with_graph(BIPARTITE, tails=change(tails)))


def test_a_list_with_a_number_beyond_int32_is_out_of_range():
    assert "out of range" in verdict(
        with_graph(BIPARTITE, tails=[2**32, *BIPARTITE["graph"]["tails"][1:]])
    )


def test_the_buffers_are_left_as_they_were():
    for path in VALID:
        document = with_buffers(original := json.loads(path.read_text()), BUFFERS["array"])
        verdict(document)
        assert document == with_buffers(original, BUFFERS["array"])


@pytest.mark.parametrize("odd", [np.nan, -np.nan, np.inf, -np.inf])
def test_a_buffer_of_weights_must_be_finite(odd):
    document = document_of(certify.minimum_spanning_forest([(0, 1), (1, 2)]))
    assert verdict(with_graph(document, weights=np.array([1.7e308, -1.7e308]))) is None
    assert "finite" in verdict(with_graph(document, weights=np.array([1, odd])))


@pytest.mark.parametrize("kind", [ctypes.c_int64, ctypes.c_longlong, ctypes.c_double])
def test_weights_of_eight_bytes_pass_under_any_name(kind):
    document = document_of(certify.minimum_spanning_forest([(0, 1), (1, 2)]))
    for column in (kind * 2)(5, 7), np.array([5, 7], kind):
        assert verdict(with_graph(document, weights=column)) is None

"""Pickles of the first release open whole.

`00da4f9.pickle` was written by that commit. It maps a name to a result and the document that the
result gave there: one for each file in certificates/valid, and some in other labels. Every
attribute had been read, so it also holds what the witnesses cache.
"""

import pickle
from pathlib import Path

import pytest

import certify
from certify.witnesses.base import KINDS

STORED = pickle.loads(Path(__file__).with_name("00da4f9.pickle").read_bytes())


@pytest.mark.parametrize("name", STORED)
def test_a_stored_result_is_whole(name, tmp_path):
    result, document = STORED[name]
    assert result.verify().to_json() == document
    (tmp_path / "proof.json").write_bytes(document)
    loaded = certify.load(tmp_path / "proof.json")
    assert (result, str(result), result.to_dict()) == (loaded, str(loaded), loaded.to_dict())
    for attribute, value in vars(result.certificate).items():
        if not attribute.startswith("_"):
            assert getattr(loaded.certificate, attribute) == value


def test_the_sample_holds_every_kind_of_that_release():
    kinds = {result.certificate.kind for result, _ in STORED.values()}
    assert len(kinds) == 37 and kinds <= set(KINDS)

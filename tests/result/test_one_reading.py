"""What `load` accepts is what the checker saw, and it says no more than the rule confirmed."""

import json
from itertools import product

import pytest

import certify
import checkers
from certify.result.json_labels import label_key
from tests.checkers.corpus import accepts, with_graph, with_witness
from tests.helpers import document_of


@pytest.fixture
def loaded(tmp_path):
    def load(document):
        (tmp_path / "c.json").write_text(json.dumps(document))
        return certify.load(tmp_path / "c.json").verify()

    return load


@pytest.mark.parametrize("base", [2**53, 2**63 - 2, 2**64, 2**80])
@pytest.mark.parametrize("lighter", [int, float])
def test_a_heavier_edge_is_not_rounded_to_the_lighter(loaded, base, lighter):
    document = document_of(certify.minimum_spanning_forest([(0, 1, 2), (0, 1, 1)]))
    light = lighter(base)
    forged = with_graph(document, weights=[light, int(light) + 1])
    assert not accepts(forged)
    with pytest.raises((certify.InputError, checkers.Rejected)):
        loaded(forged)


def test_labels_with_equal_hashes_have_different_keys():
    labels = list(product((-1, -2), repeat=10))
    assert len(set(map(hash, labels))) == 1
    assert len({hash(label_key(label)) for label in labels}) == len(labels)


def test_equal_labels_have_equal_keys():
    labels = [
        0,
        0.0,
        -0.0,
        False,
        1,
        True,
        1.5,
        "1",
        "0x1",
        None,
        "None",
        (),
        (1,),
        (1.0,),
        "(0x1)",
    ]
    for one, other in product(labels, repeat=2):
        assert (one == other) == (label_key(one) == label_key(other))


@pytest.mark.parametrize("separator", [[], [3]])
def test_a_separator_that_separates_nothing_is_not_named(loaded, separator):
    document = document_of(certify.biconnected([(0, 1), (2, 3)]))
    result = loaded(with_witness(document, kind="separator", side=[0, 1], separator=separator))
    assert str(result) == "not biconnected: no edge joins 0 and 1 to the rest of the graph"


SENTENCES = {
    "degeneracy-empty-core": "no vertex has more edges to later ones",
    "independent-trees-identical": "share no inner vertex",
    "label-forges-a-list": r'"New York\" and \"Los Angeles"',
    "msf-total-inf": "total weight 1e+308",
    "open-ears-first-is-no-cycle": "starting with 0-1",
    "pendant-pieces-not-attached": "0 with no neighbour outside",
    "separator-empty": "no edge joins 0",
    "separator-not-a-cut-vertex": "no edge joins 0",
    "theta4-join-itself": "outside them lies a K4 subdivision",
}


@pytest.mark.parametrize(("name", "words"), SENTENCES.items())
def test_proofs_that_no_solver_of_ours_would_write(real_data, name, words):
    assert words in str(certify.load(real_data / f"odd-certificates/{name}.json").verify())

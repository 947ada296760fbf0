"""The checker's rule accepts no graph that is not outerplanar."""

from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
import checkers
from tests.checkers.corpus import accepts


def document(order, edges, chains, problem="outerplanar", answer=True):
    tails, heads = [u for u, _ in edges], [v for _, v in edges]
    return {
        "format": "certify/1",
        "problem": problem,
        "parameters": {},
        "answer": answer,
        "graph": {"order": order, "directed": False, "tails": tails, "heads": heads},
        "witness": {
            "kind": "chain-removals",
            "lengths": [len(chain) - 1 for chain in chains],
            "vertices": [v for chain in chains for v in chain],
        },
    }


K4 = list(combinations(range(4), 2))
K23 = [(u, v) for u in (0, 1) for v in (2, 3, 4)]
SQUARE = [(0, 1), (1, 2), (2, 3), (3, 0)]


def test_loops_parallel_edges_and_components_need_no_mention():
    edges = [*SQUARE, (1, 0), (2, 2), (4, 5)]
    checkers.check(document(7, edges, [[0, 1, 2, 3], [4, 5], [0, 3]]))


@pytest.mark.parametrize(
    ("claim", "reason"),
    [
        (document(5, K23, [[0, 2, 1], [0, 3, 1], [0, 4, 1], [0, 1]]), "no edge on the outer face"),
        (document(5, K23, [[0, 2, 1], [3, 0, 1, 4], [3, 4]]), "lies on no chain"),
        (document(5, K23, [[0, 2, 1], [0, 3, 1], [0, 1, 4], [0, 4]]), "no edge on the outer face"),
        (document(4, K4, [[0, 2, 1], [0, 3, 1], [0, 1]]), "lies on no chain"),
        (document(4, K4, [[2, 3], [0, 2, 1], [0, 3, 1], [0, 1]]), "still holds it"),
        (document(4, K4, [[0, 2, 3, 1], [0, 3, 2, 1], [0, 1]]), "still holds it"),
        (document(4, K4, [[0, 2, 1], [0, 3, 1], [0, 1], [2, 3]]), "still holds it"),
        (document(4, SQUARE, [[0, 1, 2, 3, 0]]), "no edge on the outer face"),
        (document(4, SQUARE, [[0, 1, 2, 3], [0, 3], [1, 1]]), "still holds it"),
        (document(4, SQUARE, [[0, 1, 2, 3], [0, 3], [1]]), "has no edge"),
        (document(4, SQUARE, [[0, 1, 2, 4], [0, 3]]), "out of range"),
        (document(4, SQUARE, [[0, 1, 2, 3], [0, 3]], answer=False), "cannot prove"),
        (document(4, [*SQUARE, (1, 0)], [[0, 1, 2, 3], [0, 3]], "maximal-outerplanar"), "fewer"),
    ],
)
def test_forgeries(claim, reason):
    with pytest.raises(checkers.Rejected, match=reason):
        checkers.check(claim)


@given(st.lists(st.lists(st.integers(0, 7), min_size=2, max_size=4), min_size=60, max_size=60))
def test_whatever_chains_are_accepted_make_an_outerplanar_graph(candidates):
    chains = []
    for chain in candidates:
        if accepts(document(8, [], [chain, *chains])):
            chains.insert(0, chain)
    edges = [pair for chain in chains for pair in pairwise(chain)]
    assert accepts(document(8, edges, chains))
    assert certify.outerplanar(certify.Graph(edges, order=8))

"""`check(document, graph=...)` passes for the same graph, and for no other."""

from pathlib import Path

import pytest

import certify
import checkers
from tests.checkers import added_rules
from tests.checkers.corpus import accepts, example, with_graph
from tests.helpers import document_of


def graph(edges, labels=None, order=3, **members):
    named = {} if labels is None else {"labels": labels}
    tails, heads = [u for u, _ in edges], [v for _, v in edges]
    return {"order": order, "directed": False, "tails": tails, "heads": heads} | named | members


def nested(depth):
    value = []
    for _ in range(depth):
        value = [value]
    return value


def about(*arguments, **members):
    """A certificate that holds of any graph on three vertices."""
    return example("triconnected.no.too-few-vertices") | {"graph": graph(*arguments, **members)}


def added(kind="nothing", answer=True, fields=None, **parameters):
    """About the path a-b-c, and the problem of added_rules.py."""
    claim = {"problem": "tests/anything", "answer": answer, "parameters": parameters}
    return about(PATH, ABC) | claim | {"witness": {"kind": kind} | (fields or {})}


def weighed(weight, edges=None, labels=None):
    return graph(edges or PATH, labels or ABC, parameters={"weight": weight})


RULES = str(Path(added_rules.__file__))
PATH, FORK = [(0, 1), (1, 2)], [(1, 0), (0, 2)]
ABC, BAC = ["a", "b", "c"], ["b", "a", "c"]
FOREST = example("minimum-spanning-forest.yes.minimum-spanning-forest")
UNWEIGHTED = graph([*PATH, (2, 0)], order=4)
NAMED = [("a", "b"), ("b", "c")]
COVER = document_of(certify.minimum_vertex_cover(NAMED, [2, 5, 1]))
LEAST_COVER = document_of(certify.minimum_vertex_cover(NAMED))
EDGE_SET = document_of(certify.optimize(NAMED, "max edges M: card(M) % 2 = 1", weight=[3, 4]))

SAME = {
    "a parameter that is not given": (COVER, graph(PATH, ABC)),
    "weights of vertices, by name": (COVER, weighed([5.0, 2, 1], FORK, BAC)),
    "no parameter for weights of 1": (LEAST_COVER, weighed([1, 1, 1])),
    "weights of edges, by their ends": (EDGE_SET, weighed([4, 3], [(2, 1), (1, 0)])),
    "edges in another order and direction": (about(PATH), graph([(2, 1), (1, 0)])),
    "vertices in another order": (about(PATH, ABC), graph(FORK, BAC)),
    "numbers as text": (about(PATH), graph(FORK, ["1", "0", "2"])),
    "a number beside its text": (about(PATH, [1, "1", 2]), graph(FORK, ["1", 1, 2])),
    "labels that no text tells apart": (about(PATH, ["a"] * 3), graph(PATH, ["a"] * 3)),
    "weights that play no part": (about(PATH), graph(PATH, weights=[4, 5])),
    "weights of 1 for none": (with_graph(FOREST, weights=[1, 1, 1]), UNWEIGHTED),
    "weights": (FOREST, FOREST["graph"] | {"weights": [2.5, -1.0, 2.5]}),
}
FLOW = example("maximum-flow.yes.flow-and-cut")
OTHER = {
    "another sink": (FLOW, FLOW["graph"] | {"parameters": {"sink": 2}}, "another sink"),
    "weights of vertices moved": (COVER, weighed([2, 5, 1], FORK, BAC), "the vertices differ"),
    "a weight that is nearly right": (COVER, weighed([2, 5, 1 + 2**-52]), "the vertices differ"),
    "no parameter for other weights": (LEAST_COVER, weighed([1, 2, 1]), "the vertices differ"),
    "weights of edges moved": (EDGE_SET, weighed([4, 3]), "their weights differ"),
    "a weight too many": (COVER, weighed([2, 5, 1, 0]), "one weight given for each vertex"),
    "weights that the claim lacks": (about(PATH, ABC), weighed([1, 1, 1]), "no such weights"),
    "one vertex more": (about(PATH), graph(PATH, order=4), "4 vertices and 2 edges"),
    "an isolated vertex more": (about([]), graph([], order=4), "4 vertices and 0 edges"),
    "other edges": (about(PATH), graph(FORK), "the edges"),
    "another edge doubled": (about([*PATH, (0, 1)]), graph([*PATH, (1, 2)]), "the edges"),
    "ends with the same sum": (about([(0, 2)]), graph([(1, 1)]), "the edges"),
    "labels moved": (about(PATH, BAC), graph(PATH, ABC), "the edges"),
    "a number for its text": (about(PATH, ["1", 1, 2]), graph(PATH, [1, "1", 2]), "the edges"),
    "another name": (about(PATH[:1], ["a", "b", "x"]), graph(PATH[:1], ABC), "other names"),
    "one name twice": (about(PATH[:1], ["a", "b", "a"]), graph(PATH[:1], ABC), "other names"),
    "arcs for edges": (about(PATH, directed=True), graph(PATH), "directed"),
    "edges for arcs": (about(PATH), graph(PATH, directed=True), "directed"),
    "one vertex less": (about([]), graph([], order=2), "2 vertices and 0 edges"),
    "an arc reversed": (about([(0, 1)], directed=True), graph([(1, 0)], directed=True), "edges"),
    "weights moved": (FOREST, FOREST["graph"] | {"weights": [-1, 2.5, 2.5]}, "weights differ"),
    "no weights": (FOREST, UNWEIGHTED, "weights differ"),
    "a deep label": (about(PATH, [nested(100_000), 1, 2]), graph(PATH), "too deeply nested"),
    "a long label": (about(PATH, [10**5000, 1, 2]), graph(PATH), "too long"),
}
# Documents that `check` rejects with rules=RULES, each with the reason.
BY_RULES = [
    (added("crashes", False), "the rule failed: KeyError"),
    (added("returns-false", False), "the rule returned a value"),
    (added("rejects", False), "it is never so"),
]


@pytest.mark.parametrize("case", SAME)
def test_the_same_graph(case):
    document, expected = SAME[case]
    assert accepts(document, graph=expected)


@pytest.mark.parametrize("case", OTHER)
def test_another_graph(case):
    document, expected, reason = OTHER[case]
    assert accepts(document)
    with pytest.raises(checkers.Rejected, match=reason):
        checkers.check(document, graph=expected)


def test_a_huge_order_is_compared_before_anything_is_allocated():
    huge = with_graph(example("blocks.yes.blocks"), order=2**31 - 1)
    with pytest.raises(checkers.Rejected, match="another graph"):
        checkers.check(huge, graph=graph(PATH), max_order=2**31)


@pytest.mark.parametrize("changed", [None, 0, 1, 2, 39_998])
def test_edges_that_fill_several_piles(changed):
    edges = [(v, v + 1) for v in range(39_999)]
    result = certify.minimum_spanning_forest(edges, range(len(edges)))
    weights = [k + (k == changed) for k in range(len(edges))][::-1]
    turned = [(v, u) for u, v in reversed(edges)]
    if changed is None:
        assert result.verify(turned, weight=weights) is result
    else:
        with pytest.raises(checkers.Rejected, match="the edges or their weights differ"):
            result.verify(turned, weight=weights)


@pytest.mark.parametrize(("document", "reason"), BY_RULES)
def test_an_added_rule_confirms_only_by_returning_none(document, reason):
    with pytest.raises(checkers.Rejected, match=reason):
        checkers.check(document, rules=RULES)


@pytest.mark.parametrize("rules", [added_rules, [added_rules, added_rules.ANYTHING], Path(RULES)])
def test_the_ways_to_give_rules(rules):
    assert accepts(added(), rules=rules)
    assert not accepts(added())


def test_the_weights_of_one_edge_stay_together():
    doubled = with_graph(added(cost=[1, 2], length=[3, 4]), tails=[0, 0], heads=[1, 1])
    for length, is_same in ([4, 3], True), ([3, 4], False):
        given = doubled["graph"] | {"parameters": {"cost": [2, 1], "length": length}}
        assert accepts(doubled, graph=given, rules=RULES) == is_same

"""`fuzz` can take each of our problems, and finds nothing in it."""

import pytest
from hypothesis import settings
from hypothesis import strategies as st

import certify
from certify.result.problems import PROBLEMS
from certify.strategies import CLASSES, members, multigraphs, near_misses
from certify.testing import fuzz
from tests import formulas
from tests.checkers.truth import is_true
from tests.helpers import document_of

pytestmark = [pytest.mark.slow, pytest.mark.hypothesis]
ASKED = {
    "disjoint-paths": {"of": st.sampled_from(["vertices", "edges"])},
    "optimize": {"goal": st.just(formulas.PERFECT_MATCHING), "sets": st.none()},
    "satisfies": {"formula": st.just("connected(T)"), "sets": st.just({"T": [0, 2]})},
}


def is_right(graph, result, **parameters):
    return is_true(document_of(result))


# `two_partition` refuses some questions that its rules admit, and so is no oracle for forgeries.
@pytest.mark.parametrize("name", sorted(PROBLEMS.keys() - {"two-partition"}))
def test_nothing_is_found(name):
    """The solver stands in for the oracle, as `is_right` judges the answer too."""
    function, graphs = PROBLEMS[name].function, None
    if function.__name__ in CLASSES:
        graphs = members(name, max_steps=2) | near_misses(name, max_steps=2)
        graphs = graphs.filter(lambda graph: graph.order <= 9)  # for brute force
    if name == "satisfies":
        graphs = multigraphs(min_order=3, max_order=5)
    if name.startswith("chordal"):
        graphs = multigraphs(max_order=4) | near_misses("chordal", max_steps=2)

    def answer(graph, weight=None, **parameters):
        return function(
            certify.Graph(graph.pairs(), graph.order, directed=graph.directed), **parameters
        ).answer

    options = {"graphs": graphs, "parameters": ASKED.get(name)}
    fuzz(
        function,
        answer,
        valid=is_right,
        examples=settings().max_examples // 3,
        forgeries=20,
        **options,
    )

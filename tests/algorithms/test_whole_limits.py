"""`max_work` and `max_states` bound a whole call, and refuse before the memory is taken."""

import re
import tracemalloc

import networkx as nx
import numpy as np
import pytest

import certify
from certify import InputError, tree_decomposition
from certify.algorithms.treewidth.heuristics import Search
from checkers import Rejected
from tests import formulas

CUBIC = np.array(nx.random_regular_graph(3, 600, 0).edges)
ON_TABLES = [
    certify.minimum_vertex_cover,
    certify.minimum_dominating_set,
    lambda graph, **options: certify.optimize(graph, formulas.COVER, **options),
]


def copies(count):
    return np.concatenate([CUBIC + 600 * k for k in range(count)])


@pytest.fixture
def searched(monkeypatch):
    """The blocks that the heuristics have been run on."""
    blocks, search = [], Search.best_for
    monkeypatch.setattr(Search, "best_for", lambda *both: blocks.append(both) or search(*both))
    return blocks


@pytest.mark.parametrize("solve", ON_TABLES)
def test_the_first_block_that_is_too_wide_settles_it(searched, solve):
    with pytest.raises(InputError, match=r"bags have width \d+, and no limit .* beyond width 30"):
        solve(copies(20))
    assert len(searched) == 1


def test_the_blocks_share_the_limit(searched):
    assert tree_decomposition(copies(1), max_work=10**7).verify().certificate.width > 60
    with pytest.raises(InputError, match="limit of 10,000,000 steps"):
        tree_decomposition(copies(40), max_work=10**7)
    assert 2 < len(searched) < 15
    assert tree_decomposition(copies(40)).verify().certificate.width > 60


def test_narrow_blocks_need_none_of_it():
    graph = nx.disjoint_union_all([nx.grid_2d_graph(6, 6)] * 30)
    assert tree_decomposition(graph, max_work=0).verify().certificate.width == 6


@pytest.mark.parametrize("solve", [*ON_TABLES, tree_decomposition])
def test_one_huge_bag_from_elsewhere_is_refused_in_little_memory(solve):
    """Its eliminations would have millions of entries."""
    graph = certify.Graph(nx.random_regular_graph(3, 10_000, 0))
    tree = nx.empty_graph([frozenset(graph.labels)])
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=r"the bags passed width \d+, and"):
            solve(graph, decomposition=tree, max_work=10**7)
        assert tracemalloc.get_traced_memory()[1] < 500 * graph.order
    finally:
        tracemalloc.stop()


def test_a_formula_stops_at_the_limit_on_work_before_it_has_met_all_its_states():
    graph, message = nx.grid_2d_graph(4, 9), "limit is 500; --max-work"
    limits = {"max_work": 500, "max_states": 5000}
    result = certify.optimize(graph, formulas.CONNECTED_DOMINATION)
    with pytest.raises(Rejected, match="--max-states"):
        result.verify(max_states=5000)
    with pytest.raises(Rejected, match=message):
        result.verify(**limits)
    with pytest.raises(InputError, match=message):
        certify.optimize(graph, formulas.CONNECTED_DOMINATION, **limits)


def test_the_components_share_the_work_of_the_tables():
    one = nx.grid_2d_graph(4, 9)
    nx.add_cycle(one, "abc")  # or a flow would answer
    with pytest.raises(InputError) as refusal:
        certify.minimum_vertex_cover(one, max_work=0)
    steps = int(re.search("at least ([0-9,]+)", str(refusal.value))[1].replace(",", ""))
    many = nx.disjoint_union_all([one] * 10)
    assert certify.minimum_vertex_cover(one, max_work=steps).certificate.value == 20
    with pytest.raises(InputError, match="--max-work"):
        certify.minimum_vertex_cover(many, max_work=steps)
    with pytest.raises(Rejected, match="--max-work"):
        certify.minimum_vertex_cover(many).verify(max_work=steps)

"""The definitions are tested, not only the proofs.

Every answer that the proved checker accepts is true by its definitions. So if it accepts one for
every small graph, the number of those with a yes is the size of the class that it defines.
"""

from functools import cache
from itertools import combinations

import networkx as nx
import pytest

import certify
from tests.algorithms.test_census import COUNTS, POLYHEDRA
from tests.checkers.honest import solvers_of
from tests.helpers import geng
from tests.proofs.running import COVERED, lines_of, verdict_of, written

ALL_GRAPHS = [1, 2, 4, 11, 34, 156, 1044, 12346]  # on 1, 2, ... vertices: OEIS A000088
ORDERS = range(2, 9)


@cache
def graphs_of(order):
    try:
        lines = geng(order).split()
    except pytest.skip.Exception as missing:
        pytest.fail(str(missing))
    assert len(lines) == ALL_GRAPHS[order - 1]
    return [list(nx.from_graph6_bytes(line).edges) for line in lines]


def members(proved, solve, order, **arguments):
    """The graphs, by their numbers, for which the proved checker confirms a yes."""
    results = (solve(certify.Graph(edges, order), **arguments) for edges in graphs_of(order))
    with written([result.to_json() for result in results]) as files:
        lines = lines_of([proved], *files)
    assert [line for line in lines if verdict_of(line) != "VERIFIED"][:3] == []
    return {number for number, line in enumerate(lines) if f": yes ({order} vertices" in line}


def three_edges_leave_each_set(edges, order):
    sides = range(1, 2 ** (order - 1))
    return all(sum((side >> u ^ side >> v) & 1 for u, v in edges) >= 3 for side in sides)


def expected(problem, order):
    if problem == "triconnected-components":
        return ALL_GRAPHS[order - 1]
    if problem == "three-edge-connected":
        return sum(three_edges_leave_each_set(edges, order) for edges in graphs_of(order))
    return COUNTS[problem.replace("-", "_")][order - 2]


@pytest.mark.parametrize("problem", COVERED)
def test_each_class_has_its_known_size(proved, problem):
    for solve in solvers_of((problem,)):
        members(proved, solve, 1)
        counts = [len(members(proved, solve, order)) for order in ORDERS]
        assert counts == [expected(problem, order) for order in ORDERS]


def test_the_planar_and_triconnected_graphs_are_the_polyhedra(proved):
    for order in ORDERS:
        both = members(proved, certify.planar, order) & members(proved, certify.triconnected, order)
        assert len(both) == POLYHEDRA[order - 2]


@pytest.mark.parametrize("order", [2, 3, 4, 5, 6, 7])
def test_the_series_parallel_graphs_are_those_that_are_so_between_some_terminals(proved, order):
    pairs = combinations(range(order), 2)
    each = (members(proved, certify.series_parallel, order, terminals=pair) for pair in pairs)
    assert len(set().union(*each)) == expected("series-parallel", order)


def test_an_answer_between_two_terminals_is_accepted_on_eight_vertices(proved):
    assert members(proved, certify.series_parallel, 8, terminals=(0, 7))

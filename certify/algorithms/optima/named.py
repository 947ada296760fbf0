"""Independent set, vertex cover and dominating set, exactly, on graphs of small treewidth.

The first two also on any bipartite graph.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from certify.algorithms.chordal.chordality import chordal
from certify.algorithms.common.loops_warning import doubt_loops
from certify.algorithms.optima.advice import FOR_CHORDAL, WITHOUT_BAGS
from certify.algorithms.optima.bipartite import first_side, lightest_cover
from certify.algorithms.optima.in_memory import lightest_set
from certify.algorithms.optima.provers import digits_of, prove_optimum
from certify.algorithms.treewidth.crossings import is_surely_wider
from certify.algorithms.treewidth.decomposition import (
    DECOMPOSITION,
    MAX_WORK,
    bags_for_tables,
    refusing,
)
from certify.algorithms.treewidth.outside import DecompositionLike
from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph
from certify.result import Result, result_of
from certify.result.costs import CostsLike, value_digits, vertex_costs
from certify.result.limits import require_limit
from certify.result.problems import Argument, problem
from certify.support.arrays import ints
from certify.support.native import Ints
from certify.witnesses import DominatingSet, IndependentSet, OptimalVertices, VertexCover
from certify.witnesses.data_columns import Column, among
from certify.witnesses.optima import IndependentSetAndPacking, VertexCoverAndPacking
from checkers.core.document import DEFAULT_MAX_WORK
from checkers.solving.limits import WIDEST, Limits
from checkers.solving.tables import require_affordable

WEIGHT = Argument(
    "weight",
    "--weight-file",
    "weights",
    "Read the weights of the vertices from a file with two columns: vertex and weight.",
    required=False,
)
ARGUMENTS = WEIGHT, DECOMPOSITION, MAX_WORK


@problem(
    "maximum independent set",
    arguments=ARGUMENTS,
    prover=partial(prove_optimum, IndependentSet),
    compresses=True,
    doubts_loops=True,
)
def maximum_independent_set(
    graph: GraphLike,
    weight: CostsLike | None = None,
    *,
    decomposition: DecompositionLike | None = None,
    max_work: int = DEFAULT_MAX_WORK,
) -> Result[IndependentSet | IndependentSetAndPacking]:
    """A heaviest set of vertices of which no two are adjacent, in a narrow or a bipartite graph.

    `weight` is the name of a node attribute, a mapping, or a list in the order of `Graph.labels`:
    integers from 0 to 2^31 - 1. By default each vertex weighs 1. `decomposition` is used in place
    of our own, and is given as to `tree_decomposition`. A graph whose tables would take more than
    `max_work` steps raises `InputError`, unless it is bipartite and no `decomposition` is given.
    Loops are ignored, with a warning.

    The certificate has the vertices as `solution`, their weight as `value`, and the `width` of the
    decomposition. For a bipartite graph that is too wide, a flow gives the answer, and the
    certificate has `amounts` on the edges in place of a width.

    >>> found = maximum_independent_set([("a", "b"), ("b", "c")], [2, 5, 2]).certificate
    >>> found.solution, found.value
    (('b',), 5)
    """
    return _solve(maximum_independent_set, IndependentSet, graph, weight, decomposition, max_work)


@problem(
    "minimum vertex cover",
    arguments=ARGUMENTS,
    prover=partial(prove_optimum, VertexCover),
    compresses=True,
    doubts_loops=True,
)
def minimum_vertex_cover(
    graph: GraphLike,
    weight: CostsLike | None = None,
    *,
    decomposition: DecompositionLike | None = None,
    max_work: int = DEFAULT_MAX_WORK,
) -> Result[VertexCover | VertexCoverAndPacking]:
    """A lightest set of vertices with an end of every edge, in a narrow or a bipartite graph.

    The arguments, and the attributes of the certificate, are those of `maximum_independent_set`.
    Loops are ignored, with a warning.

    >>> minimum_vertex_cover([("a", "b"), ("b", "c")]).certificate.solution
    ('b',)
    """
    return _solve(minimum_vertex_cover, VertexCover, graph, weight, decomposition, max_work)


@problem(
    "minimum dominating set",
    arguments=ARGUMENTS,
    prover=partial(prove_optimum, DominatingSet),
    compresses=True,
)
def minimum_dominating_set(
    graph: GraphLike,
    weight: CostsLike | None = None,
    *,
    decomposition: DecompositionLike | None = None,
    max_work: int = DEFAULT_MAX_WORK,
) -> Result[DominatingSet]:
    """A lightest set of vertices that is next to all the others, in a graph of small treewidth.

    The arguments, and the attributes of the certificate, are those of `maximum_independent_set`.

    >>> minimum_dominating_set([(k, k + 1) for k in range(5)]).certificate.solution
    (1, 4)
    """
    return _solve(minimum_dominating_set, DominatingSet, graph, weight, decomposition, max_work)


def _solve(
    function: Callable[..., Result[Any]],
    kind: type[OptimalVertices],
    source: GraphLike,
    weight: Any,
    decomposition: Any,
    max_work: int,
) -> Result[Any]:
    graph, limits = as_graph(source), Limits(require_limit("max_work", max_work))
    costs = vertex_costs(source, graph, weight)
    if kind is not DominatingSet:
        doubt_loops(graph)
    if kind is DominatingSet or decomposition is not None:
        certificate: Any = _by_tables(kind, graph, costs, decomposition, limits)
    else:
        certificate = _by_tables_or_flow(kind, graph, costs, limits)
    parameters = {} if weight is None else {"weight": costs}
    return result_of(function, True, certificate, parameters, limits)


def _by_tables_or_flow(
    kind: type[OptimalVertices], graph: Graph, costs: Ints, limits: Limits
) -> Any:
    """The tables answer wherever they can, as callers may count on the bags of the certificate."""
    is_first = first_side(graph)
    if is_first is not None and is_surely_wider(graph, WIDEST):
        return _by_flow(kind, graph, costs, is_first)
    try:
        return _by_tables(kind, graph, costs, None, limits)
    except InputError as too_wide:
        if is_first is None:
            raise InputError(f"{too_wide}{FOR_CHORDAL if chordal(graph) else ''}") from None
    return _by_flow(kind, graph, costs, is_first)


def _by_tables(
    kind: type[OptimalVertices], graph: Graph, costs: Ints, decomposition: Any, limits: Limits
) -> OptimalVertices:
    way_out = "" if kind is DominatingSet or decomposition is None else WITHOUT_BAGS
    bags = bags_for_tables(graph, decomposition, limits.work, way_out)
    parents, digits = bags.parents(), digits_of(kind)
    with refusing(way_out):
        room = require_affordable(bags.later_sizes.data, parents.data, bags.width, digits, limits)
    lightest = lightest_set(graph, bags, parents, costs, digits, room)
    return kind(graph, *bags, *_solution(kind, lightest, costs))


def _by_flow(
    kind: type[OptimalVertices], graph: Graph, costs: Ints, is_first: Column
) -> IndependentSetAndPacking | VertexCoverAndPacking:
    cover, amounts = lightest_cover(graph, is_first, costs)
    packed = IndependentSetAndPacking if kind is IndependentSet else VertexCoverAndPacking
    return packed(graph, *_solution(kind, cover, costs), amounts)


def _solution(kind: type[OptimalVertices], lightest: Ints, costs: Ints) -> tuple[Ints, Ints]:
    """With its value. An independent set is what a lightest cover leaves out."""
    chosen = lightest
    if kind is IndependentSet:
        chosen = ints(np.flatnonzero(~among(len(costs), lightest)))
    return chosen, value_digits(costs, chosen)

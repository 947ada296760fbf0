"""The public functions. They take polynomial time, and on most graphs nearly linear time."""

from typing import Any

import numpy as np

from certify.algorithms.common.links_warning import doubt_amounts, doubt_direction, doubt_doubled
from certify.algorithms.cuts.sweep import cut_and_turns
from certify.bits.adjacency import adjacency_of
from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph
from certify.inputs.protocols import WeightsLike
from certify.result import Result, result_of
from certify.result.limits import require_limit
from certify.result.naming import amounts_for, by_row
from certify.result.problems import Argument, problem
from certify.support import text
from certify.support.arrays import ints, zeros
from certify.support.native import Ints
from certify.support.widths import at_width, largest_of, scale_of, width_for
from certify.witnesses import MinimumCut
from certify.witnesses.data_columns import among

DEFAULT_MAX_STEPS = 100_000_000
MOST_STEPS = 2**31 - 1  # the checker's longest table

_WEIGHT = Argument("weight", "--weight", "attribute", "The weights of the edges.", 1, False)
_MAX_STEPS = Argument(
    "max_steps", "--max-steps", "limit", "The most steps in the proof; 1e8 by default.", 1, False
)


@problem(
    "minimum cut",
    arguments=[_WEIGHT, _MAX_STEPS],
    direction="followed",
    parallels_matter=True,
    doubts_links=True,
)
def minimum_cut(
    graph: GraphLike, weight: WeightsLike | None = None, *, max_steps: int = DEFAULT_MAX_STEPS
) -> Result[MinimumCut]:
    """The lightest set of edges whose removal disconnects an undirected graph.

    `weight` is the name of an attribute or a column, a mapping from pairs, or a list by edge id.
    Each edge needs one that is at least 0; None makes them all 1. There must be two vertices.

    The certificate has the `value` and `exact_value`, the smaller `side`, and the `cut_edges`. Its
    proof that no cut is lighter has at most n * m steps, and usually fewer than 2 * m. One of more
    than `max_steps` is an `InputError`.

    >>> found = minimum_cut(zip("abcd", "bcda"), [5, 1, 4, 2]).certificate
    >>> found.value, found.side, found.cut_edges
    (3, ('a', 'b'), (('b', 'c'), ('d', 'a')))
    """
    given, graph = graph, _undirected(graph)
    if graph.order < 2:
        has = text.vertex_count(graph.order)
        raise InputError(f"a cut needs a vertex on each side, and the graph has {has}")
    parameters = {}
    if weight is not None:
        values = by_row(given, graph, weight)
        parameters["weight"] = amounts_for("edge", given, graph, values, "weight")
        doubt_amounts(graph, weight, takes_arcs=False)
    return result_of(minimum_cut, True, _proven_cut(graph, parameters, max_steps), parameters)


@problem(
    "edge connectivity",
    arguments=[_MAX_STEPS],
    direction="followed",
    parallels_matter=True,
    doubts_links=True,
)
def edge_connectivity(
    graph: GraphLike, *, max_steps: int = DEFAULT_MAX_STEPS
) -> Result[MinimumCut]:
    """The fewest edges whose removal disconnects an undirected graph.

    This is `minimum_cut` without weights, with the same certificate and limit. With fewer than two
    vertices the `value` is 0, and `side` is empty.

    >>> print(edge_connectivity(zip("aaabbcdd", "bcdcddee")))
    edge connectivity: 2; removing the edges d-e and d-e cuts off e
    """
    return result_of(edge_connectivity, True, _proven_cut(_undirected(graph), {}, max_steps))


def _undirected(source: GraphLike) -> Graph:
    graph = as_graph(source)
    if graph.directed:
        raise InputError(
            "the graph is directed, and this cut is for undirected graphs: its arcs would give "
            "another number; --undirected (Graph.undirected() in Python) makes edges of them"
        )
    return graph


def _proven_cut(graph: Graph, parameters: dict[str, Any], max_steps: int) -> MinimumCut:
    limit = min(require_limit("max_steps", max_steps), MOST_STEPS)
    doubt_direction(graph, takes_arcs=False)
    doubt_doubled(graph, takes_arcs=False)
    weights = parameters["weight"] if parameters else np.ones(graph.size, np.int64)
    scale = scale_of(weights)
    heaviest = largest_of(weights, scale)
    width = width_for(heaviest)
    turns: list[Any]
    if graph.order < 2:
        side, turns = zeros(0), [zeros(graph.order)] * 2 + [zeros(0), np.zeros(0, np.int64)]
    else:
        solve = at_width(cut_and_turns, 2 * heaviest * (graph.size + 1))
        arcs, ends = adjacency_of(graph, edges=True, cross=True), (graph.tails, graph.heads)
        side, found = solve(arcs, ends, weights, scale, width, limit // width)
        if found is None:
            raise _too_large(limit, width)
        turns = found
    cut = _smaller_side_and_edges(graph, side)
    return MinimumCut(graph, *cut, scale, width, *turns, parameters=parameters)


def _smaller_side_and_edges(graph: Graph, side: Ints) -> tuple[Ints, Ints]:
    """Of two sides that are equally large, the one with the first vertex."""
    within = among(graph.order, side)
    if len(side) and (2 * len(side), not within[0]) > (graph.order, False):
        within = ~within
    leaving = within[graph.tails] != within[graph.heads]
    return ints(np.flatnonzero(within)), ints(np.flatnonzero(leaving))


def _too_large(limit: int, width: int) -> InputError:
    each = f" (each counts {width} times, as the weights need {32 * width} bits)" * (width > 1)
    remedy = "raise it with --max-steps (max_steps= in Python)"
    return InputError(
        f"the proof that no cut is smaller has more steps{each} than the limit of {limit:,}; "
        + (remedy if limit < MOST_STEPS else "no certificate can hold more")
    )

"""The public function."""

from collections.abc import Hashable
from typing import Any

import numpy as np

from certify.algorithms.common.links_warning import doubt_amounts, doubt_direction, doubt_doubled
from certify.algorithms.flows.arrays import flow_in, require_size
from certify.algorithms.flows.infinite import path_along
from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph, vertex_of
from certify.result import Result, result_of
from certify.result.costs import CostsLike
from certify.result.naming import capacities_for
from certify.result.problems import Argument, problem
from certify.support.arrays import ints
from certify.support.native import Ints
from certify.witnesses.flows import FlowAndCut, InfinitePath

_STATED = "A DIMACS max-flow file states its own."
_CAPACITY = "The capacity's attribute, or column (from 1). An entry may be inf."
_ARGUMENTS = [
    Argument("source", "--source", "vertex", f"Where the flow starts. {_STATED}"),
    Argument("sink", "--sink", "vertex", f"Where it ends. {_STATED}"),
    Argument("capacity", "--capacity", "capacities", _CAPACITY, 1, False),
]


@problem(
    "maximum flow",
    "unbounded flow",
    arguments=_ARGUMENTS,
    direction="followed",
    loops_matter=True,
    doubts_links=True,
)
def maximum_flow(
    graph: GraphLike, source: Hashable, sink: Hashable, capacity: CostsLike = "capacity"
) -> Result[FlowAndCut | InfinitePath]:
    """The most that can flow from `source` to `sink`, with the cut that allows no more.

    `capacity` names an attribute of the edges, or maps or lists their capacities: integers or
    floats from 0, or `math.inf`. An undirected edge carries flow either way. The answer is exact
    for the numbers as they are stored. It is no if the flow has no bound.

    >>> pipes = [("s", "a"), ("s", "b"), ("a", "b"), ("a", "t"), ("b", "t")]
    >>> found = maximum_flow(pipes, "s", "t", [4, 2, 1, 2, 5]).certificate
    >>> found.value, found.flow, found.side
    (5, (3, 2, 1, 2, 3), ('s', 'a'))
    >>> found.cut_edges
    (('s', 'b'), ('a', 'b'), ('a', 't'))
    """
    given, graph = graph, as_graph(graph)
    start, end = vertex_of(graph, source), vertex_of(graph, sink)
    if start == end:
        raise InputError(f"the source and the sink must differ, but both are {source!r:.60}")
    require_size(graph.size)
    capacities = capacities_for(given, graph, capacity)
    doubt_direction(graph, takes_arcs=True)
    doubt_doubled(graph, takes_arcs=True)
    doubt_amounts(graph, capacity, takes_arcs=True)
    parameters: dict[str, Any] = {"source": start, "sink": end, "capacity": capacities}

    if (path := _infinite_path(graph, capacities, start, end)) is not None:
        unbounded = InfinitePath(graph, path, parameters=parameters)
        return result_of(maximum_flow, False, unbounded, parameters)
    tails, heads = graph.tails, graph.heads
    flow = flow_in(graph.order, tails, heads, capacities, start, end, directed=graph.directed)
    side = ints(np.flatnonzero(flow.side))
    found = FlowAndCut(graph, flow.scale, flow.width, flow.digits, side, parameters=parameters)
    return result_of(maximum_flow, True, found, parameters)


def _infinite_path(graph: Graph, capacities: Any, source: int, sink: int) -> Ints | None:
    if capacities.min(initial=0) >= 0:
        return None
    edges = np.flatnonzero(capacities < 0)
    tails, heads = graph.tails[edges], graph.heads[edges]
    path = path_along(graph.order, tails, heads, graph.directed, source, sink)
    return None if path is None else ints(edges[path])

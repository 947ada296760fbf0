"""Maximum flows and their cuts. As in networkx, a missing capacity is infinite."""

from collections.abc import Hashable
from math import inf
from typing import Any

import networkx as nx

from certify.algorithms.flows import maximum
from certify.errors import InputError
from certify.graph import Graph
from certify.inputs import weight_column
from certify.networkx_backend.components import Nodes
from certify.networkx_backend.flow_options import chooses_method, require_ends, unhonoured
from certify.networkx_backend.offers import offer
from certify.networkx_backend.reading import adjacent_pairs, edge_values, turned_round
from certify.witnesses.flows import FlowAndCut


def _objection(
    flowG: Any, _s: Any, _t: Any, capacity: Any = "capacity", flow_func: Any = None, **kwargs: Any
) -> str | None:
    if kwargs:
        return "further arguments are for flow_func, which would not be called"
    if callable(capacity):
        return "capacity is a function"
    return unhonoured(flow_func) or _unfit(edge_values(flowG, capacity, inf))


def _unfit(capacities: list[Any]) -> str | None:
    finite = [0 if isinstance(x, float) and x == inf else x for x in capacities]
    try:
        numbers = weight_column(finite, len(finite))
    except InputError as error:
        return str(error)
    return None if (numbers >= 0).all() else "a capacity is negative or NaN"


def _network(G: Any, s: Hashable, t: Hashable) -> Graph:
    require_ends(G, s, t)
    if G.is_multigraph():
        raise nx.NetworkXError("MultiGraph and MultiDiGraph not supported (yet).")
    return adjacent_pairs(G)


def _proved(G: Any, graph: Graph, source: Hashable, sink: Hashable, capacity: Any) -> FlowAndCut:
    result = maximum.maximum_flow(graph, source, sink, edge_values(G, capacity, inf))
    if not isinstance(found := result.verify().certificate, FlowAndCut):
        raise nx.NetworkXUnbounded("Infinite capacity path, flow unbounded above.")
    return found


@offer(20, _objection, chooses_method)
def maximum_flow(
    flowG: Any, _s: Any, _t: Any, capacity: Any = "capacity", flow_func: Any = None, **kwargs: Any
) -> tuple[float, dict[Hashable, dict[Hashable, float]]]:
    """Each node has an entry for each neighbour: what it sends there, or 0."""
    found = _proved(flowG, _network(flowG, _s, _t), _s, _t, capacity)
    sent: dict[Hashable, Any] = {u: dict.fromkeys(near, 0) for u, near in flowG.adjacency()}
    for (u, v), amount in zip(flowG.edges, found.flow, strict=True):
        if amount > 0:
            sent[u][v] = amount
        elif amount < 0:
            sent[v][u] = -amount
    return found.value, sent


@offer(20, _objection)
def maximum_flow_value(
    flowG: Any, _s: Any, _t: Any, capacity: Any = "capacity", flow_func: Any = None, **kwargs: Any
) -> float:
    return _proved(flowG, _network(flowG, _s, _t), _s, _t, capacity).value


@offer(20, _objection)
def minimum_cut(
    flowG: Any, _s: Any, _t: Any, capacity: Any = "capacity", flow_func: Any = None, **kwargs: Any
) -> tuple[float, tuple[Nodes, Nodes]]:
    """networkx finds the cut next to the sink. Ours lies next to the source, so the flow is sent
    the other way.
    """
    found = _proved(flowG, turned_round(_network(flowG, _s, _t)), _t, _s, capacity)
    near_sink = set(found.side)
    return found.value, (set(flowG) - near_sink, near_sink)


@offer(20, _objection)
def minimum_cut_value(
    flowG: Any, _s: Any, _t: Any, capacity: Any = "capacity", flow_func: Any = None, **kwargs: Any
) -> float:
    return _proved(flowG, _network(flowG, _s, _t), _s, _t, capacity).value

"""The smallest cut of a whole undirected graph. Given two nodes, these functions ask `routes`."""

from collections.abc import Callable, Hashable
from typing import Any

import networkx as nx
import numpy as np
from networkx.utils import BinaryHeap

from certify.algorithms.cuts import minimum
from certify.algorithms.routes.connectivity import vertex_connectivity
from certify.errors import InputError
from certify.graph import Edge
from certify.inputs import Weights, weight_column
from certify.networkx_backend import components, routes
from certify.networkx_backend.components import Nodes
from certify.networkx_backend.flow_options import chooses_method, require_ends, unhonoured
from certify.networkx_backend.offers import Objection, has_loops, offer
from certify.networkx_backend.reading import adjacent_pairs, edge_values, require_nodes


def _whole_or(between: Objection) -> Objection:
    def declines(
        G: Any, s: Any = None, t: Any = None, flow_func: Any = None, cutoff: Any = None
    ) -> str | None:
        if s is not None or t is not None:
            return between(G, s, t, flow_func, cutoff=cutoff)
        if G.is_directed():
            return "in a directed graph, there is a proof only between two given nodes"
        if G.is_multigraph() or has_loops(G):
            return "networkx counts parallel edges and self-loops towards a degree, and no further"
        return unhonoured(flow_func, cutoff=cutoff)

    return declines


def _has_ends(G: Any, s: Any, t: Any) -> bool:
    if s is None and t is None:
        require_nodes(G)
        return False
    if s is None or t is None:
        raise nx.NetworkXError("Both source and target must be specified.")
    require_ends(G, s, t)
    return True


def proved(solve: Callable[..., Any], G: Any, *weights: Any) -> Any:
    """Only the work shows that a proof is too large to hold. networkx can answer without one."""
    graph = adjacent_pairs(G)
    try:
        result = solve(graph, *weights)
    except InputError as refusal:
        raise NotImplementedError(str(refusal)) from refusal
    return result.verify().certificate


def _of_connected(solve: Callable[..., Any], G: Any) -> Any:
    found = proved(solve, G)
    if len(G) > 1 and not found.value:
        raise nx.NetworkXError("Input graph is not connected")
    return found


@offer(20, _whole_or(routes.by_edges))
def edge_connectivity(
    G: Any, s: Any = None, t: Any = None, flow_func: Any = None, cutoff: int | None = None
) -> int:
    if _has_ends(G, s, t):
        return int(routes.local_edge_connectivity(G, s, t, cutoff=cutoff))
    value = proved(minimum.edge_connectivity, G).value
    return int(value if cutoff is None else min(value, cutoff))


@offer(20, _whole_or(routes.by_nodes))
def node_connectivity(G: Any, s: Any = None, t: Any = None, flow_func: Any = None) -> int:
    if _has_ends(G, s, t):
        return int(routes.local_node_connectivity(G, s, t))
    return int(proved(vertex_connectivity, G).value)


@offer(20, _whole_or(routes.by_edges), chooses_method)
def minimum_edge_cut(G: Any, s: Any = None, t: Any = None, flow_func: Any = None) -> set[Edge]:
    if _has_ends(G, s, t):
        return set(routes.minimum_st_edge_cut(G, s, t))
    found = _of_connected(minimum.edge_connectivity, G)
    side = set(found.side)
    return {(u, v) if u in side else (v, u) for u, v in found.cut_edges}


@offer(20, _whole_or(routes.by_node_cut), chooses_method)
def minimum_node_cut(G: Any, s: Any = None, t: Any = None, flow_func: Any = None) -> Nodes:
    """Of a complete graph, networkx gives all nodes but the first."""
    if _has_ends(G, s, t):
        return set(routes.minimum_st_node_cut(G, s, t))
    separator = _of_connected(vertex_connectivity, G).separator
    return set(list(G)[1:] if separator is None else separator)


def _weights(G: Any, weight: Any) -> Weights:
    values = edge_values(G, weight, 1)
    return weight_column(values, len(values))


def _unfit_weights(G: Any, weight: Any = "weight", heap: Any = None) -> str | None:
    try:
        weights = _weights(G, weight)
    except InputError as error:
        return str(error)
    return None if np.isfinite(weights).all() else "a weight is infinite or NaN"


@offer(20, _unfit_weights)
def stoer_wagner(
    G: Any, weight: Any = "weight", heap: Any = BinaryHeap
) -> tuple[float, tuple[list[Hashable], list[Hashable]]]:
    if len(G) < 2:
        raise nx.NetworkXError("graph has less than two nodes.")
    weights = _weights(G, weight)
    if (weights < 0).any():
        raise nx.NetworkXError("graph has a negative-weighted edge.")
    found = proved(minimum.minimum_cut, G, weights)
    if not found.value and not components.is_connected(G):
        raise nx.NetworkXError("graph is not connected.")
    side = set(found.side)
    return found.value, (list(found.side), [node for node in G if node not in side])

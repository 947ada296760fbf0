"""What networkx's flow and connectivity functions share: their ends, and their options."""

from collections.abc import Hashable
from numbers import Integral
from typing import Any

import networkx as nx
from networkx.algorithms import flow

# They differ in speed, and in which of the maximum flows they find.
METHODS = (
    flow.boykov_kolmogorov,
    flow.dinitz,
    flow.edmonds_karp,
    flow.preflow_push,
    flow.shortest_augmenting_path,
)


def unhonoured(
    flow_func: Any, auxiliary: Any = None, residual: Any = None, cutoff: Any = None
) -> str | None:
    if flow_func is not None and flow_func not in METHODS:
        return "flow_func is none of networkx's own, and would not be called"
    if auxiliary is not None or residual is not None:
        return "the answer would be about the graph, and not about auxiliary or residual"
    if cutoff is not None and not (isinstance(cutoff, Integral) and int(cutoff) > 0):
        return "cutoff is not a positive integer"
    if cutoff is not None and flow_func is flow.preflow_push:
        return "preflow_push does not stop at a cutoff"
    return None


def chooses_method(*args: Any, **kwargs: Any) -> str | None:
    """For an answer that is one of many. A program may count on the one that its method finds."""
    is_chosen = any(given is method for given in (*args, *kwargs.values()) for method in METHODS)
    return "flow_func decides which of the answers networkx gives" if is_chosen else None


def require_ends(G: Any, s: Hashable, t: Hashable) -> None:
    for node in s, t:
        if node not in G:
            raise nx.NetworkXError(f"node {node} not in graph")
    if s == t:
        raise nx.NetworkXError("source and sink are the same node")

"""Where the weights of a graph come from."""

from typing import Any

import numpy as np

from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph
from certify.inputs import is_networkx

DEFAULT = "weight"


def weighted(source: GraphLike, weight: Any) -> Graph:
    """`source` with the weights that `weight` lists or names. None makes them all 1."""
    graph = as_graph(source)
    if weight is not None and not isinstance(weight, str):
        return Graph(graph, weights=weight)
    if weight is not None and is_networkx(source) and _has_attribute(source, weight):
        return Graph(graph, weights=_values(source, weight))
    if weight not in (None, DEFAULT) and graph.size:
        raise InputError(f"no edge has an attribute {weight!r}")
    if weight is None or graph.weights is None:
        return Graph(graph, weights=np.ones(graph.size, np.int64))
    return graph


def _has_attribute(graph: Any, name: str) -> bool:
    return any(name in data for *_, data in graph.edges(data=True))


def _values(graph: Any, name: Any) -> list[Any]:
    return [value for *_, value in graph.edges(data=name, default=1)]

"""Where the weights of a graph come from."""

from typing import Any

import numpy as np

from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph
from certify.inputs import Weights, is_networkx

DEFAULT = "weight"


def weighted(source: GraphLike, weight: Any) -> Graph:
    """`source` with the weights that `weight` lists or names. None makes them all 1."""
    graph = as_graph(source)
    if weight is not None and not isinstance(weight, str):
        return Graph(graph, weights=weight)
    if weight is not None and is_networkx(source) and weight in _attributes(source):
        return Graph(graph, weights=_values(source, weight))
    if weight not in (None, DEFAULT) and graph.size:
        raise InputError(f"no edge has an attribute {weight!r}")
    if weight is None or graph.weights is None:
        return Graph(graph, weights=np.ones(graph.size, np.int64))
    return graph


def weighted_like(source: GraphLike, certified: Weights) -> Graph:
    """`source`, to be compared with a certificate that has these weights.

    A document does not say which attribute of a networkx graph they came from, so any may match.
    """
    if not is_networkx(source) or not (names := _attributes(source)):
        return as_graph(source)
    wanted = sorted(certified.tolist())
    for name in names:
        try:
            if sorted(values := _values(source, name)) == wanted:
                return Graph(source, weights=values)
        except TypeError:
            continue  # this attribute is not a number
    return weighted(source, DEFAULT)


def _attributes(graph: Any) -> list[Any]:
    names = dict.fromkeys(name for *_, data in graph.edges(data=True) for name in data)
    return sorted(names, key=lambda name: name != DEFAULT)


def _values(graph: Any, name: Any) -> list[Any]:
    return [value for *_, value in graph.edges(data=name, default=1)]

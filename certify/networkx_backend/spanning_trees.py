"""Minimum and maximum spanning trees. Ties go to the earlier edge, as in networkx's Kruskal."""

from collections.abc import Iterator
from typing import Any

import networkx as nx
import numpy as np

from certify.algorithms.spanning_forest.minimum_forest import minimum_spanning_forest
from certify.errors import InputError
from certify.graph import Graph, edge_subgraph, edges_of
from certify.inputs import Weights, weight_column
from certify.networkx_backend.offers import offer
from certify.networkx_backend.reading import every_edge
from certify.support.arrays import ints

Row = tuple[Any, ...]  # two ends, any key, and the data


def _attributes(G: Any) -> list[dict[Any, Any]]:
    """Of each edge."""
    return [data for _, _, data in G.edges(data=True)]


def _weights(attributes: list[dict[Any, Any]], weight: Any) -> Weights:
    return weight_column([data.get(weight, 1) for data in attributes], len(attributes))


def _objection(
    G: Any, algorithm: str = "kruskal", weight: Any = "weight", *_: Any, **__: Any
) -> Any:
    if algorithm != "kruskal":
        return "another algorithm than Kruskal's gives its edges in another order"
    try:
        weights = _weights(_attributes(G), weight)
    except InputError as error:
        return str(error)
    return "a certificate holds no infinite weight" if np.isinf(weights).any() else None


def _objection_to_tree(
    G: Any, weight: Any = "weight", algorithm: str = "kruskal", ignore_nan: bool = False
) -> Any:
    return _objection(G, algorithm, weight)


def _spanning(G: Any, weight: Any, ignore_nan: bool, *, heaviest: bool) -> Iterator[Row]:
    if G.is_directed():
        raise nx.NetworkXNotImplemented("not implemented for directed type")
    attributes = _attributes(G)
    graph, weights = every_edge(G), _weights(attributes, weight)
    is_nan = np.isnan(weights)
    if is_nan.any() and not ignore_nan:
        raise ValueError(f"NaN found as an edge weight. Edge {edges_of(graph, is_nan)[0]}")
    if heaviest:
        weights = -weights if weights.dtype.kind == "f" else -1 - weights  # which cannot overflow
    usable = edge_subgraph(Graph(graph, weights=weights), ~is_nan)
    chosen = np.flatnonzero(~is_nan)[minimum_spanning_forest(usable).verify().certificate._edges]
    keys = [(key,) for _, _, key in G.edges(keys=True)] if G.is_multigraph() else None
    for ends, edge in zip(edges_of(graph, ints(chosen)), chosen.tolist(), strict=True):
        yield *ends, *(keys[edge] if keys else ()), attributes[edge]


def _cut(rows: Iterator[Row], keys: bool, data: bool) -> Iterator[Row]:
    return ((*row[: -1 if keys else 2], *row[-1:] * bool(data)) for row in rows)


def _tree(G: Any, rows: Iterator[Row]) -> Any:
    tree = type(G)()
    tree.graph.update(G.graph)
    tree.add_nodes_from(G.nodes.items())
    tree.add_edges_from(rows)
    return tree


@offer(2000, _objection)
def minimum_spanning_edges(
    G: Any,
    algorithm: str = "kruskal",
    weight: Any = "weight",
    keys: bool = True,
    data: bool = True,
    ignore_nan: bool = False,
) -> Iterator[Row]:
    return _cut(_spanning(G, weight, ignore_nan, heaviest=False), keys, data)


@offer(2000, _objection)
def maximum_spanning_edges(
    G: Any,
    algorithm: str = "kruskal",
    weight: Any = "weight",
    keys: bool = True,
    data: bool = True,
    ignore_nan: bool = False,
) -> Iterator[Row]:
    return _cut(_spanning(G, weight, ignore_nan, heaviest=True), keys, data)


@offer(2000, _objection_to_tree)
def minimum_spanning_tree(
    G: Any, weight: Any = "weight", algorithm: str = "kruskal", ignore_nan: bool = False
) -> Any:
    return _tree(G, _spanning(G, weight, ignore_nan, heaviest=False))


@offer(2000, _objection_to_tree)
def maximum_spanning_tree(
    G: Any, weight: Any = "weight", algorithm: str = "kruskal", ignore_nan: bool = False
) -> Any:
    return _tree(G, _spanning(G, weight, ignore_nan, heaviest=True))

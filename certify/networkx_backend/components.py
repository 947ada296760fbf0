"""Connected, weak and strong components, and forests."""

from collections.abc import Hashable, Iterator
from typing import Any

import numpy as np

from certify.algorithms.digraphs import cycles_and_components
from certify.algorithms.search import searches
from certify.graph import Graph, labels_of
from certify.networkx_backend.offers import offer
from certify.networkx_backend.reading import adjacent_pairs, every_edge, require_nodes
from certify.support.arrays import empty, runs
from certify.support.native import Ints
from certify.witnesses import SpanningForest

Nodes = set[Hashable]


def component_numbers(graph: Graph) -> Ints:
    """For each vertex."""
    forest, number = _forest(graph), empty(graph.order)
    number[forest._vertices] = np.repeat(np.arange(len(forest._sizes)), forest._sizes)
    return number


def _forest(graph: Graph) -> SpanningForest:
    return searches.connected_components(graph).verify().certificate


def _strong_forest(G: Any) -> SpanningForest:
    found = cycles_and_components.strongly_connected_components(adjacent_pairs(G))
    return found.verify().certificate


def _parts(forest: SpanningForest) -> tuple[tuple[Hashable, ...], ...]:
    return runs(labels_of(forest._graph, forest._vertices), forest._sizes)


@offer(None)
def connected_components(G: Any) -> Iterator[Nodes]:
    yield from map(set, _parts(_forest(adjacent_pairs(G))))


@offer(None)
def number_connected_components(G: Any) -> int:
    return len(_forest(adjacent_pairs(G))._sizes)


@offer(None)
def is_connected(G: Any) -> bool:
    require_nodes(G)
    return searches.connected(adjacent_pairs(G)).verify().answer


@offer(None)
def node_connected_component(G: Any, n: Hashable) -> Nodes:
    if n not in G:
        raise KeyError(n)
    return set(searches.breadth_first_search(adjacent_pairs(G), n).verify().certificate.order)


@offer(None)
def weakly_connected_components(G: Any) -> Iterator[Nodes]:
    yield from connected_components(G)


@offer(None)
def number_weakly_connected_components(G: Any) -> int:
    return int(number_connected_components(G))


@offer(None)
def is_weakly_connected(G: Any) -> bool:
    return bool(is_connected(G))


@offer(200)
def strongly_connected_components(G: Any) -> Iterator[Nodes]:
    """Like networkx, sinks first."""
    yield from map(set, reversed(_parts(_strong_forest(G))))


@offer(200)
def number_strongly_connected_components(G: Any) -> int:
    return len(_strong_forest(G)._sizes)


@offer(200)
def is_strongly_connected(G: Any) -> bool:
    require_nodes(G)
    return len(_strong_forest(G)._sizes) == 1


@offer(20)
def is_forest(G: Any) -> bool:
    require_nodes(G, "G has no nodes.")
    graph = every_edge(G)
    return graph.size == graph.order - len(_forest(graph)._sizes)


@offer(None)
def is_tree(G: Any) -> bool:
    require_nodes(G, "G has no nodes.")
    graph = every_edge(G)
    return graph.size == graph.order - 1 and searches.connected(graph).verify().answer

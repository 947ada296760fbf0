"""Biconnected components, articulation points, bridges and chains."""

from collections.abc import Hashable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from certify.algorithms.connectivity import biconnectivity
from certify.graph import Edge, Graph, edge_subgraph, edges_of, labels_of, vertex_of
from certify.inputs import Columns
from certify.networkx_backend.components import Nodes, component_numbers
from certify.networkx_backend.offers import has_loops, offer
from certify.networkx_backend.reading import adjacent_pairs, every_edge, require_root
from certify.support.arrays import ints, runs
from certify.witnesses import Blocks
from certify.witnesses.data_columns import among, run_totals


def _blocks(graph: Graph) -> Blocks:
    return biconnectivity.blocks(graph).verify().certificate


def _component_of(graph: Graph, root: Hashable) -> Graph:
    """All vertices, and the edges that `root` reaches."""
    number = component_numbers(graph)
    return edge_subgraph(graph, number[graph.tails] == number[vertex_of(graph, root)])


@offer(200)
def is_biconnected(G: Any) -> bool:
    return biconnectivity.biconnected(adjacent_pairs(G)).verify().answer


@offer(200)
def biconnected_components(G: Any) -> Iterator[Nodes]:
    """The blocks of a component come leaves first, as they do in networkx."""
    found = _blocks(adjacent_pairs(G))
    starts = np.cumsum(found._lengths + 1) - found._lengths - 1
    first_ears = np.cumsum(found._ear_counts) - found._ear_counts
    is_end = among(len(found._vertices), np.concatenate([starts, starts + found._lengths]))
    is_end[starts[first_ears]] = is_end[(starts + found._lengths)[first_ears]] = False
    sizes = run_totals(found._lengths - 1, found._ear_counts) + 2  # the other ends are repeats
    yield from map(set, reversed(runs(labels_of(found._graph, found._vertices[~is_end]), sizes)))


@offer(200, has_loops)
def biconnected_component_edges(G: Any) -> Iterator[list[Edge]]:
    found = _blocks(adjacent_pairs(G))
    sizes = run_totals(found._lengths, found._ear_counts)
    yield from map(list, reversed(runs(edges_of(found._graph, found._edges), sizes)))


@offer(200)
def articulation_points(G: Any) -> Iterator[Hashable]:
    yield from _blocks(adjacent_pairs(G)).cut_vertices


@offer(20)
def bridges(G: Any, root: Hashable = None) -> Iterator[Edge]:
    graph = every_edge(G)
    if root is not None:
        require_root(G, root)
        graph = _component_of(graph, root)
    yield from edges_of(graph, np.sort(_blocks(graph)._bridges))


@offer(20)
def has_bridges(G: Any, root: Hashable = None) -> bool:
    return next(bridges(G, root), None) is not None


@offer(20, has_loops)
def chain_decomposition(G: Any, root: Hashable = None) -> Iterator[list[Edge]]:
    graph = adjacent_pairs(G)
    if root is not None:
        require_root(G, root)
        graph = _starting_at(_component_of(graph, root), root)
    graph = edge_subgraph(graph, np.arange(graph.size)[::-1])  # our search tries the last first
    for path in biconnectivity.chain_decomposition(graph).verify().certificate.paths:
        yield list(pairwise(path))


def _starting_at(graph: Graph, root: Hashable) -> Graph:
    """With `root` as the vertex 0, where the search starts."""
    swap, vertex = ints(np.arange(graph.order)), vertex_of(graph, root)
    swap[[0, vertex]] = vertex, 0
    labels = labels_of(graph, swap)
    return Graph(Columns(swap[graph.tails], swap[graph.heads], labels, two_way=True))

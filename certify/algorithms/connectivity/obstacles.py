"""Reads the proofs that a graph comes apart off a depth-first forest."""

import numpy as np

from certify.algorithms.common.forest import Forest
from certify.graph import Graph
from certify.support.arrays import ints
from certify.support.native import Ints
from certify.witnesses import Bridge, Disconnection, Separator, TooFewVertices


def why_not_connected(graph: Graph, forest: Forest) -> TooFewVertices | Disconnection | None:
    """None if the graph is connected and has at least two vertices."""
    return TooFewVertices(graph) if forest.order < 2 else find_disconnection(graph, forest)


def why_not_biconnected(
    graph: Graph, forest: Forest
) -> TooFewVertices | Disconnection | Separator | None:
    return TooFewVertices(graph) if forest.order < 2 else find_cut(graph, forest)


def find_disconnection(graph: Graph, forest: Forest) -> Disconnection | None:
    """In a graph that has a vertex."""
    if forest.size[0] == forest.order:
        return None
    root = _smallest(forest, ints(np.flatnonzero(forest.parent < 0)))
    return Disconnection(graph, np.sort(forest.subtree(root)))


def find_cut(graph: Graph, forest: Forest) -> Disconnection | Separator | None:
    """In a graph of two or more vertices. None if it is biconnected."""
    if (obstacle := find_disconnection(graph, forest)) is not None:
        return obstacle
    heads = forest.block_heads()
    return None if len(heads) == 1 else cut_below(graph, forest, heads)


def cut_below(graph: Graph, forest: Forest, heads: Ints) -> Separator:
    """The cut vertex above one of these blocks, with all that hangs there by that block."""
    head = _smallest(forest, heads)
    cut_vertex = forest.vertex_at[[forest.parent[head]]]
    return Separator(graph, np.sort(forest.subtree(head)), cut_vertex)


def why_not_two_edge_connected(
    graph: Graph, forest: Forest
) -> TooFewVertices | Disconnection | Bridge | None:
    if (obstacle := why_not_connected(graph, forest)) is not None:
        return obstacle
    heads = forest.bridge_heads()
    if len(heads) == 0:
        return None
    head = _smallest(forest, heads)
    return Bridge(graph, np.sort(forest.subtree(head)), forest.parent_arc[[head]] >> 1)


def _smallest(forest: Forest, vertices: Ints) -> int:
    """A small side makes a short certificate, and a sentence that one can act on."""
    return int(vertices[forest.size[vertices].argmin()])

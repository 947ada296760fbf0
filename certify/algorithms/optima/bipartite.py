"""A lightest vertex cover of a bipartite graph, by a maximum flow (Kőnig and Egerváry, 1931).

Each vertex of one side takes up to its weight from a source, each of the other side passes up to
its weight to a sink, and the edges carry any amount across. A minimum cut therefore has no edge of
the graph, and the vertices whose own arcs it cuts are a cover that weighs as much as the flow.
"""

from typing import NamedTuple

import numpy as np

from certify.algorithms.flows.arrays import flow_in
from certify.algorithms.search.searches import bipartite
from certify.graph import Graph, edge_subgraph
from certify.support.arrays import ints, zeros
from certify.support.native import Ints
from certify.witnesses import Bipartition
from certify.witnesses.data_columns import Column, among


class Packing(NamedTuple):
    cover: Ints
    amounts: Ints  # by edge id


def first_side(graph: Graph) -> Column | None:
    """Whether each vertex is in it. None if the graph is not bipartite, even without its loops."""
    is_link = graph.tails != graph.heads
    found = bipartite(graph if is_link.all() else edge_subgraph(graph, is_link)).certificate
    return ~among(graph.order, found._side) if isinstance(found, Bipartition) else None


def lightest_cover(graph: Graph, is_first: Column, costs: Ints) -> Packing:
    links = np.flatnonzero(graph.tails != graph.heads)
    ones, others = graph.tails[links], graph.heads[links]
    starts = np.where(is_first[ones], ones, others)
    vertices, source, sink = np.arange(graph.order, dtype=np.int32), graph.order, graph.order + 1
    tails = np.concatenate([starts, np.where(is_first, source, vertices)])
    heads = np.concatenate([ones ^ others ^ starts, np.where(is_first, vertices, sink)])
    # An edge has room for more than can reach it, which is as good as no bound.
    capacities = np.concatenate([costs[starts].astype(np.int64) + 1, costs])
    flow = flow_in(graph.order + 2, ints(tails), ints(heads), capacities, source, sink)
    amounts = zeros(graph.size)
    amounts[links] = flow.amounts[: len(links)]
    return Packing(ints(np.flatnonzero(flow.side[: graph.order] != is_first)), amounts)

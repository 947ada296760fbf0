"""The one reduction that all four recognizers share, and the subdivisions that it finds."""

import numpy as np

from certify.algorithms.common.forest import Forest, forest_of
from certify.algorithms.series_parallel.reduction import Obstruction, Outcome, reduce_forest
from certify.algorithms.series_parallel.subdivision import obstruction_edges, trace_paths
from certify.graph import Graph, once_per_graph
from certify.support.native import Ints
from certify.witnesses import K4Subdivision, K23Subdivision


@once_per_graph
def reduced(graph: Graph) -> Outcome:
    return reduce_forest(forest_of(graph))


def find_k4(graph: Graph) -> K4Subdivision | None:
    found = reduced(graph).k4
    return None if found is None else K4Subdivision(graph, *paths_of(forest_of(graph), found))


def find_k4_or_k23(graph: Graph) -> K4Subdivision | K23Subdivision | None:
    """None if the graph is outerplanar."""
    outcome = reduced(graph)
    if outcome.k4 is None and outcome.k23 is not None:
        return K23Subdivision(graph, *paths_of(forest_of(graph), outcome.k23))
    return find_k4(graph)


def paths_of(forest: Forest, obstruction: Obstruction) -> tuple[Ints, Ints, Ints]:
    edges = obstruction_edges(forest, obstruction)
    lengths, vertices, steps = trace_paths(forest.order, forest.tails[edges], forest.heads[edges])
    return lengths, forest.vertex_at[vertices], edges[steps]


def proper_edges(graph: Graph) -> int:
    """How many are not loops."""
    return int(np.count_nonzero(graph.tails != graph.heads))

"""The one reduction that all four recognizers share, and the subdivisions that it finds."""

from certify.algorithms.common.forest import forest_of
from certify.algorithms.series_parallel.reduction import Reduction
from certify.algorithms.series_parallel.subdivision import paths_of
from certify.graph import Graph, once_per_graph
from certify.witnesses import K4Subdivision, K23Subdivision


@once_per_graph
def reduced(graph: Graph) -> Reduction:
    return Reduction(forest_of(graph))


def find_k4(graph: Graph) -> K4Subdivision | None:
    done = reduced(graph)
    return None if done.k4 is None else K4Subdivision(graph, *paths_of(done.forest, done.k4))


def find_k4_or_k23(graph: Graph) -> K4Subdivision | K23Subdivision | None:
    """None if the graph is outerplanar."""
    return find_k4(graph) or _find_k23(graph)


def _find_k23(graph: Graph) -> K23Subdivision | None:
    done = reduced(graph)
    return None if done.k23 is None else K23Subdivision(graph, *paths_of(done.forest, done.k23))

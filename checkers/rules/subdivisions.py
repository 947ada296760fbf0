"""Subdivisions of K4 and K2,3.

Series-parallel graphs, generalized or not, contain no subdivision of K4. Outerplanar graphs
contain no subdivision of either.
"""

from collections.abc import Sequence
from itertools import combinations

from ..fields import require
from ..graph import Graph
from ..sets import distinct
from ..witness import Witness


def check_k4(graph: Graph, witness: Witness) -> None:
    """Six disjoint paths join the six pairs of four vertices."""
    paths, branches = _disjoint_paths(graph, witness, 6)
    joined = sorted(tuple(sorted((path[0], path[-1]))) for path in paths)
    require(joined == list(combinations(branches, 2)), "the paths do not join each pair once")


def check_k23(graph: Graph, witness: Witness) -> None:
    """Three disjoint paths, each with an inner vertex, join the same two vertices."""
    paths, branches = _disjoint_paths(graph, witness, 3)
    joined = all(sorted((path[0], path[-1])) == branches for path in paths)
    require(joined, "the paths do not all join the same two vertices")
    require(all(len(path) > 2 for path in paths), "a path has no inner vertex")


def _disjoint_paths(
    graph: Graph, witness: Witness, count: int
) -> tuple[list[Sequence[int]], list[int]]:
    """Paths that share nothing but ends, and those ends in ascending order."""
    paths = list(witness.walks(graph)[0])
    require(len(paths) == count, f"there are not {count} paths")
    ends = sorted({end for path in paths for end in (path[0], path[-1])})
    vertices = ends + [vertex for path in paths for vertex in path[1:-1]]
    require(distinct(graph.order, vertices), "the paths pass through a vertex twice")
    return paths, ends

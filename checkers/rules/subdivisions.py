"""Subdivisions of K4 and K2,3.

Series-parallel graphs, generalized or not, contain no subdivision of K4. Outerplanar graphs
contain no subdivision of either.
"""

from collections.abc import Sequence
from itertools import combinations

from ..fields import require
from ..graph import Graph
from ..witness import Witness


def check_k4(graph: Graph, witness: Witness) -> set[int]:
    """Six disjoint paths join the six pairs of four vertices. Returns the vertices on them."""
    paths, branches = _disjoint_paths(graph, witness)
    require(len(branches) == 4, "the paths do not end at exactly four vertices")
    joined = sorted(tuple(sorted((path[0], path[-1]))) for path in paths)
    require(joined == list(combinations(branches, 2)), "the paths do not join each pair once")
    return {vertex for path in paths for vertex in path}


def check_k23(graph: Graph, witness: Witness) -> None:
    """Three disjoint paths, each with an inner vertex, join the same two vertices."""
    paths, branches = _disjoint_paths(graph, witness)
    require(len(paths) == 3, "there are not three paths")
    require(len(branches) == 2, "the paths do not end at exactly two vertices")
    require(all(path[0] != path[-1] for path in paths), "a path returns to its start")
    require(all(len(path) > 2 for path in paths), "a path has no inner vertex")


def _disjoint_paths(graph: Graph, witness: Witness) -> tuple[list[Sequence[int]], list[int]]:
    """Paths that share nothing but ends, and those ends in ascending order."""
    paths = list(witness.walks(graph)[0])
    ends = sorted({end for path in paths for end in (path[0], path[-1])})
    vertices = ends + [vertex for path in paths for vertex in path[1:-1]]
    require(len(set(vertices)) == len(vertices), "the paths pass through a vertex twice")
    return paths, ends

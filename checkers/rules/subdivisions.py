"""Subdivisions of K4 and K2,3.

Series-parallel graphs, generalized or not, contain no subdivision of K4. Outerplanar graphs
contain no subdivision of either.
"""

from ..c import Int
from ..fields import Rejected, require
from ..graph import Graph
from ..scratch import flags
from ..sets import occurrences
from ..witness import Walks, Witness

INNER = 255


def check_k4(graph: Graph, witness: Witness) -> None:
    """Six disjoint paths join the six pairs of four vertices."""
    joined = _disjoint_paths(graph, Walks(graph, witness), 6)
    each_pair = [(1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4)]
    require(sorted(joined) == each_pair, "the paths do not join each pair once")


def check_k23(graph: Graph, witness: Witness) -> None:
    """Three disjoint paths, each with an inner vertex, join the same two vertices."""
    paths = Walks(graph, witness)
    joined = _disjoint_paths(graph, paths, 3)
    require(joined == [(1, 2)] * 3, "the paths do not all join the same two vertices")
    require(occurrences(paths.lengths, 1) == 0, "a path has no inner vertex")


def _disjoint_paths(graph: Graph, paths: Walks, count: Int) -> list[tuple[int, int]]:
    """Paths that share nothing but ends. Returns the ends of each, numbered from 1 as they come."""
    if paths.count != count:
        raise Rejected(f"there are not {count} paths")
    role, ends, joined = flags(graph.order), 0, []
    while paths.index + 1 < count:
        paths.advance()
        for place in range(paths.first, paths.last + 1):
            vertex, is_inner = paths.vertices[place], paths.first < place < paths.last
            if role[vertex] == INNER or (is_inner and role[vertex]):
                raise Rejected("the paths pass through a vertex twice")
            if not role[vertex]:
                ends += not is_inner
                role[vertex] = INNER if is_inner else ends
        one, other = role[paths.start], role[paths.end]
        joined.append((min(one, other), max(one, other)))
    return joined

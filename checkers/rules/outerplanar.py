"""Outerplanarity, and the count of edges that makes it maximal."""

from ..fields import Rejected, require
from ..graph import Graph
from ..sets import distinct_pairs
from ..witness import Witness


def check_boundary(graph: Graph, witness: Witness) -> int:
    """With the vertices around a circle in the order `cycle`, no two chords cross.

    That is an outerplanar drawing. Cut the circle open: the edges become spans of positions, and
    any two spans must be nested or disjoint. Returns the number of adjacent pairs.
    """
    n, position = graph.order, witness.positions("cycle").__getitem__
    ends = zip(map(position, graph.tails), map(position, graph.heads), strict=True)
    spans = distinct_pairs(n, ends)
    open_until = [n]  # the right ends of the spans around this one, innermost last
    for span in spans:
        left, right = span // n, n - span % n
        while open_until[-1] <= left:
            open_until.pop()
        if right > open_until[-1]:
            raise Rejected(f"the edge between positions {left} and {right} crosses another")
        open_until.append(right)
    return len(spans)


def check_full_boundary(graph: Graph, witness: Witness) -> None:
    """The graph is outerplanar, and has all the edges that an outerplanar graph can have."""
    require_maximal(graph, check_boundary(graph, witness))


def require_maximal(graph: Graph, pairs: int) -> None:
    require(pairs >= 2 * graph.order - 3, "fewer than 2n - 3 pairs of vertices are adjacent")


def check_too_few_edges(graph: Graph, witness: Witness) -> None:
    """Fewer than 2n - 3 pairs of vertices are adjacent, which implies that n is at least 2."""
    needed = 2 * graph.order - 3
    too_few = graph.size < needed or len(distinct_pairs(graph.order, graph.edges())) < needed
    require(too_few, "at least 2n - 3 pairs of vertices are adjacent")

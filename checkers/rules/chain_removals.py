"""Outerplanarity, by the order in which chains were removed."""

from itertools import pairwise

from ..fields import Rejected, require
from ..graph import Graph
from ..witness import Witness
from .outerplanar import require_maximal


def check_removals(graph: Graph, witness: Witness) -> int:
    """Put back from last to first, the chains draw an outerplanar graph that contains this one.

    Start with all vertices apart. A chain of one edge hangs an unused vertex on another, and both
    sides of that edge face outwards. A longer chain runs through unused vertices, along a side
    that faces outwards of an edge between its ends: that side is closed off, each new edge has one
    side facing outwards, and every vertex stays on the outer face.
    Returns the number of adjacent pairs.
    """
    n, lengths = graph.order, witness.integers("lengths")
    require(0 not in lengths, "a chain has no edge")
    chains = list(witness.runs("vertices", [length + 1 for length in lengths], n))
    used = bytearray(n)
    outward_sides: dict[int, int] = {}
    for chain in reversed(chains):
        hangs, ends = len(chain) == 2, _pair(n, chain[0], chain[-1])
        if not hangs:
            if not outward_sides.get(ends):
                raise Rejected(f"no edge on the outer face joins {chain[0]} and {chain[-1]}")
            outward_sides[ends] -= 1
        used[chain[0]] = 1
        for vertex in chain[1:] if hangs else chain[1:-1]:
            if used[vertex]:
                raise Rejected(f"{vertex} is removed, but a later chain still holds it")
            used[vertex] = 1
        for u, v in pairwise(chain):
            outward_sides[_pair(n, u, v)] = 2 if hangs else 1
    pairs = {_pair(n, u, v) for u, v in graph.edges() if u != v}
    require(pairs <= outward_sides.keys(), "an edge of the graph lies on no chain")
    return len(pairs)


def check_full_removals(graph: Graph, witness: Witness) -> None:
    """The graph is outerplanar, and has all the edges that an outerplanar graph can have."""
    require_maximal(graph, check_removals(graph, witness))


def _pair(n: int, u: int, v: int) -> int:
    return u * n + v if u < v else v * n + u

"""Outerplanarity, by the order in which chains were removed."""

from itertools import pairwise

from ..fields import Rejected, require
from ..graph import Graph
from ..sets import distinct_pairs, includes, pair_codes
from ..witness import Witness
from .outerplanar import require_maximal


def check_removals(graph: Graph, witness: Witness) -> int:
    """Put back from last to first, the chains draw an outerplanar graph that contains this one.

    Start with all vertices apart. A chain of one edge hangs an unused vertex on another, and both
    sides of that edge face outwards. A longer chain runs through unused vertices, along a side
    that faces outwards of an edge between its ends: that side is closed off, each new edge has one
    side facing outwards, and every vertex stays on the outer face.

    Every edge is drawn with an unused end, and so before any chain that runs along it. It is
    enough to count the sides. Returns the number of adjacent pairs.
    """
    n, lengths = graph.order, witness.integers("lengths")
    used = bytearray(n)
    outward: list[tuple[int, int]] = []
    closed_off = []
    for chain in reversed(list(witness.runs("vertices", [length + 1 for length in lengths]))):
        outward += pairwise(chain)
        used[chain[0]] = 1
        if len(chain) == 2:
            outward.append((chain[1], chain[0]))
        else:
            apart = chain[0] != chain[-1]
            require(apart, "a chain has no edge, or is closed: no edge on the outer face is a loop")
            closed_off.append((chain[0], chain[-1]))
            used[chain[-1]] = 1
        for vertex in chain[1:] if len(chain) == 2 else chain[1:-1]:
            if used[vertex]:
                raise Rejected(f"{vertex} is removed, but a later chain still holds it")
            used[vertex] = 1
    sides, pairs = pair_codes(n, outward), distinct_pairs(n, graph.edges())
    along = includes(sides, pair_codes(n, closed_off))
    require(along, "no edge on the outer face joins the ends of a chain")
    require(includes(sides, pairs), "an edge of the graph lies on no chain")
    return len(pairs)


def check_full_removals(graph: Graph, witness: Witness) -> None:
    """The graph is outerplanar, and has all the edges that an outerplanar graph can have."""
    require_maximal(graph, check_removals(graph, witness))

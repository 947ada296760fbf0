"""Cycles, and the colourings and orders that rule them out."""

from collections.abc import Sequence

from ..fields import Rejected, require
from ..graph import Graph
from ..sets import ABSENT, distinct, flags, places
from ..witness import Witness


def check_bipartition(graph: Graph, witness: Witness) -> None:
    """Every edge has exactly one end in `side`."""
    colour = flags(graph.order, witness.vertex_set("side"))
    require(all(colour[u] != colour[v] for u, v in graph.edges()), "an edge has one colour")


def check_odd_cycle(graph: Graph, witness: Witness) -> None:
    """Two colours would have to alternate around the cycle."""
    require(len(_cycle(graph, witness)[0]) % 2 == 1, "the cycle has even length")


def check_topological_order(graph: Graph, witness: Witness) -> None:
    """Every arc leads to a later vertex, so no walk returns."""
    position = witness.positions("order")
    require(
        all(position[u] < position[v] for u, v in graph.edges()), "an arc does not lead forward"
    )


def check_directed_cycle(graph: Graph, witness: Witness) -> None:
    """Each edge of the cycle is an arc out of the vertex before it."""
    vertices, edges = _cycle(graph, witness)
    follows = all(graph.tails[edge] == v for v, edge in zip(vertices, edges, strict=True))
    require(follows, "the cycle takes an arc against its direction")


def check_chordless_cycle(graph: Graph, witness: Witness) -> None:
    """Four or more vertices form a cycle, and only consecutive ones are adjacent."""
    cycle, _ = _cycle(graph, witness)
    require(len(cycle) >= 4, "the cycle has fewer than four vertices")
    position = places(graph.order, cycle)
    for u, v in graph.edges():
        i, j = position[u], position[v]
        if i != ABSENT and j != ABSENT and 1 < abs(i - j) < len(cycle) - 1:
            raise Rejected(f"edge {u}-{v} is a chord")


def _cycle(graph: Graph, witness: Witness) -> tuple[Sequence[int], Sequence[int]]:
    """The distinct vertices of one closed walk, and its edges."""
    walks, edges = witness.walks(graph)
    require(len(witness.members["lengths"]) == 1, "there is not exactly one cycle")
    walk = next(walks)
    require(walk[0] == walk[-1], "the cycle is not closed")
    require(distinct(graph.order, walk[:-1]), "the cycle repeats a vertex")
    return walk[:-1], edges

"""The graph is too small, or comes apart."""

from collections.abc import Sequence

from ..fields import Rejected, require
from ..graph import Graph
from ..sets import ABSENT, flags
from ..witness import Witness

BEYOND, SIDE, SEPARATOR = range(3)


def check_too_few_vertices(graph: Graph, witness: Witness, *, needed: int) -> None:
    """The definition asks for at least `needed` vertices."""
    require(graph.order < needed, f"the order of the graph is at least {needed}")


def check_disconnection(graph: Graph, witness: Witness) -> None:
    """No edge leaves `side`, so the graph is not connected."""
    _require_cut(graph, witness)


def check_separator(graph: Graph, witness: Witness, *, at_most: int) -> None:
    """Removing `separator` cuts `side` off, so the graph is not (at_most + 1)-connected."""
    separator = witness.vertex_set("separator")
    require(len(separator) <= at_most, f"the separator is larger than {at_most}")
    _require_cut(graph, witness, separator)


def check_bridge(graph: Graph, witness: Witness) -> None:
    """`edge` alone leaves `side`, so it is a bridge."""
    (bridge,) = witness.integers("edge", graph.size, 1)
    part = _require_cut(graph, witness, except_edge=bridge)
    leaves = part[graph.tails[bridge]] != part[graph.heads[bridge]]
    require(leaves, "the bridge does not leave the side")


def _require_cut(
    graph: Graph, witness: Witness, separator: Sequence[int] = (), except_edge: int = ABSENT
) -> bytearray:
    """Without the separator there are two non-empty parts, and no edge joins them."""
    part = flags(graph.order, witness.vertex_set("side"))
    for vertex in separator:
        require(part[vertex] != SIDE, "the side overlaps the separator")
        part[vertex] = SEPARATOR
    require(SIDE in part, "the side is empty")
    require(BEYOND in part, "no vertex lies beyond the side")
    for edge, (u, v) in enumerate(graph.edges()):
        if part[u] + part[v] == SIDE + BEYOND and edge != except_edge:
            raise Rejected(f"edge {u}-{v} leaves the side")
    return part

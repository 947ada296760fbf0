"""The graph is too small, or comes apart."""

from ..fields import Rejected, require
from ..graph import Graph
from ..witness import Witness


def check_too_few_vertices(graph: Graph, witness: Witness, *, needed: int) -> None:
    """The definition asks for at least `needed` vertices."""
    require(graph.order < needed, f"the graph has at least {needed} vertices")


def check_disconnection(graph: Graph, witness: Witness) -> None:
    """No edge leaves `side`, so the graph is not connected."""
    _require_cut(graph, witness, separator=set())


def check_separator(graph: Graph, witness: Witness, *, at_most: int) -> None:
    """Removing `separator` cuts `side` off, so the graph is not (at_most + 1)-connected."""
    separator = witness.vertex_set("separator")
    require(len(separator) <= at_most, f"the separator has more than {at_most} vertices")
    _require_cut(graph, witness, separator)


def check_bridge(graph: Graph, witness: Witness) -> None:
    """`edge` alone leaves `side`, so it is a bridge."""
    (bridge,) = witness.integers("edge", graph.size, 1)
    side = _require_cut(graph, witness, separator=set(), except_edge=bridge)
    leaves = (graph.tails[bridge] in side) != (graph.heads[bridge] in side)
    require(leaves, "the bridge does not leave the side")


def _require_cut(
    graph: Graph, witness: Witness, separator: set[int], except_edge: int = -1
) -> set[int]:
    """Without the separator there are two non-empty parts, and no edge joins them."""
    side = witness.vertex_set("side")
    require(side.isdisjoint(separator), "the side overlaps the separator")
    require(side, "the side is empty")
    require(len(side) + len(separator) < graph.order, "no vertex lies beyond the side")
    for edge, (u, v) in enumerate(graph.edges()):
        crosses = (u in side) != (v in side) and u not in separator and v not in separator
        if crosses and edge != except_edge:
            raise Rejected(f"edge {u}-{v} leaves the side")
    return side

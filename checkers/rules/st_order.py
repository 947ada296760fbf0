"""st-numberings, two-partitions and independent spanning trees."""

from collections.abc import Sequence

from ..fields import require
from ..graph import Graph
from ..witness import Witness
from .cuts import check_separator


def check_st_order(graph: Graph, witness: Witness, s: int, t: int) -> Sequence[int]:
    """s is first, t is last, and every other vertex has an earlier and a later neighbour.

    Returns the position of each vertex.
    """
    position = witness.positions("order")
    require(position[s] == 0, "the order does not start with s")
    require(position[t] == graph.order - 1, "the order does not end with t")
    has_earlier, has_later = bytearray(graph.order), bytearray(graph.order)
    for u, v in graph.edges():
        i, j = position[u], position[v]
        if i < j:
            has_later[i] = has_earlier[j] = 1
        elif j < i:
            has_later[j] = has_earlier[i] = 1
    require(0 not in has_earlier[1:-1], "an inner vertex has no earlier neighbour")
    require(0 not in has_later[1:-1], "an inner vertex has no later neighbour")
    return position


def check_two_partition(
    graph: Graph, witness: Witness, s: int, t: int, sizes: list[int], counted: Sequence[int]
) -> None:
    """An st-order is cut after `split` vertices, and the parts have the sizes that were asked for.

    From a vertex of the first part, earlier neighbours lead to s; in the second, later ones to t.
    """
    position = check_st_order(graph, witness, s, t)
    (split,) = witness.integers("split", graph.order, 1)
    require(split > 0, "the first part is empty")
    in_first = [position[v] < split for v in counted]
    require([in_first.count(True), in_first.count(False)] == sizes, "the parts have other sizes")


def check_independent_trees(graph: Graph, witness: Witness, root: int) -> None:
    """In one tree each parent is earlier in `order`; in the other it is later, or the root.

    So both lead to the root, which is first, and from any vertex they do so on opposite sides.
    """
    position = witness.positions("order")
    require(position[root] == 0, "the order does not start with the root")
    children = witness.members["order"][1:]
    backward = witness.integers("backward_edges", graph.size, len(children))
    forward = witness.integers("forward_edges", graph.size, len(children))
    for here, (child, back, on) in enumerate(zip(children, backward, forward, strict=True), 1):
        require(position[graph.across(back, child)] < here, "a backward edge does not lead back")
        require(not 0 < position[graph.across(on, child)] <= here, "a forward edge leads back")


def check_other_cut_vertex(graph: Graph, witness: Witness, root: int) -> None:
    """A vertex other than the root lies on every path from some vertex to the root."""
    check_separator(graph, witness, at_most=1)
    require(root not in witness.members["separator"], "the separator is the root")

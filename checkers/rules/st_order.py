"""st-numberings, two-partitions and independent spanning trees."""

from ..c import Flags, Int, Ints
from ..fields import Rejected, require
from ..graph import Graph
from ..scratch import flags
from ..witness import Witness
from .cuts import check_separator


def check_st_order(graph: Graph, witness: Witness, s: Int, t: Int) -> Ints:
    """s is first, t is last, and every other vertex has an earlier and a later neighbour.

    Returns the position of each vertex.
    """
    position = witness.positions("order")
    require(position[s] == 0, "the order does not start with s")
    require(position[t] == graph.order - 1, "the order does not end with t")
    has_earlier, has_later = flags(graph.order), flags(graph.order)
    for edge, u in enumerate(graph.tails):
        i, j = position[u], position[graph.heads[edge]]
        if i != j:
            has_later[i if i < j else j] = has_earlier[j if i < j else i] = 1
    for at in range(1, graph.order - 1):
        if not has_earlier[at]:
            raise Rejected("an inner vertex has no earlier neighbour")
        if not has_later[at]:
            raise Rejected("an inner vertex has no later neighbour")
    return position


def check_two_partition(
    graph: Graph, witness: Witness, s: Int, t: Int, sizes: Ints, counted: Flags
) -> None:
    """An st-order is cut after `split` vertices, and the parts have the sizes that were asked for.

    From a vertex of the first part, earlier neighbours lead to s; in the second, later ones to t.
    """
    position = check_st_order(graph, witness, s, t)
    split, first, both = witness.integers("split", graph.order, 1)[0], 0, 0
    require(split > 0, "the first part is empty")
    for vertex, counts in enumerate(counted):
        first, both = first + counts * (position[vertex] < split), both + counts
    as_asked = len(sizes) == 2 and sizes[0] == first and sizes[1] == both - first
    require(as_asked, "the parts have other sizes")


def check_independent_trees(graph: Graph, witness: Witness, root: Int) -> None:
    """In one tree each parent is earlier in `order`; in the other it is later, or the root.

    So both lead to the root, which is first, and from any vertex they do so on opposite sides.
    """
    position, order = witness.positions("order"), witness.vertices("order")
    require(position[root] == 0, "the order does not start with the root")
    backward = witness.integers("backward_edges", graph.size, graph.order - 1)
    forward = witness.integers("forward_edges", graph.size, graph.order - 1)
    for here in range(1, graph.order):
        back = graph.across(backward[here - 1], order[here])
        require(position[back] < here, "a backward edge does not lead back")
        on = graph.across(forward[here - 1], order[here])
        require(on == root or position[on] > here, "a forward edge leads back")


def check_other_cut_vertex(graph: Graph, witness: Witness, root: Int) -> None:
    """A vertex other than the root lies on every path from some vertex to the root."""
    check_separator(graph, witness, at_most=1)
    require(not witness.vertex_set("separator")[root], "the separator is the root")

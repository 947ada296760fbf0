"""st-numberings."""

from collections.abc import Sequence

from ..fields import require
from ..graph import Graph
from ..witness import Witness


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

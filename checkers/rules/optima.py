"""Sets that are feasible, have the weight that they state, and cannot be bettered."""

from typing import Any

from ..c import Flags, Int, Ints
from ..fields import LARGEST, Rejected, require
from ..graph import Graph
from ..limits import Limits
from ..scratch import flags, table
from ..sets import distinct_flags, find, total
from ..witness import Witness
from .decompositions import Bags
from .tables import COVER, DOMINATION, least_weight


def weights_of(parameters: Witness, count: Int) -> Ints:
    if "weight" in parameters.members:
        return parameters.integers("weight", LARGEST + 1, count)
    return table(count, 1)


def stated_value(witness: Witness, chosen: Flags, weights: Ints) -> Int:
    """The weight of the solution, which "value" gives as two digits to the base 2^31."""
    digits, value = witness.integers("value", LARGEST + 1, 2), 0
    for item, weight in enumerate(weights):
        value += weight * chosen[item]
    require(value >> 31 == digits[0] and value & LARGEST == digits[1], "the value is misstated")
    return value


def check_vertex_cover(graph: Graph, witness: Witness, parameters: Witness, limits: Limits) -> None:
    """Every edge has an end in the solution, and the tables show that no cover is lighter."""
    chosen, weights = witness.vertex_set("solution"), weights_of(parameters, graph.order)
    _require_no_edge(graph, chosen, 0, "an edge has no end in the solution")
    _require_least(graph, witness, stated_value(witness, chosen, weights), weights, COVER, limits)


def check_independent_set(
    graph: Graph, witness: Witness, parameters: Witness, limits: Limits
) -> None:
    """A set is independent exactly if the other vertices are a cover. No cover is lighter."""
    chosen, weights = witness.vertex_set("solution"), weights_of(parameters, graph.order)
    _require_no_edge(graph, chosen, 1, "two vertices of the solution are adjacent")
    others = total(weights) - stated_value(witness, chosen, weights)
    _require_least(graph, witness, others, weights, COVER, limits)


def check_dominating_set(
    graph: Graph, witness: Witness, parameters: Witness, limits: Limits
) -> None:
    """Every vertex is in the solution or next to it, and the tables show that none is lighter."""
    chosen, weights = witness.vertex_set("solution"), weights_of(parameters, graph.order)
    served, heads = flags(graph.order), graph.heads
    for edge, u in enumerate(graph.tails):
        served[u] |= chosen[heads[edge]]
        served[heads[edge]] |= chosen[u]
    for vertex in range(graph.order):
        if not served[vertex] | chosen[vertex]:
            raise Rejected(f"vertex {vertex} is neither in the solution nor next to it")
    value = stated_value(witness, chosen, weights)
    _require_least(graph, witness, value, weights, DOMINATION, limits)


def _require_no_edge(graph: Graph, chosen: Flags, side: Int, if_found: str) -> None:
    for edge, u in enumerate(graph.tails):
        if chosen[u] == side and chosen[graph.heads[edge]] == side and u != graph.heads[edge]:
            raise Rejected(if_found)


def _require_least(
    graph: Graph, witness: Witness, value: Int, weights: Ints, digits: Int, limits: Any
) -> None:
    least = least_weight(graph, Bags(graph, witness), weights, digits, limits)
    require(value <= least, "there is a better solution")


def check_matching(graph: Graph, witness: Witness) -> None:
    """The edges share no end, and a barrier shows that no more can (Tutte and Berge).

    Without the barrier, each component of odd order has a vertex that is unmatched, or is matched
    into the barrier. So any matching misses as many vertices as there are such components, less
    the size of the barrier. This one misses no more.
    """
    edges, barrier = witness.integers("solution", graph.size), witness.vertex_set("barrier")
    ends, heads = table(2 * len(edges)), graph.heads
    for at, edge in enumerate(edges):
        ends[2 * at], ends[2 * at + 1] = graph.tails[edge], heads[edge]
    distinct_flags(graph.order, ends, "the solution uses a vertex twice")
    leader, is_odd, missed = table(graph.order), flags(graph.order), 0
    for vertex in range(graph.order):
        leader[vertex] = vertex
    for edge, u in enumerate(graph.tails):
        if not barrier[u] | barrier[heads[edge]]:
            one, other = find(leader, u), find(leader, heads[edge])
            leader[one] = leader[other] = one if one < other else other
    for vertex in range(graph.order):
        is_odd[find(leader, vertex)] ^= 1
    for vertex in range(graph.order):
        missed += -1 if barrier[vertex] else is_odd[vertex]
    require(graph.order - len(ends) <= missed, "the barrier leaves room for a larger matching")

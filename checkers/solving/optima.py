"""Sets that are feasible, have the weight that they state, and cannot be bettered."""

from typing import Any

from ..core.arrays import flags, sums, table
from ..core.c import Flags, Int, Ints
from ..core.declarations import VERTICES, Kind, Problem, Type, length_of, per_edge, per_vertex
from ..core.fields import LARGEST
from ..core.graph import Graph
from ..core.rejection import Rejected, require
from ..core.sets import total
from ..core.witness import Witness
from ..rules.decompositions import BAGS, Bags
from .limits import Limits
from .tables import Covers, Domination, least_weight


def weights_of(witness: Witness, count: Int) -> Ints:
    parameters: Witness = witness.parameters
    if "weight" in parameters.members:
        return parameters.integers("weight", LARGEST + 1, count)
    return table(count, 1)


def _in_two_digits(fields: Witness, key: str) -> int:
    """The released kinds give their value to the base 2^31. A new kind has `INTEGERS` for that."""
    high, low = fields.integers(key, LARGEST + 1, 2)
    return high << 31 | low


def stated_value(witness: Witness, chosen: Flags, weights: Ints) -> Int:
    """The weight of the solution."""
    stated, value = witness["value"], 0
    for item, weight in enumerate(weights):
        value += weight * chosen[item]
    require(value == stated, "the value is misstated")
    return value


def check_vertex_cover(graph: Graph, witness: Witness) -> None:
    """Every edge has an end in the solution, and no cover is lighter."""
    chosen, weights = witness.vertex_set("solution"), weights_of(witness, graph.order)
    _require_no_edge(graph, chosen, 0, "an edge has no end in the solution")
    _require_least_cover(graph, witness, stated_value(witness, chosen, weights), weights)


def check_independent_set(graph: Graph, witness: Witness) -> None:
    """A set is independent exactly if the other vertices are a cover. No cover is lighter."""
    chosen, weights = witness.vertex_set("solution"), weights_of(witness, graph.order)
    _require_no_edge(graph, chosen, 1, "two vertices of the solution are adjacent")
    others = total(weights) - stated_value(witness, chosen, weights)
    _require_least_cover(graph, witness, others, weights)


def check_dominating_set(graph: Graph, witness: Witness) -> None:
    """Every vertex is in the solution or next to it, and the tables show that none is lighter."""
    chosen, weights = witness.vertex_set("solution"), weights_of(witness, graph.order)
    served, heads = flags(graph.order), graph.heads
    for edge, u in enumerate(graph.tails):
        served[u] |= chosen[heads[edge]]
        served[heads[edge]] |= chosen[u]
    for vertex in range(graph.order):
        if not served[vertex] | chosen[vertex]:
            raise Rejected(f"vertex {vertex} is neither in the solution nor next to it")
    value = stated_value(witness, chosen, weights)
    _require_least(graph, witness, value, weights, Domination)


def _require_no_edge(graph: Graph, chosen: Flags, side: Int, if_found: str) -> None:
    for edge, u in enumerate(graph.tails):
        if chosen[u] == side and chosen[graph.heads[edge]] == side and u != graph.heads[edge]:
            raise Rejected(if_found)


def _require_least_cover(graph: Graph, witness: Witness, value: Int, weights: Ints) -> None:
    """A kind of witness has either bags for the tables, or a packing."""
    if "amounts" in witness.types:
        _require_packing(graph, witness["amounts"], value, weights)
    else:
        _require_least(graph, witness, value, weights, Covers)


def _require_packing(graph: Graph, amounts: Ints, value: Int, weights: Ints) -> None:
    """Each edge has an amount, and those at a vertex add up to at most its weight.

    A cover has an end of each edge that is no loop, so it weighs at least as much as all their
    amounts. That holds in any graph, so no one need check that this one is bipartite.
    """
    borne = sums(graph.order)
    for edge, u in enumerate(graph.tails):
        require(u != graph.heads[edge] or amounts[edge] == 0, "a loop has an amount")
        borne[u] += amounts[edge]
        borne[graph.heads[edge]] += amounts[edge]
    for vertex, weight in enumerate(weights):
        require(borne[vertex] <= weight, "the amounts at a vertex exceed its weight")
    require(value <= total(amounts), "the amounts leave room for a better solution")


def _require_least(graph: Graph, witness: Witness, value: Int, weights: Ints, tables: Any) -> None:
    least = least_weight(graph, Bags(graph, witness), weights, tables, Limits(*witness.limits))
    require(value <= least, "there is a better solution")


COSTS = Type("naturals", lambda fields, key: fields.integers(key, LARGEST + 1), optional=True)
WEIGHED = {"weight": per_vertex(COSTS)}
SOLUTION = BAGS | {"solution": VERTICES, "value": Type("integer", _in_two_digits)}
AMOUNTS = per_edge(COSTS._replace(optional=False))
PACKING = {"solution": VERTICES, "value": SOLUTION["value"], "amounts": AMOUNTS}
OPTIMUM = {"value": lambda witness: witness["value"], "members": length_of("solution")}

INDEPENDENT_SETS = [
    Kind("independent-set", check_independent_set, SOLUTION, OPTIMUM),
    Kind("independent-set-and-packing", check_independent_set, PACKING, OPTIMUM),
]
VERTEX_COVERS = [
    Kind("vertex-cover", check_vertex_cover, SOLUTION, OPTIMUM),
    Kind("vertex-cover-and-packing", check_vertex_cover, PACKING, OPTIMUM),
]
DOMINATING_SET = Kind("dominating-set", check_dominating_set, SOLUTION, OPTIMUM)
MAXIMUM_INDEPENDENT_SET = Problem("maximum-independent-set", INDEPENDENT_SETS, [], WEIGHED)
MINIMUM_VERTEX_COVER = Problem("minimum-vertex-cover", VERTEX_COVERS, [], WEIGHED)
MINIMUM_DOMINATING_SET = Problem("minimum-dominating-set", [DOMINATING_SET], [], WEIGHED)

"""A cut, and preflows which show that no cut is lighter (after Hao and Orlin).

The vertices take turns, in "order"; one that has had its turn is *inside*. An edge from inside to
outside carries its whole weight outwards. Any other starts with no flow, and the steps of a turn
give such edges new flows, within their weights. The *excess* of a vertex outside is what flows in,
less what flows out. After its steps, no excess is negative, and the vertex whose turn it is has at
least the weight of the stated cut, unless it is the first.

Take any cut. Let B be its side without the first vertex, and stop at the first turn of a vertex in
B. All of B is outside, so its excesses sum to at least the weight of the stated cut. The flows
within B cancel in that sum, and each edge into B adds at most its weight. So it is no lighter.
"""

from array import array

from ..core.arrays import flags, table
from ..core.c import ABSENT, Int, Ints
from ..core.declarations import EDGES, NATURALS, VERTICES, Kind, Problem, optional, per_edge, runs
from ..core.graph import Graph
from ..core.rejection import require
from ..core.sets import Groups, lists_exactly, total
from ..core.wholes import DIGITS, MACHINE_NUMBERS, PRECISION, Wholes, wholes_in, wholes_of
from ..core.witness import Witness


def check_minimum_cut(graph: Graph, witness: Witness) -> None:
    """Below two vertices there is no cut, and the edge connectivity is 0 by convention."""
    side, leaves, heads = witness.vertex_set("side"), flags(graph.size), graph.heads
    is_proper = graph.order < 2 or 0 < witness.length("side") < graph.order
    require(is_proper, "one side of the cut is empty")
    for edge, tail in enumerate(graph.tails):
        leaves[edge] = side[tail] != side[heads[edge]]
    exact = lists_exactly(witness.ints("cut_edges"), leaves)
    require(exact, "the edges of the cut are not those that leave the side")
    _check_turns(graph, witness, _weights(witness))


def _check_turns(graph: Graph, witness: Witness, weights: Wholes) -> None:
    tails, heads, value = graph.tails, graph.heads, _weight_of_cut(witness, weights)
    order, turn_of = witness.ints("order"), witness.positions("order")
    counts = witness.ints("counts", graph.order)
    edges = witness.ints("edges", total(counts))
    flows = wholes_in(witness, "flows", len(edges))  # from tail to head
    by_turn = _by_earlier_end(graph, turn_of)
    stops, leaving = by_turn.stops, by_turn.items
    excess, last_step, first, at = Wholes(witness, graph.order), table(graph.size, ABSENT), 0, 0
    for turn, vertex in enumerate(order):
        for step in range(first, first + counts[turn]):
            edge = edges[step]
            tail, head = tails[edge], heads[edge]
            require(turn_of[tail] >= turn and turn_of[head] >= turn, "a step has an end inside")
            fits = weights.compare(edge, flows.sign(step), flows, step) >= 0
            require(fits, "a flow exceeds the weight of its edge")
            _move(excess, head, tail, flows, last_step[edge])
            _move(excess, tail, head, flows, step)
            last_step[edge] = step
        for step in range(first, first + counts[turn]):
            tail, head = tails[edges[step]], heads[edges[step]]
            require(excess.sign(tail) >= 0 and excess.sign(head) >= 0, "an excess is negative")
        enough = turn == 0 or excess.compare(vertex, 1, value, 0) >= 0
        require(enough, "a vertex gathers less than the weight of the cut")
        # It goes inside. The weight of each edge replaces its flow, which lowers no excess outside.
        while at < stops[turn]:
            edge = leaving[at]
            tail, head = tails[edge], heads[edge]
            _move(excess, head, tail, flows, last_step[edge])
            excess.add(head if tail == vertex else tail, 1, weights, edge)
            at += 1
        first += counts[turn]


def _move(excess: Wholes, start: Int, end: Int, flows: Wholes, step: Int) -> None:
    if step != ABSENT:
        excess.add(start, -1, flows, step)
        excess.add(end, 1, flows, step)


def _by_earlier_end(graph: Graph, turn_of: Ints) -> Groups:
    """The edges, by the first turn of one of their ends."""
    earlier, ids, heads = table(graph.size), table(graph.size), graph.heads
    for edge, tail in enumerate(graph.tails):
        earlier[edge], ids[edge] = min(turn_of[tail], turn_of[heads[edge]]), edge
    return Groups(graph.order, earlier, ids)


def _weights(witness: Witness) -> Wholes:
    if "weight" in witness.parameters.members:
        return wholes_of(witness, witness.parameters["weight"])
    return wholes_of(witness, memoryview(array("q", [1]) * witness.graph.size))


def _weight_of_cut(witness: Witness, weights: Wholes) -> Wholes:
    value, cut = Wholes(witness, 1), witness.ints("cut_edges")
    for edge in cut:
        value.add(0, 1, weights, edge)
    return value


def _require_undirected(graph: Graph, parameters: Witness) -> None:
    require(not graph.directed, "the graph is directed")


def _require_question(graph: Graph, parameters: Witness) -> None:
    _require_undirected(graph, parameters)
    require(graph.order >= 2, "a cut needs two vertices")
    require(min(parameters["weight"] or [0]) >= 0, "a weight is negative")


CUT = Kind(
    "cut-and-preflows",
    check_minimum_cut,
    {"side": VERTICES, "cut_edges": EDGES, **PRECISION, "order": VERTICES, "counts": NATURALS}
    | {"edges": runs(EDGES, "counts"), "flows": DIGITS},
    {"value": lambda witness: _weight_of_cut(witness, _weights(witness)).in_words(0)},
)
WEIGHT = {"weight": optional(per_edge(MACHINE_NUMBERS))}
MINIMUM_CUT = Problem("minimum-cut", [CUT], parameters=WEIGHT, requires=_require_question)
EDGE_CONNECTIVITY = Problem("edge-connectivity", [CUT], requires=_require_undirected)

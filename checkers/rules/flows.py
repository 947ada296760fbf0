"""Maximum flows. A capacity of -1 stands for infinity, and an undirected edge goes both ways.

Take any flow, and any set of vertices that holds the source and not the sink. What leaves the
source in all is what leaves the set, less what enters it, since every other vertex passes on what
it gets. So no flow is larger than the capacity of the edges that leave the set. A flow that fills
these edges, and brings nothing back, is as large as that: it is a maximum, and they are a minimum
cut. There is no maximum if a path of infinite capacity leads from the source to the sink.
"""

from typing import Any

from ..core.c import Flags, Floats, Int, Longs
from ..core.declarations import EDGES, VERTEX, VERTICES, Kind, Problem, Type, per_edge
from ..core.graph import Graph
from ..core.rejection import Rejected, require
from ..core.wholes import DIGITS, MACHINE_NUMBERS, PRECISION, Wholes, wholes_in, wholes_of
from ..core.witness import Witness
from ..core.wording import listed


def check_question(graph: Graph, parameters: Witness) -> None:
    require(parameters["source"] != parameters["sink"], "the source is the sink")


def check_flow(graph: Graph, witness: Witness) -> None:
    """The flow along an edge is negative if it goes from head to tail."""
    source: Int = witness.parameters["source"]
    sink: Int = witness.parameters["sink"]
    flow = wholes_in(witness, "flow", graph.size)
    capacity = wholes_of(witness, witness.parameters["capacity"])
    side: Flags = witness.vertex_set("side")
    require(side[source] > side[sink], "the side lacks the source, or holds the sink")
    outflow = Wholes(witness, graph.order)  # what leaves each vertex, less what enters it
    for edge in range(graph.size):
        tail, head = graph.tails[edge], graph.heads[edge]
        way, leaves = flow.sign(edge), side[tail] - side[head]
        if way == 0 and leaves == 0:
            continue
        outflow.add(tail, 1, flow, edge)
        outflow.add(head, -1, flow, edge)
        if graph.directed and way < 0:
            raise Rejected(f"the flow goes against arc {edge}")
        # Whether the edge has room to spare (1), is full (0) or carries too much (-1).
        spare = 1 if capacity.sign(edge) < 0 else capacity.compare(edge, way, flow, edge)
        if spare < 0:
            raise Rejected(f"edge {edge} carries more than its capacity")
        if way * leaves < 0:
            raise Rejected(f"edge {edge} carries flow back into the side")
        if spare > 0 and (leaves > 0 or (leaves < 0 and not graph.directed)):
            raise Rejected(f"edge {edge} leaves the side, but is not full")
    for vertex in range(graph.order):
        if vertex != source and vertex != sink and outflow.sign(vertex) != 0:
            raise Rejected(f"vertex {vertex} does not pass on what it gets")


def _value(witness: Witness) -> str:
    graph: Graph = witness.graph
    source: Int = witness.parameters["source"]
    flow, value = wholes_in(witness, "flow", graph.size), Wholes(witness, 1)
    for edge in range(graph.size):
        value.add(0, (graph.tails[edge] == source) - (graph.heads[edge] == source), flow, edge)
    return value.in_words(0)


def check_infinite_path(graph: Graph, witness: Witness) -> None:
    at, edges = witness.parameters["source"], witness.ints("edges")
    largest = max(map(witness.parameters["capacity"].__getitem__, list(edges)), default=-1)
    require(largest < 0, "an edge of the path has a finite capacity")
    for edge in edges:
        if graph.directed and at != graph.tails[edge]:
            raise Rejected(f"arc {edge} does not start where the path has come to")
        at = graph.across(edge, at)
    require(at == witness.parameters["sink"], "the path does not end at the sink")


def _capacities(fields: Witness, key: str) -> Any:
    numbers = MACHINE_NUMBERS.read(fields, key)
    in_range = _are_capacities(numbers) if numbers.format == "d" else _are_whole_capacities(numbers)
    require(in_range, "a capacity is negative, and is not the -1 that stands for infinity")
    return numbers


def _are_capacities(numbers: Floats) -> bool:
    faults = 0
    for at in range(len(numbers)):
        faults += numbers[at] < 0 and numbers[at] != -1
    return faults == 0


def _are_whole_capacities(numbers: Longs) -> bool:
    faults = 0
    for at in range(len(numbers)):
        faults += numbers[at] < -1
    return faults == 0


def _in_words(numbers: Any, document: Any) -> str:
    return listed(numbers, lambda number: "inf" if number == -1 else repr(number))


CAPACITIES = per_edge(Type("capacities", _capacities, _in_words))
FLOW = {"flow": DIGITS._replace(per=lambda members: "edge"), "side": VERTICES}
MAXIMUM_FLOW = Problem(
    "maximum-flow",
    [Kind("flow-and-cut", check_flow, PRECISION | FLOW, {"value": _value})],
    [Kind("infinite-path", check_infinite_path, {"edges": EDGES})],
    {"source": VERTEX, "sink": VERTEX, "capacity": CAPACITIES},
    check_question,
)

"""A small graph with numbers on its edges: a flow, or the weights of a cut."""

from collections.abc import Callable

from certify import witnesses
from certify.drawing.graph_scenes import marked_graph
from certify.drawing.scene_parts import Scene
from certify.support import text

MOST_NUMBERED = 40  # edges; on a larger graph only those of the cut are

Cut = witnesses.FlowAndCut | witnesses.MinimumCut


def amounts_of(witness: Cut) -> tuple[Callable[[int], str], str]:
    """What to write on an edge, and a note that says what it is."""
    if isinstance(witness, witnesses.FlowAndCut):
        flow, capacity = abs(witness._rounded_flow()), witness._parameters["capacity"]
        return (
            lambda edge: f"{_number(flow.item(edge))} / {_number(capacity.item(edge))}",
            "An edge shows its flow / its capacity.",
        )
    if "weight" not in witness._parameters:
        return lambda edge: "", ""
    weight = witness._parameters["weight"]
    return lambda edge: _number(weight.item(edge)), "An edge shows its weight."


def _number(value: int | float) -> str:
    """A document writes an infinite capacity as -1."""
    return "\N{INFINITY}" if value == -1 else text.amount(value)


def numbered_graph(witness: Cut) -> Scene:
    """An undirected edge that carries flow has an arrow in its direction."""
    scene, size = marked_graph(witness), witness._graph.size
    words, note = amounts_of(witness)
    numbered = range(size) if size <= MOST_NUMBERED else witness.cut_edge_ids
    if 0 < len(numbered) <= MOST_NUMBERED:
        scene.note = note
        for edge in numbered:
            scene.links[edge] = scene.links[edge]._replace(text=words(edge))
    for edge, flow in enumerate(witness.flow if isinstance(witness, witnesses.FlowAndCut) else ()):
        link = scene.links[edge]
        tail, head = (link.head, link.tail) if flow < 0 else (link.tail, link.head)
        scene.links[edge] = link._replace(tail=tail, head=head, arrow=link.arrow or flow != 0)
    return scene

"""Cuts of a graph too large to draw: each side is one node."""

import numpy as np

from certify import witnesses
from certify.drawing.amount_scenes import Cut, amounts_of
from certify.drawing.marks import (
    MOST_PATHS,
    marks_of,
)
from certify.drawing.scene_parts import (
    FAINT,
    Key,
    Link,
    Node,
    Scene,
    colour,
    crowd,
    ends_of,
    name_of,
    spot_name,
)
from certify.graph import Graph
from certify.support.native import Ints
from certify.witnesses.data_columns import among

REST = "rest"


def edge_cut(witness: Cut) -> Scene:
    """A row for each edge of the cut, with its ends tied to their sides."""
    graph, edges, (words, note) = witness._graph, witness.cut_edge_ids, amounts_of(witness)
    if not len(witness._side):
        return Scene()
    scene, inside = _sides(graph, witness._side, []), among(graph.order, witness._side)
    rows = edges[:MOST_PATHS]
    has_arrows = isinstance(witness, witnesses.FlowAndCut)
    for row, edge in enumerate(rows):
        u, v = sorted(ends_of(graph, edge), key=lambda end: not inside[end])
        for end, side, x in (u, "side", -0.4), (v, REST, 0.4):
            scene.nodes[row, end] = Node(name_of(graph, end), scene.nodes[side].colour)
            scene.places[row, end] = (x, (len(rows) - 1) / 2 - row)
            scene.links.append(Link(side, (row, end), dashed=True))
        scene.links.append(Link((row, u), (row, v), colour(1), words(edge), arrow=has_arrows))
    scene.inches = (8.0, 0.42 * max(len(rows) - 1, 0))
    scene.legend = [Key(marks_of(witness)[0].meaning, Node("", colour(0)))]
    if rows:
        scene.legend.append(Key("cut", Link(0, 0, colour(1))))
        scene.note = f"Dashes tie each end to its side. {note}".strip()
    if len(rows) < len(edges):
        scene.note += f" These are the first {len(rows)} of the cut's {len(edges):,} edges."
    return scene


def disconnection(witness: witnesses.Disconnection) -> Scene:
    return _sides(witness._graph, witness._side, [])


def separator_of(witness: witnesses.Separator) -> Scene:
    scene = _sides(witness._graph, witness._side, witness._separator.tolist())
    scene.legend.append(Key("removed", Node("", colour(1), True)))
    return scene


def bridge(witness: witnesses.Bridge) -> Scene:
    scene = _sides(witness._graph, witness._side, [])
    bridge = Link("side", REST, colour(1), spot_name(witness._graph, ~witness.edge_id), bridge=True)
    scene.links.append(bridge)
    scene.legend.append(Key("bridge", bridge))
    return scene


def two_edges(witness: witnesses.TwoEdgeCut) -> Scene:
    """One link stands for both edges."""
    graph = witness._graph
    scene = _sides(graph, witness._side, [])
    names = [spot_name(graph, ~edge) for edge in witness.edge_ids]
    scene.links.append(Link("side", REST, colour(1), ", ".join(names)))
    scene.legend.append(Key("the two edges", Link(0, 0, colour(1))))
    return scene


def _sides(graph: Graph, side: Ints, separator: list[int]) -> Scene:
    """Each side is one node. A vertex of the separator is joined to the sides that it touches."""
    part = np.zeros(graph.order, np.int8)
    part[side], part[separator] = 1, 2
    count, separator = len(separator), separator[:MOST_PATHS]
    height = max(1.0, 0.4 * (len(separator) - 1))
    scene = Scene(places={"side": (-1, 0), REST: (1, 0)}, inches=(4.5, height))
    if count > MOST_PATHS:
        scene.note = f"These are the first {MOST_PATHS} of the {count:,} that are removed."
    scene.nodes["side"] = crowd(graph, side, colour(0))
    scene.nodes[REST] = crowd(graph, np.flatnonzero(part == 0), FAINT)
    for index, v in enumerate(separator):
        scene.nodes[v] = Node(name_of(graph, v), colour(1), True)
        scene.places[v] = (0, index - (len(separator) - 1) / 2)
        touched = part[np.append(graph.heads[graph.tails == v], graph.tails[graph.heads == v])]
        for number, node in enumerate((REST, "side")):
            if number in touched:
                scene.links.append(Link(v, node, scene.nodes[node].colour))
    return scene

"""Scenes that show the graph itself."""

from collections.abc import Hashable
from typing import Any

import numpy as np

from certify.drawing.marks import marks_of, walks
from certify.drawing.placement import on_circle, spread
from certify.drawing.scene_parts import FAINT, INK, Key, Link, Node, Point, Scene, colour, name_of
from certify.graph import Graph, pair_keys
from certify.support.arrays import empty
from certify.support.native import Ints
from certify.witnesses import Witness
from certify.witnesses.paths import Paths

MOST_VERTICES, MOST_EDGES = 150, 600
MOST_CHORDS = 3000


def is_small(graph: Graph) -> bool:
    return graph.order <= MOST_VERTICES and graph.size <= MOST_EDGES


def marked_graph(witness: Witness, places: dict[Hashable, Point] | None = None) -> Scene:
    """The whole graph in grey, and in colour what the witness points at."""
    graph = witness._graph
    scene = Scene({v: Node(name_of(graph, v)) for v in range(graph.order)})
    ends = zip(graph.tails.tolist(), graph.heads.tolist(), strict=True)
    scene.links = [Link(u, v, arrow=graph.directed) for u, v in ends]
    if isinstance(witness, Paths):
        _add_missing_edge(scene, witness)
    for mark in marks_of(witness):
        node = Node("", mark.colour, mark.strong)
        for v in mark.vertices:
            scene.nodes[v] = node._replace(text=scene.nodes[v].text)
        for edge in mark.edges:
            scene.links[edge] = scene.links[edge]._replace(colour=mark.colour)
        if mark.meaning and (mark.vertices or mark.edges):
            scene.legend.append(Key(mark.meaning, Link(0, 0, mark.colour) if mark.edges else node))
    scene.places = places or spread(scene)
    return scene


def _add_missing_edge(scene: Scene, witness: Paths) -> None:
    """A path may use one edge that the question adds to the graph. Its id follows the others."""
    added = witness._graph.size
    for vertices, edges in walks(witness):
        if added in edges:
            step = edges.index(added)
            scene.links.append(Link(vertices[step], vertices[step + 1], dashed=True))
            scene.legend.append(Key("added edge", Link(0, 0, INK, dashed=True)))


def circle(graph: Graph, cycle: Ints) -> Scene:
    """Straight chords, so that none cross. Parallel edges share one, and loops are left out."""
    position = empty(graph.order)
    position[cycle] = np.arange(graph.order)
    _, edges, copies = np.unique(pair_keys(graph), return_index=True, return_counts=True)
    gaps = np.abs(position[graph.tails[edges]] - position[graph.heads[edges]])
    gaps = np.minimum(gaps, graph.order - gaps)
    chords = int(np.count_nonzero(gaps))
    scene = Scene(note="Loops are left out." if chords < len(gaps) else "", is_ring=True)
    if chords > MOST_CHORDS:
        scene.note = f"Only the {MOST_CHORDS:,} longest of {chords:,} chords are drawn."
    small = graph.order <= MOST_VERTICES
    for index in np.argsort(-gaps, kind="stable")[: min(chords, MOST_CHORDS)].tolist():
        u, v = int(graph.tails[edges[index]]), int(graph.heads[edges[index]])
        count = f"\N{MULTIPLICATION SIGN}{copies[index]}" if small and copies[index] > 1 else ""
        scene.links.append(Link(u, v, colour(0 if gaps[index] == 1 else 5), count))
    if small:
        scene.nodes = {v: Node(name_of(graph, v), colour(0)) for v in range(graph.order)}
    ends: set[Any] = {v for link in scene.links for v in link[:2]} | scene.nodes.keys()
    scene.places = {v: on_circle(int(position[v]), graph.order) for v in ends}
    if not small:
        _add_rim(scene)
    return scene


def _add_rim(scene: Scene, corners: int = 120) -> None:
    """A thin circle stands for vertices that are too many to tell apart."""
    scene.places.update({("rim", k): on_circle(k, corners) for k in range(corners + 1)})
    scene.links += [Link(("rim", k), ("rim", k + 1), FAINT) for k in range(corners)]
    scene.note = f"The graph is large: its vertices lie on the circle, unmarked. {scene.note}"

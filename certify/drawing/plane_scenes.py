"""A planar graph, drawn with straight edges that do not cross."""

import math

import numpy as np
from numpy.typing import NDArray

from certify.drawing.graph_scenes import is_small, lines_of
from certify.drawing.placement import Floats, Places
from certify.drawing.scene_parts import Node, Scene, colour, name_of
from certify.drawing.witness_scenes import witness_alone
from certify.graph import Graph
from certify.witnesses import RotationSystem

MOST_DRAWN = 3000  # vertices, and edges
LEAST_STEPS, MOST_STEPS = 100, 1500  # of easing
MOST_PAIRS = 3 * 10**7  # of a vertex and an edge, in all steps


def plane(witness: RotationSystem) -> Scene:
    graph = witness._graph
    if max(graph.order, graph.size) > MOST_DRAWN:
        return witness_alone(witness)
    lines, small = lines_of(graph), is_small(graph)
    places, edges = _on_a_grid(witness), lines.ends
    scene = Scene(note=lines.note)
    scene.links = [lines.link(index, colour(0), counted=small) for index in range(len(edges))]
    steps = min(MOST_STEPS, MOST_PAIRS // max(graph.order * max(graph.order, len(edges)), 1))
    if steps >= LEAST_STEPS and len(edges):
        places = _eased(places, edges, steps)
    elif len(edges):
        scene.note += " Some edges may lie too close to tell apart."
    if small:
        scene.nodes = {v: Node(name_of(graph, v), colour(0)) for v in range(graph.order)}
    else:
        scene.note = f"The graph is large: its vertices are unmarked. {scene.note}"
    scene.places = {v: (at.real, at.imag) for v, at in enumerate(places.tolist())}
    return scene


def _on_a_grid(witness: RotationSystem) -> Places:
    """networkx's layout of the embedding, by the method of Chrobak and Payne."""
    import networkx as nx

    graph = witness._graph
    numbered = Graph(graph._columns._replace(labels=range(graph.order)))
    embedding = RotationSystem(numbered, witness._darts).to_networkx()
    points = nx.combinatorial_embedding_to_pos(embedding)
    return np.array([complex(*points[v]) for v in range(graph.order)], complex)


def _eased(places: Places, edges: NDArray[np.int32], steps: int) -> Places:
    """The grid puts vertices very near to edges. Push them off, and draw long edges together.

    In a step no vertex moves a third of the way to an edge, nor an edge to a vertex. So none passes
    through another, and the embedding stays.
    """
    tails, heads = edges.T
    vertices = np.arange(len(places))
    is_end = (tails[:, None] == vertices) | (heads[:, None] == vertices)
    places = places * 3 / math.sqrt(len(places))
    for step in range(steps):
        along = (places[heads] - places[tails])[:, None]
        offset = places - places[tails][:, None]
        share = np.clip((offset / along).real, 0, 1)
        away = np.where(is_end, 1e9, offset - share * along)  # from the nearest point of each edge
        gap = abs(away)
        push = away / gap * np.maximum(1 / gap - 1, 0) ** 2
        apart = places[:, None] - places
        force = 4 * push.sum(axis=0) + (apart / np.maximum(abs(apart), 1e-9) ** 3).sum(axis=1)
        force += 0.05 * (places.mean() - places)  # keeps the components near each other
        pull = 0.3 * along[:, 0]
        np.add.at(force, tails, pull - 4 * ((1 - share) * push).sum(axis=1))
        np.add.at(force, heads, -pull - 4 * (share * push).sum(axis=1))
        room: Floats = np.minimum(gap.min(axis=0), abs(along).max())
        for end in tails, heads:
            np.minimum.at(room, end, gap.min(axis=1))
        stride = np.minimum(0.2 * abs(force), room / 3 * (1 - 0.8 * step / steps))
        places = places + np.sign(force) * stride
    return places

"""Places for the nodes of a scene."""

import math
from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from certify.drawing.scene_parts import Point, Scene

Floats = NDArray[np.float64]
Places = NDArray[np.complex128]
MOST_ATTEMPTS = 12
CLEARANCE = 0.16  # between an edge and other vertices, as a share of its length


def on_circle(position: float, count: int) -> Point:
    """Clockwise from the top."""
    angle = 2 * math.pi * position / count
    return math.sin(angle), math.cos(angle)


def spread(scene: Scene) -> dict[Hashable, Point]:
    """The clearest of a few low-stress layouts from seeded starts, with its long side level."""
    import networkx as nx

    nodes = list(scene.nodes)
    if len(nodes) < 3:
        return {node: (float(index), 0.0) for index, node in enumerate(nodes)}
    index = {node: number for number, node in enumerate(nodes)}
    graph = nx.empty_graph(len(nodes))
    graph.add_edges_from((index[link.tail], index[link.head]) for link in scene.links)
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    distance = nx.floyd_warshall_numpy(graph)
    apart = np.isinf(distance)
    distance[apart] = distance[~apart].max() * 0.75 + 1.25
    edges = np.array(graph.edges, int).reshape(-1, 2)
    attempts = []
    for seed in range(max(1, min(MOST_ATTEMPTS, 240 // len(nodes)))):
        start = nx.spring_layout(graph, seed=seed, iterations=30)
        places = np.array([complex(*point) for point in start.values()])
        attempts.append(_eased(_relaxed(places, distance**0.85), edges))
    best = min(attempts, key=lambda places: _clutter(places, edges))
    return dict(zip(nodes, _levelled(best), strict=True))


def _relaxed(places: Places, distance: Floats) -> Places:
    """Stress majorization: each vertex moves to where the others, on average, would have it.

    networkx's Kamada-Kawai layout has the same aim, but its BLAS threads stall on a busy machine.
    """
    weight = np.divide(1, distance**2, out=np.zeros_like(distance), where=distance > 0)
    weight /= weight.sum(axis=1, keepdims=True)
    places = places * distance.max() / 2
    for _ in range(150):
        wanted = places + distance * np.sign(places[:, None] - places)
        places = 0.1 * places + 0.9 * (weight * wanted).sum(axis=1)
    centred: Places = places - places.mean()
    return centred / float(abs(centred).max())


def _from_edges(places: Places, edges: NDArray[Any]) -> tuple[Places, Places]:
    """Each vertex as seen from each edge, which becomes the segment from 0 to 1; and the edges."""
    tails, heads = places[edges[:, :1]], places[edges[:, 1:]]
    return (places - tails) / (heads - tails + 1e-12), heads - tails


def _clutter(places: Places, edges: NDArray[Any]) -> int:
    """Crossings, and above all edges that run through a vertex as if they ended there."""
    seen, _ = _from_edges(places, edges)
    grazes = (abs(seen.imag) < CLEARANCE / 2) & (abs(seen.real - 0.5) < 0.45)
    straddles = seen.imag[:, edges[:, 0]] * seen.imag[:, edges[:, 1]] < -1e-9
    return int(np.sum(straddles & straddles.T) + 6 * np.sum(grazes))


def _eased(places: Places, edges: NDArray[Any]) -> Places:
    """Push each vertex a little off the edges and the vertices that it nearly touches."""
    room = 1.1 / math.sqrt(len(places))
    for _ in range(20):
        seen, along = _from_edges(places, edges)
        depth = np.maximum(CLEARANCE - abs(seen.imag), 0) * (abs(seen.real - 0.5) < 0.45)
        push = (1j * along * np.copysign(depth, seen.imag)).sum(axis=0)
        apart = places[:, None] - places
        push += (np.sign(apart) * np.maximum(room - abs(apart), 0)).sum(axis=1)
        places = places + np.sign(push) * np.minimum(0.3 * abs(push), room / 12)
    return places


def _levelled(places: Places) -> Sequence[Point]:
    points = np.column_stack([places.real, places.imag])
    centred = points - points.mean(axis=0)
    _, _, axes = np.linalg.svd(centred, full_matrices=False)
    return [(x, y) for x, y in (centred @ axes.T).tolist()]

"""Walks of a graph too large to draw, with their long stretches abridged."""

from collections.abc import Hashable
from itertools import pairwise

import numpy as np

from certify import witnesses
from certify.drawing.marks import (
    MOST_PATHS,
    Routes,
    Walk,
    route_colour,
    walks,
)
from certify.drawing.scene_parts import (
    INK,
    Key,
    Link,
    Node,
    Scene,
    colour,
    ends_of,
    name_of,
)
from certify.graph import Graph


def add_walk(
    scene: Scene, graph: Graph, walk: Walk, shade: str, keep: set[int], arrows: bool = False
) -> list[Hashable]:
    """Add a path, with one node for each long stretch between vertices to `keep`."""
    vertices, edges = walk
    added = edges.index(graph.size) if graph.size in edges else None
    kept = {step for step, v in enumerate(vertices) if v in keep} | {0, len(edges)}
    kept |= set() if added is None else {added, added + 1}
    stops: list[Hashable] = [vertices[0]]
    scene.nodes.setdefault(vertices[0], Node(name_of(graph, vertices[0]), shade))
    for start, stop in pairwise(sorted(kept)):
        stretch: list[Hashable] = list(vertices[start + 1 : stop + 1])
        if len(stretch) > 4:
            gap = ("gap", stretch[1])
            scene.nodes[gap] = Node(f"{len(stretch) - 3:,} more")
            stretch[1:-2] = [gap]
        for node in stretch:
            if isinstance(node, int):
                scene.nodes.setdefault(node, Node(name_of(graph, node), shade))
            scene.links.append(Link(stops[-1], node, shade, dashed=start == added, arrow=arrows))
            stops.append(node)
    if added is not None:
        scene.legend.append(Key("added edge", Link(0, 0, INK, dashed=True)))
    return stops


def routes(witness: Routes) -> Scene:
    """A lane for each path, so a vertex that two of them share is drawn twice."""
    graph, first, ends = witness._graph, walks(witness, MOST_PATHS), witness._ends_asked().tolist()
    scene = Scene({v: Node(name_of(graph, v), INK, True) for v in ends})
    scene.places = {v: (side, 0) for side, v in enumerate(ends)}
    scene.legend.append(Key("source and sink", Node("", INK, True)))
    longest = 2
    for index, walk in enumerate(first):
        lane, stops = _abridged_route(witness, walk, route_colour(index))
        _add_lane(scene, lane, stops, (len(first) - 1) / 2 - index)
        longest = max(longest, len(stops) - 1)
    widest = max(node.width for node in scene.nodes.values())
    scene.inches = (longest * (widest + 0.45), 0.6 * max(len(first) - 1, 0))
    if len(first) < len(witness._lengths):
        scene.note = f"These are the first {len(first)} of its {len(witness._lengths):,} paths."
    return scene


def _abridged_route(witness: Routes, walk: Walk, shade: str) -> tuple[Scene, list[Hashable]]:
    """Its vertex or edge of the cut is always shown."""
    graph, lane = witness._graph, Scene()
    vertices: list[int] = []
    pairs: list[set[int]] = []
    if isinstance(witness, witnesses.PathsAndCut):
        vertices = np.intersect1d(witness._separator, walk.vertices).tolist()
        pairs = [set(ends_of(graph, e)) for e in np.intersect1d(witness._cut_edges, walk.edges)]
    stops = add_walk(lane, graph, walk, shade, set(vertices).union(*pairs), graph.directed)
    for v in vertices:
        lane.nodes[v] = Node(name_of(graph, v), colour(1), True)
        lane.legend.append(Key("cut", Node("", colour(1), True)))
    for index, link in enumerate(lane.links):
        if {link.tail, link.head} in pairs:
            lane.links[index] = link._replace(colour=colour(1))
            lane.legend.append(Key("cut", Link(0, 0, colour(1))))
    return lane, stops


def _add_lane(scene: Scene, lane: Scene, stops: list[Hashable], level: float) -> None:
    """Its two ends are there already. A single edge bends, to keep to its level."""
    inner, links = (stops[1:-1], lane.links) if len(stops) > 2 else (["bend"], lane.links * 2)
    keys: list[Hashable] = [(level, stop) for stop in inner]
    scene.nodes.update({(level, stop): lane.nodes[stop] for stop in stops[1:-1]})
    scene.places.update({key: (at / (len(keys) + 1), level) for at, key in enumerate(keys, 1)})
    for link, (tail, head) in zip(links, pairwise([stops[0], *keys, stops[-1]]), strict=True):
        scene.links.append(link._replace(tail=tail, head=head))
    scene.legend += lane.legend


def unbounded(witness: witnesses.InfinitePath) -> Scene:
    graph, scene = witness._graph, Scene()
    walk = Walk(witness._vertices.tolist(), witness.edge_ids)
    stops = add_walk(scene, graph, walk, colour(0), set(), graph.directed)
    scene.nodes.update({v: Node(scene.nodes[v].text, INK, True) for v in (stops[0], stops[-1])})
    scene.places = {stop: (place, 0) for place, stop in enumerate(stops)}
    scene.inches = (sum(node.width + 0.6 for node in scene.nodes.values()), 0)
    return scene

"""Scenes for a graph too large to draw: the witness alone, with its long stretches abridged."""

from collections.abc import Callable, Hashable, Sequence
from functools import singledispatch
from itertools import pairwise

import numpy as np

from certify import witnesses
from certify.drawing.amount_scenes import Cut, amounts_of
from certify.drawing.block_forest import block_forest
from certify.drawing.marks import (
    MOST_PATHS,
    Augmentation,
    Packing,
    Routes,
    Walk,
    marks_of,
    new_edges,
    route_colour,
    walks,
)
from certify.drawing.order_scenes import abridged_order
from certify.drawing.placement import on_circle, spread
from certify.drawing.scene_parts import (
    FAINT,
    INK,
    SLATE,
    Key,
    Link,
    Node,
    Scene,
    colour,
    name_of,
    spot_name,
)
from certify.drawing.tree_scenes import bag_tree, tree_scene, weighted_tree_scene
from certify.graph import Graph
from certify.support import text
from certify.support.arrays import runs
from certify.support.native import Ints
from certify.witnesses.added import AddedWitness
from certify.witnesses.data_columns import among, run_totals
from certify.witnesses.decompositions import Decomposed
from certify.witnesses.orders import Order
from certify.witnesses.paths import Paths

MOST_MARKED = 30
REST = "rest"


def witness_alone(witness: witnesses.Witness) -> Scene:
    scene, graph = _alone(witness), witness._graph
    size = f"{text.vertex_count(graph.order)} and {text.counted(graph.size, 'edge')}"
    shown = "only the witness is drawn" if scene.nodes else "it is not drawn"
    scene.note = f"The graph has {size}, so {shown}. {scene.note}"
    scene.places = scene.places or spread(scene)
    return scene


@singledispatch
def _alone(witness: witnesses.Witness) -> Scene:
    return Scene()


_alone.register(witnesses.StOrder, abridged_order)
_alone.register(Order, abridged_order)
_alone.register(Decomposed, bag_tree)


@_alone.register
def _paths(witness: Paths) -> Scene:
    scene, first = Scene(), walks(witness, MOST_PATHS)
    ends = {walk.vertices[end] for walk in first for end in (0, -1)}
    arrows = isinstance(witness, witnesses.DirectedCycle)
    for index, walk in enumerate(first):
        _add_walk(scene, witness._graph, walk, colour(index), ends, arrows)
    if len(first) < len(witness._lengths):
        scene.note = f"These are the first {len(first)} of its {len(witness._lengths):,} paths."
    return scene


@_alone.register
def _augmentation(witness: Augmentation) -> Scene:
    scene, count = Scene(), len(witness._new_tails)
    mark = new_edges(witness._new_tails[:MOST_PATHS], witness._new_heads[:MOST_PATHS])
    scene.nodes = {v: Node(name_of(witness._graph, v), mark.colour) for v in mark.vertices}
    scene.links = [Link(u, v, mark.colour, dashed=True) for u, v in mark.new_edges]
    scene.legend = [Key(mark.meaning, link) for link in scene.links[:1]]
    if count > MOST_PATHS:
        scene.note = f"These are the first {MOST_PATHS} of its {count:,} new edges."
    return scene


@_alone.register
def _subdivision(
    witness: witnesses.K4Subdivision | witnesses.K23Subdivision | witnesses.Theta4Subdivision,
) -> Scene:
    """K4 as a triangle round its centre, and K2,3 as three arcs: neither has a crossing."""
    branches = witness._branches().tolist()
    if len(branches) == 2:
        places = dict(zip(branches, [-1 + 0j, 1 + 0j], strict=True))
        return _between_branches(witness, places, lambda index, *_: 0.5j * (index - 1))
    corners = [0j, *(complex(*on_circle(k, 3)) for k in range(3))]
    return _between_branches(
        witness,
        dict(zip(branches, corners, strict=True)),
        lambda _, start, end: 0.35 * (start + end) * (abs(start * end) > 0),
    )


@_alone.register
def _kuratowski(witness: witnesses.K5Subdivision | witnesses.K33Subdivision) -> Scene:
    """On a circle, where the sides of K3,3 take turns. Its diameters bow off the centre."""
    is_k5 = isinstance(witness, witnesses.K5Subdivision)
    branches = witness._branches()
    if isinstance(witness, witnesses.K33Subdivision):
        branches = np.column_stack(witness._sides()).ravel()
    places = {v: complex(*on_circle(k, len(branches))) for k, v in enumerate(branches.tolist())}

    def bow(_: int, start: complex, end: complex) -> complex:
        if abs(start - end) < 1.5:
            return 0.2 * (start + end)
        return 0 if is_k5 else 0.3j * start * (start**3 * 1j).real

    scene = _between_branches(witness, places, bow)
    scene.inches = (8.0, 8.0)
    if not is_k5:
        scene.nodes.update({v: scene.nodes[v]._replace(colour=SLATE) for v in list(places)[1::2]})
        scene.legend = [
            Key("one side", Node("", INK, True)),
            Key("other side", Node("", SLATE, True)),
        ]
    return scene


def _between_branches(
    witness: Paths, branches: dict[int, complex], bow: Callable[[int, complex, complex], complex]
) -> Scene:
    """`bow` says how far the middle of a path lies off the line between its ends."""
    graph, keep = witness._graph, set(branches)
    scene = Scene({v: Node(name_of(graph, v), INK, True) for v in branches})
    scene.places = {v: (place.real, place.imag) for v, place in branches.items()}
    scene.legend.append(Key("branch vertex", Node("", INK, True)))
    if isinstance(witness, witnesses.Theta4Subdivision):
        keep.update(witness._attachments.tolist())
    for index, walk in enumerate(walks(witness)):
        stops = _add_walk(scene, graph, walk, colour(index), keep)
        start, end = (branches[walk.vertices[k]] for k in (0, -1))
        for step, stop in enumerate(stops[1:-1], 1):
            share = step / (len(stops) - 1)
            place = start + share * (end - start) + 4 * share * (1 - share) * bow(index, start, end)
            scene.places[stop] = (place.real, place.imag)
    return scene


def _add_walk(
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


@_alone.register
def _routes(witness: Routes) -> Scene:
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
        pairs = [set(_ends(graph, e)) for e in np.intersect1d(witness._cut_edges, walk.edges)]
    stops = _add_walk(lane, graph, walk, shade, set(vertices).union(*pairs), graph.directed)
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


@_alone.register
def _unbounded(witness: witnesses.InfinitePath) -> Scene:
    graph, scene = witness._graph, Scene()
    walk = Walk(witness._vertices.tolist(), witness.edge_ids)
    stops = _add_walk(scene, graph, walk, colour(0), set(), graph.directed)
    scene.nodes.update({v: Node(scene.nodes[v].text, INK, True) for v in (stops[0], stops[-1])})
    scene.places = {stop: (place, 0) for place, stop in enumerate(stops)}
    scene.inches = (sum(node.width + 0.6 for node in scene.nodes.values()), 0)
    return scene


@_alone.register
def _edge_cut(witness: Cut) -> Scene:
    """A row for each edge of the cut, with its ends tied to their sides."""
    graph, edges, (words, note) = witness._graph, witness.cut_edge_ids, amounts_of(witness)
    if not len(witness._side):
        return Scene()
    scene, inside = _sides(graph, witness._side, []), among(graph.order, witness._side)
    rows = edges[:MOST_PATHS]
    has_arrows = isinstance(witness, witnesses.FlowAndCut)
    for row, edge in enumerate(rows):
        u, v = sorted(_ends(graph, edge), key=lambda end: not inside[end])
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


@_alone.register
def _least_separator(witness: witnesses.SeparatorAndFans) -> Scene:
    """A complete graph has none to show."""
    return _alone.dispatch(witnesses.Separator)(witness) if len(witness._side) else Scene()


@_alone.register
def _disconnection(witness: witnesses.Disconnection) -> Scene:
    return _sides(witness._graph, witness._side, [])


@_alone.register
def _separator(witness: witnesses.Separator) -> Scene:
    scene = _sides(witness._graph, witness._side, witness._separator.tolist())
    scene.legend.append(Key("removed", Node("", colour(1), True)))
    return scene


@_alone.register
def _bridge(witness: witnesses.Bridge) -> Scene:
    scene = _sides(witness._graph, witness._side, [])
    bridge = Link("side", REST, colour(1), spot_name(witness._graph, ~witness.edge_id), bridge=True)
    scene.links.append(bridge)
    scene.legend.append(Key("bridge", bridge))
    return scene


@_alone.register
def _two_edges(witness: witnesses.TwoEdgeCut) -> Scene:
    """One link stands for both edges."""
    graph = witness._graph
    scene = _sides(graph, witness._side, [])
    names = [spot_name(graph, ~edge) for edge in witness.edge_ids]
    scene.links.append(Link("side", REST, colour(1), ", ".join(names)))
    scene.legend.append(Key("the two edges", Link(0, 0, colour(1))))
    return scene


def _ends(graph: Graph, edge: int) -> tuple[int, int]:
    return int(graph.tails[edge]), int(graph.heads[edge])


def _sides(graph: Graph, side: Ints, separator: list[int]) -> Scene:
    """Each side is one node. A vertex of the separator is joined to the sides that it touches."""
    part = np.zeros(graph.order, np.int8)
    part[side], part[separator] = 1, 2
    count, separator = len(separator), separator[:MOST_PATHS]
    height = max(1.0, 0.4 * (len(separator) - 1))
    scene = Scene(places={"side": (-1, 0), REST: (1, 0)}, inches=(4.5, height))
    if count > MOST_PATHS:
        scene.note = f"These are the first {MOST_PATHS} of the {count:,} that are removed."
    scene.nodes["side"] = _crowd(graph, side, colour(0))
    scene.nodes[REST] = _crowd(graph, np.flatnonzero(part == 0), FAINT)
    for index, v in enumerate(separator):
        scene.nodes[v] = Node(name_of(graph, v), colour(1), True)
        scene.places[v] = (0, index - (len(separator) - 1) / 2)
        touched = part[np.append(graph.heads[graph.tails == v], graph.tails[graph.heads == v])]
        for number, node in enumerate((REST, "side")):
            if number in touched:
                scene.links.append(Link(v, node, scene.nodes[node].colour))
    return scene


@_alone.register
def _pieces(witness: witnesses.PendantPieces) -> Scene:
    graph, attachments = witness._graph, witness._attachments.tolist()
    scene = Scene({v: Node(name_of(graph, v), INK, True) for v in attachments})
    pieces = runs(witness._pieces.tolist(), witness._piece_sizes)
    for index, (v, piece) in enumerate(zip(attachments, pieces, strict=True)):
        scene.nodes["piece", index] = _crowd(graph, piece, colour(index))
        scene.links.append(Link(v, ("piece", index), colour(index)))
    others = np.setdiff1d(np.arange(graph.order), np.append(witness._pieces, attachments))
    if len(others):
        scene.nodes[REST] = _crowd(graph, others, FAINT)
        scene.links += [Link(v, REST, dashed=True) for v in sorted(set(attachments))]
    return scene


@_alone.register
def _block_tree(witness: witnesses.Blocks) -> Scene:
    """The forest in which each block is joined to its cut vertices."""
    graph, forest = witness._graph, block_forest(witness)

    def node(key: int) -> Node:
        if key < 0:
            return Node(name_of(graph, ~key), INK, True)
        return _crowd(graph, forest.blocks[key], INK if is_bridge[key] else colour(0))

    def leads_to_bridge(link: Link) -> bool:
        return isinstance(link.head, int) and link.head >= 0 and is_bridge[link.head]

    is_bridge = (
        (run_totals(witness._lengths, witness._ear_counts) == 1).tolist() if forest.blocks else []
    )
    scene = weighted_tree_scene(forest.roots, forest.children, forest.weights, node)
    scene.links = [
        link._replace(colour=INK, bridge=True) if leads_to_bridge(link) else link
        for link in scene.links
    ]
    scene.legend = [Key("block", Node("", colour(0))), Key("cut vertex", Node("", INK, True))]
    if any(is_bridge):
        scene.legend.append(Key("bridge", Link(0, 0, INK, bridge=True)))
    return scene


@_alone.register
def _search_tree(
    witness: witnesses.SpanningTree
    | witnesses.DepthFirstTree
    | witnesses.BreadthFirstTree
    | witnesses.SpanningForest,
) -> Scene:
    graph, vertices = witness._graph, witness._vertices
    children = witness._children(vertices)
    parents = graph.tails[witness._edges] ^ graph.heads[witness._edges] ^ children
    return tree_scene(
        vertices[~np.isin(vertices, children)].tolist(),
        lambda v: children[parents == v].tolist(),
        lambda v: Node(name_of(graph, v), colour(0)),
    )


@_alone.register
def _matching(witness: witnesses.Matching) -> Scene:
    scene = _edges_in_rows(witness._graph, witness._solution[:MOST_PATHS].tolist(), colour(1))
    if witness.value > MOST_PATHS:
        scene.note = f"These are the first {MOST_PATHS} of its {witness.value:,} edges."
    return scene


@_alone.register
def _packing(witness: Packing) -> Scene:
    paying, solution = marks_of(witness)
    graph, edges = witness._graph, paying.edges[:MOST_PATHS]
    scene, chosen = _edges_in_rows(graph, edges, paying.colour), set(solution.vertices)
    member = Node("", solution.colour, True)
    for row, edge in enumerate(edges):
        scene.links[row] = scene.links[row]._replace(text=f"{witness._amounts[edge]:,}")
        for v in _ends(graph, edge):
            look = member if v in chosen else Node("")
            scene.nodes[row, v] = look._replace(text=name_of(graph, v))
    if edges:
        scene.legend = [Key(paying.meaning, Link(0, 0, paying.colour)), Key("solution", member)]
    if len(edges) < (count := len(paying.edges)):
        scene.note = f"These are the first {len(edges)} of the {count:,} edges with an amount."
    return scene


def _edges_in_rows(graph: Graph, edges: Sequence[int], shade: str) -> Scene:
    """The node of an end v is (row, v)."""
    scene = Scene(inches=(2.0, 0.4 * len(edges)))
    for row, edge in enumerate(edges):
        u, v = ends = _ends(graph, edge)
        scene.nodes.update({(row, end): Node(name_of(graph, end), shade) for end in ends})
        scene.places.update({(row, end): (side, -row) for side, end in enumerate(ends)})
        scene.links.append(Link((row, u), (row, v), shade))
    return scene


def _crowd(graph: Graph, vertices: Sequence[int] | np.ndarray, shade: str) -> Node:
    if len(vertices) > 3:
        return Node(text.vertex_count(len(vertices)), shade)
    return Node(", ".join(name_of(graph, v) for v in vertices), shade)


@_alone.register
def _added(witness: AddedWitness) -> Scene:
    """Its first few vertices and edges, with the graph's edges between them."""
    graph, marks = witness._graph, marks_of(witness)
    scene = Scene(legend=[Key(mark.meaning, Node("", mark.colour)) for mark in marks])
    shade = {edge: mark.colour for mark in marks for edge in mark.edges[:MOST_MARKED]}
    shown = {v: FAINT for edge in shade for v in _ends(graph, edge)}
    shown |= {v: mark.colour for mark in marks for v in mark.vertices[:MOST_MARKED]}
    scene.nodes = {v: Node(name_of(graph, v), shown[v]) for v in shown}
    inside = np.flatnonzero(np.isin(graph.tails, [*shown]) & np.isin(graph.heads, [*shown]))
    for edge in dict.fromkeys([*shade, *inside[: 4 * MOST_MARKED].tolist()]):
        scene.links.append(Link(*_ends(graph, edge), shade.get(edge, FAINT)))
    if any(len(mark.vertices) + len(mark.edges) > MOST_MARKED for mark in marks):
        scene.note = f"These are the first {MOST_MARKED} members of each field."
    return scene

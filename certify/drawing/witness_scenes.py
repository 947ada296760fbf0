"""Scenes for a graph too large to draw: the witness alone, with its long stretches abridged."""

from collections.abc import Callable, Sequence
from functools import singledispatch

import numpy as np

from certify import witnesses
from certify.drawing import cut_scenes, walk_scenes
from certify.drawing.block_forest import block_forest
from certify.drawing.cut_scenes import REST
from certify.drawing.marks import (
    MOST_PATHS,
    Augmentation,
    Packing,
    marks_of,
    new_edges,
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
    crowd,
    ends_of,
    name_of,
)
from certify.drawing.tree_scenes import bag_tree, tree_scene, weighted_tree_scene
from certify.drawing.walk_scenes import add_walk
from certify.graph import Graph
from certify.support import text
from certify.support.arrays import runs
from certify.witnesses.added import AddedWitness
from certify.witnesses.data_columns import run_totals
from certify.witnesses.decompositions import Decomposed
from certify.witnesses.orders import Order
from certify.witnesses.paths import Paths

MOST_MARKED = 30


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
        add_walk(scene, witness._graph, walk, colour(index), ends, arrows)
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
        stops = add_walk(scene, graph, walk, colour(index), keep)
        start, end = (branches[walk.vertices[k]] for k in (0, -1))
        for step, stop in enumerate(stops[1:-1], 1):
            share = step / (len(stops) - 1)
            place = start + share * (end - start) + 4 * share * (1 - share) * bow(index, start, end)
            scene.places[stop] = (place.real, place.imag)
    return scene


_alone.register(walk_scenes.routes)
_alone.register(walk_scenes.unbounded)
_alone.register(cut_scenes.edge_cut)
_alone.register(cut_scenes.disconnection)
_alone.register(cut_scenes.separator_of)
_alone.register(cut_scenes.bridge)
_alone.register(cut_scenes.two_edges)


@_alone.register
def _least_separator(witness: witnesses.SeparatorAndFans) -> Scene:
    """A complete graph has none to show."""
    return _alone.dispatch(witnesses.Separator)(witness) if len(witness._side) else Scene()


@_alone.register
def _pieces(witness: witnesses.PendantPieces) -> Scene:
    graph, attachments = witness._graph, witness._attachments.tolist()
    scene = Scene({v: Node(name_of(graph, v), INK, True) for v in attachments})
    pieces = runs(witness._pieces.tolist(), witness._piece_sizes)
    for index, (v, piece) in enumerate(zip(attachments, pieces, strict=True)):
        scene.nodes["piece", index] = crowd(graph, piece, colour(index))
        scene.links.append(Link(v, ("piece", index), colour(index)))
    others = np.setdiff1d(np.arange(graph.order), np.append(witness._pieces, attachments))
    if len(others):
        scene.nodes[REST] = crowd(graph, others, FAINT)
        scene.links += [Link(v, REST, dashed=True) for v in sorted(set(attachments))]
    return scene


@_alone.register
def _block_tree(witness: witnesses.Blocks) -> Scene:
    """The forest in which each block is joined to its cut vertices."""
    graph, forest = witness._graph, block_forest(witness)

    def node(key: int) -> Node:
        if key < 0:
            return Node(name_of(graph, ~key), INK, True)
        return crowd(graph, forest.blocks[key], INK if is_bridge[key] else colour(0))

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
        for v in ends_of(graph, edge):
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
        u, v = ends = ends_of(graph, edge)
        scene.nodes.update({(row, end): Node(name_of(graph, end), shade) for end in ends})
        scene.places.update({(row, end): (side, -row) for side, end in enumerate(ends)})
        scene.links.append(Link((row, u), (row, v), shade))
    return scene


@_alone.register
def _added(witness: AddedWitness) -> Scene:
    """Its first few vertices and edges, with the graph's edges between them."""
    graph, marks = witness._graph, marks_of(witness)
    scene = Scene(legend=[Key(mark.meaning, Node("", mark.colour)) for mark in marks])
    shade = {edge: mark.colour for mark in marks for edge in mark.edges[:MOST_MARKED]}
    shown = {v: FAINT for edge in shade for v in ends_of(graph, edge)}
    shown |= {v: mark.colour for mark in marks for v in mark.vertices[:MOST_MARKED]}
    scene.nodes = {v: Node(name_of(graph, v), shown[v]) for v in shown}
    inside = np.flatnonzero(np.isin(graph.tails, [*shown]) & np.isin(graph.heads, [*shown]))
    for edge in dict.fromkeys([*shade, *inside[: 4 * MOST_MARKED].tolist()]):
        scene.links.append(Link(*ends_of(graph, edge), shade.get(edge, FAINT)))
    if any(len(mark.vertices) + len(mark.edges) > MOST_MARKED for mark in marks):
        scene.note = f"These are the first {MOST_MARKED} members of each field."
    return scene

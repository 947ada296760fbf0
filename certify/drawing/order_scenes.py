"""Scenes of orders of the vertices, and of the partitions and trees that st-orders prove."""

from collections.abc import Hashable
from itertools import pairwise

import numpy as np

from certify.drawing.graph_scenes import marked_graph
from certify.drawing.placement import on_circle
from certify.drawing.scene_parts import INK, Key, Link, Node, Scene, colour, name_of
from certify.witnesses import IndependentTrees, StOrder, TwoPartition
from certify.witnesses.orders import Order


def order_on_circle(witness: StOrder | Order) -> Scene:
    """The vertices clockwise on an open circle, each with its rank."""
    order = witness._order.tolist()
    places = {v: on_circle(rank + 1, len(order) + 1) for rank, v in enumerate(order)}
    scene = marked_graph(witness, places)
    scene.is_ring = True
    for rank, v in enumerate(order):
        is_end = rank in (0, len(order) - 1)
        scene.nodes[v] = Node(f"{scene.nodes[v].text} (#{rank + 1})", colour(0), is_end)
    return scene


def abridged_order(witness: StOrder | Order) -> Scene:
    """A row for each part: its first and last vertices, and how many lie between."""
    cuts = witness._split.tolist() if isinstance(witness, TwoPartition) else []
    scene = Scene(inches=(6.0, 0.5 * len(cuts)), legend=[Key("comes before", _arrow(0, 0))])
    for row, part in enumerate(np.split(witness._order, cuts)):
        shown = part if len(part) <= 5 else part[[0, 1, -2, -1]]
        nodes = [Node(name_of(witness._graph, v), colour(row)) for v in shown.tolist()]
        if len(shown) < len(part):
            nodes.insert(2, Node(f"{len(part) - len(shown):,} more"))
        for column, node in enumerate(nodes):
            scene.nodes[row, column], scene.places[row, column] = node, (column, -row)
        scene.links += [_arrow((row, a), (row, b)) for a, b in pairwise(range(len(nodes)))]
    return scene


def _arrow(tail: Hashable, head: Hashable) -> Link:
    return Link(tail, head, arrow=True)


def two_trees(witness: IndependentTrees) -> Scene:
    """Each tree points towards the root. An edge that both use is drawn twice."""
    graph, (root, *others) = witness._graph, witness._order.tolist()
    scene = marked_graph(witness)
    used = set().union(*witness.tree_edge_ids)
    scene.links = [link for edge, link in enumerate(scene.links) if edge not in used]
    for index, edges in enumerate(witness.tree_edge_ids):
        for v, edge in zip(others, edges, strict=True):
            parent = int(graph.tails[edge]) + int(graph.heads[edge]) - v
            scene.links.append(Link(v, parent, colour(index), arrow=True))
        scene.legend.append(Key(f"tree {index + 1}", Link(0, 0, colour(index))))
    scene.nodes[root] = Node(scene.nodes[root].text, INK, strong=True)
    scene.legend.append(Key("root", Node("", INK, strong=True)))
    return scene

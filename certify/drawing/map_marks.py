"""What a map marks for the kinds whose own picture is a circle, a tree or an embedding."""

from functools import singledispatch

import numpy as np

from certify import witnesses
from certify.drawing.marks import Mark, marks_of
from certify.drawing.scene_parts import INK, colour
from certify.support import text
from certify.witnesses.construction import OPERATIONS
from certify.witnesses.orders import Order

# From dark to light, so that the order shows in grey too.
_STAGES = ("#440154", "#3b528b", "#21918c", "#5ec962", "#d8c700")


@singledispatch
def marks_on_map(witness: witnesses.Witness) -> list[Mark]:
    return marks_of(witness)


@marks_on_map.register
def _boundary(witness: witnesses.ExteriorBoundary | witnesses.ChainRemovals) -> list[Mark]:
    outer = witness._edge_columns()["outer_edge"]
    return [Mark("on the outer face", colour(0), edges=np.flatnonzero(outer).tolist())]


@marks_on_map.register
def _construction(witness: witnesses.ConstructionSequence) -> list[Mark]:
    """Each edge has the colour of the composition that takes it in."""
    taken: dict[str, list[int]] = {"series": [], "parallel": [], "dangling": []}
    edges = iter(witness._edges.tolist())
    parts: list[list[int]] = []  # the edge of a part that has only one
    for code in witness._operations.tolist():
        if OPERATIONS[code] == "edge":
            parts.append([next(edges)])
        else:
            taken[OPERATIONS[code]] += parts.pop() + parts.pop()
            parts.append([])
    marks = [Mark(name, colour(k), edges=its) for k, (name, its) in enumerate(taken.items())]
    return [*marks, Mark("terminal", INK, witness._terminals.tolist(), strong=True)]


@marks_on_map.register
def _order(witness: Order) -> list[Mark]:
    """A colour for each fifth of the order, unless the kind has more to show than an order."""
    if marks := marks_of(witness):
        return marks
    order, first = witness._order, 1
    for shade, stage in zip(_STAGES, np.array_split(order, len(_STAGES)), strict=True):
        ranks = f"#{first:,}" + f" to {first + len(stage) - 1:,}" * (len(stage) > 1)
        marks.append(Mark(ranks, shade, stage.tolist(), strong=True))
        first += len(stage)
    return marks


@marks_on_map.register
def _two_trees(witness: witnesses.IndependentTrees) -> list[Mark]:
    first, second = witness.tree_edge_ids
    return [
        Mark("tree 1", colour(0), edges=first),
        Mark("tree 2", colour(1), edges=second),
        Mark("both trees", colour(2), edges=sorted(set(first) & set(second))),
        Mark("root", INK, witness._order[:1].tolist(), strong=True),
    ]


@marks_on_map.register
def _components(witness: witnesses.TriconnectedComponents) -> list[Mark]:
    kinds = np.ma.filled(witness._edge_columns()["component_kind"], "")
    names = {"polygon": "polygon (S)", "bond": "bond (P)", "rigid": "rigid (R)"}
    marks = [
        Mark(name, colour(index), edges=np.flatnonzero(kinds == kind).tolist())
        for index, (kind, name) in enumerate(names.items())
    ]
    paired = np.flatnonzero(witness._pairs.per_vertex(witness._graph.order)).tolist()
    *_, bridges, cut_vertices = marks_of(witness)
    return [*marks, Mark("in a separation pair", colour(3), paired), bridges, cut_vertices]


@marks_on_map.register
def _flow(witness: witnesses.FlowAndCut) -> list[Mark]:
    """The more an edge carries the wider it is, in up to three classes."""
    side, flow, *others = marks_of(witness)
    amounts, marks = abs(witness._rounded_flow()), []
    third = amounts.max(initial=0) / 3
    classes = np.searchsorted([0, third, 2 * third], amounts)
    for rank, thickness in enumerate((0.55, 1, 1.6), 1):
        if len(edges := np.flatnonzero(classes == rank)):
            meaning = f"flow up to {text.amount(amounts[edges].max(keepdims=True).item())}"
            marks.append(flow._replace(meaning=meaning, edges=edges.tolist(), thickness=thickness))
    return [side, *marks, *others]


@marks_on_map.register
def _bags(witness: witnesses.TreeDecomposition | witnesses.Evaluation) -> list[Mark]:
    lists = witness._lists()
    if not len(lists.order):
        return []
    stop = np.cumsum(lists.later_sizes + 1)[lists.later_sizes.argmax()]
    bag = lists.members()[stop - lists.width - 1 : stop]
    return [Mark("a largest bag", colour(1), bag.tolist(), strong=True)]

"""Chooses the scene for each kind of witness. Any other kind is marked inside its graph."""

from functools import singledispatch

from certify import witnesses
from certify.drawing import orders, trees, whole
from certify.drawing.alone import witness_alone
from certify.drawing.scene import Scene


@singledispatch
def scene_of(witness: witnesses.Witness) -> Scene:
    return whole.marked_graph(witness) if whole.is_small(witness._graph) else witness_alone(witness)


@scene_of.register
def _boundary(witness: witnesses.ExteriorBoundary | witnesses.ChainRemovals) -> Scene:
    return whole.circle(witness._graph, witness._cycle)


@scene_of.register
def _construction(witness: witnesses.ConstructionSequence) -> Scene:
    return trees.construction_tree(witness)


@scene_of.register
def _order(
    witness: witnesses.StOrder | witnesses.TopologicalOrder | witnesses.EliminationOrder,
) -> Scene:
    if whole.is_small(witness._graph):
        return orders.order_on_circle(witness)
    return witness_alone(witness)


@scene_of.register
def _more_than_an_order(
    witness: witnesses.TwoPartition | witnesses.ChordalColoring | witnesses.ChordalIndependentSet,
) -> Scene:
    return scene_of.dispatch(witnesses.Witness)(witness)


@scene_of.register
def _two_trees(witness: witnesses.IndependentTrees) -> Scene:
    return orders.two_trees(witness) if whole.is_small(witness._graph) else witness_alone(witness)


@scene_of.register
def _components(witness: witnesses.TriconnectedComponents) -> Scene:
    """A forest has no components, and so shows its blocks."""
    if len(witness._kinds):
        return trees.spqr_tree(witness)
    return scene_of.dispatch(witnesses.Blocks)(witness)

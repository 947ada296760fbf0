"""Chooses the scene for each kind of witness. Any other kind is marked inside its graph."""

from functools import singledispatch

from certify import witnesses
from certify.drawing import amount_scenes, graph_scenes, order_scenes, plane_scenes, tree_scenes
from certify.drawing.chart_parts import Chart
from certify.drawing.scene_parts import Scene
from certify.drawing.weak_point_charts import weak_points_layout
from certify.drawing.witness_scenes import witness_alone


@singledispatch
def scene_of(witness: witnesses.Witness) -> Scene | Chart:
    return (
        graph_scenes.marked_graph(witness)
        if graph_scenes.is_small(witness._graph)
        else witness_alone(witness)
    )


@scene_of.register
def _boundary(witness: witnesses.ExteriorBoundary | witnesses.ChainRemovals) -> Scene:
    return graph_scenes.circle(witness._graph, witness._cycle)


scene_of.register(witnesses.RotationSystem, plane_scenes.plane)
scene_of.register(witnesses.WeakPoints, weak_points_layout)


@scene_of.register
def _construction(witness: witnesses.ConstructionSequence) -> Scene:
    return tree_scenes.construction_tree(witness)


@scene_of.register
def _order(
    witness: witnesses.StOrder | witnesses.TopologicalOrder | witnesses.EliminationOrder,
) -> Scene:
    if graph_scenes.is_small(witness._graph):
        return order_scenes.order_on_circle(witness)
    return witness_alone(witness)


@scene_of.register
def _more_than_an_order(
    witness: witnesses.TwoPartition | witnesses.ChordalColoring | witnesses.ChordalIndependentSet,
) -> Scene | Chart:
    return scene_of.dispatch(witnesses.Witness)(witness)


@scene_of.register
def _two_trees(witness: witnesses.IndependentTrees) -> Scene:
    return (
        order_scenes.two_trees(witness)
        if graph_scenes.is_small(witness._graph)
        else witness_alone(witness)
    )


@scene_of.register
def _amounts(witness: amount_scenes.Cut) -> Scene:
    if graph_scenes.is_small(witness._graph):
        return amount_scenes.numbered_graph(witness)
    return witness_alone(witness)


@scene_of.register
def _components(witness: witnesses.TriconnectedComponents) -> Scene | Chart:
    """A forest has no components, and so shows its blocks."""
    if len(witness._kinds):
        return tree_scenes.spqr_tree(witness)
    return scene_of.dispatch(witnesses.Blocks)(witness)


@scene_of.register
def _bags(witness: witnesses.TreeDecomposition | witnesses.Evaluation) -> Scene:
    return tree_scenes.bag_tree(witness)

"""Runs the kernels for each problem, and writes the witness that their findings call for."""

from collections.abc import Hashable

from certify import witnesses
from certify.algorithms.common.arguments import two_vertices
from certify.algorithms.common.opposites_warning import doubt_opposites
from certify.algorithms.connectivity.few_bits import block_tree, passes
from certify.algorithms.connectivity.few_bits.batched_chains import BatchedChains
from certify.algorithms.connectivity.few_bits.chains import (
    Chains,
    ChainSink,
    ClimbingChains,
    Descents,
    Ears,
    Sides,
)
from certify.algorithms.connectivity.few_bits.scope import Cuts, Scope
from certify.algorithms.connectivity.few_bits.st_listing import write_by_disk, write_in_batches
from certify.bits import depth_first
from certify.bits.containers import FixedFields
from certify.bits.output import Output
from certify.graph import Graph
from certify.result.draft import Draft


def whole(graph: Graph, linear_bits: bool) -> Scope:
    return Scope(depth_first.new_search(graph, linear_bits))


def chains_of(scope: Scope, sink: ChainSink | None = None, cuts: Cuts | None = None) -> Chains:
    if isinstance(scope.search, depth_first.ParentSearch):
        return ClimbingChains(scope, sink, cuts)
    return BatchedChains(scope, sink, cuts, depth_first.batch_size(scope.arcs.order))


def block_levels(
    scope: Scope, cut_vertices: Output | None = None, bridges: Output | None = None
) -> FixedFields:
    levels = FixedFields(scope.arcs.order, 2)
    chains_of(scope, cuts=Cuts(scope.arcs.order, cut_vertices, bridges, levels)).run()
    return levels


def prove_biconnected(graph: Graph, draft: Draft) -> bool:
    """The ears are written as they are found, and dropped if the answer turns out to be no."""
    scope, cuts = whole(graph, draft.linear_bits), Cuts(graph.order)
    ears = Ears(*draft.open(witnesses.OpenEarDecomposition))
    chains_of(scope, ears, cuts).run()
    if _not_connected(scope, cuts, draft) or _has_cut_vertex(scope, cuts, draft):
        return False
    if not ears.chains:
        ears.write_edge(cuts.bridge_top, cuts.bridge, cuts.bridge_head)
    return True


def prove_two_edge_connected(graph: Graph, draft: Draft) -> bool:
    doubt_opposites(graph)
    scope, cuts = whole(graph, draft.linear_bits), Cuts(graph.order)
    chains_of(scope, Ears(*draft.open(witnesses.EarDecomposition)), cuts).run()
    if _not_connected(scope, cuts, draft):
        return False
    if cuts.bridge >= 0:
        side, edge = draft.open(witnesses.Bridge)
        passes.write_side(scope.search, cuts.bridge_head, cuts.bridge_top, side)
        edge.put(cuts.bridge)
    return cuts.bridge < 0


def prove_chains(graph: Graph, draft: Draft) -> bool:
    doubt_opposites(graph)
    *paths, bridges = draft.open(witnesses.ChainDecomposition)
    cuts = Cuts(graph.order, bridges=bridges)
    chains_of(whole(graph, draft.linear_bits), Ears(*paths), cuts).run()
    return True


def prove_blocks(graph: Graph, draft: Draft) -> bool:
    doubt_opposites(graph)
    *paths, bridges, ear_counts, cut_vertices = draft.open(witnesses.Blocks)
    scope, ears = whole(graph, draft.linear_bits), Ears(*paths)
    levels = block_levels(scope, cut_vertices, bridges)
    block_tree.write_block_ears(scope, levels, chains_of(scope, ears), ears, ear_counts)
    return True


def prove_st_numbering(graph: Graph, draft: Draft, s: Hashable, t: Hashable) -> bool:
    source, sink = two_vertices(graph, s, t)
    draft.parameters = {"s": source, "t": sink}
    scope, cuts = whole(graph, draft.linear_bits), Cuts(graph.order)
    sides = Sides(graph.order, source) if draft.linear_bits else Descents(scope.arcs)
    scope.hang(source, sink, graph.size)
    chains_of(scope, sides, cuts).run()
    if cuts.vertices < graph.order - 1:
        if passes.has_unseen_neighbour(scope.search, source):
            side, separator = draft.open(witnesses.Separator)
            separator.put(source)
        else:
            (side,) = draft.open(witnesses.Disconnection)
        passes.write_unseen(scope.search, side)
        return False
    if _has_cut_vertex(scope, cuts, draft):
        return False
    (order,) = draft.open(witnesses.StOrder)
    if isinstance(sides, Sides):
        write_in_batches(scope, sides, depth_first.batch_size(graph.order), order)
    else:
        write_by_disk(scope, sides, draft, order)
    return True


def _not_connected(scope: Scope, cuts: Cuts, draft: Draft) -> bool:
    if cuts.vertices < 2:
        draft.open(witnesses.TooFewVertices)
    elif cuts.components > 1:
        passes.write_side(scope.search, cuts.last_root, -1, *draft.open(witnesses.Disconnection))
    return cuts.vertices < 2 or cuts.components > 1


def _has_cut_vertex(scope: Scope, cuts: Cuts, draft: Draft) -> bool:
    """Nothing hangs from the last block, so its members make a small side."""
    if cuts.blocks > 1:
        side, separator = draft.open(witnesses.Separator)
        passes.write_side(scope.search, cuts.last_head, cuts.last_top, side)
        separator.put(cuts.last_top)
    return cuts.blocks > 1

"""Runs the kernels for each problem, and writes the witness that their findings call for."""

from collections.abc import Callable, Hashable

import numpy as np

from certify import witnesses
from certify.algorithms.arguments import two_vertices
from certify.algorithms.doubts import doubt_opposites
from certify.algorithms.series_parallel.questions import outerplanar as outerplanar_in_memory
from certify.arrays import ints
from certify.graph import Graph
from certify.inputs import Columns
from certify.native import Ints
from certify.succinct import block_tree, passes, search
from certify.succinct.adjacency import adjacency_of
from certify.succinct.batches import BatchedChains
from certify.succinct.bits import FixedFields
from certify.succinct.chains import Chains, ChainSink, ClimbingChains, Ears, Sides
from certify.succinct.output import Output
from certify.succinct.proofs import Draft
from certify.succinct.removal import Removal
from certify.succinct.scope import Cuts, Scope
from certify.succinct.st_listing import write_st_order
from certify.witnesses.removals import ChainRemovals


def whole(graph: Graph, linear_bits: bool) -> Scope:
    return Scope(search.new_search(graph, linear_bits))


def chains_of(scope: Scope, sink: ChainSink | None = None, cuts: Cuts | None = None) -> Chains:
    if isinstance(scope.search, search.ParentSearch):
        return ClimbingChains(scope, sink, cuts)
    return BatchedChains(scope, sink, cuts, search.batch_size(scope.arcs.order))


def block_levels(
    scope: Scope, cut_vertices: Output | None = None, bridges: Output | None = None
) -> FixedFields:
    levels = FixedFields(scope.arcs.order, 2)
    chains_of(scope, cuts=Cuts(scope.arcs.order, cut_vertices, bridges, levels)).run()
    return levels


def biconnected(graph: Graph, draft: Draft) -> bool:
    """The ears are written as they are found, and dropped if the answer turns out to be no."""
    scope, cuts = whole(graph, draft.linear_bits), Cuts(graph.order)
    ears = Ears(*draft.open(witnesses.OpenEarDecomposition))
    chains_of(scope, ears, cuts).run()
    if _not_connected(scope, cuts, draft) or _has_cut_vertex(scope, cuts, draft):
        return False
    if not ears.chains:
        ears.single(cuts.bridge_top, cuts.bridge, cuts.bridge_head)
    return True


def two_edge_connected(graph: Graph, draft: Draft) -> bool:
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


def chain_decomposition(graph: Graph, draft: Draft) -> bool:
    doubt_opposites(graph)
    *paths, bridges = draft.open(witnesses.ChainDecomposition)
    cuts = Cuts(graph.order, bridges=bridges)
    chains_of(whole(graph, draft.linear_bits), Ears(*paths), cuts).run()
    return True


def blocks(graph: Graph, draft: Draft) -> bool:
    doubt_opposites(graph)
    *paths, bridges, ear_counts, cut_vertices = draft.open(witnesses.Blocks)
    scope, ears = whole(graph, draft.linear_bits), Ears(*paths)
    levels = block_levels(scope, cut_vertices, bridges)
    block_tree.write_block_ears(scope, levels, chains_of(scope, ears), ears, ear_counts)
    return True


def st_numbering(graph: Graph, draft: Draft, s: Hashable, t: Hashable) -> bool:
    source, sink = two_vertices(graph, s, t)
    draft.parameters = {"s": source, "t": sink}
    scope, cuts = whole(graph, draft.linear_bits), Cuts(graph.order)
    sides, batch = Sides(graph.order, source), search.batch_size(graph.order)
    scope.hang(source, sink, graph.size)
    BatchedChains(scope, sides, cuts, batch).run()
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
    write_st_order(scope, sides, batch, *draft.open(witnesses.StOrder))
    return True


def outerplanar(graph: Graph, draft: Draft) -> bool:
    arcs, too_many = adjacency_of(graph, edges=True), max(2 * graph.order - 2, 1)
    edges = Output()
    if graph.size >= too_many and passes.adjacent_pairs(arcs, too_many) == too_many:
        passes.adjacent_pairs(arcs, too_many, edges)
    else:
        scope = whole(graph, draft.linear_bits)
        levels, batch = block_levels(scope), search.batch_size(graph.order)
        if Removal(scope, batch // 4 + 1, *draft.open(ChainRemovals)).run(levels):
            return True
        block_tree.write_block_edges(scope, edges, -1)
    draft.adopt(_obstruction_among(graph, edges.array()))
    return False


def maximal_outerplanar(graph: Graph, draft: Draft) -> bool:
    needed = 2 * graph.order - 3
    if graph.size < needed or passes.adjacent_pairs(adjacency_of(graph), needed) < needed:
        draft.open(witnesses.TooFewEdges)
        return False
    return outerplanar(graph, draft)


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


def _obstruction_among(graph: Graph, edges: Ints) -> witnesses.Witness:
    """A K4 or K2,3 subdivision in these edges. This step takes ordinary memory for them."""
    vertices, ends = np.unique([graph.tails[edges], graph.heads[edges]], return_inverse=True)
    part = Graph(Columns(ints(ends[0]), ints(ends[1]), range(len(vertices))))
    result = outerplanar_in_memory(part)
    if result.answer:
        raise RuntimeError("the removal of chains failed on an outerplanar block")
    found = result.certificate
    kind: Callable[..., witnesses.Witness] = type(found)
    return kind(graph, found._lengths, vertices[found._vertices], edges[found._edges])

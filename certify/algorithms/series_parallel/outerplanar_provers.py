"""The low-memory forms of the two outerplanarity tests."""

from functools import partial
from typing import Any

from certify import witnesses
from certify.algorithms.common.sorting import gathered
from certify.algorithms.connectivity.few_bits import block_tree, passes
from certify.algorithms.connectivity.few_bits.provers import block_levels, whole
from certify.algorithms.series_parallel.chain_removal import Removal
from certify.algorithms.series_parallel.obstructions import find_k4_or_k23
from certify.bits import depth_first
from certify.bits.adjacency import adjacency_of
from certify.graph import Graph
from certify.inputs import Columns
from certify.result.draft import Draft
from certify.support.buffers import array_of
from certify.support.disk_arrays import kernels_on_disk
from certify.support.native import Ints
from certify.witnesses.removals import ChainRemovals


def prove_outerplanar(graph: Graph, draft: Draft) -> bool:
    arcs, too_many = adjacency_of(graph, edges=True), max(2 * graph.order - 2, 1)
    if graph.size >= too_many and passes.adjacent_pairs(arcs, too_many) == too_many:
        edges = draft.column(partial(passes.adjacent_pairs, arcs, too_many))
    elif (edges := _failed_block(graph, draft)) is None:
        return True
    with kernels_on_disk(draft.spool):
        draft.adopt(_obstruction_among(graph, edges))
    return False


def prove_maximal_outerplanar(graph: Graph, draft: Draft) -> bool:
    needed = 2 * graph.order - 3
    if graph.size < needed or passes.adjacent_pairs(adjacency_of(graph), needed) < needed:
        draft.open(witnesses.TooFewEdges)
        return False
    return prove_outerplanar(graph, draft)


def _failed_block(graph: Graph, draft: Draft) -> Any:
    """The edges of a block that is not outerplanar; or None, and then the witness is written."""
    scope = whole(graph, draft.linear_bits)
    levels, batch = block_levels(scope), depth_first.batch_size(graph.order)
    if Removal(scope, batch // 4 + 1, *draft.open(ChainRemovals)).run(levels):
        return None
    return draft.column(partial(block_tree.write_one_block, scope))


def _obstruction_among(graph: Graph, edges: Ints) -> witnesses.Witness:
    """A K4 or K2,3 subdivision in these edges, by the ordinary kernels."""
    tails, heads = (array_of(gathered(ends, edges)) for ends in (graph.tails, graph.heads))
    if (found := find_k4_or_k23(Graph(Columns(tails, heads, range(graph.order))))) is None:
        raise RuntimeError("the removal of chains failed on an outerplanar block")
    ids = array_of(gathered(edges, found._edges))
    return type(found)(graph, found._lengths, found._vertices, ids)

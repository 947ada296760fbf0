"""The low-memory forms of the two outerplanarity tests."""

import numpy as np

from certify import witnesses
from certify.algorithms.connectivity.few_bits import block_tree, passes
from certify.algorithms.connectivity.few_bits.provers import block_levels, whole
from certify.algorithms.series_parallel.chain_removal import Removal
from certify.algorithms.series_parallel.obstructions import find_k4_or_k23
from certify.bits import depth_first
from certify.bits.adjacency import adjacency_of
from certify.bits.output import Output
from certify.graph import Graph
from certify.inputs import Columns
from certify.result.draft import Draft
from certify.support.arrays import ints
from certify.support.native import Ints
from certify.witnesses.removals import ChainRemovals


def prove_outerplanar(graph: Graph, draft: Draft) -> bool:
    arcs, too_many = adjacency_of(graph, edges=True), max(2 * graph.order - 2, 1)
    edges = Output()
    if graph.size >= too_many and passes.adjacent_pairs(arcs, too_many) == too_many:
        passes.adjacent_pairs(arcs, too_many, edges)
    else:
        scope = whole(graph, draft.linear_bits)
        levels, batch = block_levels(scope), depth_first.batch_size(graph.order)
        if Removal(scope, batch // 4 + 1, *draft.open(ChainRemovals)).run(levels):
            return True
        block_tree.write_block_edges(scope, edges, -1)
    draft.adopt(_obstruction_among(graph, edges.array()))
    draft.notes.append("the subdivision was extracted from the failed part in ordinary memory")
    return False


def prove_maximal_outerplanar(graph: Graph, draft: Draft) -> bool:
    needed = 2 * graph.order - 3
    if graph.size < needed or passes.adjacent_pairs(adjacency_of(graph), needed) < needed:
        draft.open(witnesses.TooFewEdges)
        return False
    return prove_outerplanar(graph, draft)


def _obstruction_among(graph: Graph, edges: Ints) -> witnesses.Witness:
    """A K4 or K2,3 subdivision in these edges. This step takes ordinary memory for them."""
    vertices, ends = np.unique([graph.tails[edges], graph.heads[edges]], return_inverse=True)
    part = Graph(Columns(ints(ends[0]), ints(ends[1]), range(len(vertices))))
    if (found := find_k4_or_k23(part)) is None:
        raise RuntimeError("the removal of chains failed on an outerplanar block")
    return type(found)(graph, found._lengths, vertices[found._vertices], edges[found._edges])

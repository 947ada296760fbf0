"""The end blocks of a connected graph: each must hold a terminal of a series-parallel graph."""

from typing import NamedTuple

import numpy as np

from certify.algorithms.common.forest import Forest
from certify.support.arrays import ints
from certify.support.native import Ints


class EndBlock(NamedTuple):
    """A block with exactly one cut vertex. Vertices are preorder numbers."""

    attachment: int
    piece: Ints  # the block without its cut vertex
    terminal: int  # a neighbour of the cut vertex: the block is series-parallel between the two


def end_blocks(forest: Forest, at_most: int) -> list[EndBlock]:
    heads, cuts = forest.block_heads(), forest.cut_vertices()
    if len(heads) == 1:
        return []
    lower_cuts = np.bincount(forest.block_head[cuts[cuts > 0]], minlength=forest.order)
    ends = [
        EndBlock(int(forest.parent[head]), ints(np.arange(head, head + forest.size[head])), head)
        for head in heads[lower_cuts[heads] == 0][:at_most].tolist()
    ]
    if cuts[0] != 0 and lower_cuts[1] == 1:  # the root's own block hangs on a vertex below it
        in_block = forest.block_head <= 1
        attachment = int(cuts[in_block[cuts]][0])
        in_block[attachment] = False
        terminal = int(forest.parent[attachment])
        ends.insert(0, EndBlock(attachment, ints(np.flatnonzero(in_block)), terminal))
    return ends[:at_most]


def piece_fields(forest: Forest, ends: list[EndBlock]) -> tuple[Ints, Ints, Ints]:
    """The attachments, sizes and vertices of the pieces, as a witness holds them."""
    return (
        forest.vertex_at[[end.attachment for end in ends]],
        ints([len(end.piece) for end in ends]),
        np.concatenate([np.sort(forest.vertex_at[end.piece]) for end in ends]),
    )

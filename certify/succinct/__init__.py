"""The same certified answers in a few bits of working memory per vertex. See docs/low-memory.md.

Every function takes any graph, but only one that `certify.read_graph` has mapped from a .cgr file
costs no memory itself. `linear_bits=True` selects the algorithms that take O(n) bits at any
density, and more time.
"""

from certify.succinct.certified import (
    biconnected,
    blocks,
    chain_decomposition,
    maximal_outerplanar,
    outerplanar,
    solve,
    st_numbering,
    two_edge_connected,
)
from certify.succinct.streams import (
    BlockIndex,
    block_edges,
    breadth_first_order,
    bridges,
    chain_edges,
    cut_vertices,
    depth_first_order,
    sparse_biconnected_subgraph,
    st_order,
)

__all__ = [
    "BlockIndex",
    "biconnected",
    "block_edges",
    "blocks",
    "breadth_first_order",
    "bridges",
    "chain_decomposition",
    "chain_edges",
    "cut_vertices",
    "depth_first_order",
    "maximal_outerplanar",
    "outerplanar",
    "solve",
    "sparse_biconnected_subgraph",
    "st_numbering",
    "st_order",
    "two_edge_connected",
]

"""Ear decompositions: of a biconnected or 2-edge-connected graph, and of all its pieces."""

from array import array
from collections.abc import Iterator, MutableSequence, Sequence
from itertools import islice

from ..fields import Rejected, require
from ..graph import Graph
from ..sets import flags
from ..witness import Witness

NEW = -1


def check_open_ears(graph: Graph, witness: Witness) -> None:
    """The ears make one block, and it holds every vertex."""
    ears, edges = witness.walks(graph)
    graph.require_each_edge_once(edges)
    require(edges, "there is no ear")
    block_of = array("i", [NEW]) * graph.order
    _grow_block(0, next(ears), ears, block_of)
    require(NEW not in block_of, "a vertex lies on no ear")


def check_blocks(graph: Graph, witness: Witness) -> list[Sequence[int]]:
    """Each run of ears is biconnected, and shares at most its first vertex with earlier runs.

    So no cycle passes through two of them, and as they partition the edges, they are the blocks.
    The cut vertices are those in two blocks, and the bridges are the blocks of one edge.
    Returns the edges of each block.
    """
    ears, edges = witness.walks(graph)
    graph.require_each_edge_once(edges)
    ear_counts = witness.integers("ear_counts")
    require(0 not in ear_counts, "a block has no ear")
    require(sum(ear_counts) == len(witness.members["lengths"]), "the ear counts do not add up")
    block_of = array("i", [NEW]) * graph.order
    shared = bytearray(graph.order)
    blocks = []
    start = 0
    for block, count in enumerate(ear_counts):
        first = next(ears)
        if block_of[first[0]] != NEW:
            shared[first[0]] = 1
        size = _grow_block(block, first, islice(ears, count - 1), block_of)
        blocks.append(edges[start : start + size])
        start += size
    stated = flags(graph.order, witness.vertex_set("cut_vertices"))
    require(stated == shared, "the list of cut vertices is wrong")
    bridges = sorted(block[0] for block in blocks if len(block) == 1)
    require(sorted(witness.integers("bridges")) == bridges, "the list of bridges is wrong")
    return blocks


def _grow_block(
    block: int, first: Sequence[int], rest: Iterator[Sequence[int]], block_of: MutableSequence[int]
) -> int:
    """An edge or a cycle is biconnected, and stays so when a path joins two of its vertices.

    Returns the number of edges.
    """
    size = len(first) - 1
    block_of[first[0]] = block
    require(size == 1 or first[0] == first[-1], "a first ear is neither a cycle nor an edge")
    _claim(first[1:] if size == 1 else first[1:-1], block, block_of)
    for ear in rest:
        if ear[0] == ear[-1]:
            raise Rejected(f"a later ear is closed at {ear[0]}")
        if not block_of[ear[0]] == block == block_of[ear[-1]]:
            raise Rejected(f"the ear from {ear[0]} to {ear[-1]} has an end outside its block")
        size += len(ear) - 1
        if len(ear) > 2:
            _claim(ear[1:-1], block, block_of)
    return size


def check_ears(graph: Graph, witness: Witness) -> None:
    """The ears make one 2-edge-connected piece, and it holds every vertex."""
    ears, edges = witness.walks(graph)
    graph.require_each_edge_once(edges)
    require(edges, "there is no ear")
    piece_of = _grow_pieces(graph, ears)
    whole = piece_of.count(piece_of[graph.tails[edges[0]]]) == graph.order
    require(whole, "the ears do not make one piece of all the vertices")


def check_chains(graph: Graph, witness: Witness) -> None:
    """The chains make 2-edge-connected pieces, which the other edges join as a forest.

    So an edge lies on a cycle exactly when it lies on a chain, and the others are the bridges.
    """
    chains, edges = witness.walks(graph)
    bridges = witness.integers("bridges", graph.size)
    graph.require_each_edge_once([*edges, *bridges])
    piece_of = _grow_pieces(graph, chains)
    leader = array("i", (v if piece == NEW else piece for v, piece in enumerate(piece_of)))
    for edge in bridges:
        u, v = find(leader, graph.tails[edge]), find(leader, graph.heads[edge])
        if u == v:
            raise Rejected(f"edge {edge} is listed as a bridge, but lies on a cycle")
        leader[u] = v


def _grow_pieces(graph: Graph, ears: Iterator[Sequence[int]]) -> Sequence[int]:
    """One vertex has no bridge, and gains none from a path or cycle that has both ends in it.

    Returns, for each vertex on an ear, the first vertex of its piece.
    """
    piece_of = array("i", [NEW]) * graph.order
    for ear in ears:
        if piece_of[ear[0]] == NEW:
            piece_of[ear[0]] = ear[0]
        piece = piece_of[ear[0]]
        if piece_of[ear[-1]] != piece:
            raise Rejected(f"the ear from {ear[0]} to {ear[-1]} does not return to its piece")
        if len(ear) > 2:
            _claim(ear[1:-1], piece, piece_of)
    return piece_of


def _claim(vertices: Sequence[int], owner: int, owner_of: MutableSequence[int]) -> None:
    for vertex in vertices:
        if owner_of[vertex] != NEW:
            raise Rejected(f"an ear passes through {vertex}, which is not new")
        owner_of[vertex] = owner


def find(leader: MutableSequence[int], vertex: int) -> int:
    """The root of `vertex` in a union-find forest, halving the path on the way."""
    while leader[vertex] != vertex:
        leader[vertex] = leader[leader[vertex]]
        vertex = leader[vertex]
    return vertex

"""Answers as iterators of arrays, with no certificate. Nothing grows with the size of the answer.

Vertices come as the graph's own labels, and edges as their ids.
"""

from collections.abc import Callable, Hashable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from certify.algorithms.common.opposites_warning import doubt_opposites
from certify.algorithms.connectivity.few_bits import block_tree, passes
from certify.algorithms.connectivity.few_bits.chains import NumberedEdges
from certify.algorithms.connectivity.few_bits.provers import block_levels, chains_of, whole
from certify.algorithms.connectivity.few_bits.scope import Cuts
from certify.algorithms.search.breadth_first import Breadth
from certify.bits.adjacency import adjacency_of
from certify.bits.depth_first import new_search
from certify.bits.kernel_thread import chunks_of
from certify.bits.output import CHUNK, Output
from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph, labels_of, vertex_of
from certify.succinct.certified import st_numbering
from certify.support.native import Ints
from certify.witnesses import StOrder

Labels = NDArray[Any]


def depth_first_order(
    graph: GraphLike, source: Hashable | None = None, *, linear_bits: bool = False
) -> Iterator[Labels]:
    """The vertices in preorder: those that `source` reaches, or else all. Arcs lead forwards.

    They come as arrays of labels. `linear_bits` is as for `solve`.

    >>> [chunk.tolist() for chunk in depth_first_order([(1, 2), (1, 3), (2, 4)])]
    [[1, 2, 4, 3]]
    """
    graph = as_graph(graph)
    search = new_search(graph, linear_bits, "forwards")
    search.begin(None if source is None else vertex_of(graph, source))
    return _labelled(graph, lambda output: passes.write_preorder(search, output))


def breadth_first_order(graph: GraphLike, source: Hashable) -> Iterator[Labels]:
    """The vertices that `source` reaches, nearest first. Arcs lead forwards.

    They come as arrays of labels.

    >>> [chunk.tolist() for chunk in breadth_first_order([(1, 2), (1, 3), (2, 4)], 1)]
    [[1, 2, 3, 4]]
    """
    graph = as_graph(graph)
    search, root = Breadth(adjacency_of(graph), "forwards"), vertex_of(graph, source)
    return _labelled(graph, lambda output: search.write_tree(root, output, None))


def cut_vertices(graph: GraphLike, *, linear_bits: bool = False) -> Iterator[Labels]:
    """Each vertex whose removal leaves more components, once.

    They come as arrays of labels. `linear_bits` is as for `solve`.
    """
    graph = as_graph(graph)
    scope, order = whole(graph, linear_bits), graph.order
    return _labelled(graph, lambda output: chains_of(scope, cuts=Cuts(order, output)).run())


def bridges(graph: GraphLike, *, linear_bits: bool = False) -> Iterator[Ints]:
    """The ids of the edges that lie on no cycle.

    They come in arrays. `linear_bits` is as for `solve`.
    """
    graph = as_graph(graph)
    doubt_opposites(graph)
    scope = whole(graph, linear_bits)
    order = scope.arcs.order
    return chunks_of(lambda output: chains_of(scope, cuts=Cuts(order, bridges=output)).run())


def chain_edges(graph: GraphLike, *, linear_bits: bool = False) -> Iterator[Ints]:
    """Rows (chain, edge id): the chains from 0 up, and the edges in order along each.

    They come in arrays of two columns. `linear_bits` is as for `solve`.
    """
    graph = as_graph(graph)
    doubt_opposites(graph)
    scope = whole(graph, linear_bits)
    return _rows(lambda output: chains_of(scope, NumberedEdges(output)).run())


def block_edges(graph: GraphLike, *, linear_bits: bool = False) -> Iterator[Ints]:
    """Rows (block, edge id): the blocks from 0 up, each after the one that it hangs from.

    They come in arrays of two columns. `linear_bits` is as for `solve`.
    """
    scope = whole(as_graph(graph), linear_bits)
    return _rows(
        lambda output: block_tree.write_all_block_edges(scope, block_levels(scope), output)
    )


def sparse_biconnected_subgraph(graph: GraphLike, *, linear_bits: bool = False) -> Iterator[Ints]:
    """The ids of at most 2n - 3 edges that leave every block biconnected on all its vertices.

    They come in arrays. `linear_bits` is as for `solve`.
    """
    search = new_search(as_graph(graph), linear_bits)
    return chunks_of(lambda output: passes.write_sparse_subgraph(search, output))


def st_order(
    graph: GraphLike, s: Hashable, t: Hashable, *, linear_bits: bool = False
) -> Iterator[Labels]:
    """The order that `st_numbering` certifies. If there is none, InputError gives the reason.

    The vertices from `s` to `t` come as arrays of labels. `linear_bits` is as for `solve`.
    """
    result = st_numbering(graph, s, t, linear_bits=linear_bits)
    if not isinstance(result.certificate, StOrder):
        raise InputError(str(result))
    order = result.certificate._order
    return (_labels(result.graph, order[at : at + CHUNK]) for at in range(0, len(order), CHUNK))


class BlockIndex:
    """Finds the block of an edge in time linear in the size of that block. 2m + 4n bits.

    An edge is given by its id; a loop, which lies in no block, raises `InputError`. The answers
    come in arrays. `linear_bits` is as for `solve`.

    >>> index = BlockIndex([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")])
    >>> [chunk.tolist() for chunk in index.vertices(3)]
    [['c', 'd']]
    """

    def __init__(self, graph: GraphLike, *, linear_bits: bool = False) -> None:
        self._graph = as_graph(graph)
        scope = whole(self._graph, linear_bits)
        self._finder = block_tree.BlockFinder(scope.arcs, block_levels(scope))

    def edges(self, edge: int) -> Iterator[Ints]:
        """The ids of the edges in the block of the edge with this id."""
        return chunks_of(self._kernel(edge, as_edges=True))

    def vertices(self, edge: int) -> Iterator[Labels]:
        """The vertices in the block of the edge with this id."""
        return _labelled(self._graph, self._kernel(edge, as_edges=False))

    def _kernel(self, edge: int, *, as_edges: bool) -> Callable[[Output], None]:
        graph = self._graph
        if not isinstance(edge, int | np.integer) or not 0 <= edge < graph.size:
            raise InputError(f"the graph has no edge with the id {edge!r}")
        u, v = int(graph.tails[int(edge)]), int(graph.heads[int(edge)])
        if u == v:
            raise InputError(f"edge {edge} is a loop, and so lies in no block")
        return lambda output: self._finder.write(u, v, as_edges, output)


def _rows(kernel: Callable[[Output], object]) -> Iterator[Ints]:
    return (chunk.reshape(-1, 2) for chunk in chunks_of(kernel))


def _labelled(graph: Graph, kernel: Callable[[Output], object]) -> Iterator[Labels]:
    return (_labels(graph, chunk) for chunk in chunks_of(kernel))


def _labels(graph: Graph, vertices: Ints) -> Labels:
    """An array of integers where the graph holds its labels as such, and otherwise of objects."""
    labels = graph._columns.labels
    if isinstance(labels, np.ndarray):
        return labels[vertices]
    if isinstance(labels, range):
        return labels.start + labels.step * vertices.astype(np.int64)
    return np.fromiter(labels_of(graph, vertices), object, len(vertices))

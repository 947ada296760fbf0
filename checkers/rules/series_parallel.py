"""Construction sequences, and the obstructions that come from pendant pieces."""

from collections.abc import Sequence

from ..fields import Rejected, require
from ..graph import Graph
from ..sets import ABSENT, distinct
from ..witness import Witness
from .subdivisions import check_k4

EDGE, REVERSED_EDGE, SERIES, PARALLEL, DANGLING = range(5)


def check_construction(
    graph: Graph, witness: Witness, *terminals: int, dangling: bool = False
) -> None:
    """The postfix program `operations` builds this graph between its two `terminals`.

    Run on fresh copies of the edges, the program builds some (generalized) series-parallel graph
    H. Wherever it glues two vertices, they are the same vertex of our graph, so H maps onto our
    graph, edge for edge. Each vertex of H is a terminal, or stops being one in exactly one step.
    If those vertices are all of ours, once each, the map is an isomorphism.
    """
    edges = witness.integers("edges", graph.size)
    graph.require_each_edge_once(edges)
    operations = witness.integers("operations", DANGLING + 1 if dangling else DANGLING)
    leaves = operations.count(EDGE) + operations.count(REVERSED_EDGE)
    require(leaves == len(edges), "there is not one edge for each edge operation")
    parts, inner = _run(graph, operations, edges)
    require(len(parts) == 1, "the program does not end with exactly one part")
    require(parts[0] == tuple(witness.vertices("terminals")), "the stated terminals are wrong")
    require(terminals in ((), parts[0]), "the terminals are not the ones that were asked for")
    vertices = [*inner, *parts[0]]
    require(distinct(graph.order, vertices), "two parts share a vertex that is not glued")
    require(len(vertices) == graph.order, "a vertex lies in no part")


def _run(
    graph: Graph, operations: Sequence[int], edges: Sequence[int]
) -> tuple[list[tuple[int, int]], list[int]]:
    """Returns the (source, sink) of the parts that are left, and the former terminals."""
    tails, heads = map(graph.tails.__getitem__, edges), map(graph.heads.__getitem__, edges)
    leaves = zip(tails, heads, strict=True)
    parts: list[tuple[int, int]] = []
    inner = []
    for operation in operations:
        if operation < SERIES:
            parts.append(next(leaves) if operation == EDGE else next(leaves)[::-1])
            continue
        if len(parts) < 2:
            raise Rejected("a composition has fewer than two parts before it")
        second, first = parts.pop(), parts[-1]
        if operation == SERIES:
            if first[1] != second[0]:
                raise Rejected(f"parts {first} and {second} do not meet in series")
            inner.append(first[1])
            parts[-1] = first[0], second[1]
        elif operation == PARALLEL:
            if first != second:
                raise Rejected(f"parallel parts {first} and {second} have different terminals")
        else:
            if first[0] != second[0]:
                raise Rejected(f"dangling parts {first} and {second} have different sources")
            inner.append(second[1])
    return parts, inner


def check_three_pendant_pieces(graph: Graph, witness: Witness) -> None:
    """Three disjoint pendant pieces would each need one of the two terminals."""
    _pendant_pieces(graph, witness, 3)


def check_theta4(graph: Graph, witness: Witness) -> None:
    """Two pendant pieces hold the terminals s and t, and rule out that very choice.

    A series-parallel graph is connected, so a path runs from one attachment through its piece,
    the edge st and the other piece to the other attachment. It can stand in for an edge between
    the attachments. Then the graph plus st has a K4 subdivision, so it is not series-parallel.
    """
    attachments, piece_of = _pendant_pieces(graph, witness, 2)
    check_k4(graph.plus_edges(attachments[:1], attachments[1:]), witness)
    avoids = all(piece_of[vertex] == ABSENT for vertex in witness.members["vertices"])
    require(avoids, "the K4 subdivision enters a pendant piece")


def _pendant_pieces(
    graph: Graph, witness: Witness, count: int
) -> tuple[Sequence[int], Sequence[int]]:
    """Disjoint sets that each have one outside neighbour at most, their attachment.

    If the graph is series-parallel between s and t, adding the edge st makes it biconnected. So
    each set holds s or t: otherwise its attachment would cut it off from one of them. Returns the
    attachments, and the piece of each vertex.
    """
    attachments = witness.vertices("attachments", count)
    piece_of = witness.parts("pieces", witness.integers("piece_sizes", count=count))
    for index, attachment in enumerate(attachments):
        require(piece_of[attachment] != index, "a piece holds its own attachment")
    for ends in (graph.edges(), zip(graph.heads, graph.tails, strict=True)):
        for u, v in ends:
            piece = piece_of[u]
            if piece != ABSENT and piece_of[v] != piece and v != attachments[piece]:
                raise Rejected(f"edge {u}-{v} leaves a piece, and not for its attachment")
    return attachments, piece_of

"""Construction sequences, and the obstructions that come from pendant pieces."""

from ..c import ABSENT, Ints, Table
from ..fields import Rejected, require
from ..graph import Graph
from ..scratch import table
from ..sets import distinct_flags, occurrences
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
    leaves = occurrences(operations, EDGE) + occurrences(operations, REVERSED_EDGE)
    require(leaves == len(edges), "there is not one edge for each edge operation")
    vertices = _run(graph, operations, edges)
    built, stated = (vertices[0], vertices[1]), witness.vertices("terminals")
    require(len(stated) == 2 and (stated[0], stated[1]) == built, "the stated terminals are wrong")
    require(terminals in ((), built), "the terminals are not the ones that were asked for")
    distinct_flags(graph.order, vertices, "two parts share a vertex that is not glued")
    require(len(vertices) == graph.order, "a vertex lies in no part")


def _run(graph: Graph, operations: Ints, edges: Ints) -> Table:
    """Keeps a stack of parts (source, sink). Returns the last one's, then the former terminals."""
    sources, sinks, vertices = table(len(edges)), table(len(edges)), table(len(edges) + 2)
    top, taken, retired = -1, 0, 2
    for operation in operations:
        if operation < SERIES:
            u, v = graph.tails[edges[taken]], graph.heads[edges[taken]]
            top, taken = top + 1, taken + 1
            sources[top], sinks[top] = u if operation == EDGE else v, v if operation == EDGE else u
            continue
        if top < 1:
            raise Rejected("a composition has fewer than two parts before it")
        top -= 1
        a, b, c, d = sources[top], sinks[top], sources[top + 1], sinks[top + 1]
        if operation == SERIES:
            if b != c:
                raise Rejected(f"parts ({a}, {b}) and ({c}, {d}) do not meet in series")
            sinks[top], vertices[retired], retired = d, b, retired + 1
        elif operation == DANGLING:
            if a != c:
                raise Rejected(f"dangling parts ({a}, {b}) and ({c}, {d}) have different sources")
            vertices[retired], retired = d, retired + 1
        elif a != c or b != d:
            raise Rejected(f"parallel parts ({a}, {b}) and ({c}, {d}) have different terminals")
    require(top == 0, "the program does not end with exactly one part")
    vertices[0], vertices[1] = sources[0], sinks[0]
    return vertices[:retired]


def check_three_pendant_pieces(graph: Graph, witness: Witness) -> None:
    """Three disjoint pendant pieces would each need one of the two terminals."""
    _pendant_pieces(graph, witness, witness.vertices("attachments", 3))


def check_theta4(graph: Graph, witness: Witness) -> None:
    """Two pendant pieces hold the terminals s and t, and rule out that very choice.

    A series-parallel graph is connected, so a path runs from one attachment through its piece,
    the edge st and the other piece to the other attachment. It can stand in for an edge between
    the attachments. Then the graph plus st has a K4 subdivision, so it is not series-parallel.
    """
    attachments = witness.vertices("attachments", 2)
    piece_of = _pendant_pieces(graph, witness, attachments)
    check_k4(graph.plus_edge(attachments[0], attachments[1]), witness)
    vertices = witness.vertices("vertices")
    for vertex in vertices:
        require(piece_of[vertex] == ABSENT, "the K4 subdivision enters a pendant piece")


def _pendant_pieces(graph: Graph, witness: Witness, attachments: Ints) -> Ints:
    """Disjoint sets that each have one outside neighbour at most, their attachment.

    If the graph is series-parallel between s and t, adding the edge st makes it biconnected. So
    each set holds s or t: otherwise its attachment would cut it off from one of them. Returns the
    piece of each vertex.
    """
    piece_of = witness.parts("pieces", witness.numbers("piece_sizes", len(attachments)))
    for index, attachment in enumerate(attachments):
        require(piece_of[attachment] != index, "a piece holds its own attachment")
    _require_no_exit(graph.tails, graph.heads, piece_of, attachments)
    _require_no_exit(graph.heads, graph.tails, piece_of, attachments)
    return piece_of


def _require_no_exit(tails: Ints, heads: Ints, piece_of: Ints, attachments: Ints) -> None:
    for edge, u in enumerate(tails):
        piece = piece_of[u]
        if piece != ABSENT and piece_of[heads[edge]] != piece and heads[edge] != attachments[piece]:
            raise Rejected(f"edge {u}-{heads[edge]} leaves a piece, and not for its attachment")

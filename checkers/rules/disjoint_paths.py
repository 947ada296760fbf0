"""Paths from a source to a sink that share no edge, or no other vertex either.

A cut allows no more paths than it has elements. Take a side that holds the source and not the sink.
Every path leaves it somewhere: along one of the cut's edges, or into one of the cut's vertices. No
two paths do so at the same element. So paths and a cut of the same size prove each other best.
The cut then has no element to spare, so each lies on a path, and no vertex of it is in the side.
"""

from ..core.arrays import flags, table
from ..core.c import Int
from ..core.declarations import EDGES, VERTEX, VERTICES, WALKS, Kind, Problem, length_of
from ..core.graph import Graph
from ..core.rejection import require
from ..core.sets import distinct_flags, lists_exactly
from ..core.values import INTEGER, TEXT
from ..core.witness import Walks, Witness


def check_ends(graph: Graph, parameters: Witness) -> None:
    require(parameters["source"] != parameters["sink"], "the source is the sink")
    require(parameters["of"] in ("vertices", "edges"), '"of" is neither vertices nor edges')


def check_ends_and_count(graph: Graph, parameters: Witness) -> None:
    check_ends(graph, parameters)
    require(parameters["count"] >= 0, "the count is negative")


def check_enough_paths(graph: Graph, witness: Witness) -> None:
    require(_count_paths(graph, witness) >= witness.parameters["count"], "there are too few paths")


def check_too_few_paths(graph: Graph, witness: Witness) -> None:
    check_paths_and_cut(graph, witness)
    require(witness.length("lengths") < witness.parameters["count"], "there are enough paths")


def check_paths_and_cut(graph: Graph, witness: Witness) -> None:
    source: Int = witness.parameters["source"]
    sink: Int = witness.parameters["sink"]
    side, separator = witness.vertex_set("side"), witness.vertex_set("separator")
    require(side[source] > side[sink], "the side lacks the source, or holds the sink")
    require(not separator[sink], "the sink is in the separator")
    leaves, by_edges = flags(graph.size), _by_edges(witness)
    require(not by_edges or witness.length("separator") == 0, "a cut of edges has a vertex")
    for edge, tail in enumerate(graph.tails):
        u, v = tail, graph.heads[edge]
        if side[v] and not graph.directed:
            u, v = v, u
        if side[u] and not side[v] and not separator[v]:
            require(by_edges or (u == source and v == sink), "an edge passes the separator")
            leaves[edge] = 1
    exact = lists_exactly(witness.ints("cut_edges"), leaves)
    require(exact, "the cut edges are not those that leave the side")
    size = witness.length("separator") + witness.length("cut_edges")
    require(_count_paths(graph, witness) == size, "the cut has not one element for each path")


def _count_paths(graph: Graph, witness: Witness) -> Int:
    """Each leads from the source to the sink, repeats no vertex, and shares nothing forbidden."""
    source: Int = witness.parameters["source"]
    sink: Int = witness.parameters["sink"]
    paths, by_edges = Walks(graph, witness), _by_edges(witness)
    distinct_flags(graph.size, paths.edges, "an edge is used twice")
    last_path = table(graph.order)  # through each vertex, counted from 1
    for path in range(1, paths.count + 1):
        paths.advance()
        require(paths.start == source and paths.end == sink, "a path has other ends")
        last_path[sink] = path
        for place in range(paths.first, paths.last):
            vertex, edge = paths.vertices[place], paths.edges[place - paths.index]
            require(not graph.directed or graph.tails[edge] == vertex, "a path goes against an arc")
            require(last_path[vertex] != path, "a path repeats a vertex")
            if not by_edges and vertex != source:
                require(last_path[vertex] == 0, "two paths share a vertex")
            last_path[vertex] = path
    return paths.count


def _by_edges(witness: Witness) -> bool:
    return bool(witness.parameters["of"] == "edges")


ENDS = {"source": VERTEX, "sink": VERTEX, "of": TEXT}
PATHS_AND_CUT = Kind(
    "paths-and-cut",
    check_paths_and_cut,
    {**WALKS, "side": VERTICES, "separator": VERTICES, "cut_edges": EDGES},
    {"paths": length_of("lengths")},
)
MOST_PATHS = Problem("disjoint-paths", [PATHS_AND_CUT], parameters=ENDS, requires=check_ends)
ENOUGH_PATHS = Problem(
    "disjoint-paths",
    yes=[Kind("disjoint-paths", check_enough_paths, WALKS)],
    no=[PATHS_AND_CUT._replace(rule=check_too_few_paths)],
    parameters={**ENDS, "count": INTEGER},
    requires=check_ends_and_count,
)

"""The warnings of flows, cuts and disjoint paths, whose answers change with every link."""

from certify.algorithms.common.opposites_warning import has_opposites
from certify.algorithms.common.silence import is_silenced
from certify.graph import Graph, once_per_graph
from certify.support.warning import warn

_AS_ARCS = "--directed (directed=True in Python, where the graph is read or made)"
_AS_EDGES = "--undirected (Graph.undirected() in Python)"


def doubt_direction(graph: Graph, *, takes_arcs: bool) -> None:
    if graph._columns.dropped_arcs and not graph.directed:
        other = f"{_AS_ARCS} follows the arcs" if takes_arcs else "this question takes no arcs"
        warn(
            f"the input calls its edges directed, but they are taken to run both ways; {other}, "
            f"and {_AS_EDGES} settles that they are edges"
        )


def doubt_doubled(graph: Graph, *, takes_arcs: bool) -> None:
    """Where the direction was dropped, that doubt has the same remedies and stands for both."""
    columns = graph._columns
    if graph.directed or columns.rows_kept or columns.dropped_arcs or is_silenced.get():
        return
    if _has_opposites(graph):
        arcs = f"{_AS_ARCS} takes each row one way, " * takes_arcs
        warn(
            "edges that are listed in opposite directions add up, so such a link counts double; "
            f"{arcs}{_AS_EDGES} makes one edge of each pair, and --keep-rows (keep_rows=True in "
            "read_graph, or a networkx MultiGraph) settles that they are two links"
        )


def doubt_amounts(graph: Graph, name: object, *, takes_arcs: bool) -> None:
    """`name` is the argument that gives the capacities or weights."""
    if not isinstance(name, str):
        return
    if name in graph._columns.unequal:
        arcs = f"if they are arcs, {_AS_ARCS} keeps both; otherwise " * takes_arcs
        warn(
            f"opposite rows that differ in {name!r} were made one edge, which has only one of the "
            f"two values; {arcs}give each pair one value, or pass the values as a list"
        )
    if name in graph._columns.grouped:
        warn(
            "a number such as 1.200 is read as 1.2, though in this table with semicolons the point "
            "may mark thousands; if so remove the points, and if not, settle it with "
            "--delimiter ';' (delimiter= in Python)"
        )


@once_per_graph
def _has_opposites(graph: Graph) -> bool:
    return has_opposites(graph)

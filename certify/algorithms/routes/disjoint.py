"""The public function on disjoint paths. O(m) time for each path, and O(m sqrt m) in all."""

from collections.abc import Hashable
from typing import Any, Literal, overload

import numpy as np

from certify.algorithms.common.arguments import two_vertices
from certify.algorithms.common.forest import require_searchable
from certify.algorithms.common.links_warning import doubt_direction, doubt_doubled
from certify.algorithms.routes.unit_flow import UnitFlow, unit_flow
from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph
from certify.inputs import Columns
from certify.result import Result, result_of
from certify.result.problems import Argument, problem
from certify.support.arrays import empty, ints
from certify.support.native import Ints
from certify.witnesses.routes import DisjointPaths, PathsAndCut

Of = Literal["vertices", "edges"]

_ARGUMENTS = [
    Argument("source", "--source", "vertex", "Where the paths start."),
    Argument("sink", "--sink", "vertex", "Where they end."),
    Argument(
        "of", "--of", "text", "What they may not share: vertices (default) or edges.", 1, False
    ),
    Argument("count", "--count", "count", "How many are wanted: all by default.", 1, False),
]


@overload
def disjoint_paths(
    graph: GraphLike, source: Hashable, sink: Hashable, *, of: Of = ..., count: None = ...
) -> Result[PathsAndCut]: ...
@overload
def disjoint_paths(
    graph: GraphLike, source: Hashable, sink: Hashable, *, of: Of = ..., count: int | None
) -> Result[DisjointPaths | PathsAndCut]: ...
@problem(
    "disjoint paths",
    "too few disjoint paths",
    arguments=_ARGUMENTS,
    direction="followed",
    parallels_matter=True,
    doubts_links=True,
)
def disjoint_paths(
    graph: GraphLike,
    source: Hashable,
    sink: Hashable,
    *,
    of: Of = "vertices",
    count: int | None = None,
) -> Result[DisjointPaths | PathsAndCut]:
    """The most paths from a source to a sink that share no other vertex, or no edge.

    The certificate has the `paths`, and a cut with one element for each: the vertices `separator`
    and the `cut_edges`. An edge from the source to the sink is a path that no vertex blocks. Arcs
    are followed forwards.

    With `count`, yes comes with exactly that many paths, and no with all that there are and their
    cut. Menger, "Zur allgemeinen Kurventheorie" (1927).

    >>> bow_tie = list(zip("sasbmcmd", "ambmctdt"))
    >>> disjoint_paths(bow_tie, "s", "t", of="edges").certificate.paths
    (('s', 'a', 'm', 'c', 't'), ('s', 'b', 'm', 'd', 't'))
    >>> found = disjoint_paths(bow_tie, "s", "t", count=2)
    >>> bool(found), found.certificate.separator
    (False, ('m',))
    """
    graph = as_graph(graph)
    _require_question(of, count)
    s, t = two_vertices(graph, source, sink)
    parameters: dict[str, Any] = {"source": s, "sink": t, "of": of}
    wanted = graph.size + 1
    if count is not None:
        parameters["count"], wanted = int(count), min(int(count), wanted)

    doubt_direction(graph, takes_arcs=True)
    require_searchable(graph.order, graph.size)
    flow = (unit_flow if of == "edges" else _through_vertices)(graph, s, t, wanted)
    if not graph.directed and (of == "edges" or np.count_nonzero(flow.lengths == 1) > 1):
        doubt_doubled(graph, takes_arcs=True)
    fields: list[Any] = [graph, *_shortest_first(flow, s)]
    certificate: DisjointPaths | PathsAndCut
    if flow.side is None:
        certificate = DisjointPaths(*fields, parameters=parameters)
    else:
        fields += _cut(graph, flow.side, t, of)
        certificate = PathsAndCut(*fields, parameters=parameters)
    return result_of(disjoint_paths, count is None or flow.side is None, certificate, parameters)


def _require_question(of: Any, count: Any) -> None:
    if type(of) is not str or of not in ("vertices", "edges"):
        raise InputError(f'of must be "vertices" or "edges", not {of!r:.60}')
    is_count = isinstance(count, int | np.integer) and not isinstance(count, bool) and count >= 0
    if count is not None and not is_count:
        raise InputError(f"count must be an integer from 0, or None for all, not {count!r:.60}")


def _through_vertices(graph: Graph, source: int, sink: int, wanted: int) -> UnitFlow:
    """Split each vertex v into an arc from 2v to 2v + 1, which only one path can take."""
    tails, heads, vertices = graph.tails, graph.heads, np.arange(graph.order, dtype=np.int32)
    if not graph.directed:
        tails, heads = np.concatenate([tails, heads]), np.concatenate([heads, tails])
    links = len(tails)
    tails = ints(np.concatenate([2 * tails + 1, 2 * vertices]))
    heads = ints(np.concatenate([2 * heads, 2 * vertices + 1]))
    split = Graph(Columns(tails, heads, range(2 * graph.order), directed=True))
    flow = unit_flow(split, 2 * source + 1, 2 * sink, wanted)
    is_link = flow.edges < links
    return UnitFlow(
        (flow.lengths + 1) // 2,
        flow.edges[is_link] % max(graph.size, 1),
        flow.reached[is_link] // 2,
        None if flow.side is None else flow.side[1::2],
    )


def _shortest_first(flow: UnitFlow, source: int) -> tuple[Ints, Ints, Ints]:
    """The `lengths`, `vertices` and `edges` of a witness."""
    steps = np.argsort(np.repeat(flow.lengths, flow.lengths), kind="stable")
    lengths = np.sort(flow.lengths)
    vertices = np.insert(flow.reached[steps], np.cumsum(lengths) - lengths, source)
    return ints(lengths), ints(vertices), ints(flow.edges[steps])


def _cut(graph: Graph, side: Any, sink: int, of: Of) -> tuple[Ints, Ints, Ints]:
    """The `side`, `separator` and `cut_edges` of a witness."""
    from_tail, from_head = side[graph.tails], side[graph.heads]
    leaving = np.flatnonzero(from_tail > from_head if graph.directed else from_tail != from_head)
    separator = empty(0)
    if of == "vertices":
        beyond = np.where(from_tail[leaving], graph.heads[leaving], graph.tails[leaving])
        separator, leaving = np.unique(beyond[beyond != sink]), leaving[beyond == sink]
    return ints(np.flatnonzero(side)), ints(separator), ints(leaving)

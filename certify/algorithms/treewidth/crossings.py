"""A quick proof that a large mesh is too wide for any table. A minor of large degree gives none,
as a planar graph has no such minor.

Take k disjoint connected *rows* and k disjoint *paths*, each of which meets every row. The unions
of a row and a path all meet one another, and fewer than k vertices miss one of them. So they are a
bramble of order k, and the treewidth is at least k - 1 (Seymour and Thomas, 1993).

The rows lie in bands of consecutive levels of a breadth-first search. The paths cross all those
levels, and are found by a flow.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from certify.algorithms.flows.arrays import flow_in
from certify.algorithms.search.searches import breadth_first_search, connected_components
from certify.algorithms.treewidth.decomposing import plain_graph
from certify.graph import Graph
from certify.support.arrays import ints
from certify.support.native import Ints
from certify.witnesses.data_columns import Column, run_numbers

THICKNESSES = 2, 4, 8, 16  # of a band, in levels: two do in a grid, and larger faces take more
AMPLE = 8  # vertices in a level for each path. Larger levels only make the flow slower


def is_surely_wider(graph: Graph, width: int) -> bool:
    """True only if the treewidth is above `width`. False says nothing."""
    k = width + 2
    if graph.size <= graph.order or graph.order < k * k:
        return False
    graph = plain_graph(graph.tails, graph.heads, graph.order) if graph.directed else graph
    vertices, sizes = _levels(graph)
    for thickness in THICKNESSES:
        depth = k * thickness
        if len(sizes) < depth:
            break
        narrowest = sliding_window_view(np.minimum(sizes, AMPLE * k), depth).min(axis=1)
        first = int(narrowest.argmax())
        if narrowest[first] < k:
            break
        taken = sizes[first : first + depth]
        members = vertices[sizes[:first].sum() :][: taken.sum()]
        part, level = _induced(graph, members), run_numbers(members, taken)
        if (on_path := _crossing_paths(part, level, k)) is None:
            break
        if _rows(part, level, thickness, on_path) >= k:
            return True
    return False


def _levels(graph: Graph) -> tuple[Ints, Ints]:
    """The vertices of the largest component, level by level, and how many each level has.

    The search starts where an earlier one ended: from the rim, levels seldom fall into pieces.
    """
    forest = connected_components(graph).certificate
    root = forest._vertices[: forest._sizes[: forest._sizes.argmax() + 1].sum()][-1:]
    tree = breadth_first_search(graph, *forest._labels(root)).certificate
    return tree._vertices, tree._level_sizes


def _induced(graph: Graph, members: Ints) -> Graph:
    number = np.full(graph.order, -1, np.int32)
    number[members] = np.arange(len(members), dtype=np.int32)
    tails, heads = number[graph.tails], number[graph.heads]
    kept = (tails >= 0) & (heads >= 0)
    return plain_graph(tails[kept], heads[kept], len(members))


def _crossing_paths(part: Graph, level: Ints, k: int) -> Column | None:
    """Whether each vertex is on one of k disjoint paths from the first level to the last.

    Vertex v becomes an arc from v to n + v. The flow may add cycles, which only ask more of a row.
    """
    n = part.order
    source, hub, sink = range(2 * n, 2 * n + 3)
    firsts, lasts = np.flatnonzero(level == 0), np.flatnonzero(level == level[-1])
    arcs = [
        (np.arange(n), n + np.arange(n)),
        (n + part.tails, part.heads),
        (n + part.heads, part.tails),
        (np.full(len(firsts), hub), firsts),
        (n + lasts, np.full(len(lasts), sink)),
        (np.full(k, source), np.full(k, hub)),
    ]
    tails, heads = (ints(np.concatenate(ends)) for ends in zip(*arcs, strict=True))
    amounts = flow_in(2 * n + 3, tails, heads, np.ones(len(tails), np.int64), source, sink).amounts
    return np.asarray(amounts[:n]) > 0 if all(amounts[-k:]) else None


def _rows(part: Graph, level: Ints, thickness: int, on_path: Column) -> int:
    """The bands in which one component has all the vertices that the paths have in some level."""
    inside = level[part.tails] // thickness == level[part.heads] // thickness
    bands = plain_graph(part.tails[inside], part.heads[inside], part.order)
    component = np.asarray(connected_components(bands).certificate._component_of_vertices())
    met = component[on_path]
    starts = np.searchsorted(level[on_path], np.arange(level[-1] + 1))
    is_joined = np.minimum.reduceat(met, starts) == np.maximum.reduceat(met, starts)
    return int(is_joined.reshape(-1, thickness).any(axis=1).sum())

"""From the rows of a file to the directed or undirected graph that was asked for."""

import numpy as np
from numpy.typing import NDArray

from certify.formats.base import Options, Parsed
from certify.formats.common.integer_rows import may_be_mirrored
from certify.graph import Graph, edge_subgraph, pair_keys
from certify.inputs import Columns
from certify.inputs.arcs import noting_unequal, with_opposites
from certify.support.text import counted


def oriented(parsed: Parsed, options: Options) -> tuple[Graph, list[str]]:
    """The graph, and a note on any change to the rows."""
    is_undirected = parsed.arcs is not None and not np.any(parsed.arcs)
    follows_file = options.capacities and parsed.arcs is not None and not options.undirected
    if (options.directed or follows_file) and not is_undirected:
        return _as_arcs(parsed)
    graph = Graph(parsed.columns)
    if parsed.arcs is not None and not is_undirected:
        graph = Graph(graph._columns._replace(dropped_arcs=True))
    if options.keep_rows:
        graph = Graph(graph._columns._replace(rows_kept=True))
    notes: list[str] = []
    if not (options.keep_rows or options.undirected or parsed.distinct):
        graph, notes = _without_mirror_images(graph, options.capacities and not is_undirected)
    if options.directed:
        graph, more = _as_arcs(Parsed(graph._columns, arcs=False))
        return graph, notes + more
    if is_undirected and (parsed.distinct or not _has_opposite_rows(graph)):
        graph = Graph(graph._columns._replace(two_way=True))
    return graph, notes


def listed_from_both_ends(columns: Columns, options: Options) -> Parsed:
    """Adjacency lists name an edge at both its ends, unless they hold arcs."""
    if options.directed or options.keep_rows or not may_be_mirrored(columns.tails, columns.heads):
        return Parsed(columns)
    merged = Graph(columns).undirected()
    loops = int(np.count_nonzero(columns.tails == columns.heads))
    if 2 * merged.size - loops != len(columns.tails) or loops == merged.size:
        return Parsed(columns)
    return Parsed(merged._columns, arcs=False, distinct=True)


def mirror_pairs(graph: Graph) -> tuple[NDArray[np.intp], NDArray[np.intp]] | None:
    """The earlier and the later row of each pair, if every edge is there once in each direction."""
    if not may_be_mirrored(graph.tails, graph.heads):
        return None
    keys = pair_keys(graph)
    up, down = np.flatnonzero(graph.tails < graph.heads), np.flatnonzero(graph.tails > graph.heads)
    up, down = up[np.argsort(keys[up])], down[np.argsort(keys[down])]
    if not (len(up) and np.array_equal(keys[up], keys[down]) and np.diff(keys[up]).all()):
        return None
    return np.minimum(up, down), np.maximum(up, down)


def _without_mirror_images(graph: Graph, may_be_arcs: bool) -> tuple[Graph, list[str]]:
    if (pairs := mirror_pairs(graph)) is None:
        return graph, []
    first, second = pairs
    note = "every edge is listed in both directions, so each pair is read as one edge"
    if graph.weights is not None and (graph.weights[first] != graph.weights[second]).any():
        second = np.where(graph.weights[second] < graph.weights[first], first, second)
        note += ", with the lesser of its weights"
        note += "; if they are arcs, --directed gives each its own capacity" * may_be_arcs
    graph = Graph(noting_unequal(graph._columns, *pairs))
    keep = np.ones(graph.size, bool)
    keep[second] = False
    return edge_subgraph(graph, keep), [f"{note}; --keep-rows (keep_rows= in Python) keeps both"]


def _has_opposite_rows(graph: Graph) -> bool:
    """By sorting, so that reading takes no memory for vertices that a file only declares."""
    up, down = graph.tails < graph.heads, graph.tails > graph.heads
    if not (up.any() and down.any()):
        return False
    keys = np.sort(2 * pair_keys(graph) + down)
    return bool(((keys[1:] ^ keys[:-1]) == 1).any())


def _as_arcs(parsed: Parsed) -> tuple[Graph, list[str]]:
    """An edge that the file calls undirected can be taken both ways."""
    columns = parsed.columns._replace(directed=True, two_way=False)
    is_arc = np.asarray(True if parsed.arcs is None else parsed.arcs)
    both = np.flatnonzero((columns.tails != columns.heads) & ~is_arc)
    if not len(both):
        return Graph(columns), []
    note = f"read {counted(len(both), 'undirected edge')} as an arc in each direction"
    return Graph(with_opposites(columns, both)), [note]

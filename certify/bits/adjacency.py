"""Read-only adjacency arrays with cross pointers: mapped from a file, or built once. O(n + m)."""

from typing import Any

import cython
import numpy as np

from certify.graph import Graph, once_per_graph
from certify.support.arrays import empty

if not cython.compiled:
    from certify.support.native import ConstInts, ConstLongs, Ints, Longs, flag, i32, i64


class Adjacency:
    """Each edge, a loop too, is an arc at both of its ends. An arc is an index into the columns.

    The arcs at v are `offsets[v]` up to `offsets[v + 1]`, whatever their direction. Those that may
    be followed forwards end at `out_stop[v]`, and those that may be followed backwards begin at
    `in_start[v]`: in an undirected graph, both ranges are the whole list. Each range is in the
    order of the edge ids.

    An arc leads to `targets[arc]` along the edge `edges[arc]`, and `cross[arc]` is the index of
    the way back within the target's list. Those two columns are empty until someone asks for them.
    """

    def __init__(self, offsets: Any, splits: Any, targets: Any, edges: Any, cross: Any) -> None:
        """`splits` is where the in-arcs of each vertex begin, or None if there is no direction."""
        self.order: int = len(offsets) - 1
        self.offsets: ConstLongs = offsets
        self.out_stop: ConstLongs = offsets[1:] if splits is None else splits
        self.in_start: ConstLongs = offsets[: self.order] if splits is None else splits
        self.targets: ConstInts = targets
        self.edges: ConstInts = edges
        self.cross: ConstInts = cross

    def degree(self, v: i32) -> i64:
        arcs: i64 = self.offsets[v + 1] - self.offsets[v]
        return arcs

    def twin(self, arc: i64) -> i64:
        """The same edge, seen from its other end."""
        back: i64 = self.offsets[self.targets[arc]] + self.cross[arc]
        return back


def adjacency_of(graph: Graph, *, edges: bool = False, cross: bool = False) -> Adjacency:
    """The adjacency arrays of `graph`, with the `edges` and `cross` columns if they are wanted."""
    held = columns_held(graph)
    wanted = {"targets": True, "edges": edges, "cross": cross}
    missing = {name: empty(2 * graph.size) for name in wanted if wanted[name] and name not in held}
    if "offsets" not in held:
        offsets = np.zeros(graph.order + 1, np.int64)
        splits = np.zeros(graph.order, np.int64) if graph.directed else None
        _count_arcs(graph.tails, graph.heads, offsets, splits)
        held.update(offsets=offsets, splits=splits)
    if missing:
        _place_arcs(graph.tails, graph.heads, held["offsets"], held["splits"], missing)
        held.update(missing)
    return Adjacency(held["offsets"], held["splits"], *[held.get(x, empty(0)) for x in wanted])


@once_per_graph
def columns_held(graph: Graph) -> dict[str, Any]:
    """The columns of `Adjacency` that exist so far, by name. Opening a packed file fills this."""
    return {}


def _count_arcs(tails: ConstInts, heads: ConstInts, offsets: Longs, splits: Any) -> None:
    """Fill `offsets`, and `splits` unless it is None. Both must hold zeros."""
    directed: flag = splits is not None
    out_degree: Longs = splits if directed else np.asarray(offsets)[1:]
    edge: i64
    v: i64
    for edge in range(len(tails)):
        out_degree[tails[edge]] += 1
        offsets[heads[edge] + 1] += 1
    for v in range(len(offsets) - 1):
        if directed:
            out_degree[v] += offsets[v]
            offsets[v + 1] += out_degree[v]
        else:
            offsets[v + 1] += offsets[v]


def _place_arcs(
    tails: ConstInts, heads: ConstInts, offsets: ConstLongs, splits: Any, columns: dict[str, Any]
) -> None:
    """Fill the given `columns`."""
    cursors = np.array(offsets)
    next_out: Longs = cursors
    next_in: Longs = cursors if splits is None else splits.copy()
    targets: Ints = columns.get("targets", empty(0))
    edges: Ints = columns.get("edges", empty(0))
    cross: Ints = columns.get("cross", empty(0))
    edge: i32
    for edge in range(len(tails)):
        tail: i32 = tails[edge]
        head: i32 = heads[edge]
        forth: i64 = next_out[tail]
        next_out[tail] = forth + 1
        back: i64 = next_in[head]
        next_in[head] = back + 1
        if len(targets):
            targets[forth], targets[back] = head, tail
        if len(edges):
            edges[forth], edges[back] = edge, edge
        if len(cross):
            cross[forth], cross[back] = back - offsets[head], forth - offsets[tail]

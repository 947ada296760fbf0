"""Two colours by the parity of breadth-first levels, or an odd cycle. O(n + m)."""

import cython

from certify.bits.adjacency import adjacency_of
from certify.graph import Graph
from certify.result.draft import Draft
from certify.witnesses import Bipartition, OddCycle

if cython.compiled:
    from cython.cimports.certify.algorithms.search.breadth_first import Breadth
    from cython.cimports.certify.algorithms.search.cycle_writer import CycleWriter
    from cython.cimports.certify.bits.adjacency import Adjacency
    from cython.cimports.certify.bits.containers import BitVector, DegreeFields
    from cython.cimports.certify.bits.output import Output
    from cython.cimports.certify.support.native import ConstInts, i32, i64
else:
    from certify.algorithms.search.breadth_first import Breadth
    from certify.algorithms.search.cycle_writer import CycleWriter
    from certify.bits.adjacency import Adjacency
    from certify.bits.containers import BitVector, DegreeFields
    from certify.bits.output import Output
    from certify.support.native import ConstInts, i32, i64


def prove_bipartite(graph: Graph, draft: Draft) -> bool:
    """A vertex is tested as it is discovered, so the search ends at the first odd cycle."""
    arcs: Adjacency = adjacency_of(graph, cross=True)
    search: Breadth = Breadth(arcs, "any", DegreeFields(arcs.offsets))
    targets: ConstInts = arcs.targets
    odd: BitVector = BitVector(arcs.order)
    side: Output = draft.open(Bipartition)[0]
    root: i32
    arc: i64
    for root in range(arcs.order):
        found = search.start(root)
        while found:
            v: i32 = search.vertex
            if search.depth & 1:
                odd.set(v)
                side.put(v)
            for arc in range(arcs.offsets[v], arcs.offsets[v + 1]):
                if search.seen(targets[arc]) and odd.get(targets[arc]) == search.depth & 1:
                    _write_odd_cycle(search, v, arc, CycleWriter(graph, draft.open(OddCycle), v))
                    return False
            found = search.advance()
    return True


def _write_odd_cycle(search: Breadth, v: i32, across: i64, cycle: CycleWriter) -> None:
    """The arc joins two vertices of one level: go up from its target, and come down to `v`."""
    arcs: Adjacency = search.arcs
    cycle.follow(across)
    u: i32 = arcs.targets[across]
    down: i64 = -1
    while u != v:
        cycle.follow(search.parent_arc(u))
        u = cycle.vertex
        up: i64 = search.parent_arc(v)
        if down >= 0:
            search.pointers.set(v, down - arcs.offsets[v])  # this side's pointers turn round
        v, down = arcs.targets[up], arcs.twin(up)
    while cycle.vertex != cycle.origin:
        cycle.follow(down)
        down = search.parent_arc(cycle.vertex)
    cycle.close()

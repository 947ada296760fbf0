"""The proof of outerplanarity that can be written as it is found."""

from collections import defaultdict
from functools import cached_property
from itertools import pairwise

from certify.support import text
from certify.support.arrays import ints, runs
from certify.support.native import Ints
from certify.witnesses.base import Vertices, Witness, witness
from certify.witnesses.boundary import ExteriorBoundary
from certify.witnesses.data_columns import Table


@witness
class ChainRemovals(Witness):
    """Paths whose removal, in order, leaves no edge.

    A path of one edge removes its second vertex. A longer one removes its inner vertices, and
    leaves an edge between its ends, which later paths may use though the graph does not have it.
    """

    kind = "chain-removals"
    _lengths: Ints
    _vertices: Ints

    @cached_property
    def chains(self) -> tuple[Vertices, ...]:
        """The vertices of each path, from end to end."""
        return runs(self._labels(self._vertices), self._lengths + 1)

    @cached_property
    def cycle(self) -> Vertices:
        """An order of all vertices around a circle in which no two edges cross."""
        return self._labels(self._cycle)

    @property
    def _cycle(self) -> Ints:
        chains = runs(self._vertices.tolist(), self._lengths + 1)
        return ints(_around_outer_face(self._graph.order, chains))

    @cached_property
    def _boundary(self) -> ExteriorBoundary:
        return ExteriorBoundary(self._graph, self._cycle)

    def __str__(self) -> str:
        chains = text.counted(len(self._lengths), "chain")
        return f"no edge is left after the removal of {chains} from the outer face"

    def _vertex_columns(self) -> Table:
        return self._boundary._vertex_columns()

    def _edge_columns(self) -> Table:
        return self._boundary._edge_columns()


def _around_outer_face(order: int, chains: tuple[tuple[int, ...], ...]) -> list[int]:
    """The vertices as the outer face first meets them. A pair (u, v) is one side of an edge."""
    hanging: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)
    outward: set[tuple[int, int]] = set()
    detours: dict[tuple[int, int], list[tuple[int, int]]] = {}
    roots = set(range(order))
    for chain in reversed(chains):
        if len(chain) == 2:
            sides = [(chain[0], chain[1]), (chain[1], chain[0])]
            hanging[chain[0]] += sides
            roots.discard(chain[1])
        else:
            path = chain if (chain[0], chain[-1]) in outward else chain[::-1]
            sides = detours[path[0], path[-1]] = list(pairwise(path))
            outward.discard((path[0], path[-1]))
            roots.difference_update(chain[1:-1])
        outward.update(sides)
    met: dict[int, None] = {}
    ahead = [(-1, root) for root in sorted(roots, reverse=True)]
    while ahead:
        side = ahead.pop()
        if side in detours:
            ahead += detours.pop(side)[::-1]
        else:
            met[side[1]] = None
            ahead += hanging.pop(side[1], [])[::-1]
    return list(met)

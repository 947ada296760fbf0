"""Proofs that are one cycle."""

from certify.witnesses.base import Vertices, witness
from certify.witnesses.data_columns import Table, among, positions
from certify.witnesses.paths import Paths


@witness
class _Cycle(Paths):
    @property
    def cycle(self) -> Vertices:
        """The vertices in order, each once."""
        return self.paths[0][:-1]

    @property
    def edge_ids(self) -> tuple[int, ...]:
        """The ids of the edges, in order along the cycle."""
        return self.path_edge_ids[0]

    def _vertex_columns(self) -> Table:
        order, cycle = self._graph.order, self._vertices[:-1]
        return {"in_cycle": among(order, cycle), "position": positions(order, cycle)}

    def _edge_columns(self) -> Table:
        return {"in_cycle": among(self._graph.size, self._edges)}


@witness
class OddCycle(_Cycle):
    """A cycle of odd length, which may be a loop."""

    kind = "odd-cycle"

    def __str__(self) -> str:
        return f"the cycle {self._route(self._vertices)} has odd length {len(self._edges):,}"


@witness
class DirectedCycle(_Cycle):
    """A cycle that follows its arcs, and may be a loop."""

    kind = "directed-cycle"

    def __str__(self) -> str:
        return f"{self._route(self._vertices, ' -> ')} is a directed cycle"


@witness
class ChordlessCycle(_Cycle):
    """A cycle of four or more vertices, of which only consecutive ones are adjacent."""

    kind = "chordless-cycle"

    def __str__(self) -> str:
        return f"the cycle {self._route(self._vertices)} has no chord"

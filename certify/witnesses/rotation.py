"""The proof that a graph is planar."""

from collections.abc import Hashable
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from certify.graph import pair_keys
from certify.support import text
from certify.support.arrays import empty, ints, runs
from certify.support.native import Ints
from certify.witnesses.base import Vertices, Witness, witness
from certify.witnesses.data_columns import Table, among, first_run

SHOWN_VERTICES = 4


@witness
class RotationSystem(Witness):
    """The clockwise order of the edges around each vertex, in a drawing without crossings.

    Edge e has two darts: 2e leaves its tail, and 2e + 1 its head. Those of a vertex stand together.
    """

    kind = "rotation-system"
    _darts: Ints

    @cached_property
    def rotation(self) -> dict[Hashable, Vertices]:
        """The neighbours of each vertex, clockwise: one for each edge, and two for a loop."""
        return self._neighbours(self._darts)

    @cached_property
    def rotation_edge_ids(self) -> dict[Hashable, tuple[int, ...]]:
        """The ids of the edges that lead to the neighbours in `rotation`."""
        darts, degrees = self._by_vertex(self._darts)
        return dict(zip(self._graph.labels, runs((darts >> 1).tolist(), degrees), strict=True))

    @cached_property
    def faces(self) -> tuple[Vertices, ...]:
        """The closed walk round each face, with the face on its right.

        Its start is not repeated. Each component has its own outer face; a lone vertex has none.
        """
        darts, lengths = self._face_walks
        return runs(self._labels(self._origins(darts)), lengths)

    @cached_property
    def face_edge_ids(self) -> tuple[tuple[int, ...], ...]:
        """The id of the edge by which each walk of `faces` leaves each of its vertices."""
        darts, lengths = self._face_walks
        return runs((darts >> 1).tolist(), lengths)

    def to_networkx(self) -> Any:
        """A `networkx.PlanarEmbedding`. That holds no loops, and only one of parallel edges."""
        import networkx as nx

        graph = self._graph
        _, first = np.unique(pair_keys(graph), return_index=True)
        is_kept = among(graph.size, ints(first)) & (graph.tails != graph.heads)
        embedding = nx.PlanarEmbedding()
        embedding.add_nodes_from(graph.labels)
        # `set_data` would rewrite neighbours at each step. The last one added is listed first.
        nx.DiGraph.add_edges_from(
            embedding,
            (
                (v, around[k], {"cw": around[k + 1 - len(around)], "ccw": around[k - 1]})
                for v, around in self._neighbours(self._darts[is_kept[self._darts >> 1]]).items()
                for k in reversed(range(len(around)))
            ),
        )
        return embedding

    def __str__(self) -> str:
        if not len(self._darts):
            return "the graph has no edges"
        starts, clauses = self._starts(), []
        for start, stop in pairwise(starts[: SHOWN_VERTICES + 1]):
            darts = self._darts[start:stop]
            around = self._route(self._origins(darts ^ 1), ", ")
            clauses.append(f"around {self._names(self._origins(darts[:1]))[0]}: {around}")
        if more := len(starts) - 1 - len(clauses):
            clauses.append(f"and so on for {text.counted(more, 'more vertex', 'more vertices')}")
        return f"no edges cross if the neighbours go clockwise {'; '.join(clauses)}"

    def _edge_columns(self) -> Table:
        face = first_run(len(self._darts), *self._face_walks)
        return {"left_face": face[1::2], "right_face": face[::2]}

    def _origins(self, darts: Ints) -> Ints:
        graph, edges = self._graph, darts >> 1
        return ints(np.where(darts & 1, graph.heads[edges], graph.tails[edges]))

    def _starts(self) -> Ints:
        """Where the darts of each vertex begin, and then where the last ones end."""
        return ints(np.flatnonzero(np.diff(self._origins(self._darts), prepend=-1, append=-1)))

    def _by_vertex(self, darts: Ints) -> tuple[Ints, Ints]:
        """These darts with the vertices in their own order, and how many each vertex has."""
        origins = self._origins(darts)
        degrees = np.bincount(origins, minlength=self._graph.order)
        return darts[np.argsort(origins, kind="stable")], ints(degrees)

    def _neighbours(self, darts: Ints) -> dict[Hashable, Vertices]:
        darts, degrees = self._by_vertex(darts)
        around = runs(self._labels(self._origins(darts ^ 1)), degrees)
        return dict(zip(self._graph.labels, around, strict=True))

    @cached_property
    def _face_walks(self) -> tuple[Ints, Ints]:
        """The darts, face by face, and how many each face has."""
        darts, starts = self._darts, self._starts()
        place, before = empty(len(darts)), np.arange(-1, len(darts) - 1)
        place[darts], before[starts[:-1]] = np.arange(len(darts)), starts[1:] - 1
        onward = before[place[darts ^ 1]].tolist()
        walks: list[int] = []
        stops = [0]
        for at in range(len(darts)):
            if onward[at] >= 0:
                while onward[at] >= 0:
                    walks.append(at)
                    onward[at], at = -1, onward[at]
                stops.append(len(walks))
        return darts[ints(walks)], ints(np.diff(stops))

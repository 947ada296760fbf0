"""The storage of certificates that are lists of paths."""

from functools import cached_property

import numpy as np

from certify.support.arrays import ints, runs
from certify.support.native import Ints
from certify.witnesses.base import Vertices, Witness, witness
from certify.witnesses.data_columns import Column, first_run


@witness
class Paths(Witness):
    """Paths laid end to end: each takes `length` entries of `edges` and one more of `vertices`."""

    _lengths: Ints
    _vertices: Ints
    _edges: Ints

    @cached_property
    def paths(self) -> tuple[Vertices, ...]:
        """The vertices of each path, from end to end."""
        return runs(self._labels(self._vertices), self._lengths + 1)

    @cached_property
    def path_edge_ids(self) -> tuple[tuple[int, ...], ...]:
        """The ids of the edges along each path."""
        return runs(self._edges.tolist(), self._lengths)

    def _path_of_vertices(self) -> Column:
        return first_run(self._graph.order, self._vertices, self._lengths + 1)

    def _path_of_edges(self) -> Column:
        return first_run(self._graph.size, self._edges, self._lengths)

    def _ends(self, count: int) -> Ints:
        """The vertices at which the first `count` paths end."""
        return ints(
            sorted({int(path[end]) for path in self._first_paths(count) for end in (0, -1)})
        )

    def _first_paths(self, count: int) -> list[Ints]:
        return np.split(self._vertices, np.cumsum(self._lengths[:count] + 1))[:-1]

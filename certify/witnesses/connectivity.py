"""Ear decompositions and blocks."""

from collections.abc import Hashable
from functools import cached_property
from itertools import chain, pairwise

from certify.graph import Edge, edges_of
from certify.support import text
from certify.support.arrays import runs
from certify.support.native import Ints
from certify.witnesses.base import Vertices, witness
from certify.witnesses.data_columns import Table, among, first_run, only_run, run_totals
from certify.witnesses.label_sets import sets_of_walks
from certify.witnesses.paths import Paths


@witness
class EarDecomposition(Paths):
    """A cycle, then paths and cycles that each meet what came before in their ends alone."""

    kind = "ear-decomposition"

    @property
    def ears(self) -> tuple[Vertices, ...]:
        """The vertices of each ear. A cycle ends with its first vertex."""
        return self.paths

    def __str__(self) -> str:
        ears, first = text.counted(len(self._lengths), "ear"), self._route(self._first_paths(1)[0])
        return f"the graph is built from {ears}, starting with {first}"

    def _vertex_columns(self) -> Table:
        return {"ear": self._path_of_vertices()}

    def _edge_columns(self) -> Table:
        return {"ear": self._path_of_edges()}


@witness
class OpenEarDecomposition(EarDecomposition):
    """An ear decomposition whose first ear is a cycle or one edge, and whose others are paths."""

    kind = "open-ear-decomposition"


@witness
class _WithBridges(Paths):
    _bridges: Ints

    @cached_property
    def bridges(self) -> tuple[Edge, ...]:
        """The edges that lie on no cycle."""
        return edges_of(self._graph, self._bridges)

    @cached_property
    def bridge_ids(self) -> tuple[int, ...]:
        """The ids of `bridges`."""
        return tuple(self._bridges.tolist())

    def _bridge_clause(self) -> str:
        count = text.counted(len(self._bridges), "bridge")
        return f"{count} ({self._edge_listing(self._bridges)})" if len(self._bridges) else count

    def _edge_columns(self) -> Table:
        return {"bridge": among(self._graph.size, self._bridges)}


@witness
class ChainDecomposition(_WithBridges):
    """Ears, in order, that hold every edge but the bridges."""

    kind = "chain-decomposition"

    @cached_property
    def chains(self) -> tuple[tuple[Edge, ...], ...]:
        """The edges of each chain, in order along it."""
        return tuple(tuple(pairwise(path)) for path in self.paths)

    def __str__(self) -> str:
        return f"{text.counted(len(self._lengths), 'chain')} and {self._bridge_clause()}"

    def _vertex_columns(self) -> Table:
        return {"chain": self._path_of_vertices()}

    def _edge_columns(self) -> Table:
        return {"chain": self._path_of_edges(), **super()._edge_columns()}


@witness
class Blocks(_WithBridges):
    """The blocks, each given by an open ear decomposition."""

    kind = "blocks"
    _ear_counts: Ints
    _cut_vertices: Ints

    @cached_property
    def cut_vertices(self) -> Vertices:
        """The vertices that lie in two or more blocks."""
        return self._labels(self._cut_vertices)

    @cached_property
    def blocks(self) -> tuple[frozenset[Hashable], ...]:
        """The vertices of each block."""
        return sets_of_walks(self._labels(self._vertices), self._lengths, self._ear_counts)

    @cached_property
    def block_edge_ids(self) -> tuple[tuple[int, ...], ...]:
        """The ids of the edges of each block."""
        return tuple(tuple(chain(*ears)) for ears in runs(self.path_edge_ids, self._ear_counts))

    def __str__(self) -> str:
        cuts = text.counted(len(self._cut_vertices), "cut vertex", "cut vertices")
        if len(self._cut_vertices):
            cuts += f" ({self._listing(self._cut_vertices)})"
        return f"{text.counted(len(self._ear_counts), 'block')}, {cuts}, {self._bridge_clause()}"

    def _vertex_columns(self) -> Table:
        order, lengths = self._graph.order, run_totals(self._lengths + 1, self._ear_counts)
        return {
            "block": only_run(order, self._vertices, lengths),
            "cut_vertex": among(order, self._cut_vertices),
        }

    def _edge_columns(self) -> Table:
        lengths = run_totals(self._lengths, self._ear_counts)
        return {
            "block": first_run(self._graph.size, self._edges, lengths),
            **super()._edge_columns(),
        }

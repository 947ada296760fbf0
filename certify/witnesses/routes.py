"""Disjoint paths, the cut that allows no more, and the fans that prove a separator least."""

from functools import cached_property

from certify.graph import Edge, edges_of
from certify.support import text
from certify.support.arrays import ints
from certify.support.native import Ints
from certify.witnesses.base import Parameterized, Vertices, witness
from certify.witnesses.cuts import _Cut
from certify.witnesses.data_columns import Table, among
from certify.witnesses.paths import Paths

SHOWN_PATHS = 3


@witness
class _Routes(Parameterized, Paths):
    def _ends_asked(self) -> Ints:
        return ints([self._parameters["source"], self._parameters["sink"]])

    def _paths_in_words(self) -> str:
        count, (source, sink) = len(self._lengths), self._names(self._ends_asked())
        between = f"from {source} to {sink}"
        joint = "->" if self._graph.directed else "-"
        shown = [self._route(path, joint) for path in self._first_paths(min(count, SHOWN_PATHS))]
        if count < 2:
            return f"1 path {between} ({shown[0]})" if count else f"0 paths {between}"
        shared = "edge" if self._parameters["of"] == "edges" else "other vertex"
        return f"{count:,} paths {between} share no {shared} ({text.listing(shown, count)})"

    def _vertex_columns(self) -> Table:
        return {"path": self._path_of_vertices()}

    def _edge_columns(self) -> Table:
        return {"path": self._path_of_edges()}


@witness
class DisjointPaths(_Routes):
    """As many `paths` from the source to the sink as were asked for. There may be more."""

    kind = "disjoint-paths"

    def __str__(self) -> str:
        return self._paths_in_words()


@witness
class PathsAndCut(_Routes):
    """`paths` from the source to the sink, and a cut with one element for each: there are no more.

    Every path out of `side` meets `separator` or `cut_edges`.
    """

    kind = "paths-and-cut"
    _side: Ints
    _separator: Ints
    _cut_edges: Ints

    @property
    def value(self) -> int:
        """The number of paths, which is also the size of the cut."""
        return len(self._lengths)

    @cached_property
    def side(self) -> Vertices:
        """The vertices on the source's side of the cut."""
        return self._labels(self._side)

    @cached_property
    def separator(self) -> Vertices:
        """The vertices of the cut. With `of="edges"` it has none."""
        return self._labels(self._separator)

    @cached_property
    def cut_edges(self) -> tuple[Edge, ...]:
        """The edges of the cut. With `of="vertices"`, those from the source to the sink."""
        return edges_of(self._graph, self._cut_edges)

    @property
    def cut_edge_ids(self) -> tuple[int, ...]:
        """The ids of `cut_edges`."""
        return tuple(self._cut_edges.tolist())

    def __str__(self) -> str:
        if not self.value:
            side = self._listing(self._side)
            link = "arc leads from" if self._graph.directed else "edge joins"
            return f"{self._paths_in_words()}, as no {link} {side} to the rest of the graph"
        removed = [self._listing(self._separator)] if len(self._separator) else []
        if count := len(self._cut_edges):
            noun = ("arc" if self._graph.directed else "edge") + "s" * (count > 1)
            removed.append(f"the {noun} {self._edge_listing(self._cut_edges)}")
        return f"{self._paths_in_words()}; removing {' and '.join(removed)} leaves none"

    def _vertex_columns(self) -> Table:
        return {
            **super()._vertex_columns(),
            "in_separator": among(self._graph.order, self._separator),
            "in_side": among(self._graph.order, self._side),
        }

    def _edge_columns(self) -> Table:
        return {**super()._edge_columns(), "in_cut": among(self._graph.size, self._cut_edges)}


@witness
class SeparatorAndFans(_Cut):
    """`separator` cuts off `side`, and paths show that no fewer vertices disconnect the graph."""

    kind = "separator-and-fans"
    _separator: Ints
    _order: Ints
    _steps: Ints  # the edges of all the paths, as checkers/rules/vertex_fans.py reads them

    @property
    def value(self) -> int:
        """The vertex connectivity: the size of `separator`, or n - 1 for a complete graph."""
        return len(self._separator) if len(self._side) else max(self._graph.order - 1, 0)

    @cached_property
    def separator(self) -> Vertices | None:
        """The vertices whose removal cuts off `side`. None if the graph is complete."""
        return self._labels(self._separator) if len(self._side) else None

    def __str__(self) -> str:
        if self._graph.order < 2:
            return f"0, as the graph has only {text.vertex_count(self._graph.order)}"
        if not len(self._side):
            return f"{self.value:,}, as each two of the {self._graph.order:,} vertices are adjacent"
        if not self.value:
            return f"0, as {self._apart()}"
        separator, side = self._listing(self._separator), self._listing(self._side)
        return f"{self.value:,}; removing {separator} cuts off {side}, and fewer cut off nothing"

    def _vertex_columns(self) -> Table:
        separator = among(self._graph.order, self._separator)
        return {"in_separator": separator, **super()._vertex_columns()}

"""The proof that a graph is 3-connected, and the decomposition of one that need not be."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import chain, count, pairwise
from typing import Annotated, Any, Literal

import attrs
import numpy as np

from certify.graph import Edge, edges_of
from certify.support import text
from certify.support.arrays import runs
from certify.support.native import Ints
from certify.witnesses.base import Limits, Vertices, witness
from certify.witnesses.connectivity import Blocks
from certify.witnesses.data_columns import (
    Column,
    Table,
    among,
    first_run,
    only_run,
    only_where,
    run_totals,
)
from certify.witnesses.paths import Paths

Kind = Literal["bond", "polygon", "rigid"]
KINDS: tuple[Kind, ...] = ("bond", "polygon", "rigid")


@witness
class BarnetteGruenbaumSequence(Paths):
    """Three paths between two vertices, a fourth that makes a K4, and then further paths.

    Each keeps the graph a subdivision of a 3-connected one.
    """

    kind = "barnette-gruenbaum-sequence"

    def __str__(self) -> str:
        return (
            f"the graph grows from a K4 subdivision on {self._listing(self._ends(4))} by "
            f"{text.counted(len(self._lengths) - 4, 'Barnette-Gruenbaum path')}"
        )

    def _vertex_columns(self) -> Table:
        return {"path": self._path_of_vertices()}

    def _edge_columns(self) -> Table:
        return {"path": self._path_of_edges()}


@attrs.frozen
class Component:
    """A bond, a polygon or a rigid (3-connected) graph.

    `virtual_edges[i]` stands for the part of the graph beyond the component `neighbours[i]`.
    `paths` are a bond's edges, a polygon's one cycle, or a rigid graph's construction sequence.
    """

    kind: Kind
    vertices: Vertices
    edges: tuple[Edge, ...]
    edge_ids: tuple[int, ...]
    virtual_edges: tuple[Edge, ...]
    neighbours: tuple[int, ...]
    paths: tuple[Vertices, ...]


@attrs.frozen
class _Skeleton:
    """A component's paths, and the ids of the edges along them. Virtual ids follow the real."""

    kind: Kind
    paths: tuple[Vertices, ...]
    edges: tuple[int, ...]


@witness
class TriconnectedComponents(Blocks):
    """The blocks, and the unique tree of components that each of them is glued from."""

    kind = "triconnected-components"
    _component_counts: Ints
    _kinds: Annotated[Ints, Limits(maximum=len(KINDS) - 1)]
    _virtual_tails: Ints
    _virtual_heads: Ints
    _path_counts: Ints
    _path_lengths: Ints
    _path_vertices: Ints
    _path_edges: Ints

    @cached_property
    def components(self) -> tuple[Component, ...]:
        """Block by block; each comes after its parent in the tree."""
        return self._linked(list(self._skeletons()))

    @cached_property
    def separation_pairs(self) -> tuple[Edge, ...]:
        """The ends of the tree's links, each pair once.

        Two vertices of a polygon that are not adjacent in it separate the graph too. The ends
        of a link may separate no more than parallel edges from the rest.
        """
        pairs = np.sort([self._virtual_tails, self._virtual_heads], axis=0)
        first, second = np.unique(pairs, axis=1)
        return tuple(zip(self._labels(first), self._labels(second), strict=True))

    def split_components(self) -> tuple[Component, ...]:
        """The components, with bonds cut into triple bonds and polygons into triangles.

        Unlike `components`, these are one choice among several.
        """
        new_ids = count(self._graph.size + len(self._virtual_tails))
        return self._linked([part for s in self._skeletons() for part in _split(s, new_ids)])

    def tree(self) -> Any:
        """The SPQR forest as a networkx graph on the indices of `components`.

        Nodes have the attributes `kind` and `component`; edges have `pair`.
        """
        import networkx as nx

        forest = nx.Graph()
        for index, component in enumerate(self.components):
            forest.add_node(index, kind=component.kind, component=component)
            for other, pair in zip(component.neighbours, component.virtual_edges, strict=True):
                if other < index:
                    forest.add_edge(other, index, pair=pair)
        return forest

    def __str__(self) -> str:
        bonds, polygons, rigid = np.bincount(self._kinds, minlength=3).tolist()
        clause = (
            f"{text.counted(bonds, 'bond')}, {text.counted(polygons, 'polygon')} and "
            f"{text.counted(rigid, 'rigid component')} in "
            f"{text.counted(len(self._ear_counts), 'block')}"
        )
        links = len(self._virtual_tails)
        ends = (self._names(v[: text.SHOWN]) for v in (self._virtual_tails, self._virtual_heads))
        pairs = dict.fromkeys(f"{{{u}, {v}}}" for u, v in zip(*ends, strict=True))
        more = " and others" if links > text.SHOWN else ""
        return f"{clause}, linked at {', '.join(pairs)}{more}" if links else clause

    def _skeletons(self) -> Iterator[_Skeleton]:
        paths = runs(self._labels(self._path_vertices), self._path_lengths + 1)
        edges = runs(runs(self._path_edges.tolist(), self._path_lengths), self._path_counts)
        rows = zip(self._kinds.tolist(), runs(paths, self._path_counts), edges, strict=True)
        return (_Skeleton(KINDS[kind], own, tuple(chain(*ids))) for kind, own, ids in rows)

    def _linked(self, skeletons: list[_Skeleton]) -> tuple[Component, ...]:
        size = self._graph.size
        real_edges = edges_of(self._graph, np.arange(size, dtype=np.int32))
        holders: Counter[int] = Counter()  # the sum of the two: given one, it yields the other
        for index, skeleton in enumerate(skeletons):
            holders.update({edge: index for edge in skeleton.edges if edge >= size})
        components = []
        for index, skeleton in enumerate(skeletons):
            steps = zip(skeleton.edges, chain(*map(pairwise, skeleton.paths)), strict=True)
            virtual = {edge: ends for edge, ends in steps if edge >= size}
            ids = tuple(edge for edge in skeleton.edges if edge < size)
            component = Component(
                kind=skeleton.kind,
                vertices=tuple(dict.fromkeys(chain(*skeleton.paths))),
                edges=tuple(real_edges[edge] for edge in ids),
                edge_ids=ids,
                virtual_edges=tuple(virtual.values()),
                neighbours=tuple(holders[edge] - index for edge in virtual),
                paths=skeleton.paths,
            )
            components.append(component)
        return tuple(components)

    def _vertex_columns(self) -> Table:
        order, lengths = self._graph.order, run_totals(self._path_lengths + 1, self._path_counts)
        linked = among(order, np.concatenate([self._virtual_tails, self._virtual_heads]))
        components = self._with_kinds(only_run(order, self._path_vertices, lengths))
        return {**super()._vertex_columns(), **components, "in_separation_pair": linked}

    def _edge_columns(self) -> Table:
        lengths = run_totals(self._path_lengths, self._path_counts)
        components = self._with_kinds(first_run(self._graph.size, self._path_edges, lengths))
        return {**super()._edge_columns(), **components}

    def _with_kinds(self, component: Column) -> Table:
        known, kinds = ~np.ma.getmaskarray(component), np.zeros(len(component), np.int8)
        kinds[known] = self._kinds[component[known]]
        return {"component": component, "component_kind": only_where(known, np.array(KINDS)[kinds])}


def _split(whole: _Skeleton, new_ids: Iterator[int]) -> Iterator[_Skeleton]:
    """Cut off two edges at a time. A polygon becomes a fan of triangles at its first vertex."""
    edges, around = whole.edges, whole.paths[0]
    if whole.kind == "rigid" or len(edges) <= 3:
        yield whole
        return
    opening = edges[0]
    for at in range(1, len(edges) - 1):
        closing = edges[-1] if at == len(edges) - 2 else next(new_ids)
        if whole.kind == "bond":
            paths: tuple[Vertices, ...] = (around, around, around)
        else:
            paths = ((around[0], around[at], around[at + 1], around[0]),)
        yield _Skeleton(whole.kind, paths, (opening, edges[at], closing))
        opening = closing

"""What each kind of witness points at in its graph. A new kind registers here, or marks nothing."""

from collections.abc import Sequence
from functools import singledispatch
from typing import NamedTuple

import numpy as np

from certify import witnesses
from certify.drawing.block_forest import block_forest
from certify.drawing.scene_parts import INK, SLATE, colour, paler
from certify.graph import Graph
from certify.support.arrays import empty, ints, runs
from certify.support.native import Ints
from certify.witnesses.added import AddedWitness
from certify.witnesses.base import Parameterized
from certify.witnesses.data_columns import run_numbers
from certify.witnesses.paths import Paths

Augmentation = witnesses.BiconnectingEdges | witnesses.TwoEdgeConnectingEdges
Routes = witnesses.DisjointPaths | witnesses.PathsAndCut
Packing = witnesses.VertexCoverAndPacking | witnesses.IndependentSetAndPacking
MOST_PATHS = 8  # that have a key each, or are drawn without their graph


class Mark(NamedTuple):
    """Vertices and edges that share a colour. A later mark covers an earlier one."""

    meaning: str  # for the legend, if not empty
    colour: str
    vertices: Sequence[int] = ()
    edges: Sequence[int] = ()
    strong: bool = False  # it stands out, and a map names its members first
    new_edges: Sequence[Sequence[int]] = ()  # the ends of edges that the graph lacks, shown dashed
    bridges: bool = False  # the edges are bridges, which have a style of their own
    ranked: bool = False  # the vertices come worst first, so a crowded map names the first few
    are_ends: bool = False  # a source and a sink, which even a crowded map names
    thickness: float = 1  # of the edges on a map, as a multiple of the usual


def new_edges(tails: Ints, heads: Ints, meaning: str = "new edge") -> Mark:
    """For a kind that proposes edges: they are drawn dashed, and their ends stand out."""
    pairs = np.column_stack([tails, heads])
    return Mark(meaning, colour(1), np.unique(pairs).tolist(), new_edges=pairs.tolist())


class Walk(NamedTuple):
    vertices: Sequence[int]
    edges: Sequence[int]


def walks(witness: Paths, most: int | None = None) -> list[Walk]:
    lengths = witness._lengths[:most]
    steps = int(lengths.sum())
    vertices = runs(witness._vertices[: steps + len(lengths)].tolist(), lengths + 1)
    return list(map(Walk, vertices, runs(witness._edges[:steps].tolist(), lengths)))


def added_edge(witness: witnesses.Witness) -> list[tuple[int, int]]:
    """The ends of the edge that the question adds to the graph, if a path uses one.

    Its id follows the others.
    """
    if not isinstance(witness, Paths) or isinstance(witness, Augmentation):
        return []
    steps = np.flatnonzero(witness._edges == witness._graph.size)[:1]
    starts = steps + np.searchsorted(np.cumsum(witness._lengths), steps, "right")
    return [(int(witness._vertices[at]), int(witness._vertices[at + 1])) for at in starts]


@singledispatch
def marks_of(witness: witnesses.Witness) -> list[Mark]:
    return []


@marks_of.register
def _paths(witness: Paths, noun: str = "") -> list[Mark]:
    return [
        Mark(noun and f"{noun} {index + 1}", colour(index), walk.vertices[1:-1], walk.edges)
        for index, walk in enumerate(walks(witness))
    ]


@marks_of.register
def _ears(witness: witnesses.EarDecomposition) -> list[Mark]:
    return [*_paths(witness, "ear"), Mark("", colour(0), witness._vertices[:1].tolist())]


@marks_of.register
def _augmentation(witness: Augmentation) -> list[Mark]:
    marks = [new_edges(witness._new_tails, witness._new_heads)]
    if isinstance(witness, witnesses.BiconnectingEdges):
        marks.append(Mark("separator", INK, witness._separator.tolist(), strong=True))
    return marks


@marks_of.register
def _growth(witness: witnesses.BarnetteGruenbaumSequence) -> list[Mark]:
    """The first four paths are the K4 subdivision."""
    return [
        Mark("K4", colour(0), walk.vertices, walk.edges)
        if index < 4
        else Mark(f"path {index - 3}", colour(index - 3), walk.vertices[1:-1], walk.edges)
        for index, walk in enumerate(walks(witness))
    ]


@marks_of.register
def _chains(witness: witnesses.ChainDecomposition) -> list[Mark]:
    return [_bridges(witness.bridge_ids), *_paths(witness, "chain")]


@marks_of.register
def _subdivision(
    witness: witnesses.K4Subdivision | witnesses.K23Subdivision | witnesses.K5Subdivision,
) -> list[Mark]:
    return [*_paths(witness), Mark("branch vertex", INK, witness._branches().tolist(), strong=True)]


@marks_of.register
def _sides(witness: witnesses.K33Subdivision) -> list[Mark]:
    near, far = (side.tolist() for side in witness._sides())
    sides = Mark("one side", INK, near, strong=True), Mark("other side", SLATE, far, strong=True)
    return [*_paths(witness), *sides]


@marks_of.register
def _pieces(witness: witnesses.PendantPieces, first_colour: int = 0) -> list[Mark]:
    pieces = runs(witness._pieces.tolist(), witness._piece_sizes)
    return [
        *(
            _part(witness, f"hanging part {index + 1}", colour(first_colour + index), piece)
            for index, piece in enumerate(pieces)
        ),
        Mark("where a part hangs", INK, witness._attachments.tolist(), strong=not first_colour),
    ]


@marks_of.register
def _theta4(witness: witnesses.Theta4Subdivision) -> list[Mark]:
    pieces = marks_of.dispatch(witnesses.PendantPieces)(witness, first_colour=6)
    return [*pieces[:-1], *marks_of.dispatch(witnesses.K4Subdivision)(witness)]


@marks_of.register
def _disconnection(witness: witnesses.Disconnection) -> list[Mark]:
    return [_part(witness, "cut off", colour(0), witness._side.tolist())]


@marks_of.register
def _separator(witness: witnesses.Separator) -> list[Mark]:
    return [
        _part(witness, "cut off", colour(0), witness._side.tolist()),
        Mark("removed", colour(1), witness._separator.tolist(), strong=True),
    ]


@marks_of.register
def _bridge(witness: witnesses.Bridge) -> list[Mark]:
    return [
        _part(witness, "cut off", colour(0), witness._side.tolist()),
        Mark("bridge", colour(1), edges=[witness.edge_id], bridges=True),
    ]


@marks_of.register
def _two_edges(witness: witnesses.TwoEdgeCut) -> list[Mark]:
    return [
        _part(witness, "cut off", colour(0), witness._side.tolist()),
        Mark("removed", colour(1), edges=witness.edge_ids),
    ]


def route_colour(index: int) -> str:
    """Not the colour of a cut, nor the one most like it."""
    return colour(index + (index > 0) + (index > 1))


def _ends_of(witness: Parameterized) -> Mark:
    ends = [witness._parameters["source"], witness._parameters["sink"]]
    return Mark("source and sink", INK, ends, strong=True, are_ends=True)


def _cut_edges(meaning: str, edges: Sequence[int]) -> Mark:
    return Mark(meaning, colour(1), edges=edges, strong=True, thickness=1.7)


@marks_of.register
def _routes(witness: Routes) -> list[Mark]:
    noun = "path" if len(witness._lengths) <= MOST_PATHS else ""
    paths = marks_of.dispatch(Paths)(witness, noun)
    marks = [mark._replace(colour=route_colour(index)) for index, mark in enumerate(paths)]
    if isinstance(witness, witnesses.PathsAndCut):
        marks.append(Mark("cut", colour(1), witness._separator.tolist(), strong=True))
        marks.append(_cut_edges("cut", witness.cut_edge_ids))
    return [*marks, _ends_of(witness)]


@marks_of.register
def _least_separator(witness: witnesses.SeparatorAndFans) -> list[Mark]:
    return marks_of.dispatch(witnesses.Separator)(witness)


@marks_of.register
def _lightest_cut(witness: witnesses.MinimumCut) -> list[Mark]:
    side = _induced(witness, "cut off", colour(0), witness._side.tolist())
    return [side, _cut_edges("cut", witness.cut_edge_ids)]


@marks_of.register
def _flow(witness: witnesses.FlowAndCut) -> list[Mark]:
    return [
        Mark("source's side", paler(colour(2), 0.45), witness._side.tolist()),
        Mark("flow", colour(0), edges=np.flatnonzero(witness._rounded_flow()).tolist()),
        _cut_edges("cut, full", witness.cut_edge_ids),
        _ends_of(witness),
    ]


@marks_of.register
def _unbounded(witness: witnesses.InfinitePath) -> list[Mark]:
    path = Mark("infinite capacity", colour(0), witness._vertices.tolist(), witness.edge_ids)
    return [path, _ends_of(witness)]


@marks_of.register
def _three_edges(witness: witnesses.ThreeEdgeComponents) -> list[Mark]:
    """A vertex that is alone stays grey, as do the edges between two components."""
    marks = _classes(witness._graph, witness._class_vertices, witness._class_sizes)
    several = sorted((m for m in marks if len(m.vertices) > 1), key=lambda m: -len(m.vertices))
    return [mark._replace(colour=colour(index)) for index, mark in enumerate(several)]


@marks_of.register
def _blocks(witness: witnesses.Blocks) -> list[Mark]:
    """The largest block has the first colour."""
    forest, edges = block_forest(witness), witness.block_edge_ids
    cyclic = (block for block in forest.largest_first() if len(edges[block]) > 1)
    marks = [Mark("", colour(k), forest.blocks[b], edges[b]) for k, b in enumerate(cyclic)]
    cuts = Mark("cut vertex", INK, forest.worst_cut_vertices(), strong=True, ranked=True)
    return [*marks, _bridges(witness.bridge_ids), cuts]


def _bridges(edges: Sequence[int]) -> Mark:
    return Mark("bridge", INK, edges=edges, bridges=True)


@marks_of.register
def _partition(witness: witnesses.TwoPartition) -> list[Mark]:
    marks = []
    for index, part in enumerate(np.split(witness._order, witness._split)):
        marks.append(_induced(witness, f"part {index + 1}", colour(index), part.tolist()))
        marks.append(Mark("", colour(index), [int(witness._order[-index])], strong=True))
    return marks


@marks_of.register
def _cycle(
    witness: witnesses.OddCycle | witnesses.DirectedCycle | witnesses.ChordlessCycle,
) -> list[Mark]:
    return [Mark("", colour(1), *walks(witness)[0])]


@marks_of.register
def _tree(
    witness: witnesses.SpanningTree | witnesses.DepthFirstTree | witnesses.BreadthFirstTree,
) -> list[Mark]:
    vertices = witness._vertices.tolist()
    tree = Mark("tree", colour(0), vertices, witness.edge_ids)
    return [tree, Mark("root", INK, vertices[:1], strong=True)]


@marks_of.register
def _forest(witness: witnesses.SpanningForest) -> list[Mark]:
    return _classes(witness._graph, witness._vertices, witness._sizes)


@marks_of.register
def _lightest(witness: witnesses.MinimumSpanningForest) -> list[Mark]:
    return [Mark("forest", colour(0), range(witness._graph.order), witness.edge_ids)]


@marks_of.register
def _two_colours(witness: witnesses.Bipartition) -> list[Mark]:
    everything = Mark("", colour(0), range(witness._graph.order), strong=True)
    return [everything, Mark("", colour(1), witness._side.tolist(), strong=True)]


@marks_of.register
def _colours(witness: witnesses.ChordalColoring) -> list[Mark]:
    return [
        _induced(witness, "largest clique", INK, witness._clique.tolist()),
        *(Mark("", colour(c), [v], strong=True) for v, c in enumerate(witness._colors.tolist())),
    ]


@marks_of.register
def _cover(witness: witnesses.ChordalIndependentSet) -> list[Mark]:
    marks = _classes(witness._graph, witness._cliques, witness._clique_sizes)
    return [*marks, Mark("independent set", INK, [mark.vertices[0] for mark in marks], strong=True)]


@marks_of.register
def _core(witness: witnesses.DegeneracyOrder) -> list[Mark]:
    return [_induced(witness, "core", colour(1), witness._core().tolist())]


@marks_of.register
def _vertex_solution(
    witness: witnesses.OptimalVertices
    | witnesses.IndependentSetAndPacking
    | witnesses.VertexCoverAndPacking,
) -> list[Mark]:
    return [Mark("solution", colour(1), witness._solution.tolist(), strong=True)]


@marks_of.register
def _packing(witness: Packing) -> list[Mark]:
    paying = Mark("edge with an amount", colour(0), edges=np.flatnonzero(witness._amounts).tolist())
    return [paying, *marks_of.dispatch(witnesses.OptimalVertices)(witness)]


@marks_of.register
def _edge_solution(witness: witnesses.OptimalEdges) -> list[Mark]:
    graph, edges = witness._graph, witness._solution
    ends = np.union1d(graph.tails[edges], graph.heads[edges]).tolist()
    return [Mark("solution", colour(1), ends, witness.edge_ids)]


@marks_of.register
def _matching(witness: witnesses.Matching) -> list[Mark]:
    barrier = Mark("barrier", INK, witness._barrier.tolist(), strong=True)
    return [*marks_of.dispatch(witnesses.OptimalEdges)(witness), barrier]


def _classes(graph: Graph, vertices: Ints, sizes: Ints) -> list[Mark]:
    """A colour for each run of `vertices`, which hold each vertex once, and the edges within it."""
    owner = empty(graph.order)
    owner[vertices] = run_numbers(vertices, sizes)
    inner = np.flatnonzero(owner[graph.tails] == owner[graph.heads])
    owners = owner[graph.tails[inner]]
    counts = ints(np.bincount(owners, minlength=len(sizes)))
    edges = runs(inner[np.argsort(owners, kind="stable")].tolist(), counts)
    parts = zip(runs(vertices.tolist(), sizes), edges, strict=True)
    return [Mark("", colour(index), *part) for index, part in enumerate(parts)]


def _induced(witness: witnesses.Witness, meaning: str, shade: str, vertices: Sequence[int]) -> Mark:
    """The vertices, with the edges among them."""
    graph = witness._graph
    inside = np.isin(graph.tails, vertices) & np.isin(graph.heads, vertices)
    return Mark(meaning, shade, vertices, np.flatnonzero(inside).tolist())


def _part(witness: witnesses.Witness, meaning: str, shade: str, vertices: Sequence[int]) -> Mark:
    """The vertices, with all the edges that touch them."""
    graph = witness._graph
    touching = np.isin(graph.tails, vertices) | np.isin(graph.heads, vertices)
    return Mark(meaning, shade, vertices, np.flatnonzero(touching).tolist())


@marks_of.register
def _added(witness: AddedWitness) -> list[Mark]:
    """A colour for each field of vertices or edges."""
    marks = [Mark(key, "", edges=edges.tolist()) for key, edges in witness._of("edges").items()]
    marks += [Mark(key, "", its.tolist()) for key, its in witness._of("vertices").items()]
    return [mark._replace(colour=colour(index)) for index, mark in enumerate(marks)]

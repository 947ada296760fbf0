"""The decomposition of every block into bonds, polygons and rigid components."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice, pairwise
from typing import NamedTuple

from ..fields import require
from ..graph import Graph
from ..witness import Witness
from .ears import check_blocks
from .triconnected import replay

BOND, POLYGON, RIGID = range(3)


class Component(NamedTuple):
    kind: int
    vertices: set[int]
    edges: Sequence[int]


def check_components(graph: Graph, witness: Witness) -> None:
    """Each block is a tree of components, glued along virtual edges that are then removed.

    Every component is of its stated kind, and no two bonds or two polygons are neighbours. Such a
    tree is unique (Tutte, 1966), so these are the triconnected components.
    """
    blocks = check_blocks(graph, witness)
    tails = witness.vertices("virtual_tails")
    extended = graph.plus_edges(tails, witness.vertices("virtual_heads", len(tails)))
    counts = witness.integers("component_counts", count=len(blocks))
    kinds = witness.integers("kinds", RIGID + 1, sum(counts))
    components = _components(extended, witness, kinds)
    links: list[int] = []
    for block, count in zip(blocks, counts, strict=True):
        real = _glue(islice(components, count), extended, graph.size, links)
        expected = sorted(block) if len(block) > 1 else []
        require(sorted(real) == expected, "a block's components do not hold its edges once each")
    each_once = sorted(links) == list(range(graph.size, extended.size))
    require(each_once, "a virtual edge does not link exactly two components")


def _glue(
    components: Iterator[Component], extended: Graph, first_virtual: int, links: list[int]
) -> list[int]:
    """Each component but the first meets those before it in one virtual edge and its two ends.

    So the links form a tree, in which the components that hold any one vertex form a subtree.
    Adds the links to `links`, and returns the real edges.
    """
    placed: set[int] = set()
    waiting: dict[int, int] = {}  # virtual edges seen once, and the kind of their component
    real: list[int] = []
    for kind, vertices, edges in components:
        virtual = [edge for edge in edges if edge >= first_virtual]
        real += [edge for edge in edges if edge < first_virtual]
        require(len(edges) >= 3 or not virtual, "a bond of two edges is not a whole block")
        if placed:
            shared = [edge for edge in virtual if edge in waiting]
            require(len(shared) == 1, "a component is not linked to exactly one earlier one")
            link = shared[0]
            ends = {extended.tails[link], extended.heads[link]}
            require(vertices & placed == ends, "two components share a third vertex")
            neighbour = waiting.pop(link)
            require(neighbour != kind or kind == RIGID, "two bonds or two polygons are neighbours")
            virtual.remove(link)
            links.append(link)
        placed |= vertices
        waiting.update(dict.fromkeys(virtual, kind))
    require(not waiting, "a virtual edge lies in one component only")
    return real


def _components(extended: Graph, witness: Witness, kinds: Sequence[int]) -> Iterator[Component]:
    """Each component is given as paths that show its kind."""
    paths, edges = witness.walks(extended, "path_")
    counts = witness.integers("path_counts", count=len(kinds))
    require(sum(counts) == len(witness.members["path_lengths"]), "the path counts do not add up")

    def component(kind: int, own: list[Sequence[int]]) -> Component:
        own_edges = list(islice(upcoming, sum(map(len, own)) - len(own)))
        require(len(set(own_edges)) == len(own_edges), "a component uses an edge twice")
        vertices = set(chain.from_iterable(own))
        _require_kind(kind, own, len(vertices), len(own_edges))
        return Component(kind, vertices, own_edges)

    upcoming = iter(edges)
    return map(component, kinds, (list(islice(paths, count)) for count in counts))


def _require_kind(kind: int, paths: list[Sequence[int]], order: int, size: int) -> None:
    if kind == BOND:
        parallel = order == 2 and all(len(path) == 2 and path[0] != path[1] for path in paths)
        require(parallel and size >= 2, "a bond is not two or more edges between two vertices")
    elif kind == POLYGON:
        closed = len(paths) == 1 and paths[0][0] == paths[0][-1]
        require(closed and order == size >= 3, "a polygon is not one cycle of three or more edges")
    else:
        replay(paths)
        pairs = {(u, v) if u < v else (v, u) for path in paths for u, v in pairwise(path)}
        require(len(pairs) == size, "a rigid component has parallel edges")

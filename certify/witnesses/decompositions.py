"""Tree decompositions, with a bag for each vertex of an elimination order."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from typing import IO, Annotated, Any, NamedTuple

import numpy as np

from certify.graph import Graph
from certify.support import text
from certify.support.arrays import empty, ints, runs
from certify.support.compressing import compressing
from certify.support.disk_arrays import is_ascending
from certify.support.files import FilePath, atomic_write
from certify.support.native import Ints
from certify.witnesses.base import Limits, Vertices, Witness, witness
from certify.witnesses.data_columns import Table, first_run, positions


class BagLists(NamedTuple):
    """Bag i has the vertex order[i], and the next later_sizes[i] of `later`, which follow it."""

    order: Ints
    later_sizes: Ints
    later: Ints

    @property
    def width(self) -> int:
        return int(self.later_sizes.max(initial=-1))

    def positions(self) -> Ints:
        position = empty(len(self.order))
        position[self.order] = np.arange(len(self.order), dtype=np.int32)
        return position

    def parents(self) -> Ints:
        """The bag of each bag's first later vertex, or the number of bags if it has none."""
        sizes, found = self.later_sizes, np.full(len(self.order), len(self.order), np.int32)
        found[sizes > 0] = self.positions()[self.later[(np.cumsum(sizes) - sizes)[sizes > 0]]]
        return found

    def members(self) -> Ints:
        """Of one bag after the other."""
        return np.insert(self.later, np.cumsum(self.later_sizes) - self.later_sizes, self.order)

    def links(self) -> Ints:
        """The parent of each bag but the last, which adopts the roots of other components."""
        return ints(np.minimum(self.parents(), len(self.order) - 1)[:-1])


class BagTree(NamedTuple):
    """Any tree of bags. Vertex members[k] lies in bag owners[k]; ones[k] is next to others[k]."""

    bags: int
    owners: Ints
    members: Ints
    ones: Ints
    others: Ints


def in_pace_order(graph: Graph) -> Sequence[int]:
    """The vertices that a .td file calls 1, 2, ...: integers ascending, others as they are."""
    labels: Any = graph._columns.labels
    if isinstance(labels, range) or (isinstance(labels, np.ndarray) and is_ascending(labels)):
        return range(graph.order)
    if not all(isinstance(label, int | np.integer) for label in labels):
        return range(graph.order)
    return sorted(range(graph.order), key=labels.__getitem__)


@witness
class Decomposed(Witness):
    """A proof that rests on a tree decomposition, and can lend it as `decomposition=`."""

    _order: Ints
    _later_sizes: Ints
    _later: Ints

    @property
    def width(self) -> int:
        """The size of the largest bag, less 1."""
        return self._lists().width

    def _lists(self) -> BagLists:
        return BagLists(self._order, self._later_sizes, self._later)


@witness
class TreeDecomposition(Decomposed):
    """Bags that bound the treewidth from above, and a minor that bounds it from below."""

    kind = "tree-decomposition"
    _minor_degree: Annotated[Ints, Limits(length=1)]
    _minor_sizes: Ints
    _minor: Ints

    @property
    def lower_bound(self) -> int:
        """No tree decomposition of the graph has a smaller width."""
        return int(self._minor_degree[0]) if self._graph.order else -1

    @cached_property
    def order(self) -> Vertices:
        """Bag i is the last to hold order[i]."""
        return self._labels(self._order)

    @cached_property
    def bags(self) -> tuple[frozenset[Hashable], ...]:
        """One set of vertices for each vertex of `order`."""
        members = self._labels(self._lists().members())
        return tuple(map(frozenset, runs(members, self._later_sizes + 1)))

    @cached_property
    def parents(self) -> tuple[int, ...]:
        """For each bag but the last, the index of a later one. These pairs are the tree's edges."""
        return tuple(self._lists().links().tolist())

    @cached_property
    def minor(self) -> tuple[Vertices, ...]:
        """Disjoint connected sets. Each has edges to at least `lower_bound` others."""
        return runs(self._labels(self._minor), self._minor_sizes)

    def tree(self) -> Any:
        """A networkx tree whose nodes are the bags, as networkx's own heuristics return it."""
        import networkx as nx

        tree = nx.empty_graph(self.bags)
        tree.add_edges_from((self.bags[i], self.bags[up]) for i, up in enumerate(self.parents))
        return tree

    def write_td(self, path: FilePath) -> None:
        """Write the bags in PACE's .td format. That file has no lower bound, and is no proof.

        A name that ends in .gz, .bz2 or .xz gets a compressed file.
        """
        with atomic_write(path) as file:
            self._write_td(file, path)

    def _write_td(self, file: IO[bytes], name: FilePath) -> None:
        with compressing(file, name) as stream:
            stream.writelines(self._td_lines())

    def _td_lines(self) -> Iterator[bytes]:
        order, lists = self._graph.order, self._lists()
        number = empty(order)
        number[ints(in_pace_order(self._graph))] = np.arange(1, order + 1)
        yield b"s td %d %d %d\n" % (order, self.width + 1, order)
        for i, bag in enumerate(runs(number[lists.members()].tolist(), self._later_sizes + 1), 1):
            yield f"b {i} {' '.join(map(str, sorted(bag)))}\n".encode()
        for i, up in enumerate(lists.links().tolist(), 1):
            yield b"%d %d\n" % (i, up + 1)

    def __str__(self) -> str:
        if not self._graph.order:
            return "the graph has no vertices"
        low, high = self.lower_bound, self.width
        bounds = f"treewidth {high:,}" if low == high else f"treewidth between {low:,} and {high:,}"
        bags = f"no bag has more than {text.vertex_count(high + 1)}"
        return f"{bounds}; {bags}" + (f", and a minor has least degree {low:,}" if low else "")

    def _vertex_columns(self) -> Table:
        order = self._graph.order
        return {
            "position": positions(order, self._order),
            "minor_set": first_run(order, self._minor, self._minor_sizes),
        }

"""A decomposition that the caller brings. It is checked here, so that a fault gets a clear name."""

import os
from collections.abc import Iterable, Mapping
from typing import Any, Protocol

import numpy as np

from certify.algorithms.search.searches import connected_components
from certify.algorithms.treewidth.decomposing import bags_of, plain_graph
from certify.errors import InputError
from certify.graph import Graph, edges_of, labels_of, same_edges, vertices_of
from certify.result import Result
from certify.support.arrays import ints, unset
from certify.support.files import FilePath
from certify.support.native import Ints
from certify.witnesses.decompositions import BagLists, BagTree, Decomposed, in_pace_order


class TreeOfBags(Protocol):
    """A networkx graph, whose nodes are sets of vertices or have them in the attribute "bag"."""

    def is_directed(self) -> bool: ...


DecompositionLike = Result | Decomposed | TreeOfBags | tuple[int, TreeOfBags] | FilePath


def adopted(graph: Graph, given: Any) -> BagLists:
    """Each of our bags lies within one of those given."""
    given = given.certificate if isinstance(given, Result) else given
    if isinstance(given, tuple) and len(given) == 2:  # networkx puts the width first
        given = given[1]
    if isinstance(given, str | os.PathLike):
        from certify.formats.pace_td import read_td

        tree = read_td(given, graph.order)
        tree = tree._replace(members=in_pace_order(graph)[tree.members])
    elif isinstance(given, Decomposed):
        tree = _of_certificate(graph, given)
    elif hasattr(given, "is_directed") and isinstance(getattr(given, "nodes", None), Mapping):
        tree = _of_networkx(graph, given)
    else:
        raise InputError(
            "decomposition= takes a result of tree_decomposition, a networkx tree of bags or the "
            f"path of a .td file, not {type(given).__name__}"
        )
    return bags_of(graph, _order_of(graph, tree))


def _of_certificate(graph: Graph, given: Decomposed) -> BagTree:
    lists, bags = given._lists(), np.arange(given._graph.order, dtype=np.int32)
    try:
        members, links = lists.members(), lists.links()
        if not same_edges(graph, given._graph):
            members = _vertices(graph, given._graph.labels)[members]
        return BagTree(len(bags), np.repeat(bags, lists.later_sizes + 1), members, bags[:-1], links)
    except (IndexError, ValueError) as error:
        raise error if isinstance(error, InputError) else _fault("its lists are damaged") from None


def _of_networkx(graph: Graph, tree: Any) -> BagTree:
    bags = [data.get("bag", node) for node, data in tree.nodes.items()]
    for bag in bags:
        if isinstance(bag, str) or not isinstance(bag, Iterable):
            raise _fault(f'its node {bag!r:.60} is no set of vertices, and has no attribute "bag"')
    bags = [set(bag) for bag in bags]
    number = {node: index for index, node in enumerate(tree.nodes)}
    ends = ints([number[end] for edge in tree.edges() for end in edge])
    owners = np.repeat(np.arange(len(bags), dtype=np.int32), ints(list(map(len, bags))))
    members = _vertices(graph, [vertex for bag in bags for vertex in bag])
    return BagTree(len(bags), owners, members, ints(ends[::2]), ints(ends[1::2]))


def _vertices(graph: Graph, labels: Iterable[Any]) -> Ints:
    try:
        return ints(vertices_of(graph, labels))
    except InputError as error:
        raise _fault(str(error)) from None


def _order_of(graph: Graph, tree: BagTree) -> Ints:
    """A vertex is eliminated at its top bag, and the bags are taken from the leaves up."""
    rank, parent = _rooted(tree)
    held = np.sort(tree.owners.astype(np.int64) * graph.order + tree.members)

    def holds(bags: Ints, vertices: Ints) -> Any:
        keys = bags.astype(np.int64) * graph.order + vertices
        return held.take(np.searchsorted(held, keys), mode="clip") == keys

    is_top = ~holds(parent[tree.owners], tree.members)
    tops = np.bincount(tree.members[is_top], minlength=graph.order)
    for vertex in np.flatnonzero(tops != 1)[:1]:
        name = f"vertex {labels_of(graph, ints([vertex]))[0]!r:.60}"
        raise _fault(
            f"the bags with {name} are not connected" if tops[vertex] else f"no bag has {name}"
        )
    top = unset(graph.order)
    top[tree.members[is_top]] = tree.owners[is_top]
    tails, heads = graph.tails, graph.heads
    for edge in np.flatnonzero(~(holds(top[tails], heads) | holds(top[heads], tails)))[:1]:
        u, v = edges_of(graph, ints([edge]))[0]
        raise _fault(f"no bag has both ends of the edge {u!r:.60}-{v!r:.60}")
    return ints(np.argsort(-rank[top], kind="stable"))


def _rooted(tree: BagTree) -> tuple[Ints, Ints]:
    """For each bag, a rank that is greater than its parent's, and that parent or -1."""
    forest = connected_components(plain_graph(tree.ones, tree.others, tree.bags)).certificate
    if len(forest._edges) < len(tree.ones):
        raise _fault("its bags are joined in a cycle")
    rank, parent = unset(tree.bags), unset(tree.bags)
    rank[forest._vertices] = np.arange(tree.bags)
    is_below = rank[tree.ones] > rank[tree.others]
    parent[np.where(is_below, tree.ones, tree.others)] = np.where(is_below, tree.others, tree.ones)
    return rank, parent


def _fault(cause: str) -> InputError:
    return InputError(f"this is no tree decomposition of the graph: {cause}")

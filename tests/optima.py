"""Treewidth, matchings and the named optima, straight from their definitions."""

from functools import cache
from itertools import combinations

import networkx as nx


def treewidth(order, edges):
    """The best elimination order, by trying every vertex as the last of every set."""
    near = [{w for edge in edges if v in edge for w in edge} - {v} for v in range(order)]

    def degree_after(gone, v):
        seen, stack = {v}, [v]
        while stack:
            found = near[stack.pop()] - seen
            seen |= found
            stack += found & gone
        return len(seen - gone) - 1

    @cache
    def width(gone):
        options = (max(width(gone - {v}), degree_after(gone - {v}, v)) for v in gone)
        return min(options, default=-1)

    return width(frozenset(range(order)))


def is_tree_of_bags(vertices, edges, tree):
    holders = {v: [] for v in vertices}
    for bag in tree:
        for v in bag:
            holders[v].append(bag)
    return (
        (not tree or nx.is_tree(tree))
        and all(bags and nx.is_connected(tree.subgraph(bags)) for bags in holders.values())
        and all(any(v in bag for bag in holders[u]) for u, v in edges)
    )


def is_decomposition(order, edges, found):
    """The bags under any certificate that has some."""
    later = iter(found._later.tolist())
    rest = {
        v: [next(later) for _ in range(k)]
        for v, k in zip(found._order.tolist(), found._later_sizes, strict=True)
    }
    bags = {v: frozenset([v, *rest[v]]) for v in rest}
    tree = nx.Graph((bags[v], bags[rest[v][0]] if rest[v] else frozenset()) for v in rest)
    width = max(map(len, tree), default=0) - 1
    return width == found.width and is_tree_of_bags(range(order), edges, tree)


def matching_number(edges):
    @cache
    def most(left):
        if not left:
            return 0
        rest = tuple(edge for edge in left if not set(edge) & set(left[0]))
        return max(most(left[1:]), 1 + most(rest))

    return most(tuple(sorted({tuple(sorted(edge)) for edge in edges if edge[0] != edge[1]})))


def is_independent(order, edges, chosen):
    return not any(u != v and {u, v} <= chosen for u, v in edges)


def is_cover(order, edges, chosen):
    return all(u == v or {u, v} & chosen for u, v in edges)


def is_dominating(order, edges, chosen):
    return len(chosen.union(*(edge for edge in edges if set(edge) & chosen))) == order


def feasible_sets(is_feasible, order, edges):
    parts = (set(part) for size in range(order + 1) for part in combinations(range(order), size))
    return [part for part in parts if is_feasible(order, edges, part)]

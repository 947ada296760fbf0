"""Brute-force answers, straight from the definitions. They share no code with the library.

A graph here is its order and a list of pairs.
"""

from functools import cache
from itertools import combinations


def components(vertices, edges):
    """The vertex sets of the components of the subgraph that `vertices` induce."""
    part = {v: frozenset([v]) for v in vertices}
    for u, v in edges:
        if u in part and v in part and part[u] is not part[v]:
            merged = part[u] | part[v]
            part.update(dict.fromkeys(merged, merged))
    return set(part.values())


def connected_without(order, edges, removed=()):
    return len(components(set(range(order)) - set(removed), edges)) <= 1


def k_connected(order, edges, k):
    cuts = (cut for size in range(k) for cut in combinations(range(order), size))
    return all(connected_without(order, edges, cut) for cut in cuts)


def biconnected(order, edges):
    return order >= 2 and k_connected(order, edges, 2)


def triconnected(order, edges):
    return order >= 4 and k_connected(order, edges, 3)


def bridges(order, edges):
    whole = len(components(range(order), edges))
    without = (edges[:e] + edges[e + 1 :] for e in range(len(edges)))
    return [e for e, rest in enumerate(without) if len(components(range(order), rest)) > whole]


def cut_vertices(order, edges):
    whole = len(components(range(order), edges))
    return [v for v in range(order) if len(components(set(range(order)) - {v}, edges)) > whole]


def blocks(order, edges):
    """Sets of edge ids. Two edges share a block unless removing one vertex parts them."""
    proper = [e for e, (u, v) in enumerate(edges) if u != v]
    signature = {e: [] for e in proper}
    for removed in [None, *range(order)]:
        parts = components(set(range(order)) - {removed}, edges)
        for e in proper:
            end = next(v for v in edges[e] if v != removed)
            signature[e].append(next(part for part in parts if end in part))
    return {frozenset(f for f in proper if signature[f] == signature[e]) for e in proper}


def two_edge_connected(order, edges):
    return order >= 2 and connected_without(order, edges) and not bridges(order, edges)


def pairs(edges):
    return frozenset(frozenset(edge) for edge in edges if edge[0] != edge[1])


def _reduces_to_edge(order, edges, terminals, dangling):
    """Undo compositions: smooth vertices of degree 2, and with `dangling`, prune leaves."""
    left, remaining = set(pairs(edges)), set(range(order)) - set(terminals)
    while True:
        around = {v: [pair for pair in left if v in pair] for v in remaining}
        v = next((v for v in around if len(around[v]) in ((1, 2) if dangling else (2,))), None)
        if v is None:
            return not remaining and left == {frozenset(terminals)}
        remaining.remove(v)
        left -= set(around[v])
        if len(around[v]) == 2:
            left.add(around[v][0] ^ around[v][1])


def series_parallel(order, edges, terminals=None):
    choices = [terminals] if terminals else combinations(range(order), 2)
    return any(_reduces_to_edge(order, edges, pair, dangling=False) for pair in choices)


def generalized_series_parallel(order, edges):
    choices = combinations(range(order), 2)
    return any(_reduces_to_edge(order, edges, pair, dangling=True) for pair in choices)


def outerplanar(order, edges):
    """Try every way to place the vertices along a line with no two edges crossing."""
    neighbours = [{w for pair in pairs(edges) if v in pair for w in pair} for v in range(order)]

    @cache
    def extend(unplaced, visible):
        # `visible` are the placed vertices that no edge covers yet, left to right.
        for v in unplaced:
            rest = unplaced - {v}
            first = next((i for i, u in enumerate(visible) if u in neighbours[v]), len(visible))
            if not any(neighbours[u] & rest for u in visible[first + 1 :]):
                still = tuple(u for u in (*visible[: first + 1], v) if neighbours[u] & rest)
                if extend(rest, still):
                    return True
        return not unplaced

    return extend(frozenset(range(order)), ())


def maximal_outerplanar(order, edges):
    return (order < 2 or len(pairs(edges)) == 2 * order - 3) and outerplanar(order, edges)


def st_numbering(order, edges, s, t):
    return biconnected(order, [*edges, (s, t)])


RECOGNIZERS = {
    oracle.__name__: oracle
    for oracle in (
        biconnected,
        two_edge_connected,
        triconnected,
        series_parallel,
        generalized_series_parallel,
        outerplanar,
        maximal_outerplanar,
    )
}


def independent_spanning_trees(order, edges, root):
    others = [[v] for v in range(order) if v != root]
    return all(connected_without(order, edges, removed) for removed in [[], *others])


def triconnected_components(order, edges):
    """Split each block at any pair that allows it, until none does; then merge.

    Returns sorted triples of kind, vertices and real edge ids.
    """
    ends = dict(enumerate(map(frozenset, edges)))
    todo, done = [set(block) for block in blocks(order, edges) if len(block) > 1], []
    while todo:
        part = todo.pop()
        if (split := _find_split(part, ends)) is None:
            done.append(part)
        else:
            virtual = len(ends)
            ends[virtual], side = split
            todo += [side | {virtual}, part - side | {virtual}]

    def vertices(part):
        return sorted({v for edge in part for v in ends[edge]})

    def kind(part):
        size = len(vertices(part))
        return "bond" if size == 2 else "polygon" if size == len(part) else "rigid"

    for virtual in range(len(edges), len(ends)):
        one, other = (part for part in done if virtual in part)
        if kind(one) == kind(other) != "rigid":
            done = [part for part in done if virtual not in part] + [one ^ other]
    return sorted((kind(p), vertices(p), sorted(e for e in p if e < len(edges))) for p in done)


def _find_split(part, ends):
    """A pair, and some of its separation classes, with two or more edges on each side."""
    for pair in map(frozenset, combinations({v for edge in part for v in ends[edge]}, 2)):
        touching = [(e, f) for e, f in combinations(part, 2) if ends[e] & ends[f] - pair]
        classes = components(part, touching)
        for side in [*classes, *(one | other for one, other in combinations(classes, 2))]:
            if 2 <= len(side) <= len(part) - 2:
                return pair, set(side)
    return None

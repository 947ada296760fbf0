"""Disjoint paths and vertex connectivity, by trying every cut."""

from itertools import combinations, pairwise

from tests import oracles


def reaches(arcs, source, sink):
    seen = {source}
    while more := {v for u, v in arcs if u in seen} - seen:
        seen |= more
    return sink in seen


def arcs_without(edges, directed, vertices=(), edge_ids=()):
    kept = [e for at, e in enumerate(edges) if at not in edge_ids and not set(e) & set(vertices)]
    return kept if directed else kept + [e[::-1] for e in kept]


def _subsets(items):
    return (set(part) for size in range(len(items) + 1) for part in combinations(items, size))


def most_paths(order, edges, directed, source, sink, of):
    """By Menger's theorem, the size of the least cut."""
    arcs, inner = arcs_without(edges, directed), set(range(order)) - {source, sink}
    if of == "edges":
        sides = (part | {source} for part in _subsets(inner))
        return min(sum(u in side and v not in side for u, v in arcs) for side in sides)
    others = [arc for arc in arcs if arc != (source, sink)]
    cuts = (c for c in _subsets(inner) if not reaches(arcs_without(others, True, c), source, sink))
    return len(arcs) - len(others) + len(next(cuts))


def are_routes(order, edges, directed, found, source, sink, of, count=None):
    """All that the certificate says is so, and it has as many paths as it should."""
    most = most_paths(order, edges, directed, source, sink, of)
    used = [edge for ids in found.path_edge_ids for edge in ids]
    inner = [v for path in found.paths for v in path[1:-1]]
    return (
        (most if count is None else min(most, count)) <= len(found.paths) <= most
        and all((p[0], p[-1], len(set(p))) == (source, sink, len(p)) for p in found.paths)
        and all(
            step in arcs_without([edges[edge]], directed)
            for path, ids in zip(found.paths, found.path_edge_ids, strict=True)
            for step, edge in zip(pairwise(path), ids, strict=True)
        )
        and len(set(used)) == len(used)
        and (of == "edges" or len(set(inner)) == len(inner))
        and (found.kind == "disjoint-paths" or _is_cut(edges, directed, found, source, sink, of))
    )


def _is_cut(edges, directed, found, source, sink, of):
    left = arcs_without(edges, directed, found.separator, found.cut_edge_ids)
    are_direct = all(set(edge) == {source, sink} for edge in found.cut_edges)
    return (
        len(found.separator) + len(found.cut_edges) == found.value == len(found.paths)
        and (not found.separator if of == "edges" else are_direct)
        and source in found.side
        and sink not in found.side + found.separator
        and not set(found.side) & set(found.separator)
        and all(v in found.side for u, v in left if u in found.side)
    )


def connectivity(order, edges):
    everything = set(range(order))
    cuts = (c for c in _subsets(everything) if len(oracles.components(everything - c, edges)) > 1)
    return next(map(len, cuts), max(order - 1, 0))


def is_least_separator(order, edges, found):
    if found.value != connectivity(order, edges):
        return False
    if found.separator is None:
        return found.value == max(order - 1, 0) and not found.side
    side, separator = set(found.side), set(found.separator)
    return (
        len(separator) == found.value
        and 0 < len(side) < order - found.value
        and not side & separator
        and all(v in side for u, v in arcs_without(edges, False, separator) if u in side)
    )

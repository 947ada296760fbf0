"""Between two nodes: the paths that share no edge or no node, their number, and a smallest cut."""

from collections.abc import Hashable, Iterable, Iterator
from itertools import combinations, permutations
from typing import Any

import networkx as nx

from certify.algorithms.routes.disjoint import Of, disjoint_paths
from certify.graph import Edge, Graph
from certify.networkx_backend.components import Nodes
from certify.networkx_backend.flow_options import chooses_method, require_ends, unhonoured
from certify.networkx_backend.offers import offer
from certify.networkx_backend.reading import adjacent_pairs, turned_round

Path = list[Hashable]


def by_edges(
    G: Any,
    s: Hashable,
    t: Hashable,
    flow_func: Any = None,
    auxiliary: Any = None,
    residual: Any = None,
    cutoff: Any = None,
) -> str | None:
    if G.is_multigraph():
        return "networkx counts parallel edges as one here"
    return unhonoured(flow_func, auxiliary, residual, cutoff)


def by_nodes(
    G: Any,
    s: Hashable,
    t: Hashable,
    flow_func: Any = None,
    auxiliary: Any = None,
    residual: Any = None,
    cutoff: Any = None,
) -> str | None:
    if s in G and s == t:
        return "s and t are one node, and networkx then counts the cycles through it"
    return unhonoured(flow_func, auxiliary, residual, cutoff)


def by_node_cut(G: Any, s: Hashable, t: Hashable, *args: Any, **kwargs: Any) -> str | None:
    if G.has_edge(t, s) and not G.has_edge(s, t):
        return "networkx gives no cut where an arc leads back from t to s"
    return by_nodes(G, s, t, *args, **kwargs)


def _cutoff_first(objection: Any) -> Any:
    """The functions that give paths take the same options in another order."""

    def declines(
        G: Any,
        s: Hashable,
        t: Hashable,
        flow_func: Any = None,
        cutoff: Any = None,
        auxiliary: Any = None,
        residual: Any = None,
    ) -> Any:
        return objection(G, s, t, flow_func, auxiliary, residual, cutoff)

    return declines


def _proved(graph: Graph, s: Hashable, t: Hashable, of: Of, cutoff: int | None = None) -> Any:
    return disjoint_paths(graph, s, t, of=of, count=cutoff).verify().certificate


def _paths(G: Any, s: Hashable, t: Hashable, of: Of, cutoff: int | None) -> Iterator[Path]:
    require_ends(G, s, t)
    if not (paths := _proved(adjacent_pairs(G), s, t, of, cutoff).paths):
        raise nx.NetworkXNoPath
    yield from map(list, paths)


def _require_keys(G: Any, nodes: Iterable[Hashable]) -> None:
    """Where networkx only looks the nodes up."""
    for node in nodes:
        if node not in G:
            raise KeyError(node)


@offer(20, _cutoff_first(by_edges), chooses_method)
def edge_disjoint_paths(
    G: Any,
    s: Hashable,
    t: Hashable,
    flow_func: Any = None,
    cutoff: int | None = None,
    auxiliary: None = None,
    residual: None = None,
) -> Iterator[Path]:
    if s in G and s == t and not (G[s] and (not G.is_directed() or G.pred[s])):
        raise nx.NetworkXNoPath  # networkx looks at the degrees first
    yield from _paths(G, s, t, "edges", cutoff)


@offer(20, _cutoff_first(by_nodes), chooses_method)
def node_disjoint_paths(
    G: Any,
    s: Hashable,
    t: Hashable,
    flow_func: Any = None,
    cutoff: int | None = None,
    auxiliary: None = None,
    residual: None = None,
) -> Iterator[Path]:
    return _paths(G, s, t, "vertices", cutoff)


@offer(20, by_edges)
def local_edge_connectivity(
    G: Any,
    s: Hashable,
    t: Hashable,
    flow_func: Any = None,
    auxiliary: None = None,
    residual: None = None,
    cutoff: int | None = None,
) -> int:
    require_ends(G, s, t)
    return len(_proved(adjacent_pairs(G), s, t, "edges", cutoff)._lengths)


@offer(20, by_nodes)
def local_node_connectivity(
    G: Any,
    s: Hashable,
    t: Hashable,
    flow_func: Any = None,
    auxiliary: None = None,
    residual: None = None,
    cutoff: int | None = None,
) -> int:
    _require_keys(G, (s, t))
    return len(_proved(adjacent_pairs(G), s, t, "vertices", cutoff)._lengths)


def _cut_next_to_sink(G: Any, s: Hashable, t: Hashable, of: Of) -> Any:
    """That is the one which networkx finds. Ours lies next to the source, so we start from t."""
    return _proved(turned_round(adjacent_pairs(G)), t, s, of)


@offer(20, by_edges)
def minimum_st_edge_cut(
    G: Any,
    s: Hashable,
    t: Hashable,
    flow_func: Any = None,
    auxiliary: None = None,
    residual: None = None,
) -> set[Edge]:
    require_ends(G, s, t)
    found = _cut_next_to_sink(G, s, t, "edges")
    near_sink = set(found.side)
    return {(v, u) if u in near_sink else (u, v) for u, v in found.cut_edges}


@offer(20, by_node_cut)
def minimum_st_node_cut(
    G: Any,
    s: Hashable,
    t: Hashable,
    flow_func: Any = None,
    auxiliary: None = None,
    residual: None = None,
) -> Nodes:
    """As in networkx, it is empty if an edge joins the two, so that no nodes separate them."""
    _require_keys(G, (s, t))
    found = _cut_next_to_sink(G, s, t, "vertices")
    return set() if found.cut_edges else set(found.separator)


def _each_pair(G: Any, nodes: Iterable[Hashable]) -> Iterator[tuple[Hashable, Hashable, int]]:
    graph = adjacent_pairs(G)
    for s, t in (permutations if G.is_directed() else combinations)(nodes, 2):
        _require_keys(G, (s, t))
        yield s, t, _proved(graph, s, t, "vertices").value


@offer(30, lambda G, nbunch=None, flow_func=None: unhonoured(flow_func))
def all_pairs_node_connectivity(
    G: Any, nbunch: Iterable[Hashable] | None = None, flow_func: Any = None
) -> dict[Hashable, dict[Hashable, int]]:
    found: dict[Hashable, dict[Hashable, int]] = {v: {} for v in (G if nbunch is None else nbunch)}
    for s, t, count in _each_pair(G, found):
        found[s][t] = count
        if not G.is_directed():
            found[t][s] = count
    return found


@offer(30, lambda G, flow_func=None: unhonoured(flow_func))
def average_node_connectivity(G: Any, flow_func: Any = None) -> float:
    counts = [count for _, _, count in _each_pair(G, G)]
    return sum(counts) / len(counts) if counts else 0

"""What stays together after removing fewer than k edges."""

from collections.abc import Hashable, Iterator
from math import ceil
from typing import Any

from certify.algorithms.connectivity import biconnectivity
from certify.algorithms.cuts.minimum import edge_connectivity
from certify.algorithms.search import searches
from certify.algorithms.triconnectivity import three_edges
from certify.graph import edge_subgraph
from certify.networkx_backend import components, routes, smallest_cuts
from certify.networkx_backend.components import Nodes
from certify.networkx_backend.offers import has_loops, offer
from certify.networkx_backend.reading import adjacent_pairs
from certify.witnesses.data_columns import among

_RECOGNIZERS: dict[int, Any] = {
    1: searches.connected,
    2: biconnectivity.two_edge_connected,
    3: three_edges.three_edge_connected,
}


def _unproved(G: Any, k: int) -> str | None:
    """A k below 1 is taken, to raise networkx's error."""
    if k > 1 and G.is_directed():
        return "in a directed graph, there is a proof only for k = 1"
    return None if k < 1 or k in _RECOGNIZERS else "there is a proof only for k = 1, 2 and 3"


def _misses_cuts(G: Any, k: int) -> str | None:
    if k > 1 and k != 2 and has_loops(G):
        return "networkx counts a self-loop towards a degree here, and can then miss a cut"
    return None


def _unproved_or_one_node(G: Any, k: int) -> str | None:
    if k == 3 and len(G) == 1:
        return "networkx gives no component here for a graph of one node"
    return _unproved(G, k)


def _no_pair(G: Any, s: Hashable, t: Hashable, k: int) -> str | None:
    return None if s in G and t in G and s != t else "s and t are not two nodes of the graph"


def _one_search(*args: Any, **kwargs: Any) -> str | None:
    k = kwargs["k"] if "k" in kwargs else args[-1]
    return "with k = 1, networkx needs only one search" if k == 1 else None


def _require_positive(k: int) -> None:
    if k < 1:
        raise ValueError(f"k must be positive, not {k}")


@offer(20, _misses_cuts, _one_search)
def is_k_edge_connected(G: Any, k: int) -> bool:
    _require_positive(k)
    if k not in _RECOGNIZERS:
        return bool(smallest_cuts.proved(edge_connectivity, G).value >= k)
    return bool(_RECOGNIZERS[k](adjacent_pairs(G)).verify()) and len(G) > 1


@offer(20, _no_pair, _one_search)
def is_locally_k_edge_connected(G: Any, s: Hashable, t: Hashable, k: int) -> bool:
    _require_positive(k)
    return bool(routes.local_edge_connectivity(G, s, t, cutoff=ceil(min(k, len(G)))) >= k)


@offer(20, _unproved_or_one_node, _one_search)
def k_edge_components(G: Any, k: int) -> Iterator[Nodes]:
    """Like networkx, it refuses a wrong k before the first `next`."""
    _require_positive(k)
    if G.is_directed():
        find = components.strongly_connected_components
    else:
        find = {1: components.connected_components, 2: bridge_components, 3: _three_edge_classes}[k]
    found: Iterator[Nodes] = find(G)
    return found


@offer(20)
def bridge_components(G: Any) -> Iterator[Nodes]:
    graph = adjacent_pairs(G)
    bridges = biconnectivity.blocks(graph).verify().certificate._bridges
    rest = edge_subgraph(graph, ~among(graph.size, bridges))
    yield from map(set, searches.connected_components(rest).verify().certificate.components)


def _three_edge_classes(G: Any) -> Iterator[Nodes]:
    found = three_edges.three_edge_connected_components(adjacent_pairs(G))
    yield from map(set, found.verify().certificate.components)

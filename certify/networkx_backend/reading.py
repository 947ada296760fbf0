"""A networkx graph as a `Graph`, with its nodes and its edges in networkx's order."""

from collections.abc import Hashable
from typing import Any

import networkx as nx

from certify.graph import Graph
from certify.inputs import Columns
from certify.inputs.libraries import from_networkx
from certify.inputs.networkx_adjacency import NO_WEIGHT, edges_in


def adjacent_pairs(G: Any) -> Graph:
    """With one edge for all that are parallel, which is quicker to read."""
    directed = G.is_directed()
    tails, heads, labels, _ = edges_in(G, directed, NO_WEIGHT)
    return Graph(Columns(tails, heads, labels, directed, two_way=not directed))


def every_edge(G: Any) -> Graph:
    return Graph(from_networkx(G, NO_WEIGHT)) if G.is_multigraph() else adjacent_pairs(G)


def turned_round(graph: Graph) -> Graph:
    """With each arc reversed."""
    if not graph.directed:
        return graph
    return Graph(Columns(graph.heads, graph.tails, graph._columns.labels, True))


def edge_values(G: Any, attribute: Any, default: float) -> list[Any]:
    """The weights or capacities of a cut. networkx does not look at those of self-loops."""
    return [0 if u == v else data.get(attribute, default) for u, v, data in G.edges(data=True)]


def require_root(G: Any, root: Hashable) -> None:
    if root not in G:
        raise nx.NodeNotFound(f"Root node {root} is not in graph")


def require_nodes(G: Any, message: str = "Connectivity is undefined for the null graph.") -> None:
    if not len(G):
        raise nx.NetworkXPointlessConcept(message)

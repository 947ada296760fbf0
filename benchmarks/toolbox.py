"""Searches, orders, chordal graphs and spanning forests, beside igraph, rustworkx and SciPy."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

import certify
from benchmarks import families
from benchmarks.families import Edges
from benchmarks.measure import seconds, table
from benchmarks.peers import igraph_graph, rustworkx_graph

Peer = Callable[[Any], object]


class Case(NamedTuple):
    """The peers get the graph that they have built; None where a library lacks the function."""

    problem: str
    graph: str
    igraph: Peer | None
    rustworkx: Peer | None
    directed: bool = False


def graphs(n: int) -> dict[str, Edges]:
    random = families.random_biconnected(n)
    shapes = {
        "random": random,
        "grid": families.grid(n),
        "3-tree": families.stacked_triangulation(n),
        "DAG": np.sort(random[random[:, 0] != random[:, 1]]),
    }
    return {name: families.shuffled(edges) for name, edges in shapes.items()}


def weights(size: int) -> Any:
    return np.random.default_rng(0).random(size)


def cases() -> list[Case]:
    import igraph
    import rustworkx as rx

    base = igraph.GraphBase  # the plain lists of the C library, without the wrappers' objects
    return [
        Case("breadth_first_search", "random", lambda g: g.bfs(0), lambda g: rx.bfs_layers(g, [0])),
        Case("depth_first_search", "random", lambda g: g.dfs(0), lambda g: rx.dfs_edges(g, 0)),
        Case("connected", "random", base.is_connected, rx.is_connected),
        Case("connected_components", "random", base.connected_components, rx.connected_components),
        Case("bipartite", "grid", base.is_bipartite, rx.is_bipartite),
        Case("bipartite", "random", base.is_bipartite, rx.is_bipartite),
        Case("acyclic", "DAG", base.is_dag, rx.is_directed_acyclic_graph, True),
        Case("acyclic", "random", base.is_dag, rx.is_directed_acyclic_graph, True),
        Case(
            "strongly_connected_components",
            "random",
            base.connected_components,
            rx.strongly_connected_components,
            True,
        ),
        Case("degeneracy", "3-tree", base.coreness, rx.core_number),
        Case("chordal", "3-tree", base.is_chordal, None),
        Case("chordal", "grid", base.is_chordal, None),
        # Neither peer has these optima, so they are set beside the bare test for chordality.
        Case("chordal_coloring", "3-tree", base.is_chordal, None),
        Case("chordal_independent_set", "3-tree", base.is_chordal, None),
        Case(
            "minimum_spanning_forest",
            "random",
            lambda g: g.spanning_tree(weights(g.ecount()).tolist(), return_tree=False),
            partial(rx.minimum_spanning_edges, weight_fn=float),
        ),
    ]


# The function of scipy.sparse.csgraph, and its arguments after the matrix.
SCIPY: dict[str, tuple[Any, ...]] = {
    "breadth_first_search": ("breadth_first_order", 0, False),
    "depth_first_search": ("depth_first_order", 0, False),
    "connected": ("connected_components", False),
    "connected_components": ("connected_components", False),
    "strongly_connected_components": ("connected_components", True, "strong"),
    "minimum_spanning_forest": ("minimum_spanning_tree",),
}


def run(scale: float) -> None:
    n = int(10**6 * scale)
    table(
        f"Time with a certificate at {n:,} vertices, as a ratio to a peer's without one",
        ["function", "graph", "ms", "/ igraph", "/ rustworkx", "/ SciPy"],
        _rows(graphs(n)),
    )


def _rows(edges_of: dict[str, Edges]) -> Iterator[list[object]]:
    for case in cases():
        edges = edges_of[case.graph]
        ours = seconds(_ours, case, edges)
        yield [
            *(case.problem, case.graph, round(1000 * ours)),
            ours / seconds(_igraph, case, edges) if case.igraph else "-",
            ours / seconds(_rustworkx, case, edges) if case.rustworkx else "-",
            ours / seconds(_scipy, case, edges) if case.problem in SCIPY else "-",
        ]


def _ours(case: Case, edges: Edges) -> object:
    arguments: list[object] = [0] if case.problem.endswith("search") else []
    if case.problem == "minimum_spanning_forest":
        arguments = [weights(len(edges))]
    return getattr(certify, case.problem)(certify.Graph(edges, directed=case.directed), *arguments)


def _igraph(case: Case, edges: Edges) -> object:
    graph = igraph_graph(edges, case.directed)
    return case.igraph and case.igraph(graph), graph


def _rustworkx(case: Case, edges: Edges) -> object:
    weighted = case.problem == "minimum_spanning_forest"
    graph = rustworkx_graph(edges, case.directed, weights(len(edges)) if weighted else None)
    return case.rustworkx and case.rustworkx(graph), graph


def _scipy(case: Case, edges: Edges) -> object:
    from scipy.sparse import csgraph, csr_array

    name, *arguments = SCIPY[case.problem]
    weighted, order = case.problem == "minimum_spanning_forest", int(edges.max()) + 1
    values = weights(len(edges)) if weighted else np.ones(len(edges))
    matrix = csr_array((values, tuple(edges.T.astype(np.int32))), shape=(order, order))
    return getattr(csgraph, name)(matrix, *arguments)

"""The peers, each from an (m, 2) array to its unproved answer, by its fastest documented route."""

from typing import Any

from benchmarks.families import Edges


def _order(edges: Edges) -> int:
    return int(edges.max()) + 1


def rustworkx_graph(edges: Edges, directed: bool = False, weights: Any = None) -> Any:
    import rustworkx

    graph = rustworkx.PyDiGraph() if directed else rustworkx.PyGraph()
    if weights is None:
        graph.extend_from_edge_list(list(zip(*edges.T.tolist(), strict=True)))
    else:
        rows = zip(*edges.T.tolist(), weights.tolist(), strict=True)
        graph.extend_from_weighted_edge_list(list(rows))
    return graph


def igraph_graph(edges: Edges, directed: bool = False) -> Any:
    import igraph

    pairs = zip(*edges.T.tolist(), strict=True)  # three times as fast as passing the array
    return igraph.Graph(n=_order(edges), edges=pairs, directed=directed)


def networkx_graph(edges: Edges) -> Any:
    import networkx

    return networkx.Graph(edges.tolist())


def rustworkx_blocks(edges: Edges) -> Any:
    import rustworkx

    return rustworkx.biconnected_components(rustworkx_graph(edges))


def igraph_blocks(edges: Edges) -> Any:
    """The method of the base class, which skips the conversion of edge sets to a vertex cover."""
    import igraph

    return igraph.GraphBase.biconnected_components(igraph_graph(edges))


def networkx_blocks(built: Any) -> Any:
    import networkx

    return list(networkx.biconnected_components(built))


def boyer_planar(edges: Edges) -> Any:
    return _boyer(edges, "", "EMBEDFLAGS_PLANAR")


def boyer_outerplanar(edges: Edges) -> Any:
    return _boyer(edges, "gp_ExtendWith_Outerplanarity", "EMBEDFLAGS_OUTERPLANAR")


def boyer_k4_search(edges: Edges) -> Any:
    return _boyer(edges, "gp_ExtendWith_K4Search", "EMBEDFLAGS_SEARCHFORK4")


def _boyer(edges: Edges, extension: str, mode: str) -> Any:
    import planarity

    graph = planarity.Graph()
    graph.gp_EnsureEdgeCapacity(len(edges))
    graph.gp_EnsureVertexCapacity(_order(edges))
    if extension:
        getattr(graph, extension)()
    add_edge = graph.gp_AddEdge
    for u, v in zip(*(edges + graph.gp_LowerBoundVertices()).T.tolist(), strict=True):
        add_edge(u, 0, v, 0)
    return graph.gp_Embed(getattr(planarity, mode)), graph


def ogdf_spqr(edges: Edges) -> Any:
    import ogdf

    graph = ogdf.Graph()
    nodes = [graph.new_node() for _ in range(_order(edges))]
    for u, v in zip(*edges.T.tolist(), strict=True):
        graph.new_edge(nodes[u], nodes[v])
    return ogdf.spqr_tree_summary(graph), graph


def milp_optimum(problem: str, edges: Edges) -> int:
    """With HiGHS's default gap of 1e-4, so that it may stop short of the optimum."""
    import numpy as np
    from scipy import optimize, sparse

    n, m = _order(edges), len(edges)
    rows = sparse.csr_array((np.ones(2 * m), (np.arange(2 * m) // 2, edges.ravel())), (m, n))
    if problem == "minimum_dominating_set":
        rows = sparse.csr_array((np.ones(m), edges.T), (n, n))
        rows = rows + rows.T + sparse.eye_array(n)
    sign, bounds = (-1, (0, 1)) if problem == "maximum_independent_set" else (1, (1, np.inf))
    constraints = optimize.LinearConstraint(rows, *bounds)
    found = optimize.milp(np.full(n, sign), constraints=constraints, integrality=1, bounds=(0, 1))
    return round(sign * float(found.fun))


def networkx_width(edges: Edges) -> int:
    from networkx.algorithms.approximation import treewidth_min_degree

    return int(treewidth_min_degree(networkx_graph(edges))[0])


def rustworkx_matching(edges: Edges) -> Any:
    import rustworkx

    return rustworkx.max_weight_matching(rustworkx_graph(edges), max_cardinality=True)

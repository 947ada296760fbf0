"""networkx's functions through our backend, converted and verified, beside networkx's own."""

import functools
import subprocess
import sys
from collections.abc import Iterator
from typing import Any

import networkx as nx
import numpy as np

from benchmarks import families
from benchmarks.measure import seconds, table
from certify.networkx_backend.offers import OFFERS

SIZES = (30, 300, 3000, 10**5)
HOMES = nx, nx.bipartite, nx.connectivity, nx.dag, nx.planarity
ACYCLIC = "has_cycle", "is_directed_acyclic_graph", "topological_sort"
FLOWS = "maximum_flow", "maximum_flow_value", "minimum_cut", "minimum_cut_value"
ROUTES = (
    *("edge_disjoint_paths", "local_edge_connectivity", "minimum_st_edge_cut"),
    *("node_disjoint_paths", "local_node_connectivity", "minimum_st_node_cut"),
)
WHOLE_CUTS = (
    *("edge_connectivity", "minimum_edge_cut", "stoer_wagner"),
    *("node_connectivity", "minimum_node_cut"),
)
ALL_PAIRS = "all_pairs_node_connectivity", "average_node_connectivity"
FAMILIES = {
    **dict.fromkeys(["color", "sets", "is_bipartite"], families.grid),
    **dict.fromkeys(["is_tree", "is_forest", "k_edge_augmentation"], families.random_tree),
    "is_chordal": families.stacked_triangulation,
    **dict.fromkeys(["is_k_edge_connected", "is_locally_k_edge_connected"], families.prism),
    **dict.fromkeys([*WHOLE_CUTS, *ALL_PAIRS], families.torus),
    "get_counterexample": families.triangulation_plus_edge,
}
SLOWEST = {"is_chordal": 3000, "get_counterexample": 300}  # networkx takes quadratic time
SLOWEST |= {"is_k_edge_connected": 300, "k_edge_components": 300}
SLOWEST |= dict.fromkeys(WHOLE_CUTS, 300) | dict.fromkeys(ALL_PAIRS, 30)
SLOWEST |= dict.fromkeys([*FLOWS, *ROUTES], 3000)
REQUIRED: dict[str, dict[str, Any]] = {
    **{name: {"_s": 0, "_t": 3, "capacity": "weight"} for name in FLOWS},
    **{name: {"s": 0, "t": 3} for name in ROUTES},
    "node_connected_component": {"n": 0},
    "is_k_edge_connected": {"k": 3},
    "is_locally_k_edge_connected": {"s": 0, "t": 1, "k": 3},
    "k_edge_components": {"k": 3},
    "k_edge_augmentation": {"k": 2},
}


def function_named(name: str) -> Any:
    return next(getattr(home, name) for home in HOMES if hasattr(home, name))


def graph_for(name: str, n: int) -> tuple[str, Any]:
    """One on which networkx cannot stop early."""
    family = FAMILIES.get(name, families.delaunay)
    arcs = 1 if name in ACYCLIC else 2 if "strongly" in name or "weakly" in name else 0
    return family.__name__, _built(family, n, arcs)


@functools.lru_cache(len(SIZES))
def _built(family: families.Family, n: int, arcs_for_an_edge: int) -> Any:
    edges = family(n)
    if arcs_for_an_edge == 2:
        edges = np.concatenate([edges, edges[:, ::-1]])
    graph = nx.DiGraph() if arcs_for_an_edge else nx.Graph()
    weights = np.random.default_rng(0).random(len(edges)).tolist()
    graph.add_weighted_edges_from(zip(*families.shuffled(edges).T.tolist(), weights, strict=True))
    return graph


def ratio(name: str, graph: Any, *arguments: object) -> float:
    function = function_named(name)
    rounds = range(max(1, 1000 // len(graph)) if name not in SLOWEST else 1)

    def answer(backend: str) -> None:
        for _ in rounds:
            found = function(graph, *arguments, **REQUIRED.get(name, {}), backend=backend)
            found = list(found) if isinstance(found, Iterator) else found

    return seconds(answer, "certify") / seconds(answer, "networkx")


def run(scale: float) -> None:
    sizes = [*SIZES[:-1], int(SIZES[-1] * scale)]
    table(
        "Through the backend, as a ratio to networkx's own time",
        ["function", "graph", *(f"n = {n:,}" for n in sizes), "chosen from"],
        (_row(name, sizes) for name in OFFERS),
    )
    n = max(int(1000 * scale), 30)
    family, graph = graph_for("get_counterexample", n)
    table(
        "check_planarity with its counterexample, likewise",
        ["graph", "n", "ratio"],
        [[family, n, f"{ratio('check_planarity', graph, True):.5f}"]],
    )
    table("`import networkx`, in ms", ["in all", "of which ours"], [_import_times()])


def _row(name: str, sizes: list[int]) -> list[object]:
    cells: list[object] = []
    for n in sizes:
        if n > SLOWEST.get(name, n):
            cells.append("")
            continue
        family, graph = graph_for(name, n)
        cells.append(ratio(name, graph))
    least = OFFERS[name].least_order
    return [name, family, *cells, "never" if least is None else least]


def _import_times() -> list[object]:
    program = (
        "import importlib.metadata, time; now = time.perf_counter; start = now()\n"
        "importlib.import_module('_certify_networkx').backend_info(); ours = now() - start\n"
        "import networkx; print(1000 * (now() - start), 1000 * ours)"
    )
    runs = [subprocess.check_output([sys.executable, "-c", program]).split() for _ in range(9)]
    return [min(map(float, column)) for column in zip(*runs, strict=True)]

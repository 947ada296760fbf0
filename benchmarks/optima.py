"""Tree decompositions, the named optima, matchings and formulas: each solved and verified."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import certify
from benchmarks import families, peers
from benchmarks.families import Edges, Family
from benchmarks.measure import seconds, table

NAMED: list[Callable[..., certify.Result]] = [
    certify.maximum_independent_set,
    certify.minimum_vertex_cover,
    certify.minimum_dominating_set,
]
NARROW = [families.partial_3_tree, families.grid_of_6_rows]
DOMINATED = "forall vertex v: v in X or exists vertex u in X: adj(u, v)"
THREE_COLOURS = (
    "exists vertices A, B: forall vertex u, v: not (u in A and u in B) and "
    "(adj(u, v) -> not ((u in A <-> v in A) and (u in B <-> v in B)))"
)
# Each with the named problem that is the same, or the nearest.
FORMULAS = {
    "independent set": ("max vertices X: forall vertex u, v in X: not adj(u, v)", NAMED[0]),
    "domination": (f"min vertices X: {DOMINATED}", NAMED[2]),
    "3-colouring": (THREE_COLOURS, NAMED[0]),
    "connected domination": (f"min vertices X: connected(X) and {DOMINATED}", NAMED[2]),
}


def run(scale: float) -> None:
    small, middle, large = (max(100, int(n * scale)) for n in (10**4, 10**5, 10**6))
    table(
        f"A partial 3-tree of {middle:,} vertices, beside scipy.optimize.milp",
        ["problem", "ms", "/ milp", "optimum", "milp's value"],
        (_milp_row(function, _edges(families.partial_3_tree, middle)) for function in NAMED),
    )
    table(
        f"Growth from {middle:,} to {large:,} vertices",
        ["problem", "graph", "ms", "ms, large", "growth / that of blocks"],
        (row for family in NARROW for row in _growth_rows(family, middle, large)),
    )
    table(
        f"Decompositions and matchings at {small:,} vertices",
        [
            *("graph", "width", "networkx's", "/ treewidth_min_degree"),
            *("matching, ms", "/ rustworkx"),
        ],
        (
            _peer_row(family, small)
            for family in [*NARROW, families.series_parallel, families.grid, families.delaunay]
        ),
    )
    table(
        f"Formulas on series-parallel graphs of {small:,}, {middle:,} and {large:,} vertices",
        ["formula", "ms", "ms", "ms", f"/ named problem, at {small:,}", f"at {middle:,}"],
        (_formula_row(name, small, middle, large) for name in FORMULAS),
    )


def _edges(family: Family, n: int) -> Edges:
    return families.shuffled(family(n))


def _verified(function: Callable[..., certify.Result], edges: Edges, *arguments: Any) -> float:
    return seconds(lambda: function(edges, *arguments).verify())


def _milp_row(function: Callable[..., certify.Result], edges: Edges) -> list[object]:
    values: list[int] = []
    peer = seconds(lambda: values.append(peers.milp_optimum(function.__name__, edges)))
    ours, optimum = _verified(function, edges), function(edges).certificate.value
    return [function.__name__, round(1000 * ours), f"{ours / peer:.3f}", optimum, values[0]]


def _growth_rows(family: Family, *sizes: int) -> Iterator[list[object]]:
    graphs = [_edges(family, n) for n in sizes]
    for function in certify.tree_decomposition, *NAMED:
        before, after = map(partial(_verified, function), graphs)
        blocks_before, blocks_after = map(partial(_verified, certify.blocks), graphs)
        growth = after / before / (blocks_after / blocks_before)
        yield [
            function.__name__,
            family.__name__,
            round(1000 * before),
            round(1000 * after),
            growth,
        ]


def _peer_row(family: Family, n: int) -> list[object]:
    edges, widths = _edges(family, n), list[int]()
    networkx = seconds(lambda: widths.append(peers.networkx_width(edges)))
    ratio = _verified(certify.tree_decomposition, edges) / networkx
    matching = _verified(certify.maximum_matching, edges)
    return [
        *(family.__name__, certify.tree_decomposition(edges).certificate.width, widths[0]),
        *(f"{ratio:.3f}", 1000 * matching),
        f"{matching / seconds(peers.rustworkx_matching, edges):.4f}",
    ]


def _formula_row(name: str, *sizes: int) -> list[object]:
    text, named = FORMULAS[name]
    function: Any = certify.optimize if text.startswith(("min", "max")) else certify.satisfies
    graphs = [_edges(families.series_parallel, n) for n in sizes]
    times = [_verified(function, edges, text) for edges in graphs]
    ratios = [times[at] / _verified(named, graphs[at]) for at in (0, 1)]
    return [name, *(round(1000 * time) for time in times), *map(round, ratios)]

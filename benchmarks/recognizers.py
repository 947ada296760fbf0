"""Blocks, outerplanarity and series-parallel recognition beside their peers, and the checker."""

from collections.abc import Iterator

import certify
from benchmarks import families, peers
from benchmarks.measure import in_new_process, peak_growth, seconds, table

SIZES = (10**5, 10**6)
CHECKED = (
    certify.blocks,
    certify.biconnected,
    certify.outerplanar,
    certify.series_parallel,
    certify.generalized_series_parallel,
)


def run(scale: float) -> None:
    sizes = [int(n * scale) for n in SIZES]
    table(
        "Time to an answer with its proof, as a ratio to a peer's answer without one",
        [
            *("graph", "n", "blocks, ms", "blocks / rustworkx", "blocks / igraph"),
            *("outerplanar / planarity", "SP / K4 search", "GSP / K4 search"),
        ],
        (_find_row(family, n) for n in sizes for family in families.MAIN),
    )
    table(
        "Time of verify(), as a ratio to networkx's biconnected_components on a built graph",
        ["graph", "n", "networkx, ms", *(function.__name__ for function in CHECKED)],
        (_verify_row(family, n) for n in sizes for family in families.MAIN),
    )
    n = int(10**7 * scale)
    table(
        f"Peak bytes per edge at {n:,} vertices, with the default stack",
        ["graph", *(function.__name__ for function in CHECKED)],
        _memory_rows(n),
    )


def _find_row(family: families.Family, n: int) -> list[object]:
    edges = families.shuffled(family(n))
    blocks, k4_search = seconds(certify.blocks, edges), seconds(peers.boyer_k4_search, edges)
    return [
        *(family.__name__, n, round(1000 * blocks)),
        blocks / seconds(peers.rustworkx_blocks, edges),
        blocks / seconds(peers.igraph_blocks, edges),
        seconds(certify.outerplanar, edges) / seconds(peers.boyer_outerplanar, edges),
        seconds(certify.series_parallel, edges) / k4_search,
        seconds(certify.generalized_series_parallel, edges) / k4_search,
    ]


def _verify_row(family: families.Family, n: int) -> list[object]:
    edges = families.shuffled(family(n))
    peer = seconds(peers.networkx_blocks, peers.networkx_graph(edges))
    ratios = [seconds(function(edges).verify) / peer for function in CHECKED]
    return [family.__name__, n, round(1000 * peer), *ratios]


def _memory_rows(n: int) -> Iterator[list[object]]:
    for family in (families.path, families.cycle, families.fan, families.star):
        figures = [in_new_process(bytes_per_edge, f.__name__, family, n) for f in CHECKED]
        yield [family.__name__, *figures]


def bytes_per_edge(function: str, family: families.Family, n: int) -> int:
    """The caller's own array is counted too."""
    edges = families.shuffled(family(n))
    return round((peak_growth(getattr(certify, function), edges) + edges.nbytes) / len(edges))

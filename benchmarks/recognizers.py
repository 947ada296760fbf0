"""Blocks, outerplanarity and series-parallel recognition beside their peers."""

from collections.abc import Callable, Iterator

import certify
from benchmarks import families, peers
from benchmarks.measure import in_new_process, peak_growth, seconds, table

SIZES = (10**5, 10**6)
FUNCTIONS = (
    certify.blocks,
    certify.biconnected,
    certify.outerplanar,
    certify.series_parallel,
    certify.generalized_series_parallel,
)


def run(scale: float) -> None:
    sizes = [int(n * scale) for n in SIZES]
    peers_header = ["blocks / rustworkx", "blocks / igraph", "outerplanar / planarity"]
    table(
        "Solved and verified (and solved alone), as a ratio to a peer's answer without a proof",
        ["graph", "n", "blocks, ms", *peers_header, "SP / K4 search", "GSP / K4 search"],
        (_row(family, n) for n in sizes for family in families.MAIN),
    )
    n = int(10**7 * scale)
    table(
        f"Peak bytes per edge at {n:,} vertices, with the default stack",
        ["graph", *(function.__name__ for function in FUNCTIONS)],
        _memory_rows(n),
    )


def _row(family: families.Family, n: int) -> list[object]:
    edges = families.shuffled(family(n))
    blocks, k4_search = _times(certify.blocks, edges), seconds(peers.boyer_k4_search, edges)
    pairs = [
        (blocks, seconds(peers.rustworkx_blocks, edges)),
        (blocks, seconds(peers.igraph_blocks, edges)),
        (_times(certify.outerplanar, edges), seconds(peers.boyer_outerplanar, edges)),
        (_times(certify.series_parallel, edges), k4_search),
        (_times(certify.generalized_series_parallel, edges), k4_search),
    ]
    ratios = [f"{verified / peer:.2f} ({solved / peer:.2f})" for (verified, solved), peer in pairs]
    return [family.__name__, n, round(1000 * blocks[0]), *ratios]


def _times(function: Callable[..., certify.Result], edges: families.Edges) -> tuple[float, float]:
    return seconds(lambda: function(edges).verify()), seconds(function, edges)


def _memory_rows(n: int) -> Iterator[list[object]]:
    for family in (families.path, families.cycle, families.fan, families.star):
        figures = [in_new_process(bytes_per_edge, f, family, n) for f in FUNCTIONS]
        yield [family.__name__, *figures]


def bytes_per_edge(function: Callable[..., object], family: families.Family, n: int) -> int:
    """The caller's own array is counted too."""
    edges = families.shuffled(family(n))
    return round((peak_growth(function, edges) + edges.nbytes) / len(edges))

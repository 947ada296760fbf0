"""Triconnected components with all their proofs: beside OGDF, and as the graph grows."""

import resource

import certify
from benchmarks import families, peers
from benchmarks.measure import in_new_process, seconds, table
from benchmarks.recognizers import bytes_per_edge

HARD = [
    *(families.wheel, families.prism, families.k3n, families.random_cubic),
    *(families.stacked_triangulation, families.k4_chain, families.k4_book),
    *(families.cubed_path, families.fan, families.block_chain),
]


def run(scale: float) -> None:
    small, middle, large = (max(100, int(n * scale)) for n in (10**4, 10**5, 10**6))
    table(
        f"Triconnected components at {middle:,} vertices",
        ["graph", "ms", "solved / OGDF", "solved and verified / OGDF"],
        (_peer_row(family, middle) for family in families.MAIN),
    )
    table(
        f"Time as a multiple of that for blocks, at {small:,} and {large:,} vertices",
        [
            *("graph", "finding, small", "large", "growth"),
            *("checking, small", "large", "growth", "peak bytes per edge"),
        ],
        (_growth_row(family, small, large) for family in HARD),
    )


def _peer_row(family: families.Family, n: int) -> list[object]:
    edges = families.shuffled(family(n))
    ours = seconds(certify.triconnected_components, edges)
    checking = seconds(certify.triconnected_components(edges).verify)
    # OGDF takes biconnected graphs only, so it gets a chain of blocks with the ends joined.
    closed = (
        families.shuffled(families.closed(family(n))) if not certify.biconnected(edges) else edges
    )
    ogdf = _ogdf_seconds(closed)
    return [family.__name__, round(1000 * ours), ours / ogdf, (ours + checking) / ogdf]


def _ogdf_seconds(edges: families.Edges) -> float:
    """OGDF recurses, so it runs in a process that inherits the largest stack allowed."""
    limits = resource.getrlimit(resource.RLIMIT_STACK)
    resource.setrlimit(resource.RLIMIT_STACK, (limits[1], limits[1]))
    try:
        return in_new_process(seconds, peers.ogdf_spqr, edges)
    finally:
        resource.setrlimit(resource.RLIMIT_STACK, limits)


def _growth_row(family: families.Family, small: int, large: int) -> list[object]:
    (find_small, check_small), (find, check) = _multiples(family, small), _multiples(family, large)
    return [
        *(family.__name__, find_small, find, find / find_small),
        *(check_small, check, check / check_small),
        in_new_process(bytes_per_edge, certify.triconnected_components, family, large),
    ]


def _multiples(family: families.Family, n: int) -> tuple[float, float]:
    """Finding over finding blocks, and checking over checking blocks."""
    edges = families.shuffled(family(n))
    ours, blocks = certify.triconnected_components, certify.blocks
    finding = seconds(ours, edges) / seconds(blocks, edges)
    return finding, seconds(ours(edges).verify) / seconds(blocks(edges).verify)

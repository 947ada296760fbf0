"""Planarity beside Boyer's suite, its growth beside that of `blocks`, and its memory."""

import certify
from benchmarks import families, peers
from benchmarks.measure import in_new_process, seconds, table
from benchmarks.recognizers import bytes_per_edge

MAIN = [
    families.delaunay,
    families.grid,
    families.stacked_triangulation,
    families.moebius_ladder,
    families.triangulation_plus_edge,
]
# Vertices of huge degree, deep trees, many blocks, parallel edges, and huge obstructions.
AWKWARD = [
    families.fan,
    families.double_wheel,
    families.k2n,
    families.k3n,
    families.k4_book,
    families.k4_chain,
    families.cubed_path,
    families.prism,
    families.maximal_outerplanar,
    families.block_chain,
    families.random_tree,
    families.tripled_cycle,
    families.subdivided_k5,
    families.torus,
    families.random_cubic,
]
LARGE = [families.path, families.grid, families.cubed_path, families.moebius_ladder]


def run(scale: float) -> None:
    sizes = [int(n * scale) for n in (10**5, 10**6)]
    table(
        "Planarity, solved and verified, beside `planarity`, whose proof nothing checks",
        ["graph", "n", "witness", "ms", "time / planarity", "solved alone"],
        (_beside_boyer(family, n) for n in sizes for family in MAIN),
    )
    table(
        f"Time as a multiple of `blocks`, both verified, at {sizes[0]:,} and {sizes[1]:,} vertices",
        ["graph", "shuffled", "shuffled, larger", "in order", "in order, larger"],
        (_beside_blocks(family, sizes) for family in MAIN + AWKWARD),
    )
    n = int(10**7 * scale)
    table(
        f"Peak bytes per edge at {n:,} vertices, solved and verified, with the default stack",
        ["graph", "bytes"],
        ([each.__name__, in_new_process(bytes_per_edge, _planar, each, n)] for each in LARGE),
    )


def _planar(edges: families.Edges) -> certify.Result:
    return certify.planar(edges).verify()


def _blocks(edges: families.Edges) -> certify.Result:
    return certify.blocks(edges).verify()


def _beside_boyer(family: families.Family, n: int) -> list[object]:
    edges = families.shuffled(family(n))
    ours, peer = seconds(_planar, edges), seconds(peers.boyer_planar, edges)
    kind, solved = certify.planar(edges).certificate.kind, seconds(certify.planar, edges)
    return [family.__name__, n, kind, round(1000 * ours), ours / peer, solved / peer]


def _beside_blocks(family: families.Family, sizes: list[int]) -> list[object]:
    graphs = list(map(family, sizes))
    graphs[:0] = map(families.shuffled, graphs)
    return [family.__name__, *(seconds(_planar, g) / seconds(_blocks, g) for g in graphs)]

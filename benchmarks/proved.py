"""certify-check-proved beside certify-check, compiled and plain, on each kind of witness."""

import os
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

import certify
import certify.succinct
from benchmarks import families
from benchmarks.checking import CERTIFY_CHECK, OUTERPLANAR, RANDOM
from benchmarks.families import Edges, Family
from benchmarks.low_memory import ring_with_a_k4
from benchmarks.measure import table, whole_process

BUILT = Path(__file__).parents[1] / "build" / "certify-check-proved"
PROVED = Path(os.environ.get("CERTIFY_PROVED_CHECKER") or BUILT).absolute()
MISSING = f"{PROVED} is missing: run `make proofs`, or set CERTIFY_PROVED_CHECKER"

Solver = Callable[[certify.Graph], certify.Result]


def theta(n: int) -> Edges:
    """Three paths between two vertices: the K2,3 subdivision is all of it."""
    return np.concatenate([families.cycle(n - 1), [[0, n - 1], [n - 1, n // 2]]])


def theta_with_tails(n: int) -> Edges:
    """An edge hangs on each of two of the paths."""
    return np.concatenate([theta(n - 2), [[n // 4, n - 2], [3 * n // 4, n - 1]]])


def between_terminals(graph: certify.Graph) -> certify.Result:
    """They are the ends of the first edge."""
    s, t = graph.labels[graph.tails[0]], graph.labels[graph.heads[0]]
    return certify.series_parallel(graph, terminals=(s, t))


# Every kind of witness that a large graph can have.
CASES: list[tuple[Solver, Family]] = [
    (certify.biconnected, RANDOM),
    (certify.biconnected, families.block_chain),
    (certify.biconnected, families.roads),
    (certify.two_edge_connected, RANDOM),
    (certify.two_edge_connected, families.path),
    (certify.triconnected, families.stacked_triangulation),
    (certify.triconnected_components, OUTERPLANAR),
    (certify.triconnected_components, families.delaunay),
    (certify.three_edge_connected, families.prism),
    (certify.three_edge_connected, families.grid),
    (certify.series_parallel, families.series_parallel),
    (between_terminals, families.series_parallel),
    (certify.series_parallel, ring_with_a_k4),
    (certify.series_parallel, families.random_tree),
    (certify.series_parallel, theta_with_tails),
    (certify.generalized_series_parallel, families.block_chain),
    (certify.outerplanar, OUTERPLANAR),
    (certify.succinct.outerplanar, OUTERPLANAR),
    (certify.outerplanar, theta),
    (certify.maximal_outerplanar, OUTERPLANAR),
    (certify.succinct.maximal_outerplanar, OUTERPLANAR),
    (certify.maximal_outerplanar, families.cycle),
    (certify.planar, families.delaunay),
    (certify.planar, families.moebius_ladder),
    (certify.planar, families.subdivided_k5),
]


def run(scale: float) -> None:
    if not PROVED.is_file():
        print(f"\n{MISSING}")
        return
    n = max(100, int(10**6 * scale))
    figures = ["seconds", "time / plain", "time / compiled", "peak memory / compiled"]
    table(
        f"certify-check-proved at {n:,} vertices, and its ratios to certify-check: whole processes",
        ["problem", "witness", "graph", "file", *figures],
        _rows(n),
    )


def results(n: int) -> Iterator[tuple[certify.Result, Family]]:
    for solve, family in CASES:
        yield solve(certify.Graph(families.shuffled(family(n)))), family


def _rows(n: int) -> Iterator[list[object]]:
    for result, family in results(n):
        problem = ", with ".join([result.problem, *result.parameters])
        for suffix in ".certb", ".json":
            with tempfile.TemporaryDirectory() as folder:
                result.save(path := Path(folder, f"proof{suffix}"))
                figures = _figures(str(path))
            yield [problem, result.certificate.kind, family.__name__, suffix, *figures]


def _figures(path: str) -> list[object]:
    try:
        taken, peak = whole_process([str(PROVED), path])
    except subprocess.CalledProcessError as failure:
        return [f"NOT VERIFIED: exit code {failure.returncode}", "", "", ""]
    compiled, compiled_peak = whole_process([*CERTIFY_CHECK, path])
    plain, _ = whole_process([*CERTIFY_CHECK, "--plain", path], repeats=1)
    return [taken, taken / plain, taken / compiled, peak / compiled_peak]

"""What it costs to believe an answer: `verify`, `certify-check`, and both on two threads."""

import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import certify
from benchmarks import families
from benchmarks.families import Edges, Family
from benchmarks.measure import seconds, table, whole_process
from benchmarks.toolbox import weights
from certify.result.problems import PROBLEMS


def dag(n: int) -> Edges:
    edges = families.random_biconnected(n)
    return np.sort(edges[edges[:, 0] != edges[:, 1]])


RANDOM, OUTERPLANAR = families.random_biconnected, families.maximal_outerplanar
CHORDAL: list[Family] = [families.stacked_triangulation, families.grid]
# For each problem, graphs with a large proof, and with each answer. The others get RANDOM.
GRAPHS: dict[str, list[Family]] = {
    "biconnected": [RANDOM, families.block_chain],
    "two-edge-connected": [RANDOM, families.path],
    "triconnected": [families.stacked_triangulation, OUTERPLANAR],
    "series-parallel": [families.series_parallel, families.grid],
    "generalized-series-parallel": [OUTERPLANAR],
    "outerplanar": [OUTERPLANAR, families.grid],
    "maximal-outerplanar": [OUTERPLANAR],
    "planar": [families.delaunay, families.moebius_ladder],
    "blocks": [RANDOM, families.block_chain],
    "triconnected-components": [OUTERPLANAR, families.delaunay],
    "three-edge-connected": [families.prism, families.grid],
    "three-edge-connected-components": [OUTERPLANAR],
    "bipartite": [families.grid, RANDOM],
    "acyclic": [dag, RANDOM],
    "degeneracy": [families.stacked_triangulation],
    "chordal": CHORDAL,
    "chordal-coloring": CHORDAL[:1],
    "chordal-independent-set": CHORDAL[:1],
}
CERTIFY_CHECK = [sys.executable, "-m", "checkers"]
THREADED = ["blocks", "outerplanar", "triconnected-components", "connected-components", "chordal"]


def run(scale: float) -> None:
    small, large = (max(100, int(n * scale)) for n in (10**5, 10**6))
    table(
        "Time of verify(), as a ratio to solving",
        ["problem", "graph", "answer", f"at {small:,}", f"at {large:,}"],
        (
            [name, family.__name__, *_ratios(name, family, small, large)]
            for name, problem in PROBLEMS.items()
            if all(argument.is_parameter for argument in problem.arguments)  # the others: `optima`
            for family in GRAPHS.get(name, [RANDOM])
        ),
    )
    table(
        f"certify-check on an SPQR tree of {large:,} vertices, as a whole process",
        ["graph", "file", "option", "time / solving", "peak bytes per edge"],
        _command_rows(large),
    )
    table(
        f"Two graphs of {large:,} vertices, solved and verified: one thread's time / two threads'",
        ["problem", "graph", "gain"],
        ([name, GRAPHS.get(name, [RANDOM])[0].__name__, _gain(name, large)] for name in THREADED),
    )


def solver(name: str, family: Family, n: int) -> Callable[[], certify.Result]:
    """It starts from an array of edges each time, so that no work is kept from an earlier call."""
    edges, problem = families.shuffled(family(n)), PROBLEMS[name]
    order = int(edges.max()) + 1
    values: dict[str, Any] = {"s": 0, "t": 1, "sizes": (1, order - 1), "source": 0, "root": 0}
    values["sink"] = 1
    arguments = {each.keyword: values[each.keyword] for each in problem.arguments if each.required}
    arguments |= {"weight": weights(len(edges))} if problem.weighted else {}
    arguments |= {key: weights(len(edges)) for key in problem.capacities}
    graph = partial(certify.Graph, edges, directed=problem.direction == "required")
    return lambda: problem.function(graph(), **arguments)


def _ratios(name: str, family: Family, *sizes: int) -> list[object]:
    ratios = []
    for n in sizes:
        solve = solver(name, family, n)
        ratios.append(seconds((result := solve()).verify) / seconds(solve))
    return ["yes" if result else "no", *ratios]


def _command_rows(n: int) -> Iterator[list[object]]:
    for family in GRAPHS["triconnected-components"]:
        solve = solver("triconnected-components", family, n)
        solving, result = seconds(solve), solve()
        for suffix, options in (".certb", []), (".json", []), (".certb", ["--plain"]):
            with tempfile.TemporaryDirectory() as folder:
                result.save(path := Path(folder, f"proof{suffix}"))
                taken, peak = whole_process([*CERTIFY_CHECK, str(path), *options])
            figures = [taken / solving, round(peak / result.graph.size)]
            yield [family.__name__, suffix, "".join(options), *figures]


def _gain(name: str, n: int) -> float:
    solve = solver(name, GRAPHS.get(name, [RANDOM])[0], n)

    def twice(threads: int) -> None:
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(lambda _: solve().verify(), range(2)))

    return seconds(twice, 1) / seconds(twice, 2)

"""Vertex connectivity, solved and verified from arrays: beside igraph, and on large graphs."""

import math
import multiprocessing
import time
from collections.abc import Callable
from functools import partial

import numpy as np

import certify
from benchmarks import families
from benchmarks.families import Edges
from benchmarks.measure import in_new_process, seconds, status_bytes, table
from benchmarks.peers import igraph_graph

PATIENCE = 10  # seconds, after which igraph is given up


def regular(n: int, degree: int) -> Edges:
    """Random cycles through all the vertices. Where one repeats an edge, a vertex is moved."""
    chance, pairs = np.random.default_rng(0), np.empty(0, np.int64)
    for _ in range(degree // 2):
        tour = chance.permutation(n)
        while (repeats := np.isin(keys := np.sort(tour[families.cycle(n)]) @ [n, 1], pairs)).any():
            swapped = [repeats.argmax(), chance.integers(n)]
            tour[swapped] = tour[swapped[::-1]]
        pairs = np.concatenate([pairs, keys])
    return np.column_stack(np.divmod(pairs, n))


def ring(n: int, degree: int) -> Edges:
    """Each vertex of a cycle is adjacent to those nearest to it, so half of all paths are long."""
    v = np.arange(n)
    return np.concatenate([np.column_stack([v, (v + gap + 1) % n]) for gap in range(degree // 2)])


def tube(n: int) -> Edges:
    """A long torus, five vertices round."""
    cell = np.arange(n - n % 5).reshape(-1, 5)
    steps = (np.column_stack([cell.ravel(), np.roll(cell, 1, axis).ravel()]) for axis in (0, 1))
    return np.concatenate(list(steps))


def clusters(n: int) -> Edges:
    """Two 8-regular halves and five edges between them, so the least degree is not the answer."""
    half, links = regular(n // 2, 8), np.arange(5)
    return np.concatenate([half, half + n // 2, np.column_stack([links, links + n // 2])])


FAMILIES: dict[str, Callable[[int], Edges]] = {
    "torus": families.torus,
    "tube": tube,
    "4-regular": partial(regular, degree=4),
    "6-regular": partial(regular, degree=6),
    "10-regular": partial(regular, degree=10),
    "ring of degree 6": partial(ring, degree=6),
    "ring of degree 10": partial(ring, degree=10),
    "two clusters": clusters,
}


def run(scale: float) -> None:
    small, medium, large = (max(60, int(n * scale)) for n in (225, 400, 10**5))
    table(
        f"Vertex connectivity, in ms; igraph is given up after {PATIENCE} s",
        ["graph", "vertices", "value", "solved and verified", "igraph", "ratio"],
        (_peer_row(name, n) for name in FAMILIES for n in sorted({small, medium})),
    )
    table(
        f"Solved and verified at {large:,} vertices; the memory is the peak of the whole process",
        ["graph", "value", "seconds", "steps of the proof, per vertex", "MiB"],
        (in_new_process(_large_row, name, large) for name in FAMILIES),
    )


def _verified(edges: Edges) -> certify.witnesses.SeparatorAndFans:
    return certify.vertex_connectivity(edges).verify().certificate


def _peer_row(name: str, n: int) -> list[object]:
    edges = families.shuffled(FAMILIES[name](n))
    value, ours = _verified(edges).value, seconds(_verified, edges)
    row: list[object] = [name, int(edges.max()) + 1, value, 1000 * ours]
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        pool.apply(_igraph, [families.cycle(3)])  # so that its start does not count
        try:
            their_value, theirs = pool.apply_async(_igraph, [edges]).get(PATIENCE)
        except multiprocessing.TimeoutError:
            return [*row, f"over {1000 * PATIENCE:,}", f"under {_ratio(ours / PATIENCE)}"]
    if their_value != value:
        raise AssertionError(f"{name}: igraph answers {their_value}, and the proof shows {value}")
    return [*row, round(1000 * theirs), _ratio(ours / theirs)]


def _ratio(ratio: float) -> str:
    return f"{ratio:.{max(0, 1 - math.floor(math.log10(ratio)))}f}"


def _igraph(edges: Edges) -> tuple[int, float]:
    start = time.perf_counter()
    return igraph_graph(edges).vertex_connectivity(), time.perf_counter() - start


def _large_row(name: str, n: int) -> list[object]:
    edges = families.shuffled(FAMILIES[name](n))
    found = _verified(edges)
    steps = len(found._steps) / n
    return [name, found.value, seconds(_verified, edges), steps, status_bytes("VmHWM") >> 20]

"""The algorithms on a lent matrix, beside the ordinary functions on the same matrix."""

import tracemalloc
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

import certify
from benchmarks import families
from benchmarks.measure import seconds, table

SEARCHES: list[tuple[str, dict[str, bool]]] = [
    ("breadth_first_search", {}),
    ("depth_first_search", {}),
    ("depth_first_search", {"lexicographic": True}),
]


def run(scale: float) -> None:
    tiny, small, large = (max(100, int(n * scale)) for n in (10**4, 10**5, 10**6))
    table(
        f"Searches on random graphs of average degree 8, with {small:,} and {large:,} vertices",
        ["search", "graph", "peak KiB", "large", "growth in bits/vertex", "/ ordinary", "large"],
        _search_rows(small, large),
    )
    slow = [
        ("breadth_first_search", families.grid, small),
        ("breadth_first_search", families.path, tiny),
        ("minimum_spanning_forest", random_graph, tiny),
    ]
    table("Where it is slow", ["problem", "graph", "n", "seconds", "/ ordinary"], map(_slow, slow))


def random_graph(n: int, degree: int = 4) -> families.Edges:
    return np.random.default_rng(0).integers(0, n, (degree * n, 2))


def _matrix(edges: families.Edges, directed: bool) -> Any:
    from scipy import sparse

    n = int(edges.max()) + 1
    weights = np.random.default_rng(0).random(len(edges)) + 1
    matrix = sparse.csr_array((weights, edges.T.astype(np.int32)), (n, n))
    return matrix if directed else matrix + matrix.T


def _search_rows(*sizes: int) -> Iterator[list[object]]:
    for directed in False, True:
        matrices = [_matrix(random_graph(n, 8 if directed else 4), directed) for n in sizes]
        for name, options in SEARCHES[: 2 if directed else 3]:
            peaks, ratios = [], []
            for matrix in matrices:
                lent = {"transpose": matrix.T.tocsr()} if directed else {}
                search = partial(getattr(certify.in_place, name), matrix, 0, **lent, **options)
                ratios.append(seconds(search) / seconds(getattr(certify, name), matrix, 0))
                peaks.append(_peak(search))
            growth = 8 * (peaks[1] - peaks[0]) / (sizes[1] - sizes[0])
            title, kind = ", ".join([name, *options]), "directed" if directed else "undirected"
            yield [title, kind, *(peak // 1024 for peak in peaks), growth, *ratios]


def _peak(work: Any) -> int:
    """All that Python and NumPy allocate. The kernels have no other source of memory."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def _slow(case: tuple[str, families.Family, int]) -> list[object]:
    name, family, n = case
    arguments = [_matrix(families.shuffled(family(n)), False), *[0] * name.endswith("search")]
    ours = seconds(getattr(certify.in_place, name), *arguments)
    return [
        name,
        family.__name__,
        n,
        ours,
        round(ours / seconds(getattr(certify, name), *arguments)),
    ]

"""Minimum cuts, solved and verified: beside the peers' bare answers, and the size of the proof."""

import multiprocessing
import time
import warnings
from collections.abc import Callable, Iterator
from importlib import import_module
from multiprocessing.connection import Connection
from typing import Any

import numpy as np

import certify
from benchmarks import families, peers
from benchmarks.families import Edges
from benchmarks.measure import in_new_process, seconds, status_bytes, table
from certify.witnesses.base import body_of

Instance = tuple[Edges, Any]  # and the weights, or None
PATIENCE = 2  # seconds for each peer, or 10 times our own if that is more


def regular(n: int, degree: int = 6, seed: int = 0) -> Edges:
    """Random Hamiltonian cycles, which may double an edge or two."""
    chance = np.random.default_rng(seed)
    return np.concatenate([chance.permutation(n)[families.cycle(n)] for _ in range(degree // 2)])


def clusters(n: int, count: int = 10, degree: int = 16) -> Edges:
    """A ring of random regular graphs, with three edges from each to the next."""
    size, chance = n // count, np.random.default_rng(0)
    starts = size * np.arange(count)
    inner = regular(size, degree) + starts[:, None, None]
    between = chance.integers(size, size=(3, count, 2)) + starts[families.cycle(count)]
    return np.concatenate([inner.reshape(-1, 2), between.reshape(-1, 2)])


def ring_of_clusters(n: int) -> Edges:
    return clusters(n, n // 20, 8)


# For each family: its edges, and the range of its weights.
FAMILIES: dict[str, tuple[families.Family, tuple[int, int] | None]] = {
    "torus": (families.torus, None),
    "6-regular": (regular, None),
    "10 clusters": (clusters, None),
    "ring of clusters of 20": (ring_of_clusters, None),
    "torus, weights 1 to 100": (families.torus, (1, 100)),
    "6-regular, weights 1 to 100": (regular, (1, 100)),
    "10 clusters, weights 1 to 100": (clusters, (1, 100)),
}
LONG_WAYS: dict[str, tuple[families.Family, tuple[int, int] | None]] = {
    "cycle": (families.cycle, None),
    "cycle, weights 10^6 to 2 * 10^6": (families.cycle, (10**6, 2 * 10**6)),
    "torus, weights 90 to 100": (families.torus, (90, 100)),
    "ring of clusters, weights 50 to 100": (ring_of_clusters, (50, 100)),
}


def run(scale: float) -> None:
    small, large = (max(100, int(n * scale)) for n in (4000, 10**5))
    table(
        f"Solved and verified, and the peers' bare answers, in ms. A peer has {PATIENCE} s, or 10 "
        "times ours. If it gives up on a graph, it is not asked about the larger one",
        ["graph", "vertices", "certify", *PEERS, "ratio to the fastest"],
        (row for name in FAMILIES for row in _peer_rows(name, small, large)),
    )
    table(
        f"The proof on {large:,} vertices",
        ["graph", "value", "steps per edge", "ms", "ms with weights / 10", "peak MiB"],
        ([name, *in_new_process(_proof_row, name, large)] for name in FAMILIES | LONG_WAYS),
    )


def instance(name: str, n: int) -> Instance:
    family, bounds = (FAMILIES | LONG_WAYS)[name]
    edges, chance = families.shuffled(family(n)), np.random.default_rng(1)
    return edges, bounds and chance.integers(*bounds, len(edges), endpoint=True)


def _verified(edges: Edges, weights: Any) -> Any:
    return certify.minimum_cut(edges, weights).verify().certificate


def _igraph(edges: Edges, weights: Any) -> Callable[[], Any]:
    capacity = None if weights is None else weights.tolist()
    return lambda: peers.igraph_graph(edges).mincut(capacity=capacity).value


def _rustworkx(edges: Edges, weights: Any) -> Callable[[], Any]:
    import rustworkx

    def value() -> Any:
        graph = peers.rustworkx_graph(edges, weights=weights)
        found: Any = rustworkx.stoer_wagner_min_cut(graph, None if weights is None else float)
        return found[0]

    return value


def _viecut(edges: Edges, weights: Any) -> Callable[[], Any]:
    """Its exact algorithm, on one thread. It is handed its adjacency arrays ready made."""
    import scipy.sparse

    chszlablib = import_module("chszlablib")
    entries = np.ones(len(edges), np.int64) if weights is None else weights
    matrix = scipy.sparse.coo_array((entries, edges.T), shape=[edges.max() + 1] * 2)
    rows = (matrix + matrix.T).tocsr()
    graph = chszlablib.Graph.from_csr(rows.indptr, rows.indices, edge_weights=rows.data)
    return lambda: chszlablib.Decomposition.mincut(graph, "exact", threads=1).cut_value


PEERS = {"igraph": _igraph, "rustworkx": _rustworkx, "VieCut": _viecut}


def _peer_rows(name: str, *sizes: int) -> Iterator[list[object]]:
    asked = list(PEERS)
    for n in sizes:
        graph = instance(name, n)
        ours, value = seconds(_verified, *graph), _verified(*graph).value
        patience = max(PATIENCE, 10 * ours)
        times = {peer: _peer_seconds(peer, graph, value, patience) for peer in asked}
        finished = {peer: its for peer, its in times.items() if its is not None}
        cells = dict.fromkeys(PEERS, "not asked") | dict.fromkeys(asked, "gave up")
        cells |= {peer: f"{1000 * its:,.0f}" for peer, its in finished.items()}
        fastest = min(finished.values(), default=patience)
        bound = "" if finished else "below "
        ratio = f"{bound}{ours / fastest:.3f}" if asked else "none finishes"
        yield [name, n, 1000 * ours, *cells.values(), ratio]
        asked = list(finished)


def _peer_seconds(peer: str, graph: Instance, value: int, patience: float) -> float | None:
    """In a process of its own, since none of them can be interrupted."""
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_ask, args=(peer, graph, theirs))
    process.start()
    theirs.close()
    try:
        ours.recv()  # it is ready
        if not ours.poll(patience):
            return None
        answer, elapsed = ours.recv()
    finally:
        process.kill()
        process.join()
    if answer != value:
        raise AssertionError(f"{peer} answers {answer}, and the verified value is {value}")
    return float(elapsed)


def _ask(peer: str, graph: Instance, pipe: Connection) -> None:
    PEERS[peer](families.cycle(4), None)()  # so that no import is timed
    solve = PEERS[peer](*graph)
    pipe.send(None)
    start = time.perf_counter()
    pipe.send((solve(), time.perf_counter() - start))


def _proof_row(name: str, n: int) -> list[object]:
    """The peak is that of the whole process, with Python and the input."""
    edges, weights = instance(name, n)
    with warnings.catch_warnings(action="ignore"):  # random graphs have parallel edges
        found = _verified(edges, weights)
        peak = status_bytes("VmHWM") >> 20
        tenths = np.full(len(edges), 0.1) if weights is None else weights / 10
        times = [round(1000 * seconds(_verified, edges, each)) for each in (weights, tenths)]
    return [found.value, len(body_of(found)["edges"]) / len(edges), *times, peak]

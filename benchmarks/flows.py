"""Maximum flow, solved and verified from arrays: beside OR-Tools, and with float capacities."""

import multiprocessing
from collections.abc import Callable
from importlib import import_module
from math import isqrt
from typing import Any, NamedTuple

import numpy as np

import certify
from benchmarks import families
from benchmarks.measure import seconds, table

PATIENCE = 10  # seconds for OR-Tools on one network
SOURCE, SINK = 0, 1


class Network(NamedTuple):
    arcs: Any
    capacities: Any


def _network(*parts: tuple[Any, Any, Any]) -> Network:
    """Each part has tails, heads and capacities. The source is -2 there, and the sink -1."""
    tails, heads, capacities = np.hstack(
        [np.reshape(np.broadcast_arrays(*p), (3, -1)) for p in parts]
    )
    return Network(np.column_stack([tails, heads]).astype(np.int32) + 2, capacities)


def _random(like: Any, most: int = 1000, least: int = 1) -> Any:
    return np.random.default_rng(np.size(like)).integers(least, most + 1, np.shape(like))


def _both_ways(edges: Any, most: int = 1000) -> tuple[Any, Any, Any]:
    tails, heads = np.vstack([edges, edges[:, ::-1]]).T
    return tails, heads, _random(tails, most)


def _square(side: int) -> tuple[Any, Any]:
    at = np.arange(side * side).reshape(side, side)
    pairs = (at[:, :-1], at[:, 1:]), (at[:-1], at[1:])
    return at, np.vstack([np.column_stack([u.ravel(), v.ravel()]) for u, v in pairs])


def grid(m: int) -> Network:
    """From the left side of a square to the right."""
    at, edges = _square(isqrt(m // 4))
    return _network(_both_ways(edges), (-2, at[:, 0], 4000), (at[:, -1], -1, 4000))


def image(m: int) -> Network:
    """A segmentation: each pixel of a noisy picture is tied to the source or to the sink."""
    at, edges = _square(isqrt(m // 5))
    wave = np.sin(np.arange(len(at)) / 15)
    pull = (60 * np.outer(wave, wave)).astype(int) + _random(at, 200, -200)
    ties = (-2, at[pull > 0], pull[pull > 0]), (at[pull < 0], -1, -pull[pull < 0])
    return _network(_both_ways(edges, 200), *ties)


def roads(m: int) -> Network:
    """From a hundredth of the junctions to another hundredth."""
    edges = families.roads(m * 10 // 26)
    towns = np.random.default_rng(0).permutation(edges.max())[: max(2, edges.max() // 50)]
    return _network(_both_ways(edges), (-2, towns[::2], 4000), (towns[1::2], -1, 4000))


def matching(m: int) -> Network:
    """Bipartite and random, with every capacity 1."""
    return Network(arcs := transport(m).arcs, np.ones(len(arcs), np.int64))


def transport(m: int) -> Network:
    """Bipartite and random, with supplies and demands."""
    left = np.arange(n := m // 7)
    tails = np.repeat(left, 5)
    middle = tails, n + _random(tails, n - 1, 0), _random(tails[::-1], 400)[::-1]
    return _network((-2, left, _random(left)), middle, (n + left, -1, _random(left)[::-1]))


def layers(m: int) -> Network:
    """Each vertex has three random arcs to the next layer."""
    side = isqrt(m // 3)
    at = np.arange(side * side).reshape(side, side)
    tails = np.repeat(at[:-1], 3)
    heads = (tails // side + 1) * side + _random(tails, side - 1, 0)
    middle = tails, heads, _random(tails)[::-1]
    return _network((-2, at[0], 3000), middle, (at[-1], -1, 3000))


def _frames(side: int, count: int) -> Network:
    """After Goldfarb and Grigoriadis: wide grids, each joined to the next by thin random arcs."""
    at, edges = _square(side)
    starts = at.size * np.arange(count)
    tails, heads, _ = _both_ways((edges + starts[:, None, None]).reshape(-1, 2))
    below = at.ravel() + starts[:-1, None]
    above = np.random.default_rng(0).permuted(below + at.size, axis=1)
    ends = (-2, 0, 1000 * at.size), (at.size * count - 1, -1, 1000 * at.size)
    return _network((tails, heads, 1000 * at.size), (below, above, _random(below)), *ends)


def long_frames(m: int) -> Network:
    side = max(2, round((m / 5) ** 0.25))
    return _frames(side, max(2, m // (5 * side * side)))


def wide_frames(m: int) -> Network:
    count = max(2, round((m / 5) ** 0.2))
    return _frames(isqrt(m // (5 * count)), count)


def acyclic(m: int) -> Network:
    """Every arc from a lower vertex to a higher one."""
    tails, heads = np.triu_indices(n := isqrt(2 * m), 1)
    return _network((tails, heads, _random(tails)), (-2, 0, 1000 * n), (n - 1, -1, 1000 * n))


def combs(m: int) -> Network:
    """After Cherkassky and Goldberg's AK, built to make pushing and relabelling quadratic.

    One path sheds a unit at each step, to the start of another. A third has nested shortcuts.
    """
    step = np.arange(k := m // 6)
    one, two, three = 0, k + 1, 2 * k + 2
    return _network(
        (one + step, one + step + 1, k - step),
        (one + step, two, 1),
        (two + step, two + step + 1, k + 1),
        (three + np.arange(2 * k + 1), three + np.arange(2 * k + 1) + 1, k),
        (three + step, three + 2 * k + 1 - step, 1),
        (-2, [one, three], 2 * k + 2),
        ([one + k, two + k, three + 2 * k + 1], -1, 2 * k + 2),
    )


Family = Callable[[int], Network]
FAMILIES = [grid, image, roads, matching, transport, layers, long_frames, wide_frames, acyclic]


def run(scale: float) -> None:
    sizes = [max(200, int(m * scale)) for m in (10**5, 10**6)]
    cases = [(family, m) for m in sizes for family in FAMILIES] + [(combs, sizes[0])]
    table(
        f"Maximum flow, solved and verified, in ms. OR-Tools is given {PATIENCE} s",
        ["network", "arcs", "certify", "OR-Tools", "ratio", "with floats", "ratio to integers"],
        (_row(*case) for case in cases),
    )


def _row(family: Family, m: int) -> list[object]:
    network = family(m)
    ours, floats = seconds(verified, network), seconds(verified, in_floats(network))
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        pool.apply(_timed_peer, [family(200)])  # it has started, and imported
        try:
            value, theirs = pool.apply_async(_timed_peer, [network]).get(PATIENCE)
        except multiprocessing.TimeoutError:
            peer: list[object] = ["gave up", f"< {ours / PATIENCE:.2f}"]
        else:
            if value != verified(network):
                raise AssertionError(f"OR-Tools finds another value on {family.__name__}")
            peer = [1000 * theirs, ours / theirs]
    name = family.__name__.replace("_", " ")
    return [name, len(network.arcs), 1000 * ours, *peer, 1000 * floats, floats / ours]


def in_floats(network: Network) -> Network:
    """The same network in other units, so that each capacity uses all 53 bits."""
    return network._replace(capacities=network.capacities * 0.1)


def verified(network: Network) -> Any:
    graph = certify.Graph(network.arcs, directed=True)
    result: Any = certify.maximum_flow(graph, SOURCE, SINK, network.capacities)
    return result.verify().certificate.value


def or_tools(network: Network) -> Any:
    solver = import_module("ortools.graph.python.max_flow").SimpleMaxFlow()
    solver.add_arcs_with_capacity(*network.arcs.T, network.capacities)
    solver.solve(SOURCE, SINK)
    return solver.optimal_flow()


def _timed_peer(network: Network) -> tuple[int, float]:
    values: list[int] = []
    time = seconds(lambda: values.append(or_tools(network)))
    return values[0], time

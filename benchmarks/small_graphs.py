"""From a networkx graph to verified blocks in its own labels, beside networkx itself."""

import random
from typing import Any

import networkx as nx

import certify
from benchmarks import families, peers
from benchmarks.measure import seconds, table


def molecule(n: int, chance: random.Random) -> Any:
    """A skeleton of named atoms: a tree of low degree, with a ring for every ten atoms or so."""
    graph = nx.Graph()
    graph.add_node("C0")
    for atom in range(1, n):
        graph.add_edge(f"C{atom}", f"C{max(0, atom - chance.choice([1, 1, 1, 2, 3]))}", order=1)
        if atom >= 5 and chance.random() < 0.12:
            graph.add_edge(f"C{atom}", f"C{atom - 5}", order=1)
    return graph


def run(scale: float) -> None:
    chance, count = random.Random(0), max(10, int(5000 * scale))
    rows = [("molecule", [molecule(n, chance) for _ in range(count)]) for n in (15, 25, 40)]
    large = peers.networkx_graph(families.shuffled(families.grid(max(100, int(10**5 * scale)))))
    table(
        "A networkx graph to its blocks as sets of labels, verified",
        ["graph", "n", "certify, µs", "networkx, µs", "ratio"],
        (_row(name, graphs) for name, graphs in [*rows, ("grid", [large])]),
    )


def _row(name: str, graphs: list[Any]) -> list[object]:
    ours = seconds(lambda: sum(len(certify.blocks(g).verify().certificate.blocks) for g in graphs))
    theirs = seconds(lambda: sum(len(peers.networkx_blocks(g)) for g in graphs))
    micro = [round(1e6 * taken / len(graphs)) for taken in (ours, theirs)]
    return [name, len(graphs[0]), *micro, ours / theirs]

"""Another built clone beside this one: python -m benchmarks.builds OTHER."""

import json
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import networkx as nx

import certify
from benchmarks import families
from benchmarks.measure import seconds, table
from benchmarks.small_graphs import molecule
from certify.many_graphs.sieve.feed import Chunk
from certify.many_graphs.sieve.sift import Sieve

ROUNDS = 5


def verified(
    function: Callable[..., certify.Result], edges: families.Edges
) -> Callable[[], object]:
    return lambda: function(edges).verify()


def work(folder: Path) -> dict[str, Callable[[], object]]:
    tiny = (nx.gnp_random_graph(9, 0.5, seed) for seed in range(1000))
    lines = Chunk(1, b"".join(nx.to_graph6_bytes(graph, header=False) for graph in tiny))
    molecules = [molecule(15, random.Random(seed)) for seed in range(300)]
    mesh, narrow = map(families.shuffled, (families.delaunay(10**4), families.partial_3_tree(3000)))
    named = nx.relabel_nodes(nx.Graph(families.delaunay(2000).tolist()), "v{}".format)
    nx.write_graphml(named, folder / "g.graphml")
    nx.write_edgelist(named, folder / "g.edges", data=False)
    verifying, deciding = Sieve("outerplanar", True, True, 9), Sieve("planar", True, False, 9)
    return {
        "`filter outerplanar`, verified, 9 vertices": lambda: verifying.sift(lines),
        "`filter planar --no-verify`, 9 vertices": lambda: deciding.sift(lines),
        "`blocks` of networkx graphs, 15 vertices": lambda: [
            certify.blocks(graph).verify().certificate.blocks for graph in molecules
        ],
        "`planar`, 10,000 vertices": verified(certify.planar, mesh),
        "`triconnected_components`, 10,000 vertices": verified(
            certify.triconnected_components, mesh
        ),
        "`minimum_dominating_set`, 3,000 vertices": verified(
            certify.minimum_dominating_set, narrow
        ),
        "reading GraphML, 2,000 vertices": partial(certify.read_graph, folder / "g.graphml"),
        "reading an edge list of names, 2,000 vertices": partial(
            certify.read_graph, folder / "g.edges"
        ),
    }


def compare(other: str) -> None:
    command = [sys.executable, "-m", "benchmarks.builds"]
    clones = Path(__file__).parents[1], other
    rounds = [
        [json.loads(subprocess.check_output(command, cwd=clone)) for clone in clones]
        for _ in range(ROUNDS)
    ]
    here, there = (
        {n: min(t[n] for t in runs) for n in runs[0]} for runs in zip(*rounds, strict=True)
    )
    table(f"{other} / this clone", ["work", "ratio"], ([n, there[n] / here[n]] for n in here))


if __name__ == "__main__":
    if sys.argv[1:]:
        compare(sys.argv[1])
    else:
        with tempfile.TemporaryDirectory() as scratch:
            print(json.dumps({n: seconds(f, repeats=7) for n, f in work(Path(scratch)).items()}))

"""The checker as the oracle for somebody else's implementation. Nothing of `certify` is used.

The code under test writes down its reasons as a certificate. If the checker accepts, the answer
is right, so the test needs no table of expected answers and no second implementation.

Usage: python examples/oracle.py
"""

from collections.abc import Callable
from typing import Any

import networkx as nx

import checkers

Witness = dict[str, Any]
Solver = Callable[[Any], tuple[bool, Witness]]


def by_networkx(graph: Any) -> tuple[bool, Witness]:
    """Is this connected graph biconnected?"""
    for cut in nx.articulation_points(graph):
        side = next(nx.connected_components(nx.restricted_view(graph, [cut], [])))
        return False, {"kind": "separator", "separator": [cut], "side": sorted(side)}
    return True, ears(graph)


def by_a_wrong_idea(graph: Any) -> tuple[bool, Witness]:
    """Takes every graph without a bridge for biconnected."""
    return by_networkx(graph) if nx.has_bridges(graph) else (True, ears(graph))


def ears(graph: Any) -> Witness:
    edge_id = {frozenset(edge): index for index, edge in enumerate(graph.edges)}
    chains = list(nx.chain_decomposition(graph))
    return {
        "kind": "open-ear-decomposition",
        "lengths": [len(chain) for chain in chains],
        "vertices": [v for chain in chains for v in (chain[0][0], *(head for _, head in chain))],
        "edges": [edge_id[frozenset(edge)] for chain in chains for edge in chain],
    }


def first_failure(solver: Solver, graphs: list[Any]) -> str | None:
    for graph in graphs:
        answer, witness = solver(graph)
        tails, heads = map(list, zip(*graph.edges, strict=True))
        document = {
            "format": "certify/1",
            "problem": "biconnected",
            "parameters": {},
            "answer": answer,
            "graph": {"order": len(graph), "directed": False, "tails": tails, "heads": heads},
            "witness": witness,
        }
        try:
            checkers.check(document)
        except checkers.Rejected as reason:
            return f"rejected on {list(graph.edges)}: {reason}"
    return None


def main() -> None:
    graphs = [graph for graph in nx.graph_atlas_g() if len(graph) > 2 and nx.is_connected(graph)]
    for solver in (by_networkx, by_a_wrong_idea):
        verdict = first_failure(solver, graphs) or f"right on all {len(graphs)} graphs"
        print(f"{solver.__name__}: {verdict}")


if __name__ == "__main__":
    main()

"""The nodes, links and pairs of nodes whose loss splits a network, from one verified result.

Usage: python examples/points_of_failure.py examples/data/backbone.edges
"""

import sys
from collections import Counter
from collections.abc import Hashable, Iterator
from itertools import combinations

import certify
from certify.witnesses import TriconnectedComponents


def double_points(found: TriconnectedComponents) -> Iterator[frozenset[Hashable]]:
    """The pairs that split a block. There may be quadratically many, so they are not stored."""
    # A pair has one side for each polygon or rigid component that shares it.
    sides = Counter(
        frozenset(pair)
        for component in found.components
        if component.kind != "bond"
        for pair in component.virtual_edges
    )
    yield from (pair for pair, count in sides.items() if count > 1)
    for component in found.components:
        if component.kind == "polygon":  # any two that are not next to each other break a ring
            ring = component.paths[0][:-1]
            for i, j in combinations(range(len(ring)), 2):
                if 1 < j - i < len(ring) - 1:
                    yield frozenset((ring[i], ring[j]))


def main(path: str) -> None:
    found = certify.triconnected_components(certify.read_graph(path)).verify().certificate
    for node in found.cut_vertices:
        print(f"node: {node!r}")
    for u, v in found.bridges:
        print(f"link: {u!r} - {v!r}")
    single = set(found.cut_vertices)
    for pair in double_points(found):
        if single.isdisjoint(pair):  # otherwise one of the two is enough
            print("pair: " + " and ".join(sorted(map(repr, pair))))


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)

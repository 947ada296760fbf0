"""The fewest monitors that observe every bus of a power grid, with a proof that no fewer do.

A phasor measurement unit observes its own bus and every bus that a branch joins to it. Name the
buses that have one already after the file, and only the new ones count. For a wide grid, pass a
larger max_work= or max_states= in the two calls below.

Usage: python examples/grid_monitors.py examples/data/ieee30.edges [BUS...]
"""

import sys
from collections.abc import Hashable, Iterable

import certify

# Every bus is observed from two places, so that any one monitor may fail.
REDUNDANT = """min vertices X: forall vertex bus:
    exists vertex a in X: adj(a, bus) and (bus in X or exists vertex b in X: adj(b, bus) and a != b)
"""


def report(aim: str, buses: Iterable[Hashable], cost: dict[Hashable, int]) -> None:
    new = [str(bus) for bus in buses if cost[bus]]
    print(f"{aim}: {len(new)} new monitors" + f", at {', '.join(new)}" * bool(new))


def main(path: str, *equipped: str) -> None:
    grid = certify.read_graph(path)
    if unknown := set(equipped) - set(map(str, grid.labels)):
        raise certify.InputError(f"the grid has no bus {min(unknown)}")
    cost = {bus: 0 if str(bus) in equipped else 1 for bus in grid.labels}

    plan = certify.minimum_dominating_set(grid, cost).verify()
    report("every bus observed", plan.certificate.solution, cost)

    spare = certify.optimize(grid, REDUNDANT, cost).verify().certificate
    if isinstance(spare, certify.witnesses.OptimalVertices):
        report("also if one fails", spare.solution, cost)
    else:
        print("a bus without a branch cannot be observed twice")


if __name__ == "__main__":
    if len(sys.argv) < 2 or any(word.startswith("--") for word in sys.argv):
        sys.exit(__doc__)
    try:
        main(*sys.argv[1:])
    except (certify.InputError, OSError) as error:  # such as a grid that is too wide
        sys.exit(str(error))

"""The resistance of a circuit, computed along its series-parallel construction sequence.

Usage: python examples/resistance.py examples/data/ladder.csv in ground
"""

import csv
import sys
from fractions import Fraction

import certify
from certify.witnesses import ConstructionSequence


def resistance(resistors: list[tuple[str, str, Fraction]], source: str, sink: str) -> Fraction:
    """Raises ValueError, with the reason, where the series and parallel rules are not enough."""
    edges = [(u, v) for u, v, _ in resistors]
    result = certify.series_parallel(edges, terminals=(source, sink)).verify()
    if not isinstance(result.certificate, ConstructionSequence):
        raise ValueError(str(result))
    return result.certificate.fold(
        edge=lambda edge_id: resistors[edge_id][2],  # an edge's id is its position in the input
        series=lambda a, b: a + b,
        parallel=side_by_side,
    )


def side_by_side(a: Fraction, b: Fraction) -> Fraction:
    return a * b / (a + b) if a + b else a


def main(path: str, source: str, sink: str) -> None:
    with open(path, newline="", encoding="utf-8") as file:
        resistors = [(r["from"], r["to"], Fraction(r["ohms"])) for r in csv.DictReader(file)]
    try:
        print(f"{float(resistance(resistors, source, sink)):.2f} ohms")
    except ValueError as reason:
        sys.exit(str(reason))


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) == 4 else sys.exit(__doc__)

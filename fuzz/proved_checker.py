"""Compares the verdicts of the proved checker with those of certify-check.

    python -m fuzz.proved_checker [--count N] [--seed N] [--problem NAME ...]

Both get N honest, invented, restated, mutated and damaged documents of the covered claims. The
proved checker is CERTIFY_PROVED_CHECKER, or else what `make proofs` builds. Exits 1 if a verdict or
a VERIFIED line differs, or if either crashes or hangs. Those documents are kept in build/differ/.
"""

import argparse
import json
import random
import re
import sys
import warnings
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

import certify
import checkers
from benchmarks.proved import MISSING, PROVED
from tests.checkers import forgeries
from tests.checkers.corpus import ROWS, VALID, edges_of, row_of
from tests.checkers.honest import honest_documents, solvers_of
from tests.checkers.inventions import invented
from tests.checkers.mutations import Document, mutated
from tests.checkers.spellings import binary, labelled, plain_json, respelled
from tests.checkers.symmetries import restated
from tests.conftest import ROOT
from tests.helpers import document_of
from tests.proofs.running import BATCH, COVERED, PYTHON, lines_of, verdict_of, written

Key = tuple[str, ...]  # a problem, and the names of its parameters
Case = tuple[str, bytes]  # the row of the report, and the document

COVERED_ROWS = [row for row in ROWS if row[0][0] in COVERED]
SMALL_MOVES = [forgeries.neighbouring_graphs, forgeries.field_edits, forgeries.walk_edits]
TERMINALS = re.compile(r" terminals=.*(?=: (?:yes|no) \()")
SHOWN = 3  # differences for each row


def solved(key: Key, chance: random.Random) -> Document:
    """Our own certificate, for a graph in or near any of the classes."""
    row = chance.choice([row for row in COVERED_ROWS if row[1] or chance.random() < 0.2])
    source = invented(*row, chance)
    order, edges = max(source["graph"]["order"], 2), edges_of(source)
    edges = chance.sample(edges, max(0, len(edges) - chance.choice([0, 0, 1, 2])))
    for _ in range(chance.choice([0, 0, 1, 2, order])):
        edges.append((chance.randrange(order), chance.randrange(order)))
    arguments = {name: chance.sample(range(order), 2) for name in key[1:]}
    return document_of(chance.choice(solvers_of(key))(certify.Graph(edges, order), **arguments))


def documents(key: Key, chance: random.Random) -> Iterator[tuple[Document, bool]]:
    """Without end, each with whether it is well formed."""
    rows = [row for row in COVERED_ROWS if row[0] == key]
    rows += [row for row in rows if row[1]] * 2  # the proofs of a yes leave the most freedom
    examples = [json.loads(path.read_bytes()) for path in VALID]
    honest = honest_documents(key, 5) + [each for each in examples if row_of(each)[0] == key]
    while True:
        fresh = [invented(*chance.choice(rows), chance) for _ in range(24)]
        fresh += [solved(key, chance) for _ in range(8)] + chance.sample(honest, 3)
        pool = fresh + [restated(each, chance) for each in fresh for _ in range(2)]
        yield from ((each, True) for each in pool)
        yield from ((mutated(pool, chance), False) for _ in range(50))
        small = [each for each in pool if len(edges_of(each)) + each["graph"]["order"] <= 16]
        for move, starts in (chance.choice(SMALL_MOVES), small), (forgeries.other_claims, small):
            moved = [new for start in chance.sample(starts, bool(starts)) for new in move(start)]
            moved = [each for each in moved if each["problem"] in COVERED]
            some = min(len(moved), 30 if move in SMALL_MOVES else 5)
            yield from ((each, False) for each in chance.sample(moved, some))


def cases(key: Key, problems: list[str], chance: random.Random) -> Iterator[Case]:
    for document, is_well_formed in documents(key, chance):
        row, share = "(malformed)", chance.random()
        with suppress(LookupError, TypeError):
            claim, _, kind = found = row_of(document)
            if claim[0] in COVERED and claim[0] not in problems:
                continue
            row = f"{' '.join(claim)}: {kind}" if found in COVERED_ROWS else row
        if is_well_formed and share < 0.04:
            yield "(labels)", respelled(labelled(document, chance), chance)
        elif is_well_formed and share < 0.12:
            yield "(spellings)", respelled(document, chance)
        else:
            yield row, binary(document, chance) if share > 0.8 else plain_json(document)


def agree(data: bytes, ours: str, proved: str) -> bool:
    if "FAILED" in (verdict_of(ours), verdict_of(proved)):
        return False
    if verdict_of(proved) == "NOT COVERED":
        with suppress(checkers.Rejected, LookupError, TypeError):
            return checkers.parse(data)["problem"] not in COVERED
        return False
    if ours == proved or verdict_of(ours) == verdict_of(proved) == "REJECTED":
        return True
    if verdict_of(ours) != "VERIFIED" or TERMINALS.sub("", ours) != TERMINALS.sub("", proved):
        return False
    document = checkers.parse(data)
    labels = list(document["graph"].get("labels", []))
    terminals = document["parameters"].get("terminals", []) if labels else []
    return is_worded_apart([labels[vertex] for vertex in terminals], data)


def is_worded_apart(label: object, data: bytes) -> bool:
    """Whether it may be among the labels that docs/proved-checker.md words in its own way."""
    if isinstance(label, list):
        return any(is_worded_apart(item, data) for item in label)
    if isinstance(label, str):
        return any(letter > "\xa0" and not letter.isprintable() for letter in label)
    return isinstance(label, float | dict) or (label == 0 and b"-0" in data)


def compare(count: int, seed: int, problems: list[str], kept: Path) -> dict[str, Counter[str]]:
    """For each row, how many were accepted or rejected by both, and how many differ."""
    keys = sorted({key for key, _, _ in COVERED_ROWS if key[0] in problems})
    tally: dict[str, Counter[str]] = {}
    for key in keys:
        supply = cases(key, problems, random.Random(f"{seed} {key}"))
        supply = islice(supply, -(-count // len(keys)))
        while batch := list(islice(supply, BATCH)):
            with written([data for _, data in batch]) as files:
                both = [lines_of([*c, "--max-order", "9999"], *files) for c in (PYTHON, [PROVED])]
            for (row, data), ours, proved in zip(batch, *both, strict=True):
                counts = tally.setdefault(row, Counter())
                counts[verdict_of(ours) if agree(data, ours, proved) else "differ"] += 1
                if not agree(data, ours, proved) and counts["differ"] <= SHOWN:
                    path = kept / f"{'-'.join(row.replace(':', '').split())}.{counts['differ']}"
                    kept.mkdir(parents=True, exist_ok=True)
                    path.write_bytes(data)
                    print(f"{path}\n  Python: {ours}\n  proved: {proved}\n  {data!r:.1500}")
    return tally


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--count", type=int, default=1_000_000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--problem", nargs="+", action="extend", choices=COVERED, metavar="NAME")
    options = parser.parse_args(arguments)
    if not PROVED.is_file():
        parser.error(MISSING)
    warnings.simplefilter("ignore", certify.InputWarning)  # of loops and parallel edges
    tally = compare(options.count, options.seed, options.problem or COVERED, ROOT / "build/differ")
    total = sum(tally.values(), Counter[str]())
    print(f"{'':64}{'accepted':>10}{'rejected':>10}{'differ':>10}")
    for row, counts in [*sorted(tally.items()), ("all", total)]:
        print(f"{row:64}{counts['VERIFIED']:10,}{counts['REJECTED']:10,}{counts['differ']:10,}")
    return int(total["differ"] > 0)


if __name__ == "__main__":
    sys.exit(main())

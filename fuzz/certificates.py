"""Fuzzes both readers of certificates with atheris: only Rejected or InputError may come out.

    python -m fuzz.certificates -max_total_time=600 -timeout=10 CORPUS_FOLDER certificates/*/

What `certify.load(...).verify()` passes, the standalone checker must pass too, and on a small graph
it must be true. Half of the mutations keep the JSON well formed, so that they reach the rules.
"""

import contextlib
import random
import re
import runpy
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["checkers"], enable_loader_override=False):
    # From its source: the coverage of compiled modules could not be seen.
    runpy.run_path(str(Path(__file__).parents[1] / "checkers/plain.py"))["from_source"]("checkers")
    import checkers
    from checkers.claims import claim, finding

import certify
from certify.result import document
from tests.checkers.truth import is_true

MAX_ORDER = 1000
NUMBER = re.compile(rb"-?[0-9]+(?:, )?")
VALUES = [b"-1", b"-0", b"1.0", b"1e999", b"2147483648", b"9" * 20, b"true", b"null", b"[]", b"{}"]
FOLDER = tempfile.TemporaryDirectory()
FILE = Path(FOLDER.name, "certificate.json")


def mutate(data: bytes, max_size: int, seed: int) -> bytes:
    """Change, drop or repeat one number; or leave the choice to libFuzzer."""
    chance = random.Random(seed)
    numbers = list(NUMBER.finditer(data))
    if not numbers or chance.random() < 0.5:
        return bytes(atheris.Mutate(data, max_size))
    old = chance.choice(numbers)
    value = chance.choice(VALUES) if chance.random() < 0.1 else b"%d" % chance.randrange(8)
    comma = b", " if old[0].endswith(b" ") else b""
    new = chance.choice([value + comma, value + comma, value + b", " + old[0], b""])
    return (data[: old.start()] + new + data[old.end() :])[:max_size]


def try_one(data: bytes) -> None:
    accepted = None
    with contextlib.suppress(checkers.Rejected):
        parsed = checkers.parse(data)
        claim(parsed)
        checkers.check(parsed, max_order=MAX_ORDER)
        finding(parsed)
        accepted = parsed
    FILE.write_bytes(data)
    try:
        result = certify.load(FILE, max_order=MAX_ORDER).verify()
    except (certify.InputError, checkers.Rejected):
        return
    if accepted is None:
        raise AssertionError("verify() passes a file that the checker rejects")
    str(result.verify(result.graph)), result.parameters, result.to_json()
    small = result.graph.order <= 7 and result.graph.size <= 12
    if small and result.graph.weights is None and not is_true(accepted):
        raise AssertionError("a false claim is accepted")


if __name__ == "__main__":
    for reader in (document.parse, document.read_graph_object, document.read_witness_object):
        atheris.instrument_func(reader)
    atheris.Setup(sys.argv, try_one, custom_mutator=mutate)
    atheris.Fuzz()

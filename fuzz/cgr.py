"""Fuzzes the reader of packed graphs: python -m fuzz.cgr -max_total_time=600 (needs atheris).

Random bytes would never pass the checksums, so an input is a small graph and a list of changes to
its packed form, after which both checksums are made right. The file must then be refused with
InputError, or else be a graph on which the low-memory answers verify.
"""

import functools
import io
import random
import sys
import tempfile
import zlib
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["certify"]):
    from certify import Graph, InputError, succinct
    from certify.formats.cgr.mapping import graph_in
    from certify.formats.cgr.packing import write_cgr
    from certify.formats.cgr.sections import HEADER_BYTES

LABELS = [lambda v: v, lambda v: 7 * v - 9, lambda v: f"v{v}", lambda v: (v, "x")]


@functools.cache
def packed(seed: int) -> bytes:
    generator = random.Random(seed)
    label, size = generator.choice(LABELS), generator.randrange(13)
    edges = [(label(generator.randrange(8)), label(generator.randrange(8))) for _ in range(size)]
    weights = generator.choice([None, [1] * size, [0.5] * size])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "graph.cgr")
        write_cgr(Graph(edges, directed=generator.random() < 0.5, weights=weights), path)
        return path.read_bytes()


def changed(data: bytearray, source: atheris.FuzzedDataProvider) -> bytes:
    for _ in range(source.ConsumeIntInRange(1, 6)):
        at, other = source.ConsumeIntListInRange(2, 0, len(data) - 4)
        if source.ConsumeBool():
            data[at : at + 4], data[other : other + 4] = data[other : other + 4], data[at : at + 4]
        else:
            new = source.ConsumeBytes(source.ConsumeIntInRange(1, 8))
            data[at : at + len(new)] = new
    data[56:60] = zlib.crc32(data[HEADER_BYTES:]).to_bytes(4, "little")
    data[60:64] = zlib.crc32(data[:60]).to_bytes(4, "little")
    return bytes(data)


def try_one(choices: bytes) -> None:
    source = atheris.FuzzedDataProvider(choices)
    data = changed(bytearray(packed(source.ConsumeIntInRange(0, 255))), source)
    try:
        graph = graph_in(data)
        list(graph.labels)
    except InputError:
        return
    for question in (succinct.blocks, succinct.outerplanar):
        result = question(graph, linear_bits=len(choices) % 2 == 1).verify()
        str(result)
        result._write(io.BytesIO())


if __name__ == "__main__":
    atheris.Setup(sys.argv, try_one)
    atheris.Fuzz()

"""Fuzzes the graph readers with atheris: on any bytes, only InputError may come out.

    python -m fuzz.graph_files -max_total_time=600 -timeout=10 [CORPUS_FOLDER]

The first byte chooses the format and the second the options; the rest is the file.
"""

import importlib
import io
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

import atheris

with atheris.instrument_imports(include=["certify.formats"]):
    from certify.errors import InputError
    from certify.formats.base import Options
    from certify.formats.catalogue import FORMATS
    from certify.formats.reader import read_all
    from certify.formats.streaming import integer_chunks
    from certify.formats.writing import WRITERS

    for module in FORMATS.values():
        importlib.import_module(f"certify.formats.{module}")

from tests.formats.samples import SAMPLES, described

CHOICES = [None] * 4 + list(FORMATS)
OPTIONS = [
    Options(),
    Options(directed=True),
    Options(keep_rows=True, weight="weight"),
    Options(header=True, weight=3),
    Options(header=False, delimiter=","),
    Options(encoding="utf-16"),
]


def feed(data: bytes) -> str:
    sys.stdin = SimpleNamespace(buffer=io.BytesIO(data))
    return "-"


def read_anything(data: bytes) -> None:
    if len(data) < 2:
        return
    options = OPTIONS[data[1] % len(OPTIONS)]
    options = options._replace(format=CHOICES[data[0] % len(CHOICES)], max_order=1000)
    try:
        if data[1] >= 240:
            list(integer_chunks(feed(data[2:]), options))
        graphs = [reading.graph for reading in read_all(feed(data[2:]), options)]
    except InputError:
        return
    for graph in graphs[:2]:
        for ends in (graph.tails, graph.heads):
            if ends.dtype != "int32" or ((ends < 0) | (ends >= graph.order)).any():
                raise AssertionError("an end is not a vertex")
        if len(set(map(str, graph.labels))) < graph.order:
            raise AssertionError("two vertices have one name")
        try:
            written = b"".join(WRITERS["edgelist"].write(graph))
        except InputError:
            continue
        (back,) = read_all(feed(written), Options(directed=graph.directed))
        if back.doubts or described(back.graph) != described(graph):
            raise AssertionError(f"this edge list does not read back: {written!r}")


def main() -> None:
    with tempfile.TemporaryDirectory() as seeds:
        for index, (format, text) in enumerate(SAMPLES.values()):
            for choice in (0, CHOICES.index(format)):
                Path(seeds, f"{index}-{choice}").write_bytes(bytes([choice, 0]) + text.encode())
        atheris.Setup([*sys.argv, seeds], read_anything)
        atheris.Fuzz()


if __name__ == "__main__":
    main()

"""Fuzzes the graph readers with atheris: on any bytes, only InputError may come out.

    python -m fuzz.graph_files -max_total_time=600 -timeout=10 [CORPUS_FOLDER]

The first byte chooses the format and the second the options; the rest is the file.
"""

import importlib
import io
import sys
import tempfile
import zipfile
from pathlib import Path
from types import SimpleNamespace

import atheris
import pandas as pd

with atheris.instrument_imports(include=["certify.formats"]):
    from certify.errors import InputError
    from certify.formats.base import Options
    from certify.formats.catalogue import FORMATS
    from certify.formats.reader import read_all
    from certify.formats.tables.integer_stream import integer_chunks
    from certify.formats.writers.writing import WRITERS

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
    Options(columns=(2, 3)),
    Options(columns=("Source", "Target"), strict=True),
]
TABLES = [
    "a b c\nb c\nc\n",
    "a 1\nb {'weight': 2}\nb 0\n",
    "N=2\n1: 2 0\n2: 1 0\n",
    ",a,b\na,0,1.5\nb,1.5,0\n",
    "3\n010\n101\n010\n",
    "a\tpp\tb c\td\n",
    "1 a\n2 b\n#\n1 2 5\n",
    "3 2\n1 2 5\n2 3 6\n",
    '"V1" "V2"\n"1" "a" "b"\n',
    "(0, 0) (0, 1) {}\n",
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


def binary_seeds() -> list[bytes]:
    """A zip archive, a workbook, a Parquet table and planar_code, none of them compressed."""
    archive, packed, book, table = (io.BytesIO() for _ in range(4))
    with zipfile.ZipFile(archive, "w") as files:
        files.writestr("g.edges", "a b\n")
    frame = pd.DataFrame({"source": ["a", "b"], "target": [1, 2]})
    frame.to_parquet(table, compression=None)
    frame.to_excel(packed)
    with zipfile.ZipFile(packed) as parts, zipfile.ZipFile(book, "w") as files:
        for name in parts.namelist():
            files.writestr(name, parts.read(name))
    saved = [file.getvalue() for file in (archive, book, table)]
    return [*saved, b">>planar_code<<\2\2\0\1\0"]


def main() -> None:
    with tempfile.TemporaryDirectory() as seeds:
        for index, (format, text) in enumerate(SAMPLES.values()):
            for choice in (0, CHOICES.index(format)):
                Path(seeds, f"{index}-{choice}").write_bytes(bytes([choice, 0]) + text.encode())
        for index, content in enumerate([*map(str.encode, TABLES), *binary_seeds()]):
            Path(seeds, f"other-{index}").write_bytes(bytes(2) + content)
        zipfile.ZipExtFile._update_crc = lambda *_: None  # or no change to a member gets past it
        atheris.Setup([*sys.argv, seeds], read_anything)
        atheris.Fuzz()


if __name__ == "__main__":
    main()

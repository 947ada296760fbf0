"""`certify convert IN OUT`."""

import importlib
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import click

from certify.cli.console import note
from certify.cli.reading import Source, reads_graph
from certify.errors import InputError
from certify.formats.catalogue import SUFFIXES
from certify.formats.unpacking.opening import suffix_of
from certify.formats.writers.misreadings import misreadings
from certify.formats.writers.writing import WRITERS, Writer
from certify.graph import Graph
from certify.support.files import atomic_write

EXAMPLES = """\b
Examples:
  certify convert network.gml network.graphml
  certify convert roads.gr.gz - --to edgelist
"""


@click.command("convert", epilog=EXAMPLES)
@reads_graph
@click.argument("output", metavar="OUT")
@click.option("--to", type=click.Choice(list(WRITERS)), help="The format of OUT.")
def command(source: Source, output: str, to: str | None) -> None:
    """Write a graph in another format.

    The name of OUT tells its format, and may end in .gz, .bz2 or .xz. It is - for standard output.
    """
    format = to or _format_of(output)
    writer = WRITERS[format]
    notes: dict[str, None] = {}
    with ExitStack() as stack:
        stream = sys.stdout.buffer if output == "-" else _open(stack, output)
        for graph in _graphs(source, writer):
            start = b""
            for piece in writer.write(graph):
                stream.write(piece)
                start = start or piece[:1]
            notes |= dict.fromkeys(f"{format} {loss}" for loss in _losses(graph, writer))
            notes |= dict.fromkeys(misreadings(format, graph, commented=start == b"#"))
    for line in notes:
        note(line)


def _graphs(source: Source, writer: Writer) -> Iterator[Graph]:
    if writer.holds_many:
        yield from source.read_each()
    else:
        yield source.read(ignores_direction=False, ignores_loops=False)


def _format_of(output: str) -> str:
    suffix = suffix_of(output)
    format = "edgelist" if output == "-" or suffix == ".txt" else SUFFIXES.get(suffix)
    if format not in WRITERS:
        raise InputError(
            f"{output}: choose a format that can be written with --to: {', '.join(WRITERS)}"
        )
    return format


def _open(stack: ExitStack, output: str) -> Any:
    file = stack.enter_context(atomic_write(output))
    suffix = Path(output).suffix.lower()
    if suffix == ".gz":
        import gzip

        return stack.enter_context(gzip.GzipFile("", "wb", 6, file, mtime=0))
    if module := {".bz2": "bz2", ".xz": "lzma"}.get(suffix):
        return stack.enter_context(importlib.import_module(module).open(file, "wb"))
    return file


def _losses(graph: Graph, writer: Writer) -> Iterator[str]:
    if (first := writer.first_number) is not None:
        numbers = range(first, first + graph.order)
        if graph.labels != numbers and tuple(graph.labels) != tuple(numbers):
            yield f"holds no names: the vertices are numbered from {first}"
    if not writer.keeps_attributes:
        if graph.weights is not None:
            yield "holds no weights: they are left out"
        if graph.directed:
            yield "holds no direction: it is left out"

"""The FILE argument, and the options that say how to read it."""

import functools
from collections.abc import Callable, Hashable
from typing import Any, NamedTuple

import click

from certify.errors import DEFAULT_MAX_ORDER
from certify.formats import read_graph
from certify.graph import Graph, vertex_of

Command = Callable[..., None]


class Source(NamedTuple):
    file: str
    format: str | None
    simple: bool
    max_order: int

    def read(self) -> Graph:
        graph: Graph = read_graph(self.file, self.format, max_order=self.max_order)
        return graph.simple() if self.simple else graph


_PARAMETERS = [
    click.argument("file", metavar="FILE"),
    click.option("--format", help="The format of FILE, where it cannot be told."),
    click.option("--simple", is_flag=True, help="Drop loops, and keep one edge for each pair."),
    click.option(
        "--max-order",
        type=click.IntRange(0),
        default=DEFAULT_MAX_ORDER,
        metavar="N",
        help="The most vertices that FILE may declare.",
    ),
]


def reads_graph(command: Command) -> Command:
    """Give `command` the argument FILE and its options, gathered in the keyword `source`."""

    @functools.wraps(command)
    def gathered(**options: Any) -> None:
        source = Source(*(options.pop(name) for name in Source._fields))
        command(source=source, **options)

    return functools.reduce(lambda wrapped, add: add(wrapped), reversed(_PARAMETERS), gathered)


def label_named(graph: Graph, name: str) -> Hashable:
    """The label that a word on the command line stands for: the text itself, or its number."""
    try:
        vertex_of(graph, name)
    except ValueError:
        if name.removeprefix("-").isdecimal():
            return int(name)
    return name

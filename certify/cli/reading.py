"""The FILE argument, and the options that say how to read it."""

import functools
import sys
import warnings
from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

import click
import numpy as np

from certify.cli.console import note
from certify.cli.vertex_options import nodes_option, with_label, with_nodes
from certify.errors import DEFAULT_MAX_ORDER, InputError, InputWarning
from certify.formats.base import DEFAULT_MAX_EXPANSION, Options
from certify.formats.catalogue import FORMATS
from certify.formats.reader import Reading, read_all, read_one, require_no_doubt
from certify.formats.unpacking.opening import display_name, naming
from certify.graph import Graph, attributes_of, pair_keys, vertex_of
from certify.support.text import counted, vertex_count

Command = Callable[..., None]


class Source(NamedTuple):
    file: str
    simple: bool
    options: Options
    nodes: str | None = None  # the file of --nodes
    label: str | None = None
    vertex_weight: str | None = None  # the attribute that --weight names, if vertices are weighed

    @property
    def files(self) -> list[str]:
        return [self.file] if self.nodes is None else [self.file, self.nodes]

    def with_attributes(self) -> "Source":
        """For an output that holds them all."""
        return self._replace(options=self.options._replace(attributes=True))

    def read(self, **how: bool) -> Graph:
        return self.reading(**how).graph

    def reading(
        self,
        *,
        directed: bool = False,
        ignores_direction: bool = True,
        ignores_loops: bool = True,
        doubts_links: bool = False,
        adds_parallels: bool = False,
    ) -> Reading:
        """The graph, with a note on standard error for whatever might surprise.

        `directed` is for a command that needs arcs, with or without --directed. The others say
        what the command makes of the graph, and so which notes are true of it.
        """
        if directed and self.options.undirected:
            raise InputError("this question is about arcs, so --undirected does not go with it")
        options = self.options._replace(directed=directed or self.options.directed)
        named = tuple(name for name in (self.label, self.vertex_weight) if name is not None)
        # If there is no such label, the error lists the others.
        options = options._replace(
            vertex_attributes=named, other_vertex_attributes=self.label is not None
        )
        reading = read_one(self.file, options)
        graph = self.graph_of(reading)
        announce(self.file, reading.facts, size_of(graph))
        for doubt in reading.doubts:
            note(doubt)
        remarks = []
        if graph.directed and ignores_direction and not directed:
            remarks.append("this question ignores the direction of the arcs")
        elif reading.declares_arcs and not (graph.directed or options.undirected or doubts_links):
            advice = "" if ignores_direction else "; --directed keeps it"
            remarks.append(f"the file is directed, and its direction is ignored{advice}")
        if not (self.simple or reading.mapped):
            as_arcs = graph.directed and (directed or not ignores_direction)
            effect = "; --simple keeps one for each pair"
            if doubts_links:
                effect = "; such links add up" if adds_parallels else "; such links count once"
            remarks += _multigraph_remarks(graph, as_arcs, ignores_loops and not directed, effect)
        for remark in remarks:
            note(f"{display_name(self.file)}: {remark}")
        return reading._replace(graph=graph)

    def read_each(self) -> Iterator[Reading]:
        """Every graph of the file, with a note for each doubt."""
        count, facts = 0, {}
        for reading in read_all(self.file, self.options):
            for doubt in reading.doubts:
                note(doubt)
            count, facts = count + 1, dict(reading.facts)
            yield reading._replace(graph=(graph := self.graph_of(reading)))
        if count:
            announce(self.file, facts, size_of(graph) if count == 1 else counted(count, "graph"))

    def graph_of(self, reading: Reading) -> Graph:
        graph = reading.graph.undirected() if self.options.undirected else reading.graph
        graph = graph.simple() if self.simple else graph
        if self.nodes is not None:
            graph = with_nodes(graph, self.nodes, self.options)
        with naming(self.file):
            return graph if self.label is None else with_label(graph, self.label)


def size_of(graph: Graph) -> str:
    edges = counted(graph.size, "arc" if graph.directed else "edge")
    return f"{vertex_count(graph.order)} and {edges}"


def announce(file: str, facts: Mapping[str, str], what: str) -> None:
    """Tell a person what was read. A script's log stays quiet."""
    if sys.stderr.isatty():
        columns = f", columns {facts['columns']}" if "columns" in facts else ""
        note(f"read {display_name(file)} as {facts['format']}{columns}: {what}")


def note_weights(source: Source, reading: Reading) -> None:
    """For an answer that depends on the edges' weights: which they are, unless the user chose."""
    if reading.graph.weights is None:
        advice = "; --weight names their column" * (reading.facts.get("header", "none") != "none")
        if title := reading.facts.get("capacities"):
            advice = f"; --weight {title} uses that column"
        note(f"{display_name(source.file)}: there are no weights, so every edge weighs 1{advice}")
    elif source.options.weight is None and "weights" in reading.facts:
        origin = f"the weights are those of {reading.facts['weights']}"
        note(f"{display_name(source.file)}: {origin}; --weight chooses others")


def loops_and_repeats(graph: Graph, *, ordered: bool) -> tuple[int, int]:
    """How many edges are loops, and how many others are parallel to an earlier one."""
    keys = pair_keys(graph, ordered=ordered)[graph.tails != graph.heads]
    keys.sort()
    return graph.size - len(keys), int(np.count_nonzero(keys[1:] == keys[:-1]))


def _multigraph_remarks(
    graph: Graph, as_arcs: bool, ignores_loops: bool, effect: str
) -> Iterator[str]:
    loops, repeats = loops_and_repeats(graph, ordered=as_arcs)
    if ignores_loops and loops:
        yield f"ignored {counted(loops, 'loop')}"
    if repeats:
        kept = counted(repeats, "parallel arc" if as_arcs else "parallel edge")
        yield f"kept {kept}{effect}"


max_order_option = click.option(
    "--max-order",
    type=click.IntRange(0),
    default=DEFAULT_MAX_ORDER,
    metavar="N",
    help="The most vertices that the file may declare.",
)
max_expansion_option = click.option(
    "--max-expansion",
    type=click.IntRange(1),
    default=DEFAULT_MAX_EXPANSION,
    metavar="N",
    help="How many times its size a compressed FILE may grow to.",
)
_PARAMETERS = [
    click.argument("file", metavar="FILE"),
    click.option(
        "--format",
        type=click.Choice(list(FORMATS), case_sensitive=False),
        metavar="F",
        help=f"The format of FILE, where it cannot be told: {', '.join(FORMATS)}.",
    ),
    click.option("--simple", is_flag=True, help="Drop loops, and keep one edge for each pair."),
    click.option("--directed", is_flag=True, help="Read the edges as arcs."),
    click.option("--undirected", is_flag=True, help="Make one edge of two opposite arcs."),
    click.option("--keep-rows", is_flag=True, help="Do not merge edges that FILE lists both ways."),
    click.option("--columns", nargs=2, metavar="U V", help="The ends' columns: names, or numbers."),
    click.option("--weight", metavar="NAME", help="The weight's attribute, or column (from 1)."),
    nodes_option,
    click.option("--header/--no-header", default=None, help="Whether a row names the columns."),
    click.option("--delimiter", metavar="C", help="Between columns: a character, space or tab."),
    click.option("--encoding", metavar="NAME", help="Such as cp1250, where FILE is not UTF-8."),
    click.option("--strict", is_flag=True, help="Stop at any doubt about the graph."),
    max_order_option,
    max_expansion_option,
]


def reads_graph(command: Command) -> Command:
    """Give `command` the argument FILE and its options, gathered in the keyword `source`."""

    @functools.wraps(command)
    def gathered(**options: Any) -> None:
        how = Options(**{name: options.pop(name) for name in Options._fields if name in options})
        file, nodes, label = options.pop("file"), options.pop("nodes"), options.pop("label", None)
        source = Source(file, options.pop("simple"), how, nodes, label)
        if file == nodes == "-":
            raise click.UsageError("FILE and --nodes cannot both be standard input")
        if how.directed and how.undirected:
            raise click.UsageError("--directed and --undirected exclude each other")
        with _warnings_as_notes(source):
            command(source=source, **options)

    return functools.reduce(lambda wrapped, add: add(wrapped), reversed(_PARAMETERS), gathered)


@contextmanager
def _warnings_as_notes(source: Source) -> Iterator[None]:
    """What the library has to say of the graph is a doubt like those about the file."""
    show = warnings.showwarning

    def as_note(message: Warning | str, category: type[Warning], *others: Any, **more: Any) -> None:
        if not issubclass(category, InputWarning):
            return show(message, category, *others, **more)
        doubt = f"{display_name(source.file)}: {message}"
        require_no_doubt([doubt], source.options)
        return note(doubt)

    with warnings.catch_warnings():
        warnings.simplefilter("always", InputWarning)
        warnings.showwarning = as_note
        yield


def label_named(graph: Graph, name: str) -> Hashable:
    """The label that a word on the command line stands for: the text itself, or its number."""
    if attributes_of(graph).shown is not None:
        from certify.formats.companions.shown_names import typed_names

        return graph.labels[typed_names(graph).vertex(0, name)]
    try:
        vertex_of(graph, name)
    except ValueError:
        if name.removeprefix("-").isdecimal():
            return int(name)
    return name

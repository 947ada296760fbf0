"""`certify info FILE`."""

from collections.abc import Iterator

import click
import numpy as np

from certify.cli.console import say
from certify.cli.progress import progress
from certify.cli.reading import Source, loops_and_repeats, reads_graph
from certify.errors import InputError
from certify.formats.reader import Reading, read_all
from certify.formats.unpacking.opening import display_name
from certify.graph import Graph, edges_of, isolated_vertices
from certify.support.text import counted, name

FIRST_EDGES = 5


@click.command("info", epilog="Example: certify info lines.csv --columns bus0 bus1")
@reads_graph
def command(source: Source) -> None:
    """Show how a file is read: format, columns, counts, first edges and doubts."""
    file = display_name(source.file)
    with progress(source.file) as display:
        display.show("reading")
        readings = read_all(source.file, source.options)
        if (first := next(readings, None)) is None:
            raise InputError(f"{file}: the file holds no graph")
        count, doubts = 1, dict.fromkeys(first.doubts)
        for reading in readings:
            count += 1
            doubts |= dict.fromkeys(reading.doubts)
    rows = [("file", file), *first.facts.items()]
    if count > 1:
        rows.append(("graphs", f"{count:,}; the first is shown"))
    rows += _about(source.graph_of(first), first)
    rows += [("doubt", doubt.removeprefix(f"{file}: ")) for doubt in doubts] or [("doubts", "none")]
    width = max(len(key) for key, _ in rows) + 2
    for key, value in rows:
        say(f"{key + ':' if key else '':{width}}{value}")


def _about(graph: Graph, reading: Reading) -> Iterator[tuple[str, str]]:
    vertices, edges = ([], []) if reading.mapped else _oddities(graph)
    yield "vertices", "; ".join([f"{graph.order:,}", *vertices])
    yield "arcs" if graph.directed else "edges", "; ".join([f"{graph.size:,}", *edges])
    if reading.declares_arcs and not graph.directed:
        yield "direction", "the file has it, and --directed keeps it"
    if "weights" not in reading.facts:
        yield "weights", "none" if graph.weights is None else "yes"
    shown = np.arange(min(graph.size, FIRST_EDGES), dtype=np.int32)
    for edge, ends in enumerate(edges_of(graph, shown)):
        weight = "" if graph.weights is None else f"  (weight {graph.weights[edge]})"
        joint = " -> " if graph.directed else " -- "
        yield "" if edge else "first edges", joint.join(map(name, ends)) + weight


def _oddities(graph: Graph) -> tuple[list[str], list[str]]:
    """What is worth saying about the vertices, and about the edges."""
    isolated = int(isolated_vertices(graph).sum())
    loops, repeats = loops_and_repeats(graph, ordered=graph.directed)
    opposite = 0 if graph.directed else graph.size - graph.undirected().size
    edges = {
        counted(loops, "loop"): loops,
        f"{repeats:,} parallel to an earlier one": repeats,
        f"{counted(opposite, 'opposite pair')}, which --undirected merges": opposite,
    }
    return [f"{isolated:,} isolated"] * bool(isolated), [text for text, k in edges.items() if k]

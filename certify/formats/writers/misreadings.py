"""What networkx and igraph would make of a file that we write, where it is not the same graph."""

import re
import sys
from collections.abc import Iterator

import numpy as np

from certify.formats.base import quoted
from certify.formats.writers.writing import edge_list_word
from certify.formats.writers.xml_writing import NOT_XML
from certify.graph import Graph, isolated_vertices, pair_keys
from certify.support.text import counted


def misreadings(format: str, graph: Graph, *, commented: bool) -> list[str]:
    """A sentence for each, and then one on what is safe. `commented` is about the first line."""
    found: list[str] = []
    if format == "edgelist":
        names = list(map(str, graph.labels))
        found += [*_rows(graph, names), *_options(graph), *_numbers(graph, names, commented)]
        found += _weights(graph, "networkx and igraph's Read_Ncol", "igraph's Read_Ncol")
    elif format == "graphml":
        found += _graphml(graph)
    elif format == "dimacs" and (graph.size or graph.directed):
        found.append("igraph's Read_DIMACS would refuse this file, which is no flow problem")
    elif format == "sparse6" and graph.order == 1 and graph.size:
        found.append("networkx would lose loops in a graph of one vertex")
    if found and not any(NOT_XML.search(str(label)) for label in graph.labels):
        readers = "networkx" if any(_graphml(graph)) else "both libraries"
        found.append(f"graphml is safe for {readers}")
    return found


def _rows(graph: Graph, names: list[str]) -> Iterator[str]:
    isolated = isolated_vertices(graph)
    if count := int(isolated.sum()):
        lone = counted(count, "isolated vertex", "isolated vertices")
        yield f"networkx would drop {lone}, and igraph's Read_Ncol refuses a name alone on a line"
    ends = [name for name, alone in zip(names, isolated.tolist(), strict=True) if not alone]
    if (name := next((name for name in ends if edge_list_word(name) != name), None)) is not None:
        yield f"networkx and igraph's Read_Ncol know no quotes, which the name {quoted(name)} needs"
    if name := next((name for name in ends if "#" in name), None):
        yield f"networkx would take the # in the name {quoted(name)} for the start of a comment"


def _options(graph: Graph) -> Iterator[str]:
    """What networkx reads rightly only when it is told."""
    repeats = graph.size - len(np.unique(pair_keys(graph, ordered=graph.directed)))
    harms = ["ignore the direction"] * graph.directed
    harms += [f"merge {counted(repeats, 'parallel edge')}"] * bool(repeats)
    if harms:
        kind = "Multi" * bool(repeats) + "Di" * graph.directed + "Graph"
        yield f"networkx would {' and '.join(harms)} without create_using={kind}"
    if graph.weights is not None and graph.size:
        yield "networkx would refuse the weights in read_edgelist; use read_weighted_edgelist"


def _numbers(graph: Graph, names: list[str], commented: bool) -> Iterator[str]:
    """Read_Edgelist pairs up all numbers, whatever their lines, as indices of vertices."""
    if commented:
        yield "igraph's Read_Ncol and Read_Edgelist would refuse the comment on the first line"
    elif all(map(re.compile(r"\+?[0-9]+").fullmatch, names)):
        if graph.weights is not None and graph.size:
            yield "igraph's Read_Edgelist would take the weights for vertices; use Read_Ncol"
        elif isolated_vertices(graph).any():
            yield "igraph's Read_Edgelist would pair up isolated vertices, or refuse an odd one"
        elif set(names) != set(map(str, range(graph.order))):
            yield "igraph's Read_Edgelist would take the names for indices from 0; use Read_Ncol"


def _graphml(graph: Graph) -> Iterator[str]:
    names = list(map(str, graph.labels))
    if "" in names:
        yield "igraph would refuse the vertex whose name is empty"
    if name := next((name for name in names if "&" in name), None):
        yield f"igraph would read the & in the name {quoted(name)} as &#38;"
    yield from _weights(graph, "igraph", "igraph")


def _weights(graph: Graph, rounding: str, refusing: str) -> Iterator[str]:
    if (weights := graph.weights) is None:
        return
    if weights.dtype.kind == "f":
        if len(tiny := weights[(weights != 0) & (abs(weights) < sys.float_info.min)]):
            yield f"{refusing} would refuse a weight as small as {tiny[0]}"
    else:
        large = weights[(weights > 2**53) | (weights < -(2**53))].tolist()
        if inexact := next((weight for weight in large if float(weight) != weight), None):
            yield f"{rounding} would round the weight {inexact}"

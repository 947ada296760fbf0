"""DIMACS and PACE: a line `p KIND VERTICES EDGES`, then edges as `e u v`, `a u v` or `u v`."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from certify.formats.base import LineError, Parsed, Text, natural, quoted
from certify.formats.common.attribute_text import as_number, attributed
from certify.formats.common.collecting import EdgeRows, scan_rows
from certify.formats.common.integer_rows import Shape
from certify.formats.common.weight_text import CAPACITY
from certify.inputs import Columns, Weights
from certify.inputs.attributes import Entry
from certify.support.arrays import ints
from certify.support.text import counted

_NOT_GRAPHS = ("cnf", "wcnf", "sat", "hs", "htd")
_ARCS_IN = {  # whether the kind of problem has arcs, for rows that have no letter to say so
    **dict.fromkeys(("sp", "max", "min", "asn"), True),
    **dict.fromkeys(("edge", "edges", "col", "clq", "mat", "tw", "td", "tdp", "tww"), False),
    **dict.fromkeys(("cep", "ds", "vc", "ocr"), False),
}
_TERMINAL = re.compile(rb"\n[ \t]*+n[ \t]++([0-9]{1,18})[ \t]++([st])(?!\S)")
_ROLES = {b"s": "source", b"t": "sink"}
_NO_EDGE = ("n", "v", "d", "x")  # vertex weights, terminals, coordinates and parameters


class _Edges(NamedTuple):
    ends: NDArray[Any]
    weights: Weights | None
    arcs: bool | NDArray[np.bool_] | None


class _Problem(NamedTuple):
    line: int
    kind: str
    order: int
    size: int


def read(text: Text) -> Iterator[Parsed]:
    rows = ((line, row.split()) for line, row in text.lines() if row.lstrip()[:1] not in "c#%")
    problem = _problem(text, *next(rows, (1, [])))
    if problem.kind == "min" and text.options.capacities:
        raise LineError(problem.line, 'a "p min" file is read for its costs, not its capacities')
    ends, weights, arcs = _scan(text, problem) or _read_rows(text, problem, rows)
    if 2 * len(ends) == problem.size > 0 or len(ends) == 2 * problem.size > 0:
        text.doubt(problem.line, _miscount(problem, len(ends)) + "; it may count each way")
    elif len(ends) != problem.size:
        raise LineError(problem.line, _miscount(problem, len(ends)))
    first = 0 if (ends == 0).any() else 1
    if first == 0 and ends.max() == problem.order:
        cause = f"{problem.order:,} vertices are declared, but both 0 and {problem.order} occur"
        raise LineError(problem.line, cause)
    labels = range(first, first + problem.order)
    columns = Columns(ints(ends[:, 0] - first), ints(ends[:, 1] - first), labels, False, weights)
    if not _ARCS_IN.get(problem.kind) and re.search(r"(?m)^[nv] +[0-9]+ +[0-9]+ *$", text.head):
        text.facts["vertex weights"] = "yes, named weight"
    if problem.kind != "max":
        yield Parsed(attributed(text, columns, lambda: _vertex_weights(text, labels)), arcs)
        return
    terminals = list(_terminals(text, labels))
    for role in _ROLES.values():
        if len(stated := {labels[v] for v, _, its in terminals if its == role}) == 1:
            text.facts[role] = str(stated.pop())
    capacities: Any = [] if weights is None else weights
    yield Parsed(
        attributed(
            text,
            columns,
            lambda: chain(_vertex_weights(text, labels), terminals),
            lambda: ((edge, CAPACITY, x.item()) for edge, x in enumerate(capacities)),
        ),
        arcs,
    )


def _terminals(text: Text, labels: range) -> Iterator[Entry]:
    """The lines `n VERTEX s` and `n VERTEX t` of a max-flow file give the attribute "terminal"."""
    for found in _TERMINAL.finditer(b"\n" + text.data.replace(b"\r", b"\n")):
        if (vertex := int(found[1])) in labels:
            yield vertex - labels.start, "terminal", _ROLES[found[2]]


def _vertex_weights(text: Text, labels: range) -> Iterator[Entry]:
    """The lines `n VERTEX VALUE` give the attribute "weight"."""
    weighed: set[int] = set()
    are_weights = "vertex weights" in text.facts or text.options.names("weight")
    for line, row in text.lines() if are_weights and text.options.wants("weight") else ():
        if (cells := row.split())[:1] in (["n"], ["v"]):
            if len(cells) != 3 or (vertex := natural(line, cells[1], "a vertex")) not in labels:
                raise LineError(line, f"expected a vertex and its weight: {quoted(row)}")
            if vertex in weighed:
                raise LineError(line, f"vertex {vertex} has a weight already")
            weighed.add(vertex)
            yield vertex - labels.start, "weight", as_number(cells[2])


def _problem(text: Text, line: int, words: list[str]) -> _Problem:
    if len(words) < 4 or words[0] != "p":
        raise LineError(line, 'expected the line "p edge VERTICES EDGES" before any edge')
    if words[1] in _NOT_GRAPHS:
        raise LineError(line, f"a DIMACS file of the kind {quoted(words[1])} holds no graph")
    if words[1] == "ocr" and len(words) > 4:  # the sizes of two sides
        sides = sum(text.declared_order(line, word) for word in words[2:4])
        words[2:4] = [str(sides)]
    order = text.declared_order(line, words[2])
    return _Problem(line, words[1], order, natural(line, words[3], "a number of edges"))


def _scan(text: Text, problem: _Problem) -> _Edges | None:
    first = re.search(r"(?m)^[ \t]*+([ea]?)[ \t]*+([0-9].*)", text.head)
    if first is None or not 2 <= (width := len(first[2].split())) <= 3:
        return None
    above = text.head[: first.start()].split("\n")[problem.line : -1]
    only_terminals = all(re.match(r"\s*(?:[cn]\s|c?$)", row) for row in above)
    rows = scan_rows(
        text, problem.line + len(above) * only_terminals, Shape(width, " ", "c", first[1])
    )
    if rows is None or len(rows.singles) or (text.options.weight and rows.weights is None):
        return None
    in_range = rows.ends.min(initial=0) >= 0 and rows.ends.max(initial=0) <= problem.order
    arcs = first[1] == "a" if first[1] else _ARCS_IN.get(problem.kind)
    return _Edges(rows.ends, rows.weights, arcs) if in_range and problem.order else None


def _read_rows(text: Text, problem: _Problem, rows: Iterator[tuple[int, list[str]]]) -> _Edges:
    edges, bare = EdgeRows(text), _ARCS_IN.get(problem.kind)
    stated = bare is not None
    for line, words in rows:
        if words[0] in _NO_EDGE:
            continue
        if words[0] == "p":
            raise LineError(line, 'a second "p" line: a DIMACS file holds one graph')
        numbers = words[1:] if words[0] in ("e", "a") else words
        if len(numbers) < 2:
            raise LineError(line, f"an edge needs two vertices: {quoted(' '.join(words))}")
        tail, head = (natural(line, word, "a vertex number") for word in numbers[:2])
        if max(tail, head) > problem.order or not problem.order:
            declared = f"line {problem.line} declares only {problem.order:,}"
            raise LineError(line, f"there is no vertex {max(tail, head)}: {declared}")
        extra = numbers[4:] if problem.kind == "min" else numbers[2:]  # the cost follows two bounds
        stated |= words[0] in ("e", "a")
        arc = words[0] == "a" or (words[0] != "e" and bare is not False)
        edges.add(line, tail, head, extra[0] if extra else "", arc)
    found = edges.parsed(range(problem.order + 1))  # by the file's own numbers
    return _Edges(edges.pairs(), found.columns.weights, found.arcs if stated else None)


def _miscount(problem: _Problem, size: int) -> str:
    cause = f"the header declares {counted(problem.size, 'edge')}, but the file has {size:,}"
    return f"{cause}, so it may be cut short" if size < problem.size else cause

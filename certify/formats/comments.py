"""What the comments at the top of an edge list from SNAP or KONECT declare."""

import re

import numpy as np

from certify.arrays import ints
from certify.formats.base import Parsed, Text
from certify.inputs import Columns

_SNAP_COUNTS = re.compile(r"(?m)^# *Nodes: *(?P<order>[0-9]{1,18})\s+Edges: *(?P<size>[0-9]{1,18})")
_KONECT_KIND = re.compile(r"% *(sym|asym|bip)\b.*\n")
_KONECT_COUNTS = re.compile(r"% *(?P<size>[0-9]{1,18}) +(?P<order>[0-9]{1,18}) +[0-9]+")


def apply_comments(text: Text, columns: Columns) -> Parsed:
    konect = _KONECT_KIND.match(text.head)
    kind = konect[1] if konect else None
    if (
        counts := _KONECT_COUNTS.match(text.head, konect.end())
        if konect
        else _SNAP_COUNTS.search(text.head)
    ):
        line = text.head.count("\n", 0, counts.start()) + 1
        order, size = int(counts["order"]), int(counts["size"])
        if len(columns.tails) not in (size, 2 * size):
            cause = f"{size:,} edges are declared, but the file has {len(columns.tails):,}"
            text.doubt(line, cause + (", so it may be cut short" * (len(columns.tails) < size)))
        elif kind != "bip" and len(columns.labels) != order:
            columns = _with_declared_order(text, line, columns, counts["order"])
    if kind == "bip":
        text.doubt(1, "each side of a bipartite KONECT graph counts from 1, so names get L or R")
        return Parsed(_two_sides(columns), arcs=False)
    directed = kind == "asym" or re.search(r"(?m)^# *Directed graph", text.head)
    return Parsed(columns, True if directed else None)


def _with_declared_order(text: Text, line: int, columns: Columns, declared: str) -> Columns:
    """Add the isolated vertices, where the numbering shows which they are."""
    order, labels = int(declared), columns.labels
    if not isinstance(labels, tuple) and 0 < len(labels) < order:
        first = 1 if labels[0] else 0
        if labels[0] >= 0 and labels[-1] < first + order:
            text.declared_order(line, declared)
            vertex = ints(np.asarray(labels) - first)
            tails, heads = vertex[columns.tails], vertex[columns.heads]
            return columns._replace(tails=tails, heads=heads, labels=range(first, first + order))
    text.doubt(line, f"{order:,} vertices are declared, but the file names {len(labels):,}")
    return columns


def _two_sides(columns: Columns) -> Columns:
    left, tails = np.unique(columns.tails, return_inverse=True)
    right, heads = np.unique(columns.heads, return_inverse=True)
    sides = (("L", left), ("R", right))
    labels = tuple(f"{side}{columns.labels[v]}" for side, part in sides for v in part.tolist())
    return columns._replace(tails=ints(tails), heads=ints(heads + len(left)), labels=labels)

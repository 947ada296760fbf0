"""A graph and its columns as rows of text, a batch at a time, for the writers."""

from collections.abc import Iterator
from itertools import repeat
from typing import NamedTuple

import numpy as np

from certify.formats.direction import mirror_pairs
from certify.graph import Graph
from certify.witnesses.data_columns import Column, Table

_ROWS_AT_ONCE = 1 << 16

Cells = tuple[str, ...]  # a row of a table; "" where there is no value


class Sheets(NamedTuple):
    graph: Graph
    names: list[str]  # distinct, and fit for the format
    vertices: Table
    edges: Table


def vertex_batches(graph: Graph, table: Table) -> Iterator[Iterator[tuple[int, Cells]]]:
    for ids, part in _parts(graph.order):
        yield zip(ids, _rows(table, part), strict=False)


def edge_batches(
    graph: Graph, table: Table
) -> Iterator[Iterator[tuple[int, int, int, str, Cells]]]:
    """The id, ends, weight and cells of each edge.

    Edges are turned so that no reader takes parallel ones for mirror images.
    """
    tails, heads = graph.tails, graph.heads
    if not graph.directed and mirror_pairs(graph) is not None:
        tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
    for ids, part in _parts(graph.size):
        weights = repeat("") if graph.weights is None else _texts(graph.weights[part])
        ends = tails[part].tolist(), heads[part].tolist()
        yield zip(ids, *ends, weights, _rows(table, part), strict=False)


def _parts(count: int) -> Iterator[tuple[range, slice]]:
    for start in range(0, count, _ROWS_AT_ONCE):
        part = slice(start, start + _ROWS_AT_ONCE)
        yield range(count)[part], part


def _rows(table: Table, part: slice) -> Iterator[Cells]:
    if not table:
        return repeat(())
    return zip(*(_texts(column[part]) for column in table.values()), strict=True)


def _texts(column: Column) -> list[str]:
    if column.dtype.kind == "b":
        return [{None: "", False: "false", True: "true"}[value] for value in column.tolist()]
    return ["" if value is None else str(value) for value in column.tolist()]

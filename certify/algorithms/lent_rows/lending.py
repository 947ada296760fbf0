"""Borrows a caller's matrix: checks it, writes down its graph, and gives it back sorted."""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from certify.algorithms.lent_rows.rows import Rows
from certify.bits.output import CHUNK, Output
from certify.errors import HARD_MAX_ORDER, InputError
from certify.graph import Graph
from certify.inputs import Columns, Weights
from certify.inputs.foreign import is_sparse
from certify.result.draft import Draft
from certify.support.disk_arrays import filling, read_back
from certify.support.native import Ints


class Loan(NamedTuple):
    forward: Rows
    backward: Rows  # the same object, if the pattern is symmetric
    graph: Graph  # that of `Graph.from_adjacency`, with its columns on disk
    first_edge: Ints  # the id of each row's first edge


@contextmanager
def borrowed(matrix: Any, transpose: Any, draft: Draft, *, weighted: bool) -> Iterator[Loan]:
    lent = {"the matrix": matrix} | ({} if transpose is None else {"the transpose": transpose})
    for name, each in lent.items():
        _require_lendable(name, each)
    arrays = [array for each in lent.values() for array in (each.indices, each.data)]
    if any(np.may_share_memory(one, other) for one, other in combinations(arrays, 2)):
        raise InputError(
            "the transpose shares memory with the matrix: use matrix.T.tocsr(copy=True)"
        )
    if weighted:
        _require_weights(matrix)
    with ExitStack() as debts, filling(draft.spool):
        forward, *others = [debts.enter_context(_sorted_rows(*pair)) for pair in lent.items()]
        has_mirror, is_symmetric = forward.mirrors(forward)
        if others and not (_size(matrix) == _size(transpose) and forward.mirrors(others[0])[0]):
            raise InputError("transpose= does not have the pattern of the matrix's transpose")
        if weighted and not is_symmetric:
            remedy = "matrix.maximum(matrix.T) is, also where only rounding differs"
            raise InputError(f"the matrix is not symmetric, as a spanning forest needs; {remedy}")
        if not (has_mirror or others):
            raise InputError("the matrix is not symmetric: lend transpose=matrix.T.tocsr() too")
        tails, heads, first_edge = draft.columns(
            3, lambda outputs: forward.list_edges(not is_symmetric, *outputs)
        )
        weights = _weights(forward, matrix.data, draft) if weighted else None
        labels, backward = range(forward.order), forward if has_mirror else others[0]
        columns = Columns(tails, heads, labels, not is_symmetric, weights, two_way=is_symmetric)
        forward.park_loops()
        if not has_mirror:
            backward.park_loops()
        yield Loan(forward, backward, Graph(columns), first_edge)


@contextmanager
def _sorted_rows(name: str, matrix: Any) -> Iterator[Rows]:
    """While the rows are out of order, SciPy's flags say so. A sort cannot be interrupted."""
    rows = Rows(matrix)
    try:
        matrix.has_canonical_format = matrix.has_sorted_indices = False
        if (row := rows.sort()) >= 0:
            raise InputError(f"row {row} of {name} repeats a column: call sum_duplicates() first")
        yield rows
    finally:
        try:
            _give_back(matrix, rows)
        except KeyboardInterrupt:
            # One that came during the sort is raised before the flags are set.
            _give_back(matrix, rows)
            raise


def _give_back(matrix: Any, rows: Rows) -> None:
    is_canonical = rows.sort() < 0
    matrix.has_sorted_indices, matrix.has_canonical_format = True, is_canonical


def _require_lendable(name: str, matrix: Any) -> None:
    if not is_sparse(matrix) or matrix.format != "csr":
        advice = ": .tocsr() makes one" * is_sparse(matrix)
        raise InputError(f"{name} must be a SciPy CSR matrix, not {type(matrix).__name__}{advice}")
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"{name} must be square, not of shape {matrix.shape}")
    for part in "indptr", "indices", "data":
        if fault := _fault_of(part, getattr(matrix, part)):
            raise InputError(f"the array {part} of {name} {fault}")
    pointers, indices, data = matrix.indptr, matrix.indices, matrix.data
    order, count = matrix.shape[0], int(pointers[-1])
    if max(order + 1, count) > HARD_MAX_ORDER:
        raise InputError(f"{name} has more rows or entries than the limit of {HARD_MAX_ORDER:,}")
    is_whole = len(pointers) == order + 1 and pointers[0] == 0
    is_whole &= count <= min(len(indices), len(data))
    is_whole &= all((np.diff(pointers[at : at + CHUNK + 1]) >= 0).all() for at in _starts(order))
    if not is_whole or (count and not 0 <= indices[:count].min() <= indices[:count].max() < order):
        raise InputError(f"{name} is damaged: its indptr or indices are out of range")
    if np.count_nonzero(data[:count]) < count:
        raise InputError(f"{name} stores a zero, which is no edge: call eliminate_zeros() first")


def _fault_of(part: str, array: Any) -> str:
    if part != "indptr" and not array.flags.writeable:
        return 'is read-only, and must be reordered: lend a copy, or map it with "r+" or "c"'
    if not (array.flags.c_contiguous and array.dtype.isnative):
        return "must be contiguous, and in this machine's byte order"
    is_known = array.dtype.char not in "gG" if part == "data" else array.dtype in ("i4", "i8")
    return "" if is_known else f"cannot be of type {array.dtype}"


def _require_weights(matrix: Any) -> None:
    data = matrix.data[: matrix.indptr[-1]]
    if data.dtype.kind not in "biuf":
        raise InputError(f"weights must be real numbers, not {data.dtype}")
    bounds = [data.min(initial=0), data.max(initial=0)]
    if not np.isfinite(bounds).all() or (data.dtype.kind == "u" and int(bounds[1]) >= 2**63):
        raise InputError("a weight is not finite, or is too large for a 64-bit integer")


def _weights(rows: Rows, data: Any, draft: Draft) -> Weights:
    kind = np.float64 if data.dtype.kind == "f" else np.int64
    with tempfile.TemporaryFile(dir=draft.spool) as file:
        output = Output(lambda places: file.write(data[places].astype(kind)))
        rows.list_places(output)
        output.flush()
        return read_back(file, kind)


def _size(matrix: Any) -> tuple[int, int]:
    return matrix.shape[0], int(matrix.indptr[-1])


def _starts(count: int) -> range:
    return range(0, count, CHUNK)

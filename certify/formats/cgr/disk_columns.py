"""Renumbering and merging, for edge columns that lie on disk. The heap holds one span at a time."""

import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from certify.errors import HARD_MAX_ORDER, require_order
from certify.formats.common.integer_rows import may_be_mirrored
from certify.inputs import Columns
from certify.support.disk_arrays import array_on_disk, read_back, spans

Array = NDArray[Any]


def renumbered(ends: Array, singles: Array, folder: Path) -> Columns:
    """The vertices are the integers in the rows `ends` and in `singles`, in ascending order."""
    parts = [part for part in (ends.reshape(-1), singles) if len(part)]
    least = min((int(part.min()) for part in parts), default=0)
    width = max((int(part.max()) for part in parts), default=-1) - least + 1
    if width <= 4 * (ends.size + len(singles)):
        labels, vertex_of = _number_by_table(parts, least, width, folder)
    else:
        labels, vertex_of = _number_by_sorting(parts, folder)
    require_order(len(labels), HARD_MAX_ORDER)
    tails, heads = (
        _joined((vertex_of(column[span]) for span in spans(len(ends))), np.int32, folder)
        for column in ends.T
    )
    return Columns(tails, heads, range(width) if (least, width) == (0, len(labels)) else labels)


def _number_by_table(
    parts: list[Array], least: int, width: int, folder: Path
) -> tuple[Array, Callable[[Array], Array]]:
    table = array_on_disk(folder, np.int32, width)
    for part in parts:
        for span in spans(len(part)):
            table[part[span] - least] = 1
    found = (np.flatnonzero(table[span]) + (span.start + least) for span in spans(width))
    labels = _joined(found, np.int64, folder)
    for span in spans(len(labels)):
        table[labels[span] - least] = np.arange(span.start, span.stop)
    return labels, lambda names: table[names - least]


def _number_by_sorting(parts: list[Array], folder: Path) -> tuple[Array, Callable[[Array], Array]]:
    names = _sorted(_joined((p[s] for p in parts for s in spans(len(p))), np.int64, folder), folder)
    later, earlier = names[1:], names[:-1]
    new = (later[span][later[span] != earlier[span]] for span in spans(len(later)))
    labels = _joined((piece for run in ([names[:1]], new) for piece in run), np.int64, folder)
    return labels, lambda wanted: _places(labels, wanted)


def merge_mirrored(columns: Columns, folder: Path) -> Columns | None:
    """If each edge is there once in each direction, keep its lighter or else its earlier row."""
    tails, heads, weights = columns.tails, columns.heads, columns.weights
    if not may_be_mirrored(tails, heads):
        return None
    (up_keys, ups), (down_keys, downs) = (
        _rising(tails, heads, folder),
        _rising(heads, tails, folder),
    )
    if not 0 < len(ups) == len(downs):
        return None
    dropped = array_on_disk(folder, bool, len(tails))
    for span in spans(len(ups)):
        repeats = not np.diff(up_keys[span.start : span.stop + 1]).all()
        if repeats or not np.array_equal(up_keys[span], down_keys[span]):
            return None
        first, second = np.minimum(ups[span], downs[span]), np.maximum(ups[span], downs[span])
        if weights is not None:
            second = np.where(weights[second] < weights[first], first, second)
        dropped[second] = True

    def kept(column: Array) -> Array:
        return _joined((column[s][~dropped[s]] for s in spans(len(column))), column.dtype, folder)

    lighter = None if weights is None else kept(weights)
    return columns._replace(tails=kept(tails), heads=kept(heads), weights=lighter)


def _rising(starts: Array, stops: Array, folder: Path) -> tuple[Array, Array]:
    """The rows that start below where they stop: their pairs as sorted keys, and their numbers."""

    def rows(span: slice) -> Array:
        return np.flatnonzero(starts[span] < stops[span]) + int(span.start)

    def keys_of(chosen: Array) -> Array:
        pairs: Array = starts[chosen].astype(np.int64) << 32 | stops[chosen]
        return pairs

    keys = _sorted(_joined(map(keys_of, map(rows, spans(len(starts)))), np.int64, folder), folder)
    numbers = array_on_disk(folder, np.int64, len(keys))
    for chosen in map(rows, spans(len(starts))):
        numbers[_places(keys, keys_of(chosen))] = chosen
    return keys, numbers


def _places(ascending: Array, wanted: Array) -> Array:
    """Looked up in order, so that the searches share their pages."""
    order, places = np.argsort(wanted), np.empty(len(wanted), np.int64)
    places[order] = np.searchsorted(ascending, wanted[order])
    return places


def _sorted(values: Array, folder: Path) -> Array:
    copy = array_on_disk(folder, values.dtype, len(values))
    copy[:] = values
    copy.sort()  # in place
    return copy


def _joined(pieces: Iterable[Array], kind: DTypeLike, folder: Path) -> Array:
    with tempfile.TemporaryFile(dir=folder) as file:
        file.writelines(piece.astype(kind, copy=False).tobytes() for piece in pieces)
        return read_back(file, kind)

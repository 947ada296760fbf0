"""Numbers the vertices: integers in ascending order, other labels in order of appearance."""

from collections.abc import Hashable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from certify.errors import HARD_MAX_ORDER, InputError
from certify.inputs.columns import Columns
from certify.inputs.foreign import is_missing
from certify.support.arrays import ints
from certify.support.native import Ints


def from_integer_pairs(pairs: NDArray[Any], order: int | None) -> Columns:
    """The graph of an (m, 2) array of integers."""
    if not len(pairs):
        return Columns(ints([]), ints([]), range(order or 0))
    tails, heads = pairs[:, 0], pairs[:, 1]
    least, most = int(pairs.min()), int(pairs.max())
    if order is not None:
        if least < 0 or most >= order:
            raise _outside(least if least < 0 else most, order)
        return Columns(tails.astype(np.int32), heads.astype(np.int32), range(order))
    if least < 0 or most >= min(4 * pairs.size + 1024, HARD_MAX_ORDER):
        labels, ends = np.unique(pairs, return_inverse=True)
        labels = labels.astype(labels.dtype.newbyteorder("="), copy=False)
        return Columns(ints(ends[:, 0]), ints(ends[:, 1]), labels)
    occurs = np.zeros(most + 1, bool)
    occurs[pairs] = True
    if occurs.all():
        return Columns(tails.astype(np.int32), heads.astype(np.int32), range(most + 1))
    rank = np.cumsum(occurs, dtype=np.int32) - 1
    return Columns(rank[tails], rank[heads], np.flatnonzero(occurs))


def from_ends(ends: list[Any], order: int | None) -> Columns:
    """The graph of a list of labels: a tail, its head, the next tail, and so on."""
    kinds = set(map(type, ends))
    if all(kind is int or issubclass(kind, np.integer) for kind in kinds):
        try:
            return from_integer_pairs(np.array(ends, np.int64).reshape(-1, 2), order)
        except OverflowError:
            pass  # integers beyond 64 bits are labels like any other
    if order is not None:
        raise _outside(next(v for v in ends if not (type(v) is int and 0 <= v < order)), order)
    vertices, labels = _by_appearance(ends)
    if kinds != {str} and (missing := list(filter(is_missing, labels))):
        mark = "NaN" if isinstance(missing[0], float | np.floating) else missing[0]
        raise InputError(f"{mark} cannot be a vertex label: it marks a missing value")
    return Columns(ints(vertices[0::2]), ints(vertices[1::2]), labels)


def _by_appearance(ends: list[Any]) -> tuple[Ints, tuple[Hashable, ...]]:
    index: dict[Hashable, int] = {}
    try:
        return ints([index.setdefault(end, len(index)) for end in ends]), tuple(index)
    except TypeError as error:
        raise InputError(f"a vertex label must be hashable ({error})") from None


def distinct_labels(names: list[Any]) -> tuple[Hashable, ...] | None:
    """A name for each vertex as labels, unless one is missing, repeated or not hashable."""
    try:
        distinct = len(set(names)) == len(names)
    except TypeError:
        return None
    if not distinct or any(name is None or is_missing(name) for name in names):
        return None
    return tuple(names)


def _outside(label: object, order: int) -> InputError:
    return InputError(f"with order={order}, vertices are integers below {order}; got {label!r}")

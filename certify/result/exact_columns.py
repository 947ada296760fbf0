"""Members of a document by their declared type: how we hold them, and how they are written.

A list is an array: of int32 for vertices and edges, else of int64 or float64, else of objects.
"""

import operator
from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction
from typing import Any

import numpy as np
import orjson

from certify.errors import InputError
from certify.support.arrays import ints

LONGEST_DECIMAL = 12_004  # bits; a longer integer is written in hexadecimal


def held(holds: str, value: Any, name: str) -> Any:
    """From a document's member, or from what an added solver has found."""
    try:
        if holds == "text":
            return value + ""
        if holds == "vertex":
            return _natural(value)
        if holds == "integer":
            return _integer(value)
        if isinstance(value, str | bytes | dict) or not isinstance(value, Iterable):
            raise TypeError
        if holds == "sets":
            return [[key + "", held("vertices", its, name).tolist()] for key, its in value]
        if holds == "digits":
            return _digits(value)
        if holds in ("numbers", "capacities"):
            return _plain_numbers(value)
        if holds in ("integers", "losses"):
            return _column(list(map(_integer, value)))
        return _naturals(value)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f'"{name}" is not {_WANTED[holds]}') from None


_WANTED = {
    "text": "text",
    "vertex": "the number of a vertex",
    "integer": "an integer",
    "sets": "a list of names, each with its vertices",
    "integers": "a list of integers",
    "losses": "a list of integers",
    "capacities": "a list of integers and finite floats",
    "digits": "a list of 64-bit integers",
    "numbers": "a list of integers and finite floats; scale other fractions to integers",
} | dict.fromkeys(
    ("vertices", "edges", "darts", "elements", "naturals"), "a list of 32-bit integers"
)


def _naturals(values: Any) -> Any:
    if isinstance(values, memoryview) and values.format == "i":  # a column of a .certb file
        return np.asarray(values)
    is_plain = type(values) is list and set(map(type, values)) <= {int}
    return ints(values if is_plain else list(map(_natural, values)))


def _digits(values: Any) -> Any:
    if isinstance(values, memoryview) and values.format == "q":
        return np.asarray(values)
    is_plain = type(values) is list and set(map(type, values)) <= {int}
    return np.array(values if is_plain else list(map(_natural, values)), np.int64)


def _plain_numbers(values: Any) -> Any:
    """A column of a .certb file is taken as it is."""
    if isinstance(values, memoryview) and values.format in "qd" and np.isfinite(values).all():
        return np.asarray(values)
    return _column(list(map(_number, values)))


def _natural(value: Any) -> int:
    if isinstance(value, bool):
        raise TypeError
    return operator.index(value)


def _integer(value: Any) -> int:
    if isinstance(value, str) and value.startswith(("0x", "-0x")):
        return int(value, 16)
    return _natural(int(value) if isinstance(value, Fraction) and value % 1 == 0 else value)


def _number(value: Any) -> int | float:
    if not isinstance(value, float | np.floating | Fraction):
        return _natural(value)
    if isinstance(value, Fraction) and value.denominator == 1:
        return value.numerator
    if Fraction(float(value)) != value:
        raise ValueError
    return float(value)


def _column(numbers: list[Any]) -> Any:
    kinds = set(map(type, numbers))
    with suppress(OverflowError):
        if len(kinds) < 2:
            return np.array(numbers, np.float64 if float in kinds else np.int64)
    return np.array(numbers, object)


def written(value: Any, as_text: bool) -> Any:
    """For the checker, to which an array of objects is no buffer; or `as_text`, for orjson."""
    if isinstance(value, dict):
        return {key: written(member, as_text) for key, member in value.items()}
    if isinstance(value, np.ndarray) and value.dtype == object:
        return [written(number, as_text) for number in value.tolist()]
    if not as_text or type(value) is not int or -(2**63) <= value < 2**63:
        return value
    return hex(value) if value.bit_length() > LONGEST_DECIMAL else orjson.Fragment(str(value))

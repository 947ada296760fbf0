"""Edge weights from their text: exact, or left out with a reason."""

import math
import re
from collections.abc import Collection, Iterable, Sequence

import numpy as np

from certify.errors import InputError
from certify.formats.base import LineError, Text, quoted
from certify.inputs import Weights, weight_column

CAPACITY = "capacity"
NUMBER = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_INFINITY = re.compile(r"(?i)\+?inf(?:inity)?")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:,[0-9]{3})+")


def number(word: str) -> int | float | None:
    """None unless `word` is a finite number in decimal notation."""
    if not NUMBER.fullmatch(word) or not math.isfinite(value := float(word)):
        return None
    return int(word) if word.lstrip("+-").isdigit() and len(word) < 400 else value


def spellings(name: str, keys: Iterable[str]) -> list[str]:
    """The keys that may stand for `name`, the best first: itself, then itself in another case."""
    return sorted((key for key in keys if key.lower() == name.lower()), key=name.__ne__)


def weight_keys(text: Text, keys: Collection[str], *others: str) -> list[str]:
    """The keys that may hold the weight, the best first. `others` count unless one was named."""
    usual = (CAPACITY, "weight") if text.options.capacities else ("weight", *others)
    names = usual if text.options.weight is None else (str(text.options.weight),)
    return [key for name in names for key in spellings(name, keys)]


def weights_of(text: Text, words: Sequence[str], lines: Sequence[int]) -> Weights | None:
    """`words` has a word for each edge, empty where it has none. Such an edge weighs 1.

    A column without any number is no doubt: it holds something else. Where the user has named
    the weight, every edge must have it.
    """
    asked = text.options.weight is not None or (text.options.capacities and any(words))
    if not (any(words) or (asked and words)):
        return None
    if (plain := _plain_column(words, "" if asked else "1")) is not None:
        return plain
    if _has_decimal_commas(words):
        words = [word.replace(",", ".") for word in words]
    numbers = [number(word) if word or asked else 1 for word in words]
    if text.options.capacities:
        numbers = [
            math.inf if _INFINITY.fullmatch(w) else x for w, x in zip(words, numbers, strict=True)
        ]
    line, noun = 0, CAPACITY if text.options.capacities else "weight"
    if None in numbers:
        if not asked and not any(NUMBER.fullmatch(word.replace(",", "")) for word in words):
            return None
        edge = numbers.index(None)
        line = lines[edge]
        cause = f"the {noun} {quoted(words[edge])} is not a plain finite number"
        cause = cause if words[edge] else f"edge {edge + 1:,} has no {noun}"
    else:
        try:
            return weight_column(numbers, len(numbers))
        except InputError:
            cause = "the weights fit neither 64-bit integers nor floats exactly"
    if asked:
        raise LineError(line, cause)
    set_weights_aside(text, line, cause)
    return None


def set_weights_aside(text: Text, line: int, cause: str) -> None:
    """A doubt now, and an error for any question that needs the weights."""
    text.doubt(line, f"{cause}, so the graph is read without weights")
    text.weight_error = f"{LineError(line, cause)}; this question needs weights"


def float_column(words: list[bytes]) -> Weights | None:
    """Quickly, for words made of the characters of numbers. None leaves it to `weights_of`."""
    try:
        values = np.fromiter(map(float, words), np.float64, len(words))
    except ValueError:
        return None
    large = np.flatnonzero(np.abs(values) >= 2**53).tolist()
    inexact = any(words[at].lstrip(b"+-").isdigit() for at in large)
    integers = all(word.lstrip(b"+-").isdigit() for word in words)
    return None if inexact or integers or not np.isfinite(values).all() else values


def _plain_column(words: Sequence[str], missing: str) -> Weights | None:
    """Quickly, where every word is a number of moderate size."""
    others = "".join(words).encode(errors="replace").translate(None, b"0123456789+-")
    if others.translate(None, b".eE"):
        return None
    filled = words if all(words) else [word or missing for word in words]
    try:
        if not others:
            return np.fromiter(map(int, filled), np.int64, len(words))
        values = np.fromiter(map(float, filled), np.float64, len(words))
    except (ValueError, OverflowError):
        return None
    return values if np.abs(values).max() < 2**53 else None


def _has_decimal_commas(words: Sequence[str]) -> bool:
    """1,5 settles it. 1,500 alone might be fifteen hundred."""
    settled = any("," in word and not _THOUSANDS.fullmatch(word) for word in words)
    return settled and not any("." in word for word in words)

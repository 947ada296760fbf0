"""Edge weights from their text: exact, or left out with a reason."""

import math
import re
from collections.abc import Sequence

import numpy as np

from certify.errors import InputError
from certify.formats.base import LineError, Text, quoted
from certify.inputs import Weights, weight_column

NUMBER = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:,[0-9]{3})+")


def number(word: str) -> int | float | None:
    """None unless `word` is a finite number in decimal notation."""
    if not NUMBER.fullmatch(word) or not math.isfinite(value := float(word)):
        return None
    return int(word) if word.lstrip("+-").isdigit() and len(word) < 400 else value


def weight_name(text: Text) -> str:
    """The edge attribute that holds the weight, in lower case."""
    return str(text.options.weight or "weight").lower()


def weights_of(text: Text, words: Sequence[str], lines: Sequence[int]) -> Weights | None:
    """`words` has a word for each edge, empty where it has none.

    A column without any number is no doubt: it holds something else.
    """
    asked = text.options.weight is not None
    if not (any(words) or (asked and words)):
        return None
    if _has_decimal_commas(words):
        words = [word.replace(",", ".") for word in words]
    numbers = list(map(number, words))
    line = 0
    if None in numbers:
        if not asked and not any(NUMBER.fullmatch(word.replace(",", "")) for word in words):
            return None
        edge = numbers.index(None)
        line = lines[edge]
        cause = f"the weight {quoted(words[edge])} is not a plain finite number"
        cause = cause if words[edge] else f"edge {edge + 1:,} has no weight"
    else:
        try:
            return weight_column(numbers, len(numbers))
        except InputError:
            cause = "the weights fit neither 64-bit integers nor floats exactly"
    if asked:
        raise LineError(line, cause)
    text.doubt(line, f"{cause}, so the graph is read without weights")
    return None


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


def _has_decimal_commas(words: Sequence[str]) -> bool:
    """1,5 settles it. 1,500 alone might be fifteen hundred."""
    settled = any("," in word and not _THOUSANDS.fullmatch(word) for word in words)
    return settled and not any("." in word for word in words)

"""The items of a dict as Python prints it, such as networkx's {'weight': 3, 'colour': 'red'}."""

import re
import warnings
from collections.abc import Iterator
from functools import cache
from typing import Any

from certify.formats.base import Text
from certify.formats.common.attribute_text import as_number
from certify.formats.common.weight_text import CAPACITY
from certify.inputs.attributes import Entry

_STRING = r"""'[^'\\]*+(?:\\.[^'\\]*+)*'?|"[^"\\]*+(?:\\.[^"\\]*+)*"?"""
_TOKEN = re.compile(rf"""{_STRING}|[][{{}}(),:]|[^][{{}}(),:'"\s]++""")
_MARKS = {",": 0, ":": 0, **dict.fromkeys("{[(", 1), **dict.fromkeys("}])", -1)}  # and their depth
_WRAPPED = re.compile(r"""(?:np\.\w+\()?(?:u?(['"])(.*)\1|([^()]*))\)?""")


def dict_values(text: Text, words: list[str]) -> list[str]:
    """For each dict its weight, or "" if it has none. Other words stay, as does a broken dict."""
    has_capacity = text.options.capacities and any(CAPACITY in word for word in words)
    key = str(text.options.weight or (CAPACITY if has_capacity else "weight"))
    key = "weight" if key.isdigit() else key
    simple = re.compile(rf"\{{(?:'{re.escape(key)}': ([-+.0-9e]+))?\}}")  # nearly all are
    return [
        found[1] or "" if (found := simple.fullmatch(word)) else _value(word, key) for word in words
    ]


def dict_entries(words: list[str]) -> Iterator[Entry]:
    """The items of a dict for each edge."""
    record_of = cache(_record)
    return ((edge, *item) for edge, word in enumerate(words) for item in record_of(word).items())


def _value(word: str, key: str) -> str:
    if (items := _items(word)) is None:
        return word
    for name, value in reversed(items):
        if key in name and _bare(name[:200]) == key:
            return _bare(value[:200])
    return ""


def _record(word: str) -> dict[str, Any]:
    """Any other word is what the edge has in the place of a dict: its weight."""
    if (items := _items(word)) is None:
        return {"weight": as_number(word)} if word else {}
    return {str(_literal(name)): _literal(value) for name, value in items}


def _items(word: str) -> list[tuple[str, str]] | None:
    """Each key and value as it is spelled. None unless `word` is a whole dict."""
    tokens = _TOKEN.findall(word) if word.startswith("{") else []
    depth, start, colon, items = 0, 1, 0, []
    for at, token in enumerate(tokens):
        if token not in _MARKS:
            continue
        if depth == 1 and token == ":":
            colon = at
        elif depth == 1 and token in ",}":
            if colon >= start:
                items.append(("".join(tokens[start:colon]), "".join(tokens[colon + 1 : at])))
            if token == "}":
                return items
            start = at + 1
        else:
            depth += _MARKS[token]
    return None


def _literal(spelled: str) -> Any:
    """What is no literal of Python stays text. Nothing is run."""
    from ast import literal_eval

    if spelled.startswith("np.") and spelled.endswith(")"):
        spelled = spelled.partition("(")[2][:-1]
    if not isinstance(number := as_number(spelled), str):
        return number
    if spelled[:1] == spelled[-1:] == "'" and "\\" not in spelled:  # most others, and quickly
        return spelled[1:-1]
    try:
        with warnings.catch_warnings(action="ignore"):  # about escapes
            return literal_eval(spelled)
    except (ValueError, SyntaxError, TypeError, MemoryError, RecursionError, OverflowError):
        return spelled


def _bare(literal: str) -> str:
    """Without quotes, or NumPy's name for its type."""
    found = _WRAPPED.fullmatch(literal)
    return found[2] or found[3] or "" if found else literal

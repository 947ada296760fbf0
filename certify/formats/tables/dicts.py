"""The weight in a dict as Python prints it, such as networkx's {'weight': 3, 'colour': 'red'}."""

import re

from certify.formats.base import Text

_STRING = r"""'[^'\\]*+(?:\\.[^'\\]*+)*'?|"[^"\\]*+(?:\\.[^"\\]*+)*"?"""
_TOKEN = re.compile(rf"""{_STRING}|[][{{}}(),:]|[^][{{}}(),:'"\s]++""")
_WRAPPED = re.compile(r"""(?:np\.\w+\()?(?:u?(['"])(.*)\1|([^()]*))\)?""")


def dict_values(text: Text, words: list[str]) -> list[str]:
    """For each dict its weight, or "" if it has none. Other words stay, as does a broken dict."""
    key = str(text.options.weight or "weight")
    key = "weight" if key.isdigit() else key
    simple = re.compile(rf"\{{(?:'{re.escape(key)}': ([-+.0-9e]+))?\}}")  # nearly all are
    return [
        found[1] or "" if (found := simple.fullmatch(word)) else _value(word, key) for word in words
    ]


def _value(word: str, key: str) -> str:
    if not word.startswith("{"):
        return word
    depth, parts, value = 0, [""], ""
    for token in _TOKEN.findall(word):
        if depth == 1 and token in (",", "}"):
            if len(parts) == 2 and _bare(parts[0]) == key:
                value = _bare(parts[1])
            if token == "}":
                return value
            parts = [""]
        elif depth == 1 and token == ":":
            parts.append("")
        elif depth and len(parts[-1]) < 200:
            parts[-1] += token
        depth += (token in ("{", "[", "(")) - (token in ("}", "]", ")"))
    return word


def _bare(literal: str) -> str:
    """Without quotes, or NumPy's name for its type."""
    found = _WRAPPED.fullmatch(literal)
    return found[2] or found[3] or "" if found else literal

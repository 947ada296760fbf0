"""Tells the format of a file: by its content, and by its name only where that leaves a doubt."""

import re

from certify.formats.base import Text

FORMATS = {  # with the module that reads each
    "edgelist": "edgelist",
    "csv": "edgelist",
    "graph6": "six",
    "sparse6": "six",
    "dimacs": "dimacs",
}
SUFFIXES = {".g6": "graph6", ".s6": "sparse6", ".gr": "dimacs"}


def detect(text: Text) -> str:
    if re.match(r"(?:\s*+c\b.*+)*+\s*+p[ \t]+\w+[ \t]+\d+[ \t]+\d", text.head):
        return "dimacs"
    if re.fullmatch(r"\s*+(?:>>\w+6<<)?(?:\s*+[:;&]?[?-~]++[ \t]*+(?:\n|$))++\s*+", text.head):
        return "graph6"
    return SUFFIXES.get(text.suffix, "edgelist")

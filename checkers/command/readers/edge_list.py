"""A plain edge list: white space between the words, and no header."""

import re
from argparse import Namespace
from itertools import pairwise

from .listing import NUMBER, Listing

_WORD = re.compile(
    r'"([^"]*+(?:""[^"]*+)*)"(?!\S)'  # a name in quotes,
    r"|(#\s+\S.*)"  # a comment that follows a row,
    r"|((?<=\s)\{(?:[\w.]{1,20}\(?)?['\"][^:]{0,250}:.*"  # networkx's dict, which ends the row,
    r"|\((?=[^)\t]{0,250},)(?:[^()\t]|\([^()\t]{0,250}\)){1,254}\)(?!\S)"  # a tuple,
    r"|\S+)"  # or a bare name
)
_TOKEN = re.compile(r"""'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?|[][{}(),]|[^][{}(),'"\s]+""")
_ENTRY = re.compile(r"""(?:u|np\.str_\()?['"]([^'"]*)['"]\)?:(?:np\.\w+\((.*)\)|(.*))""")


def read(text: str, listing: Listing, options: Namespace) -> None:
    """Two names on a line are an edge, and one name is a vertex."""
    for number, words in rows_of(text):
        ends = [listing.vertex(word) for word in words[:2]]
        if len(ends) == 2:
            weights = ((name, _weight(number, words, name)) for name in listing.edge_columns)
            listing.join(ends[0], ends[1], None, weights)


def rows_of(text: str) -> list[tuple[int, list[str]]]:
    """The words of each line that has any and is no comment, with its number."""
    lines = enumerate(re.split(r"\r\n?|\n", text), 1)
    return [(k, _words(k, line)) for k, line in lines if line.lstrip()[:1] not in "#%"]


def _weight(number: int, words: list[str], name: str) -> str:
    """A column by its number, an entry of networkx's dict, or as "weight" the third column."""
    if name.isdecimal():
        return dict(enumerate(words, 1)).get(int(name), "")
    if len(words) == 2:
        return ""
    third = words[2] if name == "weight" else None
    word = _entry(words[2], name) if words[2].startswith("{") else third
    if word is not None and not NUMBER.fullmatch(word) and word != "inf":
        raise ValueError(f"line {number} has no weight in its third column")
    return word or ""


def _entry(mapping: str, name: str) -> str | None:
    """Of a dict, if it has this one. Strings and inner brackets hide what they hold."""
    depth, weight = 0, None
    entry: list[str] = []
    for token in _TOKEN.findall(mapping):
        if depth == 1 and token in (",", "}"):
            if (found := _ENTRY.fullmatch("".join(entry))) and found[1] == name:
                weight = (found[2] or found[3] or "").strip("'\"")
            if token == "}":
                return weight
            entry = []
        elif depth:
            entry.append(token)
        depth += (token in ("{", "[", "(")) - (token in ("}", "]", ")"))
    return mapping  # it is never closed, and so no number


def _words(number: int, line: str) -> list[str]:
    """Refuses `a,b` and `New York<tab>Boston`, which would be misread."""
    found = [match for match in _WORD.finditer(line) if not match[2]]
    words = [match[3] or match[1].replace('""', '"') for match in found]
    gaps = {"\t" in line[left.end() : right.start()] for left, right in pairwise(found)}
    mixed = len(gaps) == 2 and not all(map(NUMBER.fullmatch, words))
    if mixed or (len(found) == 1 and re.search("[,;]", found[0][3] or "")):
        advice = "give --columns U V for a table, or use `certify convert`"
        raise ValueError(f"line {number} is not from a plain edge list: {advice}")
    return words

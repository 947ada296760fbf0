"""Tells when a file may be something else than a plain edge list.

Nothing is verified because of this. It is asked only after a file has failed to match, so that a
form which the checker does not know is not reported as a certificate about another graph.
"""

import re

from .graph_files import SIX, rows_of, text_of

_DECLARES = re.compile(r"(?m)^(?:%+ *(?:MatrixMarket|sym|bip)|# *(?:Nodes:|Undirected|GMT)|#\s*$)")
_SYNTAX = re.compile(r"^[\[{<*]|[\]}>:;]$|[=|\x00-\x08]|--|->|^[^(]*,[^ ]")
_HEADER = re.compile(r"(?i).*(?:source|src|from|start|tail|parent).* .*|(.*)[01a] \1[12b]|u v")


def other_form(data: bytes) -> str | None:
    """What the file has, that a plain edge list has not."""
    text = text_of(data)
    if SIX.fullmatch(text.strip()):
        return None
    rows = [[w for w in words if not re.match(r"\{['}]", w)] for _, words in rows_of(text)]
    names = [name for row in rows[1:] for name in row[:2]]
    widths = {len(row) for row in rows}
    if _DECLARES.search(text):
        return "comments that declare something"
    if widths == {1} or any(_SYNTAX.search(name) for row in rows for name in row[:2]):
        return "the syntax of another format"
    if not all(re.fullmatch(r"[-+.0-9eE]+", word) for row in rows for word in row[2:]):
        return "words after the second column"
    if len(widths - {1}) > 1 and widths - {1} != {2, 3}:
        return "rows of several lengths"
    if names and _is_header(rows[0], names):
        return "a header or counts on its first line"
    if names and all(word.isdecimal() for word in rows[0]) and _are_counts(rows, names):
        return "counts on its first line"
    return "the shape of an adjacency list or matrix" if _is_adjacency(rows) else None


def _is_header(first: list[str], names: list[str]) -> bool:
    above_numbers = all(map(str.isdecimal, names)) and not any(map(str.isdecimal, first))
    named = _HEADER.fullmatch(" ".join(first[:2])[:200]) and (len(first[0]) > 1 or first[0] == "u")
    return set(first).isdisjoint(names) and bool(above_numbers or named)


def _are_counts(rows: list[list[str]], names: list[str]) -> bool:
    first, below = [int(word[:20]) for word in rows[0]], len(rows) - 1
    if first[0] < max((int(name[:20]) for name in names if name.isdecimal()), default=0):
        return False
    ends = sum(map(len, rows[1:]))  # METIS lists each edge at both
    return (
        len(first) == 1
        or below in (first[-1], 2 * first[-1])
        or ends in (2 * first[1], 4 * first[1])
    )


def _is_adjacency(rows: list[list[str]]) -> bool:
    """Three weighted edges can look like either, and are given the benefit of the doubt."""
    width = max(map(len, rows), default=0)
    if width > 2 and len(rows) == width:
        zeros = sum(not word.strip("0.e+") for row in rows for word in row)
        if (
            width > 3
            or zeros > 3
            or all(not row[k - len(row)].strip("0.e+") for k, row in enumerate(rows))
        ):
            return True
    owners = {row[0] for row in rows}
    later = [word for row in rows for word in row[1:]]
    has_leaf = any(len(row) == 1 for row in rows)
    return (
        width > 2
        and len(owners) == len(rows)
        and owners >= {*later}
        and (has_leaf or len(rows) > 4)
    )

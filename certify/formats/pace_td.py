"""PACE's .td format: `s td BAGS LARGEST VERTICES`, lines `b BAG VERTEX...`, and the tree's edges.

The instances of PACE 2018 have the same lines in a section of a SteinLib file.
"""

import re
from array import array

import numpy as np

from certify.errors import InputError
from certify.formats.base import LineError, Text, natural, quoted
from certify.formats.common.collecting import vertex_number
from certify.formats.side_files import text_of
from certify.formats.unpacking.opening import naming
from certify.support.arrays import ints
from certify.support.files import FilePath
from certify.support.text import counted, vertex_count
from certify.witnesses.decompositions import BagTree

_SECTION = re.compile(r"(?im)^[ \t]*section[ \t]+tree[ \t]+decomposition[ \t]*$")


def read_td(path: FilePath, order: int) -> BagTree:
    """With bags and vertices counted from 0. `order` is that of the graph which it is for."""
    with naming(path):
        rows = _rows(text_of(path))
        line, words = rows[0] if rows else (0, [])
        if words[:2] != ["s", "td"] or len(words) != 5:
            raise LineError(line, 'expected the line "s td BAGS LARGEST VERTICES" of a .td file')
        count, largest, declared = (natural(line, word, "a number") for word in words[2:])
        if declared != order:
            raise LineError(
                line, f"it is for {vertex_count(declared)}, and the graph has {order:,}"
            )
        if count > len(rows):
            raise _cut_short(count)
        return _tree(rows[1:], count, largest, order)


def _rows(text: Text) -> list[tuple[int, list[str]]]:
    section = _SECTION.search(text.string)
    rows = [(line, row.split()) for line, row in text.lines()]
    if section:
        rows = rows[text.line_at(section.start()) :]
        ends = (at for at, (_, words) in enumerate(rows) if words in (["END"], ["End"], ["end"]))
        rows = rows[: next(ends, None)]
    return [(line, words) for line, words in rows if words and words[0][0] != "c"]


def _tree(rows: list[tuple[int, list[str]]], count: int, largest: int, order: int) -> BagTree:
    sizes, bags, members, links = array("i"), array("i"), array("i"), array("i")
    is_listed = bytearray(count)
    for line, words in rows:
        if words[0] == "b" and len(words) > 1:
            if is_listed[bag := _bag_number(line, words[1], count)]:
                raise LineError(line, f"bag {bag + 1} is listed twice")
            vertices = {vertex_number(line, word, order) for word in words[2:]}
            if len(vertices) > largest:
                raise LineError(line, f"this bag is larger than the declared {largest:,}")
            is_listed[bag] = True
            bags.append(bag)
            sizes.append(len(vertices))
            members.extend(vertices)
        elif len(words) == 2:
            links.extend(_bag_number(line, word, count) for word in words)
        else:
            raise LineError(line, f"expected a bag or two bags' numbers: {quoted(' '.join(words))}")
    if len(bags) < count:
        raise _cut_short(count)
    owners = np.repeat(ints(bags), ints(sizes))
    return BagTree(count, owners, ints(members), ints(links[::2]), ints(links[1::2]))


def _bag_number(line: int, word: str, count: int) -> int:
    if not 1 <= (number := natural(line, word, "the number of a bag")) <= count:
        raise LineError(line, f"there is no bag {number} among 1 to {count}")
    return number - 1


def _cut_short(count: int) -> InputError:
    return InputError(
        f"it declares {counted(count, 'bag')} and lists fewer, so it may be cut short"
    )

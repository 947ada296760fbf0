"""PACE's .td format: `s td BAGS LARGEST VERTICES`, lines `b BAG VERTEX...`, and the tree's edges.

The instances of PACE 2018 have the same lines in a section of a SteinLib file.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import takewhile

from certify.bits.output import Output
from certify.errors import HARD_MAX_ORDER, InputError
from certify.formats.base import LineError, natural, quoted
from certify.formats.common.collecting import vertex_number
from certify.formats.companions.lines import lines_of
from certify.formats.unpacking.opening import naming
from certify.graph import Graph
from certify.result.draft import Draft
from certify.support.buffers import flags
from certify.support.files import FilePath
from certify.support.text import counted, vertex_count
from certify.witnesses.decompositions import BagTree, in_pace_order

Rows = Iterator[tuple[int, list[str]]]


def read_td(path: FilePath, graph: Graph, draft: Draft) -> BagTree:
    """Line by line, into columns of `draft`. The bags count from 0."""
    with naming(path):
        line, words = next(rows := _rows(path, draft.low_memory), (0, []))
        if words[:2] != ["s", "td"] or len(words) != 5:
            raise LineError(line, 'expected the line "s td BAGS LARGEST VERTICES" of a .td file')
        count, largest, order = (natural(line, word, "a number") for word in words[2:])
        if order != graph.order:
            cause = f"it is for {vertex_count(order)}, and the graph has {graph.order:,}"
            raise LineError(line, cause)
        write = partial(_write, rows, min(count, HARD_MAX_ORDER), largest, in_pace_order(graph))
        bags, *columns = draft.columns(5, write)
        if len(bags) < count:
            cause = f"it declares {counted(count, 'bag')} and lists {len(bags):,}"
            raise InputError(f"{cause}, so it may be cut short")
        is_listed = flags(count)
        for bag in bags.data:
            if is_listed[bag]:
                raise InputError(f"bag {bag + 1} is listed twice")
            is_listed[bag] = True
        return BagTree(count, *columns)


def _rows(path: FilePath, in_pieces: bool) -> Rows:
    split = ((line, row.lower().split()) for line, row in lines_of(path, None, in_pieces))
    rows = ((line, words) for line, words in split if words and words[0][0] != "c")
    for line, words in rows:
        if words[0] in ("section", "33d32945"):  # SteinLib's marks
            while words and words != ["section", "tree", "decomposition"]:
                _, words = next(rows, (0, []))
            yield from takewhile(lambda row: row[1] != ["end"], rows)
            return
        yield line, words


def _write(
    rows: Rows, count: int, largest: int, vertices: Sequence[int], outputs: list[Output]
) -> None:
    bags, owners, members, *ends = outputs
    for line, words in rows:
        if words[0] == "b" and len(words) > 1:
            bags.put(bag := _bag_number(line, words[1], count))
            numbers = dict.fromkeys(vertex_number(line, word, len(vertices)) for word in words[2:])
            if len(numbers) > largest:
                raise LineError(line, f"this bag is larger than the declared {largest:,}")
            for number in numbers:
                owners.put(bag)
                members.put(vertices[number])
        elif len(words) == 2:
            for output, word in zip(ends, words, strict=True):
                output.put(_bag_number(line, word, count))
        else:
            raise LineError(line, f"expected a bag or two bags' numbers: {quoted(' '.join(words))}")


def _bag_number(line: int, word: str, count: int) -> int:
    if not 1 <= (number := natural(line, word, "the number of a bag")) <= count:
        raise LineError(line, f"there is no bag {number} among 1 to {count}")
    return number - 1

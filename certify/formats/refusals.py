"""Text that splits into rows like a table, but is none that we read."""

import re

import numpy as np

from certify.errors import InputError
from certify.formats.base import LineError, Text, quoted
from certify.formats.rows import SAMPLE_WORDS, is_comment, is_number
from certify.formats.table import Table

AS_EDGE_LIST = "--format edgelist takes the first two names of each row as an edge"

_SECTION = re.compile(
    r"[\[<*@]*(?:(?i:nodes|vertices|edges|arcs|links)|EOF|END|BEGIN|SECTION|\w+_SECTION)[\]>:=]*"
)


def refuse_lgl(text: Text) -> None:
    """In LGL a line `# a` is a vertex, and the lines under it are its neighbours."""
    if not re.match(r"\s*# \S+[ \t]*\n", text.head):
        return
    rows = [row.split() for row in text.head.split("\n") if row.strip()]
    owners = {row[-1] for row in rows if row[0] == "#"}
    others = [row for row in rows if not is_comment(row[0])]
    if any(len(row) > 2 for row in rows) or any(re.search("[,;]", row[0]) for row in others):
        return
    weighted = len(owners) > 1 and not owners.isdisjoint(row[0] for row in others)
    if text.suffix == ".lgl" or weighted or all(len(row) == 1 for row in others):
        advice = "igraph reads it, and writes GraphML"
        raise InputError(f"this looks like LGL, which is not supported: {advice}; {AS_EDGE_LIST}")


def refuse_names_alone(table: Table) -> None:
    """Plain names alone are isolated vertices. Mostly sentences, or `a->b`, are something else."""
    lone = np.flatnonzero(~table.is_edge)
    if 2 * len(lone) <= len(table.cells) or table.text.options.header is False:
        return
    names = table.cells.texts(table.cells.ids[table.cells.starts[lone[:SAMPLE_WORDS]]])
    marks = r"[,;|:=>\t]|--" + r"|\S \S+ \S" * (table.layout.delimiter != " ")
    odd = [k for k, name in enumerate(names) if re.search(marks, name) and name[0] != "("]
    in_pairs = not table.is_edge.any() and all(name.startswith("(") for name in names)
    if 3 * len(odd) > len(names) or (in_pairs and names):
        raise LineError(
            int(table.cells.lines[lone[odd[0] if odd else 0]]),
            "most rows do not have two names, so this is no edge list; say what separates them "
            "with --delimiter, or give --format edgelist if they are isolated vertices",
        )


def refuse_sections(table: Table) -> None:
    """A keyword stands alone on its line, or is the only word among numbers."""
    cells, (tails, heads) = table.cells, table.ends
    once = np.bincount(np.concatenate([tails, heads]) + 1)[tails + 1] == 1
    numbered = len(cells) > 1 and all(map(is_number, cells.row(len(cells) // 2)[:2]))
    rows = np.flatnonzero(once & (numbered | ~table.is_edge))
    for row, word in zip(rows.tolist(), cells.texts(tails[rows]), strict=True):
        if _SECTION.fullmatch(word):
            cause = (
                f"{quoted(word)} looks like a keyword of a format with sections, which is unknown"
            )
            raise LineError(int(cells.lines[row]), f"{cause}; {AS_EDGE_LIST}")

"""Tells the format of a file: by its content, and by its name only where that leaves a doubt."""

import re

from certify.errors import InputError
from certify.formats import edgelist
from certify.formats.base import LineError, Options, Text, line_ends
from certify.formats.catalogue import SUFFIXES
from certify.formats.layout import find_layout
from certify.formats.rows import is_comment, is_plain
from certify.formats.signatures import marked_format


def detect(text: Text) -> str:
    named = SUFFIXES.get(text.suffix)
    options, head = text.options, text.head
    if is_plain(text) or options.delimiter or options.header is not None:
        return "csv" if named == "csv" else "edgelist"
    if marked := marked_format(text):
        return marked
    table = [row.split() for row in head.split("\n") if row.strip() and not is_comment(row)]
    if _is_metis(text, table, named):
        return "metis"
    if named in (None, "edgelist", "csv"):
        return named or "edgelist"
    if named != "metis" and not _is_table_of_names(table, named):
        return named
    text.doubt(None, f"read as an edge list, as the content is not {named}; --format settles it")
    return "edgelist"


def _is_table_of_names(table: list[list[str]], named: str) -> bool:
    """Whether this is an edge list, rather than a damaged file of the named format."""
    rows = [" ".join(words) for words in table]
    if any(re.search(r"[\[\]{}<>=*]|--", row) for row in rows):
        return False
    letters = {"dimacs": "acenp", "gfa": "CEHLPSW"}.get(named, "")
    if all(words[0] in letters for words in table):
        return False
    widths = {len(re.findall(r"[^ ,;]+", row)) for row in rows} - {1}
    numeric = all(word[-1].isdigit() for words in table for word in words)
    return len(widths) == 1 if numeric else bool(widths)


def _is_metis(text: Text, table: list[list[str]], named: str | None) -> bool:
    """METIS has no mark of its own, but an edge list is hardly ever valid METIS by chance."""
    first = " ".join(table[0]) if table else ""
    header = re.fullmatch(r"([0-9]{1,30}) ([0-9]{1,30})( [01]{1,3}( [0-9]+)?)?", first)
    if header is None or not all(word[-1].isdigit() for words in table for word in words):
        return named == "metis" and not _is_table_of_names(table, named)
    order, size = int(header[1]), int(header[2])
    regular = len(table) > 1 and {len(words) for words in table} == {len(table[0])}
    if regular and len(table[0]) * order != 2 * size and int(table[0][-1] if header[3] else 0) < 2:
        return False  # lists of this length do not add up to the declared edges
    if named == "metis" and not regular:
        return True
    if (regular and named in ("edgelist", "csv")) or not size or not _reads_as_metis(text, order):
        return named == "metis" and not header[3]
    if regular and named != "metis":
        raise LineError(
            1, "this is valid both as METIS and as an edge list; say which with --format"
        )
    return True


def _reads_as_metis(text: Text, order: int) -> bool:
    from certify.formats import metis

    comments = text.head.count("%")
    if not order <= line_ends(text.data) <= 2 * order + comments + 10:
        return False
    trial = Text(text.data, text.options)
    try:
        next(metis.read(trial))
    except InputError:
        return False
    return True


def reads_plainly(data: bytes) -> bool:
    """False where a reader might see a header, another delimiter or another format."""
    text = Text(data, Options())
    try:
        if not re.match(rb'[\w"#-]', data) or data.startswith(b"BZh") or detect(text) != "edgelist":
            return False
        if find_layout(text)[:2] != (" ", 0):
            return False
        next(edgelist.read(text))
    except InputError:
        return False
    return not text.doubts

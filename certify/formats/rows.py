"""Splits the lines of an edge list into cells."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice

from certify.formats.base import LineError, Text, quoted

PLAIN = "# plain edge list"  # as the first line: spaces between names, and no header

Row = tuple[int, list[str]]  # a line's number, and its cells

_WORD = re.compile(r'"((?:[^"]|"")*+)"(?!\S)|(#\s+\S.*)|(\S+)')


def is_plain(text: Text) -> bool:
    return text.head.startswith(f"{PLAIN}\n")


def is_comment(line: str) -> bool:
    return line.lstrip().startswith(("#", "%"))


def first_lines(text: Text, skipped: int) -> Iterator[tuple[int, str]]:
    """The lines of the head that are neither blank nor comments."""
    for line, row in islice(enumerate(io.StringIO(text.head), 1), skipped, None):
        if row.strip().strip(" \t,;") and not is_comment(row):
            yield line, row.rstrip("\n")


def words_of(line: int, row: str) -> list[str]:
    """Split at white space. A name may be in double quotes, with "" for a quote inside it."""
    if '"' not in row and "#" not in row:
        return row.split()
    words: list[str] = []
    for inside, comment, bare in _WORD.findall(row):
        if bare.startswith('"') and len(words) < 2:
            raise LineError(line, f"the quotes of {quoted(bare)} do not enclose a whole name")
        if not comment:
            words.append(bare or inside.replace('""', '"'))
    return words


def rows_of(lines: Iterable[tuple[int, str]], delimiter: str) -> Iterator[Row]:
    """The rows that are not blank. Between commas and the like, quoting is that of RFC 4180."""
    if delimiter == " ":
        yield from ((line, words) for line, row in lines if (words := words_of(line, row)))
        return
    taken: list[int] = []  # the lines of the current row: a quoted cell may have several
    padding = re.compile(f'" +(?={re.escape(delimiter)}|$)')  # which a strict reader refuses

    def feed() -> Iterator[str]:
        for line, row in lines:
            taken.append(line)
            yield padding.sub('"', row) if '"' in row else row

    try:
        for cells in csv.reader(feed(), delimiter=delimiter, skipinitialspace=True, strict=True):
            if any(cells := [cell.strip() for cell in cells]):
                yield taken[0], cells
            taken.clear()
    except csv.Error as error:
        raise LineError(taken[0], f"a quote is misplaced or never closed ({error})") from None


def sample_rows(sample: list[tuple[int, str]], delimiter: str) -> list[Row]:
    """A line that cannot be split is left for the reader to report."""
    rows: list[Row] = []
    for line in sample:
        try:
            rows += rows_of([line], delimiter)
        except LineError:
            continue
    return rows

"""Tells from the first lines of a table where its rows start, and which columns count."""

import re
from itertools import islice
from typing import NamedTuple

from certify.column_names import (
    column_asked,
    has_unpaired_ends,
    is_index_name,
    weight_column_named,
)
from certify.errors import InputError
from certify.formats.base import LineError, Text, quoted
from certify.formats.delimiters import given_delimiter, guess_delimiter
from certify.formats.headers import MOST_TITLE_ROWS, Header, commented_header, known_header
from certify.formats.rows import (
    Lines,
    Row,
    counts_rows,
    first_lines,
    is_number,
    is_plain,
    sample_rows,
)

HEADER_OPTION = "--header or --no-header (header= in Python)"
COLUMNS_OPTION = "--columns U V (columns= in Python)"

_KEEP_TITLE = "--no-header (header=False in Python) reads every row"
_NO_WEIGHT = re.compile(r"(?i)key|id|index|year|date|time(?:stamp)?")


class Layout(NamedTuple):
    delimiter: str  # a space stands for any run of white space
    skipped: int = 0  # lines before the rows: a title, the header, counts
    header: tuple[str, ...] = ()
    tail: int = 0  # columns
    head: int = 1
    weight: int | None = 2
    width: int = 2  # of the header, or else of the first edge
    chosen: bool = False  # the header or the user says which the ends are
    doubts: tuple[tuple[int, str], ...] = ()  # they hold only if the table is an edge list

    def doubting(self, line: int, cause: str) -> "Layout":
        return self._replace(doubts=(*self.doubts, (line, cause)))

    def title_of(self, column: int) -> str:
        """The column as a message names it."""
        named = column < len(self.header) and self.header[column]
        return quoted(named) if named else str(column + 1)


def find_layout(text: Text, skipped: int = 0) -> Layout:
    """The layout of what follows the first `skipped` lines."""
    options = text.options
    delimiter, header = given_delimiter(options.delimiter), False if skipped else options.header
    if is_plain(text):
        delimiter, header = delimiter or " ", header or False
    elif excel := re.match(r'"?sep=([,;|\t])"?[,;]*\n', text.head):
        delimiter, skipped = delimiter or excel[1], max(skipped, 1)
    sample = first_lines(text, skipped)
    by_name = any(isinstance(each, str) and not each.isdigit() for each in options.columns or ())
    found = None if header is False else known_header(text, sample, delimiter)
    if found is None or (header and found.ends.could_be_names and found.line != sample[0][0]):
        delimiter = delimiter or guess_delimiter(text, sample)
        rows = sample_rows(sample, delimiter)
        layout = None if header is not None else _under_comment(text, rows, delimiter)
        layout = layout or _other_layout(text, rows, delimiter, True if by_name else header)
    else:
        layout = _under_header(text, found, sample)
    if options.columns is not None:
        layout = _with_columns(layout, options.columns)
    return layout._replace(skipped=layout.skipped or skipped, weight=_weight_column(text, layout))


def _under_header(text: Text, header: Header, sample: Lines) -> Layout:
    line, delimiter, names, ends = header[:4]
    rows = sample_rows([each for each in sample if each[0] > line], delimiter)
    shift = int(_has_row_names(text, len(names), rows))
    names, tail, head = [""] * shift + names, ends.tail + shift, ends.head + shift
    third = 2 + is_index_name(names[0])
    leads = max(tail, head) < third < len(names) and not _NO_WEIGHT.fullmatch(names[third])
    weight = third if leads and not ends.stock_names else None
    layout = Layout(delimiter, line, tuple(names), tail, head, weight, len(names), chosen=True)
    if sample[0][0] < line:
        cause = f"skipped as a title, with all above the header on line {line}; {_KEEP_TITLE}"
        layout = layout.doubting(sample[0][0], cause)
    if not header.certain:
        cause = "skipped as a header, though it could be an edge"
        layout = layout.doubting(line, f"{cause}; settle it with {HEADER_OPTION}")
    if ends.rival and not text.options.columns:
        taken = " and ".join(map(layout.title_of, (tail, head)))
        rival = " and ".join(layout.title_of(column + shift) for column in ends.rival)
        cause = f"the ends are read from {taken}, though {rival} are a pair too"
        layout = layout.doubting(line, f"{cause}; settle it with {COLUMNS_OPTION}")
    return layout


def _under_comment(text: Text, rows: list[Row], delimiter: str) -> Layout | None:
    """A header in a comment matters only where it puts the ends elsewhere than usual."""
    header = commented_header(text, rows, delimiter)
    if header is None:
        return None
    if {header.ends.tail, header.ends.head} == {0, 1} and not text.options.columns:
        return Layout(delimiter, header.line, width=len(header.names), chosen=True)
    return _under_header(text, header, [(rows[0][0], "")])


def _has_row_names(text: Text, names: int, rows: list[Row]) -> bool:
    """R's write.table starts each row with a name in quotes, above which the header has none."""
    if not rows or any(len(cells) != names + 1 for _, cells in rows):
        return False
    firsts = [cells[0] for _, cells in rows]
    if counts_rows(firsts) and firsts[0] == "1":
        is_weight = all(is_number(cells[-1]) for _, cells in rows)
        return not is_weight or '\n"1"' in text.head or "V1" in text.head
    return all(first.isdigit() and f'\n"{first}"' in text.head for first in firsts[:3]) and len(
        set(firsts)
    ) == len(firsts)


def _other_layout(text: Text, rows: list[Row], delimiter: str, header: bool | None) -> Layout:
    """Without a header of known names, the ends are the first two columns in use."""
    first, edges = 0, [(line, cells) for line, cells in rows if len(cells) > 1]
    if delimiter != " ":  # a spreadsheet pads with empty cells
        first = min((list(map(bool, cells)).index(True) for _, cells in rows), default=0)
        edges = [(line, cells) for line, cells in rows if any(cells[first + 1 :])]
    width = len(edges[0][1]) if edges else first + 2
    layout = Layout(delimiter, 0, (), first, first + 1, first + 2, width)
    if not header and not text.options.columns and _starts_with_row_numbers(rows):
        cause = f"the first column is skipped as row numbers; settle it with {COLUMNS_OPTION}"
        layout = layout._replace(tail=1, head=2, weight=3, chosen=True)
        return layout.doubting(rows[0][0], cause)
    if header is False or not rows:
        return layout
    if header:
        index = rows.index(edges[0]) if edges else 0
    elif _heads_an_index(rows, first) or (has_unpaired_ends(rows[0][1]) and width > 2):
        index = 0
    elif (found := _words_above_numbers(rows, first)) is not None:
        index = found
        cause = f"skipped as a header, being words above numbers; settle it with {HEADER_OPTION}"
        layout = layout.doubting(rows[index][0], cause)
    else:
        return _below_title(rows, layout)
    return _under_other_names(text, rows[index:], layout)


def _under_other_names(text: Text, rows: list[Row], layout: Layout) -> Layout:
    line, names = rows[0]
    first = layout.tail
    if _has_row_names(text, len(names), rows[1:]):
        names = ["", *names]
    if len(names) > first + 2 and is_index_name(names[first]):
        first += 1
    if not text.options.columns and has_unpaired_ends(names) and len(names) > first + 2:
        cause = "the header names a source and a target that are not a pair, as a name and an id"
        raise LineError(line, f"{cause} are not; choose the ends with {COLUMNS_OPTION}")
    header = (*names, "")[: max(len(names), first + 2)]
    return Layout(
        layout.delimiter,
        line,
        header,
        first,
        first + 1,
        first + 2,
        len(names),
        False,
        layout.doubts,
    )


def _heads_an_index(rows: list[Row], first: int) -> bool:
    """pandas and R number the rows, in a column that has no name."""
    names, below = rows[0][1], [cells[first] for _, cells in rows[1:]]
    numbered = all(cell.isdigit() for cell in below) and 0 < len(set(below)) == len(below)
    return numbered and len(names) > first + 2 and is_index_name(names[first])


def _starts_with_row_numbers(rows: list[Row]) -> bool:
    """0, 1, 2 and so on, and then two columns of words that have some in common."""
    if len(rows) < 2 or any(len(cells) < 3 for _, cells in rows):
        return False
    numbers, tails, heads = zip(*(cells[:3] for _, cells in rows), strict=True)
    in_words = not any(map(is_number, tails + heads))
    return counts_rows(numbers) and in_words and not set(tails).isdisjoint(heads)


def _below_title(rows: list[Row], layout: Layout) -> Layout:
    """A title is a few words that do not fit the rows below it, and name none of their vertices."""
    widths = [sum(map(bool, cells)) for _, cells in rows]
    start = max((k + 1 for k, width in enumerate(widths) if width != widths[-1]), default=0)
    if not 0 < start <= min(MOST_TITLE_ROWS, len(rows) - 2) or widths[-1] < 2:
        return layout
    names = {cell for _, cells in rows[start:] for cell in cells[layout.tail : layout.head + 1]}
    for _, cells in rows[:start]:
        words = " ".join(cells).split()
        used = [cell for cell in cells if cell]
        is_prose = len(used) == 1 if layout.delimiter != " " else len(words) > 2
        if not (is_prose and len(words) > 1 and names.isdisjoint(used)):
            return layout
        if layout.delimiter == " " and (len(used) == 1 or is_number(words[0])):
            return layout
    layout = layout.doubting(rows[0][0], f"skipped as a title; {_KEEP_TITLE}")
    return layout._replace(skipped=rows[start - 1][0], width=len(rows[start][1]))


def _words_above_numbers(rows: list[Row], first: int) -> int | None:
    """The index of a row without any number, when all below have two as names or one as weight."""
    numeric = [list(map(is_number, cells[first:])) for _, cells in rows]
    start = next((k for k, row in enumerate(numeric) if row[:2] == [True, True] or any(row[2:])), 0)
    if not 0 < start <= MOST_TITLE_ROWS or any(numeric[start - 1]) or len(numeric[start - 1]) < 2:
        return None
    below = numeric[start:]
    later = range(2, len(numeric[start - 1]))
    weighted = any(all(row[k : k + 1] == [True] for row in below) for k in later)
    if not (weighted or all(all(row[:2]) for row in below)):
        return None
    names = {cell for _, cells in islice(rows, start, None) for cell in cells[first : first + 2]}
    above = [cell for _, cells in rows[:start] for cell in cells[first : first + 2] if cell]
    titles = all(sum(map(bool, cells)) != len(below[0]) for _, cells in rows[: start - 1])
    return start - 1 if titles and names.isdisjoint(above) else None


def _with_columns(layout: Layout, asked: tuple[str | int, str | int]) -> Layout:
    tail, head = (column_asked(layout.header, each) for each in asked)
    if tail == head:
        raise InputError("the two columns of the ends must differ")
    if max(tail, head) >= layout.width:
        raise InputError(f"there is no column {max(tail, head) + 1}: the rows have {layout.width}")
    after = max(tail, head) + 1  # without a header, the weight follows the ends
    weight = layout.weight if {tail, head} == {layout.tail, layout.head} else None
    weight = weight if layout.header else after
    return layout._replace(tail=tail, head=head, weight=weight, chosen=True)


def _weight_column(text: Text, layout: Layout) -> int | None:
    asked = text.options.weight
    if asked is None:
        named = weight_column_named(layout.header)
        return layout.weight if named in (None, layout.tail, layout.head) else named
    if not (layout.header or str(asked).isdigit()) and "{" in text.head:
        return layout.head + 1  # a key in networkx's dicts
    return column_asked(layout.header, asked)

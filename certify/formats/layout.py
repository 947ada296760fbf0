"""Tells from the first lines of an edge list where its rows start, and which columns count."""

import re
from itertools import islice
from typing import NamedTuple

from certify.errors import InputError
from certify.formats.base import Text, quoted
from certify.formats.delimiters import given_delimiter, guess_delimiter
from certify.formats.rows import Row, first_lines, is_plain, sample_rows
from certify.formats.weights import NUMBER

HEADER_OPTION = "--header or --no-header (header= in Python)"
MOST_TITLE_ROWS = 12
SAMPLE_ROWS = 200


_KEEP_TITLE = "--no-header (header=False in Python) reads every row"
_END = "(?:node|vertex|id|name|label)*"
_END_NAMES = [
    (
        f"{_END}(?:source|src|from|origin|start){_END}",
        f"{_END}(?:target|tgt|trg|dst|dest|destination|to|end){_END}",
    ),
    (f"tail{_END}", f"head{_END}"),
    (f"parent{_END}", f"child{_END}"),
    ("(?:node|vertex|id|name)+[1a]", "(?:node|vertex|id|name)+[2b]"),
]
_WEIGHT_NAMES = ("weight", "weights", "w", "cost", "length", "distance", "value")


class Layout(NamedTuple):
    delimiter: str  # a space stands for any run of white space
    skipped: int = 0  # lines before the rows: a title and the header
    header: tuple[str, ...] = ()
    tail: int = 0  # columns
    head: int = 1
    weight: int | None = 2
    width: int = 2  # of the header, or else of the first edge


def find_layout(text: Text) -> Layout:
    options = text.options
    delimiter, header, skipped = given_delimiter(options.delimiter), options.header, 0
    if is_plain(text):
        delimiter, header = delimiter or " ", header or False
    elif excel := re.match(r'"?sep=([,;|\t])"?[,;]*\n', text.head):
        delimiter, skipped = delimiter or excel[1], 1
    sample = list(islice(first_lines(text, skipped), SAMPLE_ROWS))
    layout = None if header is False else _known_header(text, sample, delimiter)
    if layout is None:
        delimiter = delimiter or guess_delimiter(text, sample)
        layout = _other_layout(text, sample_rows(sample, delimiter), delimiter, header)
    return layout._replace(skipped=layout.skipped or skipped, weight=_weight_column(text, layout))


def end_columns(cells: list[str]) -> tuple[int, int] | None:
    """The columns of tail and head, if these cells are a header such as Source,Target."""
    keys = [re.sub(r"[\W_]", "", cell[:40].lower()) for cell in cells]
    for patterns in _END_NAMES:
        tails, heads = ([k for k, key in enumerate(keys) if re.fullmatch(p, key)] for p in patterns)
        if tails and heads:
            return tails[0], heads[0]
    return None


def _known_header(text: Text, sample: list[tuple[int, str]], given: str | None) -> Layout | None:
    for index, (line, row) in enumerate(sample[:MOST_TITLE_ROWS]):
        for delimiter in given or [d for d in ",;\t|" if d in row] or " ":
            for _, cells in sample_rows([(line, row)], delimiter):
                if (ends := end_columns(cells)) is None:
                    continue
                layout = Layout(delimiter, line, tuple(cells), *ends, None, len(cells))
                above, below = sample[:index], sample[index + 1 :]
                if _heads_rows(text, below, layout) and not _follows_edges(above, layout):
                    _doubt_title(text, above, line)
                    return layout
    return None


def _heads_rows(text: Text, below: list[tuple[int, str]], layout: Layout) -> bool:
    """A title such as "Flights from Oslo to Rome" has the words of a header, but not its rows."""
    last = max(layout.tail, layout.head)
    if not below or (last == 1 and layout.delimiter != " "):
        return True
    if layout.delimiter == " " and not (
        text.options.delimiter or guess_delimiter(text, below).isspace()
    ):
        return False
    rows = sample_rows(below, layout.delimiter)
    return 2 * sum(len(cells) > last for _, cells in rows) >= max(len(rows), 1)


def _follows_edges(above: list[tuple[int, str]], layout: Layout) -> bool:
    """`start end` is an edge like any other after `start a`."""
    names = {layout.header[layout.tail], layout.header[layout.head]}
    rows = sample_rows(above, layout.delimiter)
    return any(len(cells) == layout.width and not names.isdisjoint(cells) for _, cells in rows)


def _doubt_title(text: Text, title: list[tuple[int, str]], header_line: int) -> None:
    if title:
        cause = f"skipped as a title, with all above the header on line {header_line}"
        text.doubt(title[0][0], f"{cause}; {_KEEP_TITLE}")


def _other_layout(text: Text, rows: list[Row], delimiter: str, header: bool | None) -> Layout:
    """Without a header of known names, the ends are the first two columns in use."""
    first, edges = 0, [(line, cells) for line, cells in rows if len(cells) > 1]
    if delimiter != " ":  # a spreadsheet pads with empty cells
        first = min((list(map(bool, cells)).index(True) for _, cells in rows), default=0)
        edges = [(line, cells) for line, cells in rows if any(cells[first + 1 :])]
    width = len(edges[0][1]) if edges else first + 2
    layout = Layout(delimiter, 0, (), first, first + 1, first + 2, width)
    if header is None:
        index = _words_above_numbers(rows, first)
        if index is None:
            return _below_title(text, rows, layout)
        text.doubt(
            rows[index][0],
            f"skipped as a header, being words above numbers; settle it with {HEADER_OPTION}",
        )
    elif header and rows:
        index = rows.index(edges[0]) if edges else 0
    else:
        return layout
    line, cells = rows[index]
    return layout._replace(
        skipped=line, header=(*cells, "")[: max(len(cells), first + 2)], width=len(cells)
    )


def _below_title(text: Text, rows: list[Row], layout: Layout) -> Layout:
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
        if not (is_prose and len(words) > 1 and names.isdisjoint(used[:2])):
            return layout
        if layout.delimiter == " " and (len(used) == 1 or NUMBER.fullmatch(words[0])):
            return layout
    text.doubt(rows[0][0], f"skipped as a title; {_KEEP_TITLE}")
    return layout._replace(skipped=rows[start - 1][0], width=len(rows[start][1]))


def _words_above_numbers(rows: list[Row], first: int) -> int | None:
    """The index of a row without any number, when all below have two as names or one as weight."""
    numeric = [[bool(NUMBER.fullmatch(cell)) for cell in cells[first:]] for _, cells in rows]
    start = next(
        (k for k, row in enumerate(numeric) if row[:2] == [True, True] or row[2:3] == [True]), 0
    )
    if not 0 < start <= MOST_TITLE_ROWS or any(numeric[start - 1]) or len(numeric[start - 1]) < 2:
        return None
    below = numeric[start:]
    weighted = len(numeric[start - 1]) > 2 and all(row[2:3] == [True] for row in below)
    if not (weighted or all(all(row[:2]) for row in below)):
        return None
    names = {cell for _, cells in islice(rows, start, None) for cell in cells[first : first + 2]}
    above = [cell for _, cells in rows[:start] for cell in cells[first : first + 2] if cell]
    titles = all(sum(map(bool, cells)) != len(below[0]) for _, cells in rows[: start - 1])
    return start - 1 if titles and names.isdisjoint(above) else None


def _weight_column(text: Text, layout: Layout) -> int | None:
    asked, names = text.options.weight, [cell.lower() for cell in layout.header]
    if asked is None:
        return next((names.index(n) for n in _WEIGHT_NAMES if n in names), layout.weight)
    if str(asked).lower() in names:
        return names.index(str(asked).lower())
    if re.fullmatch("[1-9][0-9]{0,8}", str(asked)):
        return int(asked) - 1
    raise InputError(
        f"no column is named {quoted(str(asked))}; give a name from the header, or a number from 1"
    )

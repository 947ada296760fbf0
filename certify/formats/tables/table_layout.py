"""Tells from the first lines of a table where its rows start, and which columns count."""

from typing import NamedTuple

from certify.errors import InputError
from certify.formats.base import LineError, Text, quoted
from certify.formats.common.weight_text import weight_keys
from certify.formats.tables.cells import Lines, Row, first_lines, is_plain, sample_rows
from certify.formats.tables.delimiters import given_delimiter, guess_delimiter, stated_delimiter
from certify.formats.tables.headers import Header, commented_header, known_header
from certify.formats.tables.titles_and_indexes import (
    has_row_names,
    heads_an_index,
    starts_with_row_numbers,
    title_length,
    words_above_numbers,
)
from certify.inputs.column_names import (
    column_asked,
    has_unpaired_ends,
    is_index_name,
    unnamed_weight_column,
    weight_column_named,
)

HEADER_OPTION = "--header or --no-header (header= in Python)"
COLUMNS_OPTION = "--columns U V (columns= in Python)"

_KEEP_TITLE = "--no-header (header=False in Python) reads every row"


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

    @property
    def end_titles(self) -> str:
        return f"{self.title_of(self.tail)} and {self.title_of(self.head)}"


def find_layout(text: Text, skipped: int = 0) -> Layout:
    """The layout of what follows the first `skipped` lines."""
    options = text.options
    delimiter, header = given_delimiter(options.delimiter), False if skipped else options.header
    if is_plain(text):
        delimiter, header = delimiter or " ", header or False
    elif stated := stated_delimiter(text):
        delimiter, skipped = delimiter or stated, max(skipped, 1)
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
        widths = (len(cells) for _, cells in sample_rows(sample[:3], layout.delimiter))
        layout = _with_columns(layout, options.columns, max([layout.width, *widths]))
    return layout._replace(skipped=layout.skipped or skipped, weight=_weight_column(text, layout))


def _under_header(text: Text, header: Header, sample: Lines) -> Layout:
    line, delimiter, names, ends = header[:4]
    rows = sample_rows([each for each in sample if each[0] > line], delimiter)
    shift = int(has_row_names(text, len(names), rows))
    names, tail, head = [""] * shift + names, ends.tail + shift, ends.head + shift
    weight = unnamed_weight_column(names, ends._replace(tail=tail, head=head))
    layout = Layout(delimiter, line, tuple(names), tail, head, weight, len(names), chosen=True)
    if sample[0][0] < line:
        cause = f"skipped as a title, with all above the header on line {line}; {_KEEP_TITLE}"
        layout = layout.doubting(sample[0][0], cause)
    if not header.certain:
        cause = "skipped as a header, though it could be an edge"
        layout = layout.doubting(line, f"{cause}; settle it with {HEADER_OPTION}")
    if ends.rival and not text.options.columns:
        rival = " and ".join(layout.title_of(column + shift) for column in ends.rival)
        cause = f"the ends are read from {layout.end_titles}, though {rival} are a pair too"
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


def _other_layout(text: Text, rows: list[Row], delimiter: str, header: bool | None) -> Layout:
    """Without a header of known names, the ends are the first two columns in use."""
    first, edges = 0, [(line, cells) for line, cells in rows if len(cells) > 1]
    if delimiter != " ":  # a spreadsheet pads with empty cells
        first = min((list(map(bool, cells)).index(True) for _, cells in rows), default=0)
        edges = [(line, cells) for line, cells in rows if any(cells[first + 1 :])]
    width = len(edges[0][1]) if edges else first + 2
    layout = Layout(delimiter, tail=first, head=first + 1, weight=first + 2, width=width)
    if not header and not text.options.columns and starts_with_row_numbers(rows):
        cause = f"the first column is skipped as row numbers; settle it with {COLUMNS_OPTION}"
        layout = layout._replace(tail=1, head=2, weight=3, chosen=True)
        return layout.doubting(rows[0][0], cause)
    if header is False or not rows:
        return layout
    if header:
        index = rows.index(edges[0]) if edges else 0
    elif heads_an_index(rows, first) or (has_unpaired_ends(rows[0][1]) and width > 2):
        index = 0
    elif (found := words_above_numbers(rows, first)) is not None:
        index = found
        cause = "skipped as a header, being words above numbers, though it names no pair of ends"
        advice = f"settle it with {HEADER_OPTION}, or with --columns"
        layout = layout.doubting(rows[index][0], f"{cause}; {advice}")
    elif title := title_length(rows, first, delimiter):
        layout = layout.doubting(rows[0][0], f"skipped as a title; {_KEEP_TITLE}")
        return layout._replace(skipped=rows[title - 1][0], width=len(rows[title][1]))
    else:
        return layout
    return _under_other_names(text, rows[index:], layout)


def _under_other_names(text: Text, rows: list[Row], layout: Layout) -> Layout:
    line, names = rows[0]
    first = layout.tail
    if has_row_names(text, len(names), rows[1:]):
        names = ["", *names]
    if len(names) > first + 2 and is_index_name(names[first]):
        first += 1
    if not text.options.columns and has_unpaired_ends(names) and len(names) > first + 2:
        cause = "the header names a source and a target that are not a pair, as a name and an id"
        raise LineError(line, f"{cause} are not; choose the ends with {COLUMNS_OPTION}")
    header = (*names, "")[: max(len(names), first + 2)]
    return layout._replace(
        skipped=line, header=header, tail=first, head=first + 1, weight=first + 2, width=len(names)
    )


def _with_columns(layout: Layout, asked: tuple[str | int, str | int], width: int) -> Layout:
    tail, head = (column_asked(layout.header, each) for each in asked)
    if tail == head:
        raise InputError("the two columns of the ends must differ")
    if max(tail, head) >= width:
        raise InputError(f"there is no column {max(tail, head) + 1}: the rows have {width}")
    after = max(tail, head) + 1  # without a header, the weight follows the ends
    weight = layout.weight if {tail, head} == {layout.tail, layout.head} else None
    weight = weight if layout.header else after
    return layout._replace(tail=tail, head=head, weight=weight, chosen=True)


def _weight_column(text: Text, layout: Layout) -> int | None:
    asked = text.options.weight
    if asked is None and text.options.capacities and layout.header:  # no length passes for one
        titles = [title.strip() for title in layout.header]
        return next(map(titles.index, weight_keys(text, titles)), None)
    if asked is None:
        named = weight_column_named(layout.header)
        return layout.weight if named in (None, layout.tail, layout.head) else named
    if not (layout.header or str(asked).isdigit()) and "{" in text.head:
        return layout.head + 1  # a key in networkx's dicts
    return column_asked(layout.header, asked)

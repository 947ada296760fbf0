"""Tells from the first lines of an edge list how to read it: delimiter, header and columns."""

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from certify.errors import InputError
from certify.formats.base import LineError, Text, quoted
from certify.formats.weights import NUMBER

PLAIN = "# plain edge list"  # as the first line: spaces between names, and no header
HEADER_OPTION = "--header or --no-header (header= in Python)"
MOST_TITLE_ROWS = 12
SAMPLE_ROWS = 200

Row = tuple[int, list[str]]  # a line's number, and its cells

_WORD = re.compile(r'"((?:[^"]|"")*+)"(?!\S)|(#\s+\S.*)|(\S+)')
_ENCLOSED = re.compile(r'(?<![^\s,;|])"(?:[^"]|"")*+"|\([^()]*+\)|\{.*+|\s#\s.*+')
_INNER_SPACE = re.compile(r"\S +\S")
_NAMED_DELIMITERS = {"space": " ", "tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";"}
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


def is_comment(line: str) -> bool:
    return line.lstrip().startswith(("#", "%"))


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
    padding = re.compile(
        f'"[ \t]+?(?={re.escape(delimiter)}|$)'.replace("\t", "", delimiter == "\t")
    )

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


def find_layout(text: Text) -> Layout:
    options = text.options
    lines = list(enumerate(text.head.split("\n"), 1))
    delimiter, header, skipped = _given_delimiter(options.delimiter), options.header, 0
    if lines[0][1] == PLAIN:
        delimiter, header = delimiter or " ", header or False
    elif excel := re.fullmatch(r'"?sep=([,;|\t])"?[,;]*', lines[0][1]):
        delimiter, skipped = delimiter or excel[1], 1
    sample = [(n, row) for n, row in lines[skipped:] if row.strip(" \t,;") and not is_comment(row)]
    del sample[SAMPLE_ROWS:]
    layout = None if header is False else _known_header(text, sample, delimiter)
    if layout is None:
        delimiter = delimiter or _guess_delimiter(text, sample)
        layout = _other_layout(text, _sample_rows(sample, delimiter), delimiter, header)
    return layout._replace(skipped=layout.skipped or skipped, weight=_weight_column(text, layout))


def end_columns(cells: list[str]) -> tuple[int, int] | None:
    """The columns of tail and head, if these cells are a header such as Source,Target."""
    keys = [re.sub(r"[\W_]", "", cell[:40].lower()) for cell in cells]
    for patterns in _END_NAMES:
        tails, heads = ([k for k, key in enumerate(keys) if re.fullmatch(p, key)] for p in patterns)
        if tails and heads:
            return tails[0], heads[0]
    return None


def _given_delimiter(given: str | None) -> str | None:
    delimiter = _NAMED_DELIMITERS.get(given or "", given)
    if delimiter is not None and (len(delimiter) != 1 or delimiter in '"\r\n\0'):
        raise InputError(f"a delimiter is one character, or space or tab, not {given!r}")
    return delimiter


def _sample_rows(sample: list[tuple[int, str]], delimiter: str) -> list[Row]:
    """A line that cannot be split is left for the reader to report."""
    rows: list[Row] = []
    for line in sample:
        try:
            rows += rows_of([line], delimiter)
        except LineError:
            continue
    return rows


def _known_header(text: Text, sample: list[tuple[int, str]], given: str | None) -> Layout | None:
    for index, (line, row) in enumerate(sample[:MOST_TITLE_ROWS]):
        for delimiter in given or [d for d in ",;\t|" if d in row] or " ":
            for _, cells in _sample_rows([(line, row)], delimiter):
                ends = end_columns(cells)
                if ends and _heads_rows(sample[index + 1 :], delimiter, ends):
                    _doubt_title(text, sample[:index], line)
                    return Layout(delimiter, line, tuple(cells), *ends, None, len(cells))
    return None


def _heads_rows(below: list[tuple[int, str]], delimiter: str, ends: tuple[int, int]) -> bool:
    """A title such as "Flights from Oslo to Rome" has the words of a header, but not its rows."""
    rows = _sample_rows(below, delimiter)
    fitting = sum(len(cells) > max(ends) for _, cells in rows)
    return not below or 2 * fitting >= max(len(rows), 1) or (max(ends) == 1 and delimiter != " ")


def _doubt_title(text: Text, title: list[tuple[int, str]], header_line: int) -> None:
    if title:
        text.doubt(
            title[0][0],
            f"skipped as a title, with all above the header on line {header_line}; "
            "to read them as edges, use --no-header (header=False in Python)",
        )


def _guess_delimiter(text: Text, sample: list[tuple[int, str]]) -> str:
    bare = [_ENCLOSED.sub("_", row).strip() for _, row in sample]
    bare = [row for row in bare if re.search(r"[\s,;|]", row)]  # a lone name tells nothing
    common = [d for d in "\t;," if 2 * sum(d in row for row in bare) > len(bare)]
    if not common and bare and all("|" in row and len(row.split()) != 2 for row in bare):
        return "|"
    is_csv = text.options.format == "csv" or text.suffix == ".csv"
    if not common:
        return next((d for d in ",;" if is_csv and any(d in row for row in bare)), " ")
    if "\t" in common and not any(re.search(r"[,;]\t", row) for row in bare):
        return "\t" if _tabs_keep_spaces(text, bare) else " "
    candidates = [d for d in ";, " if d in common or (d == " " and _spaces_fit(bare, common))]
    if len(candidates) == 1:
        return candidates[0]
    for delimiter in candidates:  # one that leaves no other inside the two names
        names = "".join(cell.strip() for row in bare for cell in row.split(delimiter)[:2])
        if not any(other in names for other in candidates if other != delimiter):
            return delimiter
    if is_csv and len(candidates) == 2 and " " in candidates:
        return candidates[0]
    raise LineError(
        sample[0][0],
        f"the names could be separated by {' or by '.join(map(repr, candidates))}; "
        "say which with --delimiter (delimiter= in Python)",
    )


def _spaces_fit(rows: list[str], delimiters: list[str]) -> bool:
    """Whether the rows are as regular when split at spaces: `a b 1,5` or `1,1 1,2`."""
    table = [row.split() for row in rows]
    if len({len(words) for words in table}) > 1 or len(table[0]) < 2:
        return False
    marks = "".join(delimiters)
    if any(word != word.strip(marks) for words in table for word in words):
        return False
    marked = [[any(mark in word for mark in marks) for word in words] for words in table]
    return all(row[0] == row[1] for row in marked)


def _tabs_keep_spaces(text: Text, rows: list[str]) -> bool:
    """Whether a space is part of a name, as in `New York<tab>Boston`, but not in `1 2<tab>0.5`."""
    spaced = [row for row in rows if "\t" in row and _INNER_SPACE.search(row)]
    if all(NUMBER.fullmatch(word) for row in spaced or rows for word in row.split()):
        return False
    later = (
        _ENCLOSED.sub("_", row) for _, row in text.lines() if " " in row and not is_comment(row)
    )
    return any("\t" in row.strip() and _INNER_SPACE.search(row) for row in later)


def _other_layout(text: Text, rows: list[Row], delimiter: str, header: bool | None) -> Layout:
    """Without a header of known names, the ends are the first two columns in use."""
    first = min(
        (next(k for k, c in enumerate(cells) if c) for _, cells in rows if any(cells)), default=0
    )
    edges = [(line, cells) for line, cells in rows if any(cells[first + 1 :])]
    width = len(edges[0][1]) if edges else first + 2
    layout = Layout(delimiter, 0, (), first, first + 1, first + 2, width)
    if header is None:
        index = _words_above_numbers(rows, first)
        if index is None:
            return layout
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

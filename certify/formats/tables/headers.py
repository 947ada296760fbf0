"""Finds the row of a table that names its two end columns."""

import re
from itertools import takewhile
from typing import NamedTuple

from certify.formats.base import Text
from certify.formats.tables.cells import Lines, Row, is_comment, is_number, sample_rows
from certify.formats.tables.delimiters import guess_delimiter
from certify.inputs.column_names import Ends, end_columns, is_index_name, weight_column_named

MOST_TITLE_ROWS = 12


class Header(NamedTuple):
    line: int
    delimiter: str
    names: list[str]
    ends: Ends
    certain: bool = True  # otherwise the row could be an edge


def known_header(text: Text, sample: Lines, given: str | None) -> Header | None:
    """The first row with a pair of names such as Source and Target, if it heads the others."""
    for index, (line, row) in enumerate(sample[:MOST_TITLE_ROWS]):
        if not re.search(r"[^\W\d]", row):
            continue
        for delimiter in given or [d for d in ",;\t|" if d in row] or " ":
            for _, names in sample_rows([(line, row)], delimiter):
                if (ends := end_columns(names)) is None:
                    continue
                header = Header(line, delimiter, names, ends)
                above, below = sample_rows(sample[:index], delimiter), sample[index + 1 :]
                if not _heads_rows(text, header, below) or _follows_edges(header, above):
                    continue
                if not ends.could_be_names or text.options.header:
                    return header
                if weighed := _weighed(text, header, sample_rows(below, delimiter)):
                    return weighed
    return None


def commented_header(text: Text, rows: list[Row], delimiter: str) -> Header | None:
    """The comment just above the rows, if it has a name for each column: `# id,source,target`."""
    if not rows:
        return None
    above = text.head.split("\n", rows[0][0] - 1)[:-1]
    line, comment = next(
        ((k, r) for k, r in reversed([*enumerate(above, 1)]) if r.strip()), (0, "")
    )
    if not is_comment(comment):
        return None
    between = "\t" if delimiter == " " and "\t" in comment else delimiter
    for _, names in sample_rows([(line, comment.lstrip("#% \t"))], between):
        ends = end_columns(names) if len(names) == len(rows[0][1]) else None
        if ends is not None and (text.options.columns or not ends.could_be_names or len(names) > 2):
            return Header(line, delimiter, names, ends)
    return None


def _heads_rows(text: Text, header: Header, below: Lines) -> bool:
    """A title such as "Flights from Oslo to Rome" has the words of a header, but not its rows."""
    last = max(header.ends.tail, header.ends.head)
    if not below or (last == 1 and header.delimiter != " "):
        return True
    if header.delimiter == " " and not (
        text.options.delimiter or guess_delimiter(text, below).isspace()
    ):
        return False
    rows = sample_rows(below, header.delimiter)
    return 2 * sum(len(cells) > last for _, cells in rows) >= len(rows)


def _follows_edges(header: Header, above: list[Row]) -> bool:
    """`start end` is an edge like any other after `start a`, and `v1 v2` after any edge."""
    if header.ends.could_be_names:
        return any(sum(map(bool, cells)) > 1 for _, cells in above)
    pair = {header.names[header.ends.tail], header.names[header.ends.head]}
    return any(len(cells) == len(header.names) and not pair.isdisjoint(cells) for _, cells in above)


def _weighed(text: Text, header: Header, rows: list[Row]) -> Header | None:
    """Is `gene1,gene2` or `v1 v2` a header, or the first edge? The rest of the table tells."""
    names, (tail, head) = header.names, header.ends[:2]
    pair = names[tail], names[head]
    if any(is_number(name) or name.startswith("{") for name in names):
        return None
    stock = header.ends.stock_names
    if not rows:
        return header if stock else None
    indexed = is_index_name(names[0]) and all(cells[0] for _, cells in rows)
    described = indexed or weight_column_named(names) not in (None, tail, head)
    if described and any(len(cells) >= len(names) for _, cells in rows):
        return header
    if _recurs(text, pair):
        return None
    letters = "".join(pair).lower()
    if any(all(is_number(_cell(cells, k)) for _, cells in rows) for k in range(len(names))):
        return header._replace(certain=letters != "ab")
    alike = _named_alike(pair, {_cell(cells, k) for _, cells in rows for k in (tail, head)})
    if stock or alike:
        return header._replace(certain=not alike) if stock else None
    if len(letters) >= 8 or letters == "v1v2":
        return header._replace(certain=header.delimiter != " " or f'"{pair[0]}"' in text.head)
    return header._replace(certain=False) if letters == "uv" and header.delimiter != " " else None


def _cell(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def _recurs(text: Text, names: tuple[str, str]) -> bool:
    """Whether one of the names is in the file twice, and not just as part of a longer name."""
    for name in names:
        word = re.escape(name.encode())
        places = re.finditer(rb'%b(?![^\s,;|"])(?<![^\s,;|"]%b)' % (word, word), text.data)
        if next(places, None) and next(places, None):
            return True
    return False


def _named_alike(pair: tuple[str, str], names: set[str]) -> bool:
    """Whether the names go on as the pair began: v3 after v1 and v2, or w after u and v."""
    stem = "".join(
        a for a, _ in takewhile(lambda both: both[0] == both[1], zip(*pair, strict=False))
    )
    if not stem:
        return any(len(name) == 1 and abs(ord(name) - ord(pair[0][0])) < 6 for name in names)
    counter = r"\d+" if pair[0][len(stem) : len(stem) + 1].isdigit() else r"[^\W\d]"
    return any(re.match(re.escape(stem) + counter + r"(?![^\W_])", name) for name in names)

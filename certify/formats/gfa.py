"""GFA 1 and 2: segments are the vertices, and links (L, or E in GFA 2) the edges.

`L a + b -` and `L b + a -` are one link, read from either strand. Paths, walks, containments (C),
jumps and gaps are left out.
"""

from collections.abc import Iterator

from certify.formats.base import LineError, Parsed, Text, quoted
from certify.formats.edges import NamedEdges
from certify.text import counted

_OPPOSITE = {"+": "-", "-": "+"}


def read(text: Text) -> Iterator[Parsed]:
    edges = NamedEdges(text)
    links: set[tuple[str, ...]] = set()
    twins = others = 0
    for line, row in text.lines():
        fields = _fields(row)
        if not fields or fields[0].startswith("#"):
            continue
        if len(fields[0]) != 1:
            raise LineError(line, f"a GFA line starts with one letter, not {quoted(fields[0])}")
        others += fields[0] in "CJG"
        if fields[0] == "S":
            if len(fields) < 3:
                raise LineError(line, "a segment needs a name, and a sequence or *")
            edges.declare(line, fields[1])
        elif fields[0] in "LE":
            tail, tail_strand, head, head_strand = link = _link(line, fields)
            twin = head, _OPPOSITE[head_strand], tail, _OPPOSITE[tail_strand]
            if twin in links and twin != link and not text.options.keep_rows:
                twins += 1
                continue
            links.add(link)
            edges.join(line, tail, head, _tag(fields, text.options.weight))
    if twins:
        cause = f"merged {counted(twins, 'link')} that the file repeats from the other strand"
        text.doubt(None, f"{cause}; --keep-rows (keep_rows= in Python) keeps both")
    if others:
        text.doubt(None, f"left out {counted(others, 'line')} of containments, jumps or gaps")
    edges.doubt_undeclared()
    yield edges.named()._replace(arcs=None)


def _fields(row: str) -> list[str]:
    row = row.strip()
    if row[:1] in "PWOU" and row[1:2].isspace():
        return [row[0]]  # these can be very long
    return [field.strip() for field in row.split("\t")] if "\t" in row else row.split()


def _link(line: int, fields: list[str]) -> tuple[str, ...]:
    link = fields[1:5]
    if fields[0] == "E":
        link = [part for end in fields[2:4] for part in (end[:-1], end[-1:])]
    if len(link) < 4 or link[1] not in _OPPOSITE or link[3] not in _OPPOSITE:
        raise LineError(line, "a link needs two segments, each with + or -")
    return tuple(link)


def _tag(fields: list[str], name: str | int | None) -> str:
    """The value of an optional field such as RC:i:12."""
    tags = (field.split(":", 2) for field in fields[5:] if name is not None)
    return next((tag[-1] for tag in tags if tag[0].lower() == str(name).lower()), "")

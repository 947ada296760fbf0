"""SteinLib's STP format, which PACE 2018 also used: `SECTION Graph` with lines `E u v weight`.

Keywords are in any case. Terminals, coordinates and the other sections are passed over.
"""

from collections.abc import Iterator

from certify.formats.base import LineError, Parsed, Text, natural, quoted
from certify.formats.common.collecting import EdgeRows, vertex_number
from certify.support.text import counted

Rows = Iterator[tuple[int, list[str]]]


def read(text: Text) -> Iterator[Parsed]:
    split = ((line, row.partition("#")[0].lower().split()) for line, row in text.lines())
    rows = ((line, words) for line, words in split if words)
    for line, words in rows:
        if words == ["section", "graph"]:
            yield _graph(text, line, rows)


def _graph(text: Text, start: int, rows: Rows) -> Parsed:
    edges, order = EdgeRows(text), None
    sizes: dict[str, int] = {}
    for line, (keyword, *words) in rows:
        if keyword == "end":
            break
        if keyword == "nodes" and order is None:
            order = text.declared_order(line, " ".join(words))
        elif keyword in ("edges", "arcs"):
            sizes[keyword] = natural(line, " ".join(words), f"a number of {keyword}")
        elif keyword not in ("e", "a"):
            raise LineError(line, f"did not expect {quoted(keyword)} in the Graph section")
        elif order is None:
            raise LineError(line, 'expected "Nodes" and their number before any edge')
        elif len(words) < 2:
            raise LineError(line, "an edge needs two vertices")
        else:
            tail, head = (vertex_number(line, word, order) for word in words[:2])
            edges.add(line, tail, head, words[2] if len(words) > 2 else "", keyword == "a")
    else:
        raise LineError(text.last_line, "the Graph section has no END: the file is cut short")
    if order is None:
        raise LineError(start, 'the Graph section has no line "Nodes"')
    if sizes and (size := sum(sizes.values())) != len(edges):
        cause = f"the Graph section declares {counted(size, 'edge')}, but has {len(edges):,}"
        raise LineError(start, cause)
    return edges.parsed(range(1, order + 1))

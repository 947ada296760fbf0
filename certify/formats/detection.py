"""Tells the format of a file: by its content, and by its name only where that leaves a doubt."""

import re

from certify.errors import InputError
from certify.formats.base import LineError, Text, line_ends
from certify.formats.rows import is_comment, is_plain
from certify.formats.six_codec import decode_lines

FORMATS = {  # with the module that reads each
    "edgelist": "edgelist",
    "csv": "edgelist",
    "graph6": "six",
    "sparse6": "six",
    "dimacs": "dimacs",
    "metis": "metis",
    "mtx": "mtx",
    "graphml": "graphml",
    "gml": "gml",
    "pajek": "pajek",
    "json": "node_link",
    "dot": "dot",
    "gfa": "gfa",
    "cgr": "packed",
}
_SUFFIXES_OF = {
    "edgelist": "edges edgelist edge el",
    "csv": "tsv",
    "graph6": "g6",
    "sparse6": "s6",
    "dimacs": "gr col clq",
    "metis": "graph chaco",
    "mtx": "mm",
    "graphml": "xml",
    "pajek": "net paj",
    "dot": "gv",
    "gfa": "gfa1 gfa2",
}
SUFFIXES = {f".{s}": f for f in FORMATS for s in [f, *_SUFFIXES_OF.get(f, "").split()]}

_DOT_SPACE = r"(?:\s++|//.*+|#.*+|/\*(?s:.*?)\*/)*+"
_SIGNATURES = {  # each is matched at the start of the text, and none fits a likely edge list
    "mtx": r"(?i)\s*+%+MatrixMarket",
    "graphml": r"\s*+<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?(?:graphml|gexf|html)[\s>])",
    "json": r'(?:\s*+\[)*+\s*+\{\s*+["}]|(?:\s*+\[){3}',
    "pajek": r"(?i)(?:\s*+%.*+)*+\s*+\*(?:vertices|network)\b",
    "dimacs": r"(?:\s*+(?:c\b|[#%]).*+)*+\s*+p[ \t]++[A-Za-z]\w*+[ \t]++\d++[ \t]++\d"
    r"|(?:\s*+c\b.*+)*+(?:\s*+e \d++ \d++){3,}+\s*+$",
    "dot": rf"(?i){_DOT_SPACE}(?:strict\b{_DOT_SPACE})?(?:di)?graph\b{_DOT_SPACE}"
    rf'(?:"(?:[^"\\]|\\.)*+"|[\w.-]++)?{_DOT_SPACE}\{{(?!\'|\}}\n\S+ \S+ \{{)',
    "gml": r'(?i)(?:\s*+(?:#.*+|(?!graph\b)\w++\s++(?:"[^"]*+"|[\d.+-]++)))*+\s*+graph\s*+\[',
    "gfa": r"(?:\s*+#.*+)*+\s*+(?:H\s++\w\w:[AZif]:|(?:H\s*\n)?S\t\S++\t(?:\d++\t)?[*A-Za-z=.]"
    r"|(?:H\s*\n)?L\t\S++\t[+-]\t\S++\t[+-]|P\t\S++\t\S+[+-]\t)",
    "graph6": r"\s*+>>(?:graph|sparse|digraph)6<<|(?:\s*+[:;&]?[?-~]++[ \t]*+(?:\n|$))++\s*+$",
}


def detect(text: Text) -> str:
    named = SUFFIXES.get(text.suffix)
    options, head = text.options, text.head
    if is_plain(text) or options.delimiter or options.header is not None:
        return "csv" if named == "csv" else "edgelist"
    for format, signature in _SIGNATURES.items():
        if re.match(signature, head) and not _is_lookalike(format, head, named):
            return format
    table = [row.split() for row in head.split("\n") if row.strip() and not is_comment(row)]
    if _is_metis(text, table, named):
        return "metis"
    if named in (None, "edgelist", "csv"):
        return named or "edgelist"
    if named != "metis" and not _is_table_of_names(table, named):
        return named
    text.doubt(None, f"read as an edge list, as the content is not {named}; --format settles it")
    return "edgelist"


def _is_lookalike(format: str, head: str, named: str | None) -> bool:
    """A table whose first name is S is not GFA; nor is `ann|bob`, or half a word, graph6."""
    if format == "gfa":
        evidence = r"(?m)\t[+*-](?:\s|$)|\w\w:[AZif]:|^S\t\S+\t[ACGTN]++\b"
        return not re.search(evidence, head) or bool(re.search(r"(?m)^[^\s#]\S", head))
    if format == "graph6" and named not in (None, "graph6", "sparse6") and head.isalpha():
        return True
    if format == "graph6" and all("|" in word[1:-1] for word in head.split()):
        return decode_lines(head.split()[0].encode()).error is not None
    return False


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

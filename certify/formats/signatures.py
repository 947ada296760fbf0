"""Tells the formats that mark themselves, by the start of the text."""

import re

from certify.formats.base import Text
from certify.formats.catalogue import SUFFIXES
from certify.formats.six_codec import decode_lines

_DOT_SPACE = r"(?>(?:\s++|//.*+|#.*+|/\*(?s:.*?)\*/)*)"
_SIGNATURES = {  # each is matched at the start of the text, and none fits a likely edge list
    "mtx": r"(?i)\s*+%+MatrixMarket",
    "graphml": r"\s*+<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?(?:graphml|gexf|html)[\s>])",
    "json": r'[\s\[]*+\s*+\{\s*+["}]|(?:\s*+\[){3}',
    "pajek": r"(?i)(?:\s*+%.*+)*\s*+\*(?:vertices|network)\b",
    "dimacs": r"(?:\s*+(?:c\b|[#%]).*+)*\s*+p[ \t]++[A-Za-z]\w*+[ \t]++\d++[ \t]++\d"
    r"|(?:\s*+c\b.*+)*(?:\s*+e \d++ \d++){3,}\s*+$",
    "dot": rf"(?i){_DOT_SPACE}(?:strict\b{_DOT_SPACE})?(?:di)?graph\b{_DOT_SPACE}"
    rf'(?:"(?:[^"\\]|\\.)*"|[\w.-]++)?{_DOT_SPACE}\{{(?!\'|\}}\n\S+ \S+ \{{)',
    "gml": r'(?i)(?:\s*+(?:#.*+|(?!graph\b)\w++\s++(?:"[^"]*+"|[\d.+-]++)))*\s*+graph\s*+\[',
    "gfa": r"(?:\s*+#.*+)*\s*+(?:H\s++\w\w:[AZif]:|(?:H\s*\n)?S\t\S++\t(?:\d++\t)?[*A-Za-z=.]"
    r"|(?:H\s*\n)?L\t\S++\t[+-]\t\S++\t[+-]|P\t\S++\t\S+[+-]\t)",
    "graph6": r"\s*+>>(?:graph|sparse|digraph)6<<|(?:\s*+[:;&]?[?-~]++[ \t]*+(?:\n|$))+\s*+$",
}


def marked_format(text: Text) -> str | None:
    named = SUFFIXES.get(text.suffix)
    for format, signature in _SIGNATURES.items():
        if re.match(signature, text.head) and not _is_lookalike(format, text.head, named):
            return format
    return None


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

"""XML as a `Tree`. Expat vouches that it is well-formed, and says what escaped text means.

Expat's callbacks into Python would take longer than all the rest, so a kernel finds the elements.
"""

import re
from contextlib import suppress
from typing import NoReturn
from xml.parsers import expat

from certify.formats.base import LineError, Text, quoted, too_deep
from certify.formats.structured.tree import FILE, Items, Tree
from certify.formats.structured.tree_scanners import ScanError, scan_xml

# CDATA, comments and instructions, which may hold anything, or an entity that XML lacks.
_UNKNOWN_ENTITY = re.compile(
    rb"(?s)<!\[CDATA\[.*?\]\]>|<!--.*?-->|<\?.*?\?>|(&(?!(?:amp|lt|gt|quot|apos);|#)[^;]++;)"
)
_ENDS_EARLY = (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN)
_ESCAPES = "&<\t\r\n"


def xml_tree(text: Text, format: str) -> tuple[Tree, Items]:
    """The tree and its root element, whose name must be that of the format."""
    tag, start = _root(text)
    if tag.rpartition(":")[2] != format.lower():
        cause = f"this XML is not {format}: it starts with {quoted(tag)}"
        raise LineError(text.line_at(start), cause)
    try:
        tree = Tree(text, scan_xml(text.data, start), _unescape)
    except ScanError as error:
        _parse(text, expat.ParserCreate("utf-8"), error.args[0])
        raise too_deep(text.line_at(error.args[0])) from None
    _parse(text, expat.ParserCreate("utf-8"), has_root=True)
    if b"<!DOCTYPE" in text.data[:start]:  # then expat drops an unknown entity without a word
        for found in _UNKNOWN_ENTITY.finditer(text.data, start):
            if found[1]:
                entity = quoted(found[1].decode())
                raise LineError(text.line_at(found.start()), f"unknown entity {entity}")
    return tree, tree.children(FILE, format.lower())


def required(tree: Tree, elements: Items, tag: str, attribute: str) -> Items:
    values = tree.values(elements, attribute)
    if (values < 0).any():
        line = tree.line(elements[values.argmin()])
        raise LineError(line, f"<{tag}> has no attribute {attribute!r}")
    return values


def _root(text: Text) -> tuple[str, int]:
    """The name and the place of the first element. Declarations can only come before it."""
    parser, found = expat.ParserCreate("utf-8"), []

    def stop(tag: str, _: object) -> NoReturn:
        found.append((tag, _indent(text) + parser.CurrentByteIndex))
        raise StopIteration

    def refuse(*_: object) -> NoReturn:
        cause = "the limit on XML entity and attribute declarations is 0, as they can expand"
        line = text.line_at(_indent(text) + parser.CurrentByteIndex)
        raise LineError(line, f"{cause} without bound")

    parser.StartElementHandler = stop
    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse
    with suppress(StopIteration):
        _parse(text, parser)
    return found[0]


def _parse(
    text: Text, parser: expat.XMLParserType, stop: int | None = None, has_root: bool = False
) -> None:
    indent = _indent(text)
    try:
        parser.Parse(memoryview(text.data)[indent:stop], stop is None)
    except expat.ExpatError as error:
        cause = f"not well-formed XML: {expat.ErrorString(error.code)}"
        if has_root and expat.ErrorString(error.code) in _ENDS_EARLY:
            cause = "the XML ends before its elements are closed: the file is cut short"
        raise LineError(error.lineno + text.line_at(indent) - 1, cause) from None


def _indent(text: Text) -> int:
    """XML allows nothing before its declaration, but people leave blank lines."""
    return len(text.data) - len(text.data.lstrip())


def _unescape(words: list[str], elements: bool) -> list[str]:
    """The values of attributes, or the text inside elements without the space around it."""
    joined = "".join(words)
    if not any(mark in joined for mark in _ESCAPES):
        return [word.strip() for word in words] if elements and " " in joined else words
    if elements:
        return [(_content(word) if "<" in word or "&" in word else word).strip() for word in words]
    parser, values = expat.ParserCreate("utf-8"), list[str]()
    parser.StartElementHandler = lambda _, attributes: values.extend(attributes.values())
    tags = ('<a b="' + word.replace('"', "&quot;") + '"/>' for word in words)
    parser.Parse("".join(["<a>", *tags, "</a>"]), True)
    return values


def _content(content: str) -> str:
    parser, parts = expat.ParserCreate("utf-8"), list[str]()
    parser.CharacterDataHandler = parts.append
    parser.Parse(f"<a>{content}</a>", True)
    return "".join(parts)

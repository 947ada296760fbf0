"""GraphML, through expat. A vertex is named by its id, and nested graphs are flattened."""

import re
from collections.abc import Iterator
from typing import NoReturn
from xml.parsers import expat

from certify.formats.base import MAX_DEPTH, LineError, Parsed, Text, quoted, too_deep
from certify.formats.edges import NamedEdges
from certify.formats.weights import weight_name

# CDATA and comments, which may hold anything, or a reference to an entity that XML lacks.
_UNKNOWN_ENTITY = re.compile(
    r"<!\[CDATA\[.*?\]\]>|<!--.*?-->|(&(?!(?:amp|lt|gt|quot|apos);)\w++;)", re.DOTALL
)
_ENDS_EARLY = (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN)
_STRUCTURE = {"graphml", "graph", "node", "edge", "key"}


def read(text: Text) -> Iterator[Parsed]:
    reader = _Reader(text)
    data = text.data.lstrip()  # XML allows nothing before its declaration, but people do
    try:
        reader.parser.Parse(data, True)
    except expat.ExpatError as error:
        cause = f"not well-formed XML: {expat.ErrorString(error.code)}"
        if reader.path and expat.ErrorString(error.code) in _ENDS_EARLY:
            cause = "the XML ends before its elements are closed: the file is cut short"
        raise LineError(error.lineno + reader.blank_lines, cause) from None
    if b"<!DOCTYPE" in data:  # then expat drops an unknown entity from an id without a word
        for found in _UNKNOWN_ENTITY.finditer(text.string):
            if found[1]:
                raise LineError(text.line_at(found.start()), f"unknown entity {quoted(found[1])}")
    for edges in reader.graphs:
        edges.doubt_undeclared()
        yield edges.named()


class _Reader:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.blank_lines = text.head.count("\n", 0, len(text.head) - len(text.head.lstrip()))
        self.graphs: list[NamedEdges] = []
        self.path: list[str] = []  # the open elements; those inside data are all "data"
        self.directed: list[bool] = []  # for each open graph
        self.open_edges: list[int] = []
        self.key = ""  # the id of the key being declared
        self.weight_keys: set[str] = set()  # networkx declares one for each type of number
        self.default_weight = ""
        self.characters: list[str] | None = None  # of the weight being read
        self.parser = expat.ParserCreate("utf-8")
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.collect
        self.parser.EntityDeclHandler = self.parser.AttlistDeclHandler = self.refuse_declaration

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self.blank_lines

    def refuse_declaration(self, *_: object) -> NoReturn:
        cause = "the limit on XML entity and attribute declarations is 0, as they can expand"
        raise LineError(self.line, f"{cause} without bound")

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if not self.path and tag != "graphml":
            raise LineError(self.line, f"this XML is not GraphML: it starts with {quoted(tag)}")
        if len(self.path) == MAX_DEPTH:
            raise too_deep(self.line)
        parent = self.path[-1] if self.path else "graphml"
        self.path.append(tag if parent in _STRUCTURE else "data")
        if parent == "graph":
            self.start_member(tag, attributes)
        elif tag == "graph" and parent in _STRUCTURE:
            if not self.directed:
                self.graphs.append(NamedEdges(self.text))
            self.directed.append(attributes.get("edgedefault") == "directed")
        elif (parent, tag) == ("graphml", "key"):
            self.start_key(attributes)
        elif (parent, tag) in (("edge", "data"), ("key", "default")):
            key = attributes.get("key") if tag == "data" else self.key
            self.characters = [] if key in self.weight_keys else None
        elif parent in _STRUCTURE and tag in ("node", "edge"):
            raise LineError(self.line, f"<{tag}> belongs directly inside <graph>")

    def start_key(self, attributes: dict[str, str]) -> None:
        self.key = attributes.get("id", "")
        named = attributes.get("attr.name", self.key).lower() == weight_name(self.text)
        if named and attributes.get("for", "all") in ("edge", "all"):
            self.weight_keys.add(self.key)

    def start_member(self, tag: str, attributes: dict[str, str]) -> None:
        edges = self.graphs[-1]
        try:
            if tag == "node":
                edges.declare(self.line, attributes["id"])
            elif tag == "edge":
                stated = attributes.get("directed")
                arc = self.directed[-1] if stated is None else stated in ("true", "1")
                self.open_edges.append(len(edges))
                ends = attributes["source"], attributes["target"]
                edges.join(self.line, *ends, self.default_weight, arc)
        except KeyError as missing:
            raise LineError(self.line, f"<{tag}> has no attribute {missing}") from None
        if tag in ("hyperedge", "locator", "graph"):
            raise LineError(self.line, f"<{tag}> inside <graph> is not supported")

    def collect(self, characters: str) -> None:
        if self.characters is not None:
            self.characters.append(characters)

    def end(self, _: str) -> None:
        tag = self.path.pop()
        if tag == "graph":
            self.directed.pop()
        elif tag == "edge":
            self.open_edges.pop()
        elif self.characters is not None and self.path[-1] in ("edge", "key"):
            weight, self.characters = "".join(self.characters).strip(), None
            if tag == "default":
                self.default_weight = weight
            else:
                self.graphs[-1].words[self.open_edges[-1]] = weight

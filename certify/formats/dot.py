"""Graphviz's DOT language, by recursive descent to a limited depth.

A subgraph at the end of an edge stands for all its vertices. A strict graph has one edge for
each pair. Ports are dropped, and of the attributes only the weight is kept.
"""

from collections.abc import Iterator
from itertools import pairwise, product

from certify.formats.base import MAX_DEPTH, LineError, Parsed, Text, quoted, too_deep
from certify.formats.dot_tokens import END, NAME, tokens
from certify.formats.edges import NamedEdges
from certify.formats.weights import weight_name

FREE_EDGES = 1_000_000  # subgraphs may multiply out to so many, plus one for each byte

Vertices = dict[int, None]  # a set that keeps its order


def read(text: Text) -> Iterator[Parsed]:
    parser = _Parser(text)
    while parser.token.kind != END:
        yield parser.graph()


class _Parser:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.tokens = tokens(text)
        self.token = next(self.tokens)
        self.edges_left = FREE_EDGES + len(text.data)

    def take(self, *kinds: str) -> bool:
        """Move past the next token if it is of one of these kinds."""
        if taken := self.token.kind in kinds:
            self.token = next(self.tokens)
        return taken

    def expect(self, *kinds: str) -> str:
        kind, word, line = self.token
        if not self.take(*kinds):
            found = END if kind == END else quoted(word)
            raise LineError(line, f"expected {' or '.join(kinds)}, not {found}")
        return word

    def name(self) -> str:
        parts = [self.expect(NAME)]
        while self.take("+"):
            parts.append(self.expect(NAME))
        return "".join(parts)

    def graph(self) -> Parsed:
        self.edges = NamedEdges(self.text)
        self.subgraphs: dict[tuple[int, str], Vertices] = {}
        self.strict = self.take("strict")
        self.known: dict[object, int] = {}  # edges that a later statement may name again
        self.directed = self.expect("graph", "digraph").lower() == "digraph"
        if self.token.kind == NAME:
            self.name()
        self.body({}, "", 1)
        self.take(";")
        return self.edges.named()._replace(arcs=self.directed)

    def body(self, members: Vertices, weight: str, depth: int) -> None:
        """The statements in braces. `weight` is the default that `edge [...]` has set so far."""
        if depth > MAX_DEPTH:
            raise too_deep(self.token.line)
        self.expect("{")
        while not self.take("}"):
            if self.take("edge"):
                weight = self.attributes().get(weight_name(self.text), weight)
            elif self.take("graph", "node"):
                self.attributes()
            elif not self.take(";"):
                self.statement(members, weight, depth)

    def statement(self, members: Vertices, weight: str, depth: int) -> None:
        line = self.token.line
        groups = [self.group(members, weight, depth)]
        while self.token.kind in ("--", "->"):
            self.expect("->" if self.directed else "--")
            groups.append(self.group(members, weight, depth))
        attributes = self.attributes()
        for tails, heads in pairwise(groups):
            self.spend(len(tails) * len(heads))
            for tail, head in product(tails, heads) if tails and heads else ():
                self.add(line, tail, head, attributes, weight)

    def group(self, members: Vertices, weight: str, depth: int) -> Vertices:
        """A subgraph, or names with commas between them, or a setting such as rankdir=LR."""
        group: Vertices = {}
        if self.token.kind in ("subgraph", "{"):
            if self.take("subgraph") and self.token.kind == NAME:
                group = self.subgraphs.setdefault((id(members), self.name()), group)
            else:
                self.subgraphs[-len(self.subgraphs), ""] = group  # kept, so its id stays its own
            self.body(group, weight, depth + 1)
            self.spend(len(group) // 16)
        else:
            while not group or self.take(","):
                name = self.name()
                if self.take("="):
                    self.name()
                    break
                group[self.edges.vertex(name)] = None
                while self.take(":"):
                    self.name()
        members.update(group)
        return group

    def attributes(self) -> dict[str, str]:
        found = {}
        while self.take("["):
            while not self.take("]"):
                key = self.name().lower()
                found[key] = self.name() if self.take("=") else "true"
                self.take(",", ";")
        return found

    def add(self, line: int, tail: int, head: int, attributes: dict[str, str], weight: str) -> None:
        stated = attributes.get(weight_name(self.text))
        edge = len(self.edges)
        if self.strict or "key" in attributes:
            pair = (tail, head) if self.directed or tail < head else (head, tail)
            edge = self.known.setdefault(pair if self.strict else (pair, attributes["key"]), edge)
        if edge == len(self.edges):
            self.edges.add(line, tail, head, weight)
        if stated is not None:
            self.edges.words[edge] = stated

    def spend(self, edges: int) -> None:
        self.edges_left -= edges
        if self.edges_left < 0:
            limit = f"the limit of {FREE_EDGES:,} edges plus one for each byte of the file"
            raise LineError(self.token.line, f"the subgraphs multiply out beyond {limit}")

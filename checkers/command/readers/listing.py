"""What a file lists, whatever its format: vertices, edges, and the words that may be weights."""

import math
import re
from collections.abc import Collection, Iterable
from typing import NamedTuple

NUMBER = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:,[0-9]{3})+")

Attributes = tuple[tuple[str, str], ...]  # names and words; a name may recur


class Column(NamedTuple):
    """An attribute that holds weights. Unless the user named it, an item without it weighs 1."""

    per: str  # "vertex" or "edge"
    name: str
    is_named: bool = True
    is_capacity: bool = False  # it may be infinite


class Row(NamedTuple):
    tail: int
    head: int
    is_arc: bool | None  # None where the file does not say
    attributes: Attributes


class Listing:
    def __init__(self, wanted: Collection[Column]) -> None:
        """Only the attributes that are `wanted` are kept."""
        self.edge_columns = [column.name for column in wanted if column.per == "edge"]
        self.folded = {column.name.lower() for column in wanted}
        self.order = 0
        self.vertices: dict[str, int] = {}  # empty for graph6, which only counts them
        self.declared: dict[int, Attributes] = {}
        self.rows: list[Row] = []
        self.terminals: dict[str, int] = {}  # the "source" and the "sink", if it states them
        self.has_edge_ids = False  # all different, so that no row repeats another

    def vertex(self, name: str) -> int:
        vertex = self.vertices.setdefault(name, self.order)
        self.order = len(self.vertices)
        return vertex

    def declare(self, name: str, attributes: Iterable[tuple[str, str]]) -> None:
        if name in self.vertices:
            raise ValueError(f"the vertex {name!r:.60} is listed twice")
        self.describe(self.vertex(name), attributes)

    def describe(self, vertex: int, attributes: Iterable[tuple[str, str]]) -> None:
        self.declared[vertex] = self.declared.get(vertex, ()) + self._kept(attributes)

    def known(self, name: str) -> int:
        if name not in self.vertices:
            raise ValueError(f"{name!r:.60} is not the id of a vertex")
        return self.vertices[name]

    def join(
        self, tail: int, head: int, is_arc: bool | None, attributes: Iterable[tuple[str, str]]
    ) -> None:
        self.rows.append(Row(tail, head, is_arc, self._kept(attributes)))

    def _kept(self, attributes: Iterable[tuple[str, str]]) -> Attributes:
        return tuple(pair for pair in attributes if pair[0].lower() in self.folded and pair[1])

    def words(self, column: Column) -> list[str]:
        """One for each vertex or row, or "". Its name may be in another case, if none is exact."""
        items = [row.attributes for row in self.rows]
        if column.per == "vertex":
            items = [self.declared.get(vertex, ()) for vertex in range(self.order)]
        names = {name for item in items for name, _ in item if name.lower() == column.name.lower()}
        names = {column.name} if column.name in names else names
        found = [{word for name, word in item if name in names} for item in items]
        if len(names) > 1 or any(len(words) > 1 for words in found):
            raise ValueError(f"{column.name!r} names two attributes that differ; see --weight")
        return ["".join(words).strip() for words in found]

    def numbers(self, column: Column) -> list[int | float]:
        """An integer is exact. Any other number stands for the nearest float, as in a document."""
        words = self.words(column)
        has_decimal_comma = any("," in word and not _THOUSANDS.fullmatch(word) for word in words)
        if has_decimal_comma and not any("." in word for word in words):
            words = [word.replace(",", ".") for word in words]
        words = words if column.is_named else [word or "1" for word in words]
        for at, word in enumerate(words):
            if column.is_capacity and NUMBER.fullmatch(word) and not 0 <= float(word) < math.inf:
                item = self._in_words(column.per, at)
                raise ValueError(f"{item} has a negative capacity, or one too large for a float")
            if column.is_capacity and re.fullmatch(r"(?i)\+?inf(?:inity)?", word):
                continue
            if not NUMBER.fullmatch(word):
                found = f"{word!r:.60}, which is no plain number," if word else "nothing"
                item = self._in_words(column.per, at)
                raise ValueError(f"{item} has {found} for {column.name!r}; see --weight, --nodes")
        return [int(word) if word.lstrip("+-").isdigit() else float(word) for word in words]

    def _in_words(self, per: str, at: int) -> str:
        names = list(self.vertices) or range(self.order)
        ends = [at] if per == "vertex" else self.rows[at][:2]
        return f"the {per} {'-'.join(f'{names[end]!r:.60}' for end in ends)}"

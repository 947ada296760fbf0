"""--show: every parameter and field of a confirmed claim, printed as its declared type says."""

from collections.abc import Iterator, Sequence
from itertools import groupby, islice
from typing import Any

from ..core.document import Claim
from ..core.graph import Graph
from ..core.witness import Witness
from ..core.wording import vertex_in_words


def lines_of(claim: Claim) -> Iterator[str]:
    """Each member starts a line, with its name. Its runs, if any, are indented below."""
    names = _Names(claim.graph, claim.witness.graph)
    for title, fields in ("parameter ", claim.parameters), ("", claim.witness):
        for key in filter(fields.members.__contains__, fields.types):
            shown = _shown(fields, key, names)
            if isinstance(shown, str):
                yield f"{title}{key}: {shown}"
            else:
                yield f"{title}{key}:"
                yield from (f"  {line}" for line in shown)


class _Names:
    def __init__(self, graph: Graph, with_root: Graph) -> None:
        """A witness of weak points is about the graph with one more vertex, if it has sources."""
        labels = None if graph.labels is None else list(graph.labels)  # .certb's have no index
        self.graph, self.order = with_root, graph.order
        self.document = {"graph": {"labels": labels, "order": graph.order}}

    def vertex(self, vertex: int) -> str:
        return "root" if vertex == self.order else vertex_in_words(vertex, self.document)

    def element(self, element: int) -> str:
        return self.vertex(element) if element < self.order else self.edge(element - self.order)

    def edge(self, edge: int) -> str:
        sign = "->" if self.graph.directed else "-"
        return f"{self.vertex(self.graph.tails[edge])}{sign}{self.vertex(self.graph.heads[edge])}"

    def start_of(self, dart: int) -> int:
        """Dart 2e leaves the tail of edge e, and dart 2e + 1 its head."""
        return (self.graph.heads if dart % 2 else self.graph.tails)[dart // 2]


def _shown(fields: Witness, key: str, names: _Names) -> str | Iterator[str]:
    """One line, or several."""
    declared, value = fields.types[key], fields.members[key]
    if declared.holds == "vertex":
        return names.vertex(value)
    if declared.holds == "text":
        return repr(value)
    if declared.holds == "integer":  # a huge one stays hexadecimal, which takes linear time
        return str(value if type(value) in (int, str) else fields[key])
    if declared.holds == "sets":
        return (f"{name}: {_listed(map(names.vertex, members))}" for name, members in value)
    if declared.holds == "darts":
        return (
            f"round {names.vertex(vertex)}: {_listed(names.edge(dart // 2) for dart in darts)}"
            for vertex, darts in groupby(value, names.start_of)
        )
    if declared.holds == "losses":
        failures = zip(*(fields.members[its] for its in declared.runs.split()), strict=True)
        rows = enumerate(zip(failures, _losses(fields[key], fields["denominator"]), strict=True), 1)
        return (f"{at}: {_listed(map(names.element, its))} loses {x}" for at, (its, x) in rows)
    words = _entries(fields, key, names)
    if declared.per:
        owner = names.vertex if declared.per(fields.members) == "vertex" else names.edge
        return (f"{owner(at)}: {word}" for at, word in enumerate(words))
    if sizes := _run_sizes(fields, key):
        return (f"{at}: {_listed(islice(words, size))}" for at, size in enumerate(sizes, 1))
    return _listed(words)


def _entries(fields: Witness, key: str, names: _Names) -> Iterator[str]:
    declared, values = fields.types[key], fields.members[key]
    if declared.holds == "digits":
        from ..core.wholes import wholes_in

        count = len(values) // fields["width"]
        return map(wholes_in(fields, key, count).in_words, range(count))
    if declared.holds == "capacities":
        return ("inf" if value == -1 else str(value) for value in values)
    if declared.holds == "vertices":
        return map(names.vertex, values)
    if declared.holds == "elements":
        return map(names.element, values)
    if declared.holds != "edges":
        return map(declared.codes.__getitem__ if declared.codes else str, values)
    if max(values, default=-1) < names.graph.size:
        return map(names.edge, values)
    # Only a walk takes an edge that the graph lacks, and then its vertices give the ends.
    vertices = fields.members[key.removesuffix("edges") + "vertices"]
    walks = (walk for walk, size in enumerate(_run_sizes(fields, key)) for _ in range(size))
    return (
        names.edge(edge)
        if edge < names.graph.size
        else f"{'-'.join(map(names.vertex, vertices[at + walk : at + walk + 2]))} (added {edge})"
        for at, (edge, walk) in enumerate(zip(values, walks, strict=True))
    )


def _losses(numerators: Sequence[int], denominator: int) -> Iterator[str]:
    """A fraction is shown to 17 digits."""
    from decimal import Context, Decimal

    rounded = Context(prec=17).divide
    return (str(Decimal(x) if denominator == 1 else rounded(x, denominator)) for x in numerators)


def _run_sizes(fields: Witness, key: str) -> Sequence[int]:
    """A walk has one vertex more than its length, and a tree one edge less than its size.

    Sizes that do not add up, in an added problem whose rule overlooks that, give no runs.
    """
    sizes: Any = fields.members.get(fields.types[key].runs, ())
    if len(sizes) and all(type(size) is int for size in sizes):
        for more in 0, 1, -1:
            if min(sizes) + more >= 0 and sum(sizes) + more * len(sizes) == len(
                fields.members[key]
            ):
                return [size + more for size in sizes]
    return ()


def _listed(words: Iterator[str]) -> str:
    return ", ".join(words) or "none"

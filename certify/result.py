"""An answer together with its proof."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

import attrs
import orjson

import checkers
from certify import document, text
from certify.arrays import ints
from certify.errors import DEFAULT_MAX_ORDER, InputError
from certify.extras import MissingExtra
from certify.files import FilePath, atomic_write
from certify.graph import Graph, GraphLike, as_graph, labels_of
from certify.report import report_of
from certify.weights import DEFAULT, weighted
from certify.witnesses.base import body_of
from certify.witnesses.columns import Table
from certify.writer import write_document

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@attrs.frozen(repr=False)
class Result:
    """The answer to `problem` on `graph`, and the `certificate` that proves it.

    A result is true when its answer is yes. Nothing has been checked until `verify` returns.
    """

    problem: str
    answer: bool
    # One of the classes in certify.witnesses; which one depends on the problem and the answer.
    certificate: Any
    # The document's "parameters": the problem's arguments, with vertices as 0..order-1.
    _parameters: dict[str, Any] = attrs.field(factory=dict, hash=False)

    @property
    def graph(self) -> Graph:
        graph: Graph = self.certificate._graph
        return graph

    @property
    def parameters(self) -> dict[str, Any]:
        """What was asked beside the graph, such as `terminals` or `source`, in its labels.

        A loaded certificate chose these itself, as it did `problem`: compare both with yours.
        """
        asked: dict[str, Any] = {}
        for argument in _problem(self.problem).arguments:
            if (value := self._parameters.get(argument.keyword)) is not None:
                numbers = [value] if argument.values == 1 else value
                vertices = argument.holds == "vertex"
                items = labels_of(self.graph, ints(numbers)) if vertices else tuple(numbers)
                asked[argument.keyword] = items[0] if argument.values == 1 else items
        return asked

    def verify(self, graph: GraphLike | None = None, *, weight: Any = DEFAULT) -> Self:
        """Run the checker, and return this result or raise `checkers.Rejected`.

        With `graph`, also confirm that the certificate is about that graph: the same labels and
        the same edges, in any order. Where the problem has weights, they must be those that
        `weight` lists or names, as in `minimum_spanning_forest`.
        """
        claim = self._document(labels=graph is not None)
        expected = None
        if graph is not None:
            weights = _problem(self.problem).weighted
            given = weighted(graph, weight) if weights else as_graph(graph)
            expected = document.graph_object(given, labels=True, weights=weights)
        checkers.check(
            document.with_lists(claim),
            graph=document.with_lists(expected),
            max_order=self.graph.order,  # the graph is in memory already
        )
        return self

    def to_json(self) -> bytes:
        """The self-contained certificate document."""
        options = orjson.OPT_SERIALIZE_NUMPY | orjson.OPT_APPEND_NEWLINE
        return orjson.dumps(self._document(labels=True), option=options)

    def save(self, path: FilePath) -> None:
        """Write the document to `path`, which is replaced whole or not at all."""
        with atomic_write(path) as file:
            write_document(self, file)

    def to_dict(self) -> dict[str, Any]:
        """The whole answer, ready for JSON: a report, and not the proof that `save` writes.

        Beside `problem`, `answer` and `parameters` stands each attribute of the certificate.

        >>> import certify
        >>> certify.blocks([("a", "b"), ("b", "c")]).to_dict()["cut_vertices"]
        ['b']
        """
        return report_of(self)

    def vertex_data(self) -> dict[str, list[Any]]:
        """Columns for a DataFrame: `vertex`, and what the certificate says of each, or None.

        >>> import certify
        >>> certify.breadth_first_search([("a", "b"), ("c", "d")], "b").vertex_data()["level"]
        [1, 0, None, None]
        """
        return {"vertex": list(self.graph.labels), **_lists(self.certificate._vertex_columns())}

    def edge_data(self) -> dict[str, list[Any]]:
        """Likewise with a row for each edge id, after `source`, `target` and any `weight`."""
        graph = self.graph
        weights: Table = {} if graph.weights is None else {"weight": graph.weights}
        return {
            "source": list(labels_of(graph, graph.tails)),
            "target": list(labels_of(graph, graph.heads)),
            **_lists(weights | self.certificate._edge_columns()),
        }

    def to_networkx(self) -> Any:
        """`Graph.to_networkx`, with `vertex_data` and `edge_data` as attributes, but for None."""
        graph, vertices, edges = self.graph.to_networkx(), self.vertex_data(), self.edge_data()
        graph.graph.update(problem=self.problem, answer=self.answer)
        graph.add_nodes_from(_rows(vertices, keys=1))
        graph.clear_edges()
        graph.add_edges_from(_rows(edges, keys=2))
        return graph

    def draw(self, path: FilePath | None = None) -> "Figure":
        """A matplotlib figure of the certificate, also saved to `path` (.svg, .png or .pdf).

        Needs the extra `draw`. Jupyter shows a result as this picture.
        """
        from certify import drawing

        format = "" if path is None else drawing.format_of(path)
        picture = drawing.picture_of(self)
        if path is not None:
            with atomic_write(path) as file:
                file.write(picture.to_bytes(format))
        return picture

    def _repr_svg_(self) -> str | None:
        from certify import drawing

        try:
            return drawing.picture_of(self)._repr_svg_()
        except MissingExtra:
            return None  # Jupyter then shows the text

    def __bool__(self) -> bool:
        return self.answer

    def __str__(self) -> str:
        problem = _problem(self.problem)
        verdict = problem.yes if self.answer else problem.no
        if not self.answer and "terminals" in self._parameters:  # other terminals may do
            verdict += " between " + " and ".join(map(text.name, self.parameters["terminals"]))
        return f"{verdict}: {self.certificate}"

    def __repr__(self) -> str:
        return f"<certify.Result: {self.problem} is {self.answer}, by {self.certificate.kind}>"

    def _document(self, *, labels: bool) -> dict[str, Any]:
        weights = _problem(self.problem).weighted
        return {
            "format": document.FORMAT,
            "problem": self.problem,
            "parameters": self._parameters,
            "answer": self.answer,
            "graph": document.graph_object(self.graph, labels=labels, weights=weights),
            "witness": {"kind": self.certificate.kind, **body_of(self.certificate)},
        }


def load(path: FilePath, *, max_order: int = DEFAULT_MAX_ORDER) -> Result:
    """Read a saved certificate. Call `verify` on the result before believing it.

    Raises `InputError` if the file does not have the shape of a certificate.
    """
    try:
        parsed = document.parse(Path(path).read_bytes())
        problem = _problem(parsed["problem"])
        graph = document.read_graph_object(parsed["graph"], max_order)
        if graph.weights is not None and not problem.weighted:
            raise InputError(f'"weights" do not belong to the problem {problem.name}')
        certificate = document.read_witness_object(parsed["witness"], graph)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from error
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return Result(parsed["problem"], parsed["answer"], certificate, parsed["parameters"])


def _lists(table: Table) -> dict[str, list[Any]]:
    return {name: column.tolist() for name, column in table.items()}


def _rows(data: dict[str, list[Any]], keys: int) -> Iterator[tuple[Any, ...]]:
    """Each row as networkx takes it: its first `keys` entries, and a dict of the others."""
    names = list(data)[keys:]
    for row in zip(*data.values(), strict=True):
        pairs = zip(names, row[keys:], strict=True)
        yield *row[:keys], {name: value for name, value in pairs if value is not None}


def _problem(name: str) -> Any:
    from certify.problems import problem_named  # that table imports the makers of results

    return problem_named(name)

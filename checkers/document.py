"""The envelope: which claim a document makes, and which rule must confirm it."""

from typing import Any

from .fields import LARGEST, Fields, Rejected, require
from .graph import read_graph
from .identity import require_same_graph
from .table import PROBLEMS
from .witness import Witness

FORMAT = "certify/1"
DEFAULT_MAX_ORDER = 100_000_000


def check(document: Any, *, graph: Any = None, max_order: int = DEFAULT_MAX_ORDER) -> None:
    """Return if `document`, a parsed JSON value, proves its answer. Otherwise raise `Rejected`.

    `graph` is an object like the document's own "graph"; the two must then be the same graph.
    """
    try:
        _check(Fields(document, "the document"), graph, max_order)
    except MemoryError:
        raise Rejected("out of memory before the proof was confirmed") from None


def _check(envelope: Fields, expected: Any, max_order: int) -> None:
    require(envelope.get("format", str) == FORMAT, f'the format is not "{FORMAT}"')
    name, answer = envelope.get("problem", str), envelope.get("answer", bool)
    graph = read_graph(envelope.get("graph", dict), max_order)
    parameters = Witness(envelope.get("parameters", dict), "the parameters", graph.order)
    witness = Witness(envelope.get("witness", dict), "the witness", graph.order)
    envelope.finish()

    key = (name, *sorted(parameters.members, key=str))
    require(key in PROBLEMS, "there is no such problem, or none with these parameters")
    problem = PROBLEMS[key]
    require(graph.directed or not problem.needs_arcs, "the graph is not directed")
    weighted = graph.weights is not None
    require(weighted == problem.weighted, "weights are missing, or do not belong to this problem")
    if expected is not None:
        require_same_graph(graph, read_graph(expected, LARGEST))

    rules = problem.yes if answer else problem.no
    kind = witness.get("kind", str)
    require(kind in rules, "this kind of witness cannot prove this answer")
    rules[kind](graph, witness, *problem.arguments(parameters))
    witness.finish()

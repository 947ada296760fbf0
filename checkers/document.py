"""The envelope: which claim a document makes, and which rule must confirm it."""

from typing import Any

from .fields import LARGEST, Fields, Rejected, require
from .graph import read_graph
from .identity import require_same_graph
from .limits import DEFAULT_MAX_STATES, DEFAULT_MAX_WORK, Limits
from .scratch import FOLDER
from .table import PROBLEMS
from .witness import Witness

FORMAT = "certify/1"
DEFAULT_MAX_ORDER = 100_000_000


def check(
    document: Any,
    *,
    graph: Any = None,
    max_order: Any = DEFAULT_MAX_ORDER,
    scratch: Any = None,
    max_work: Any = DEFAULT_MAX_WORK,
    max_states: Any = DEFAULT_MAX_STATES,
) -> None:
    """Return if `document`, a parsed JSON value, proves its answer. Otherwise raise `Rejected`.

    A buffer of int32 may stand for a list of integers, and must not change during the call.
    `graph` is an object like the document's own "graph"; the two must then be the same graph.
    With `scratch`, a folder, large arrays lie in nameless files there; a full disk is an OSError.
    `max_work` and `max_states` bound the rules that compute over a tree decomposition.
    """
    before = FOLDER.set(scratch)
    try:
        _check(Fields(document, "the document"), graph, max_order, max_work, max_states)
    except MemoryError:
        raise Rejected("out of memory before the proof was confirmed") from None
    finally:
        FOLDER.reset(before)


def _check(envelope: Fields, expected: Any, max_order: Any, max_work: Any, max_states: Any) -> None:
    require(envelope.get("format", str) == FORMAT, 'the format is not "certify/1"')
    name, answer = envelope.get("problem", str), envelope.get("answer", bool)
    graph = read_graph(envelope.get("graph", dict), max_order)
    parameters = Witness(envelope.get("parameters", dict), "the parameters", graph.order)
    witness = Witness(envelope.get("witness", dict), "the witness", graph.order)
    envelope.finish()

    key = (name, *sorted(parameters.members, key=str)) if parameters.members else (name,)
    require(key in PROBLEMS, "there is no such problem, or none with these parameters")
    yes, no, arguments, needs_arcs, weighted, computes = PROBLEMS[key]
    require(graph.directed or not needs_arcs, "the graph is not directed")
    fits = weighted == (graph.weights is not None)
    require(fits, "weights are missing, or do not belong to this problem")
    if expected is not None:
        require_same_graph(graph, read_graph(expected, LARGEST))

    rules, kind = yes if answer else no, witness.get("kind", str)
    require(kind in rules, "this kind of witness cannot prove this answer")
    given = (parameters, Limits(max_work, max_states)) if computes else arguments(parameters)
    rules[kind](graph, witness, *given)
    witness.finish()

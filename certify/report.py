"""The whole answer as plain data for JSON: `Result.to_dict`."""

import inspect
import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import attrs
import orjson

from certify.document import labels_to_json
from certify.graph import Graph
from certify.witnesses.base import Witness, body_of
from certify.witnesses.construction import ConstructionSequence, Step

if TYPE_CHECKING:
    from certify.result import Result


class _Vertex(int):
    """Stands in for a label, which could otherwise be taken for a number, a path or a set."""

    __slots__ = ()


def report_of(result: "Result") -> dict[str, Any]:
    graph = result.graph
    numbered = Graph(graph._columns._replace(labels=tuple(map(_Vertex, range(graph.order)))))
    certificate = type(result.certificate)(numbered, *body_of(result.certificate).values())
    members = {
        "problem": result.problem,
        "answer": result.answer,
        "parameters": attrs.evolve(result, certificate=certificate).parameters,
        "kind": certificate.kind,  # stands before the attributes that depend on it
    }
    for name in _attributes(type(certificate)):
        members.setdefault(name, getattr(certificate, name))
    if isinstance(certificate, ConstructionSequence):
        members["steps"] = tuple(certificate)
    translation = _Translation(graph)
    return {name: translation.plain(value) for name, value in members.items()}


def _attributes(kind: type[Witness]) -> list[str]:
    members = inspect.getmembers(kind, lambda member: not callable(member))
    return [name for name, _ in members if not name.startswith("_")]


class _Translation:
    def __init__(self, graph: Graph) -> None:
        self._labels = labels_to_json(graph.labels)

    @cached_property
    def _keys(self) -> list[str]:
        return distinct_names(self._labels)

    def plain(self, value: Any) -> Any:
        """This recurses on the type of an attribute, a few levels at any size of the graph."""
        if type(value) is _Vertex:
            return self._labels[value]
        if type(value) in (tuple, list, frozenset):
            return list(map(self.plain, sorted(value) if type(value) is frozenset else value))
        if value is None or isinstance(value, int | str):
            return value
        if isinstance(value, float):
            return value if math.isfinite(value) else str(value)
        if isinstance(value, Step):
            value = value._asdict()
        elif attrs.has(type(value)):
            value = attrs.asdict(value, recurse=False)
        return {
            self._keys[key] if type(key) is _Vertex else key: self.plain(member)
            for key, member in value.items()
        }


def label_text(label: Any) -> str:
    """A label of a document as text: a string as it is, and anything else as compact JSON."""
    return label if isinstance(label, str) else orjson.dumps(label).decode()


def distinct_names(labels: Sequence[Any], spell: Callable[[str], str] = str) -> list[str]:
    """A different text for each label of a document, as `spell` writes it.

    Where two would be equal, a string that is spelled as it is keeps its name, and the other is
    followed by its vertex's number.
    """
    names = [spell(label_text(label)) for label in labels]
    if len(set(names)) == len(names):
        return names
    taken, claimed = set(names), {n for n, label in zip(names, labels, strict=True) if n == label}
    for vertex, name in enumerate(names):
        if name != labels[vertex] and name in claimed:
            while name in taken:
                name = spell(f"{name} ({vertex})")
            names[vertex] = name
            taken.add(name)
        claimed.add(name)
    return names

"""Generates certificates/schema.json; `make schema` writes it.

The fields come from the witness classes. The parameters, and which kinds may prove which answer,
are the checker's to say, so they are read from its declarations.
"""

import json
import sys
from collections.abc import Iterator
from itertools import chain, product
from typing import Any, cast

import attrs

import checkers
from certify.errors import HARD_MAX_ORDER
from certify.result.document import FORMAT
from certify.result.problems import PROBLEMS, Argument
from certify.support.files import atomic_write
from certify.witnesses.base import KINDS, Limits, Parameterized, Witness, field_names

Schema = dict[str, Any]
WIDTH = 100
_DESCRIPTION = (
    "The shape of a certificate. A document that fits it may still be false: "
    "only a checker can tell."
)
_SHORT_LISTS = {1: "one", 2: "two"}
_EXACT: dict[str, Schema] = {  # by what the checker's type holds
    "integer": {"type": "integer"},
    "losses": {"type": "array", "items": {"type": "integer", "minimum": 0}},
    "numbers": {"type": "array", "items": {"type": "number"}},
    "capacities": {"type": "array", "items": {"type": "number", "minimum": -1}},
    "digits": {"type": "array", "items": {"type": "integer"}},
}


def schema_text() -> str:
    return _text(schema(), 0) + "\n"


def claims() -> dict[tuple[str, ...], checkers.Problem]:
    """The checker's declaration for each problem with each set of parameters, in sorted order."""
    found = {}
    for declared in (each for problem in PROBLEMS.values() for each in problem.declarations):
        choices = [[(key,), ()][: 1 + its.optional] for key, its in declared.parameters.items()]
        for chosen in reversed([*product(*choices)]):
            found[declared.name, *sorted(chain(*chosen))] = declared
    return found


def schema() -> Schema:
    problems = list(PROBLEMS)
    kinds = {kind.name: kind for row in claims().values() for kind in (*row.yes, *row.no)}
    members = {
        "format": {"const": FORMAT},
        "problem": {"enum": problems},
        "parameters": {"type": "object"},
        "answer": {"type": "boolean"},
        "graph": _ref("graph"),
        "witness": _ref("witness"),
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": FORMAT,
        "description": _DESCRIPTION,
        **_object(members),
        "allOf": [*map(_claims_rule, problems), _weights_rule()],
        "$defs": {
            "number": {"type": "integer", "minimum": 0, "maximum": HARD_MAX_ORDER},
            "numbers": {"type": "array", "items": _ref("number")},
            **{name: _of_length(length) for length, name in _SHORT_LISTS.items()},
            "graph": _graph(),
            "witness": _any_witness(list(kinds)),
            **{name: _witness(KINDS[name], kind) for name, kind in kinds.items()},
        },
    }


def _claims_rule(problem: str) -> Schema:
    each = list(_claims(problem))
    allowed = each[0] if len(each) == 1 else {"anyOf": each}
    return {"if": _having(problem={"const": problem}), "then": allowed}


def _claims(problem: str) -> Iterator[Schema]:
    """One for each answer, with each set of parameters."""
    for (name, *keywords), row in claims().items():
        graph = {"graph": _having(directed={"const": True})} if row.directed else {}
        for answer, rules in (True, row.yes), (False, row.no):
            if name == problem and rules:
                yield _having(
                    answer={"const": answer},
                    parameters=_parameters(problem, keywords),
                    witness=_having(kind={"enum": [kind.name for kind in rules]}),
                    **graph,
                )


def _parameters(problem: str, keywords: list[str]) -> Schema:
    arguments = {argument.keyword: argument for argument in PROBLEMS[problem].arguments}
    types = PROBLEMS[problem].types
    shapes = {key: _EXACT.get(types[key].holds) or _parameter(arguments[key]) for key in keywords}
    return _object(shapes) if shapes else {"const": {}}


def _parameter(argument: Argument) -> Schema:
    if argument.holds == "text":
        return {"type": "string"}
    if argument.holds == "sets":
        pair = {"type": "array", "prefixItems": [{"type": "string"}, _ref("numbers")]}
        return {"type": "array", "items": pair | {"minItems": 2, "maxItems": 2}}
    if argument.holds == "weights":
        return _list(None)
    return _ref("number") if argument.values == 1 else _list(argument.values or None)


def _weights_rule() -> Schema:
    weighted = [name for (name, *_), row in claims().items() if row.weights]
    has_weights = {"required": ["weights"]}
    return {
        "if": _having(problem={"const": weighted[0]} if len(weighted) == 1 else {"enum": weighted}),
        "then": _having(graph=has_weights),
        "else": _having(graph={"not": has_weights}),
    }


def _graph() -> Schema:
    ends = _ref("numbers")
    return _object(
        {"order": _ref("number"), "directed": {"type": "boolean"}, "tails": ends, "heads": ends},
        labels={"type": "array"},
        weights={"type": "array", "items": {"type": "number"}},
    )


def _any_witness(kinds: list[str]) -> Schema:
    return {
        "type": "object",
        "required": ["kind"],
        **_having(kind={"enum": kinds}),
        "allOf": [{"if": _having(kind={"const": kind}), "then": _ref(kind)} for kind in kinds],
    }


def _witness(kind: type[Witness], declared: checkers.Kind) -> Schema:
    members: Schema = {"kind": {"const": kind.kind}}
    fields = attrs.fields_dict(cast(Any, kind))
    for name in field_names(kind):
        (limits,) = getattr(fields[f"_{name}"].type, "__metadata__", [Limits()])
        shape = _list(*(getattr(kind, x) if isinstance(x, str) else x for x in limits))
        is_exact = issubclass(kind, Parameterized)
        members[name] = _EXACT.get(declared.fields[name].holds, shape) if is_exact else shape
    return _object(members)


def _list(length: int | None, maximum: int | None = None) -> Schema:
    if length is None:
        shape = _ref("numbers")
    else:
        shape = _ref(_SHORT_LISTS[length]) if length in _SHORT_LISTS else _of_length(length)
    return shape if maximum is None else shape | {"items": {"maximum": maximum}}


def _of_length(length: int) -> Schema:
    return _ref("numbers") | {"minItems": length, "maxItems": length}


def _object(required: Schema, **optional: Schema) -> Schema:
    """With these members, and no others."""
    return {
        "type": "object",
        "required": list(required),
        "properties": required | optional,
        "additionalProperties": False,
    }


def _having(**members: Schema) -> Schema:
    return {"properties": members}


def _ref(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


def _text(value: Any, indent: int, key: str = "") -> str:
    """JSON, with each value on one line where it fits."""
    line = " " * indent + key + json.dumps(value)
    if len(line) < WIDTH or not isinstance(value, dict | list):
        return line
    if isinstance(value, dict):
        lines = [_text(item, indent + 2, f"{json.dumps(name)}: ") for name, item in value.items()]
    else:
        lines = [_text(item, indent + 2) for item in value]
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    return "\n".join([" " * indent + key + opening, ",\n".join(lines), " " * indent + closing])


if __name__ == "__main__":
    with atomic_write(sys.argv[1]) as file:
        file.write(schema_text().encode())

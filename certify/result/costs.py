"""The weights of an optimum: an integer from 0 to 2^31 - 1 for each vertex or edge."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any

import numpy as np

from certify.bits.output import CHUNK, Output
from certify.errors import HARD_MAX_ORDER, InputError
from certify.graph import Graph
from certify.inputs.weights import DEFAULT, doubt_weights
from certify.result.naming import (
    attribute,
    by_row,
    capacities_for,
    item_name,
    numbers_for,
    values_for,
)
from certify.result.problems import Problem
from certify.result.weighting import weighted
from certify.support.arrays import ints
from certify.support.native import Ints
from certify.support.text import vertex_count
from certify.support.warning import warn
from certify.witnesses.optima import in_two_digits

CostsLike = str | Mapping[Any, Any] | Iterable[Any]


def vertex_costs(source: Any, graph: Graph, weight: Any) -> Ints:
    """`graph` was made of `source`, which may have attributes."""
    if weight is None:
        return np.ones(graph.order, np.int32)

    if isinstance(weight, str):
        weight = with_ones(attribute("vertex", source, graph, weight), weight)
    return _exact(values_for("vertex", source, graph, weight), partial(_vertex_name, graph, 0))


def write_vertex_costs(graph: Graph, weight: Any, output: Output) -> None:
    """An array goes in pieces, as it may be mapped and larger than memory."""
    if not (isinstance(weight, np.ndarray) and weight.shape == (graph.order,)):
        return output.extend(vertex_costs(graph, graph, weight))
    for start in range(0, graph.order, CHUNK):
        piece = weight[start : start + CHUNK]
        piece = np.asarray(piece) if isinstance(piece, np.memmap) else piece
        output.extend(_exact(piece, partial(_vertex_name, graph, start)))


def _vertex_name(graph: Graph, start: int, at: int) -> str:
    return item_name("vertex", graph, start + at)


def edge_costs(source: Any, graph: Graph, weight: Any) -> Ints:
    if weight is None:
        return np.ones(graph.size, np.int32)
    if isinstance(weight, str):
        named = weighted(graph if weight == DEFAULT else source, weight)
        if weight == DEFAULT and graph.weights is None and graph.size:
            raise InputError(f"no edge has an attribute {weight!r}")
        doubt_weights(named._columns)
        weight = named.weights
    return _exact(values_for("edge", source, graph, weight), partial(item_name, "edge", graph))


def with_ones(values: list[Any], attribute: str) -> list[Any]:
    """A vertex without the attribute weighs 1, as in networkx."""
    missing = sum(value is None for value in values)
    if values and missing == len(values):
        raise InputError(f"no vertex has an attribute {attribute!r}")
    if missing:
        warn(f"{attribute!r} is missing at {vertex_count(missing)}, where the weight is 1")
    return [1 if value is None else value for value in values]


def value_digits(costs: Ints, solution: Ints) -> Ints:
    """The field "value" of a witness."""
    return in_two_digits(int(costs[solution].sum(dtype=np.int64)))


def costs_to_compare(
    problem: Problem, key: str, parameters: dict[str, Any], source: Any, graph: Graph, weight: Any
) -> dict[str, Any]:
    """For the checker: the parameter `key`, as `weight` gives it for `source`."""
    declared = problem.types[key]
    per = declared.per(parameters)
    if weight is None or (problem.rules is None and declared.holds == "naturals"):
        costs = (edge_costs if per == "edge" else vertex_costs)(source, graph, weight)
        return {key: costs.astype(np.int64)}
    if key in problem.capacities:
        return {key: capacities_for(source, graph, weight)}
    if problem.doubts_links:
        weight = by_row(source, graph, weight)
    return {key: numbers_for(per, source, graph, weight, key)}


def _exact(items: Any, name: Callable[[int], str]) -> Ints:
    is_plain = type(items) is np.ndarray and items.dtype.kind in "iuf"
    if is_plain or set(map(type, items)) <= {int, float}:
        numbers = np.asarray(items)
        with np.errstate(invalid="ignore"):
            if ((numbers >= 0) & (numbers <= HARD_MAX_ORDER) & (numbers % 1 == 0)).all():
                return numbers.astype(np.int32)
    for at, value in enumerate(items):
        if value is None:
            raise InputError(f"{name(at)} has no weight")
        if not _is_allowed(value):
            shown = value.item() if isinstance(value, np.generic) else value
            raise InputError(
                f"{name(at)} has weight {shown!r:.60}, but weights must be integers from 0 to "
                f"{HARD_MAX_ORDER:,}"
            )
    return ints(list(map(int, items)))


def _is_allowed(value: Any) -> bool:
    try:
        return bool(0 <= value <= HARD_MAX_ORDER and int(value) == value)
    except Exception:  # any object can be an attribute, and each has its own way to refuse
        return False

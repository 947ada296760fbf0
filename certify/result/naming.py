"""The one way to give a number for each vertex or edge: a name, a mapping, or a sequence."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Set
from copy import copy
from typing import Any

import numpy as np

from certify.errors import InputError
from certify.graph import Graph, edges_of, labels_of
from certify.inputs import Weights, weight_column
from certify.inputs.foreign import is_a
from certify.inputs.weights import DEFAULT, doubt_weights, require_no_absent
from certify.support.arrays import ints
from certify.support.text import counted, vertex_count
from certify.support.warning import warn

INFINITE = -1  # as a capacity in a document

_FLOATS = float, np.floating
_VIEWS = "networkx.classes.reportviews"


def numbers_for(per: str, source: Any, graph: Graph, given: Any, noun: str) -> Weights:
    """As int64 or float64, exactly. `graph` was made of `source`, which may have attributes."""
    values = values_for(per, source, graph, given)
    try:
        numbers = weight_column(values, len(values))
        if np.isfinite(numbers).all():
            return numbers
    except InputError:
        pass
    if missing := [at for at, value in enumerate(values) if value is None]:
        others = f", nor have {len(missing) - 1:,} more" * (len(missing) > 1)
        raise InputError(
            f"{item_name(per, graph, missing[0])} has no {noun}{others}; each needs one, even if 0"
        )
    # One word in a column makes text of all its numbers, and they are not at fault.
    for at, value in sorted(enumerate(values), key=lambda item: _is_numeral(item[1])):
        if not _fits(value):
            shown = value.item() if isinstance(value, np.generic) else value
            cause = f"has {noun} {shown!r:.60}, which is no finite 64-bit integer or float"
            raise InputError(f"{item_name(per, graph, at)} {cause}")
    raise InputError(f"the {noun} mixes floats with integers that a float would round")


def amounts_for(per: str, source: Any, graph: Graph, given: Any, noun: str) -> Weights:
    """Like `numbers_for`, but at least 0, and read-only: ready to be a parameter."""
    numbers = numbers_for(per, source, graph, given, noun)
    if numbers.min(initial=0) < 0:
        at = int((numbers < 0).argmax())
        where = f"{item_name(per, graph, at)} has {noun} {numbers[at]}"
        raise InputError(f"{where}, but a {noun} is at least 0")
    numbers.setflags(write=False)
    return numbers


def capacities_for(source: Any, graph: Graph, given: Any) -> Weights:
    """As a parameter holds them: JSON has no infinity, so -1 stands for it."""
    values = values_for("edge", source, graph, by_row(source, graph, given))
    finite: Any
    if isinstance(values, np.ndarray):
        is_infinite = np.isposinf(values) if values.dtype.kind == "f" else np.zeros(0, bool)
        finite = np.where(is_infinite, 0, values) if is_infinite.any() else values
    else:  # integers stay so beside an infinity
        is_infinite = np.array([isinstance(x, _FLOATS) and x == math.inf for x in values], bool)
        finite = [0 if its else x for x, its in zip(values, is_infinite.tolist(), strict=True)]
    numbers = amounts_for("edge", source, graph, finite, "capacity")
    if is_infinite.any():
        numbers = np.where(is_infinite, INFINITE, numbers)
        numbers.setflags(write=False)
    return numbers


def by_row(source: Any, graph: Graph, given: Any) -> Any:
    """A pandas Series of the edges goes by its index, where that names the rows of a frame."""
    if not is_a(given, "pandas", "Series") or _is_keyed_by_ends(given):
        return given
    remedy = "series.to_numpy() settles that it is in the order of the edges"
    if not (is_a(source, "pandas", "DataFrame") and len(source) == graph.size):
        if given.index.tolist() != list(range(len(given))):
            warn(f"the Series is taken by position, though its index is not 0, 1, 2, ...; {remedy}")
        return given
    if given.index.equals(source.index):
        return given
    if source.index.is_unique and given.index.is_unique and source.index.isin(given.index).all():
        return given.reindex(source.index)
    raise InputError(
        "the Series cannot be aligned with the frame, as an index repeats a label or the Series "
        f"lacks a row of the frame; {remedy}"
    )


def with_infinities(capacities: Iterable[Any]) -> tuple[Any, ...]:
    """As a caller gives them."""
    return tuple([math.inf if x == INFINITE else x for x in capacities])


def values_for(per: str, source: Any, graph: Graph, given: Any) -> Any:
    """One for each "vertex" or "edge", of any type. None stands for one that is missing."""
    find = attribute if isinstance(given, str) else _by_item
    return _one_for_each(per, graph, find(per, source, graph, given))


def _is_numeral(value: Any) -> bool:
    try:
        return isinstance(value, str) and math.isfinite(float(value))
    except ValueError:
        return False


def _fits(value: Any) -> bool:
    try:
        return bool(np.isfinite(weight_column([value], 1)).all())
    except InputError:
        return False


def _by_item(per: str, source: Any, graph: Graph, given: Any) -> Any:
    """A mapping becomes a list, with None where it has no entry. A sequence stays as it is."""
    if per == "vertex":
        is_keyed = hasattr(given, "items") or is_a(given, _VIEWS, "NodeDataView", "DiDegreeView")
        return list(map(_finder(given), graph.labels)) if is_keyed else given
    if _is_keyed_by_ends(given):
        return _by_their_ends(source, graph, given)
    return given


def _is_keyed_by_ends(given: Any) -> bool:
    """A mapping, or a Series whose index has a level for each end."""
    return isinstance(given, Mapping) or getattr(getattr(given, "index", 0), "nlevels", 1) > 1


def _one_for_each(per: str, graph: Graph, values: Any) -> Any:
    """A list, or a flat array of numbers, of the right length."""
    if isinstance(values, Set | bytes) or not isinstance(values, Iterable):
        kind = type(values).__name__
        raise InputError(f"weights must be a name, a mapping or a list, not {kind}")
    is_plain = type(values) is np.ndarray and values.dtype.kind in "iuf" and values.ndim == 1
    items: Any = values if is_plain else list(values)
    if len(items) != (graph.order if per == "vertex" else graph.size):
        each = vertex_count(graph.order) if per == "vertex" else counted(graph.size, "edge")
        raise InputError(f"expected one weight for each of {each}, not {len(items):,}")
    return items


def item_name(per: str, graph: Graph, at: int) -> str:
    if per == "vertex":
        (label,) = labels_of(graph, ints([at]))
        return f"vertex {label.item() if isinstance(label, np.generic) else label!r:.60}"
    return "edge {!r:.60}-{!r:.60}".format(*edges_of(graph, ints([at]))[0])


def attribute(per: str, source: Any, graph: Graph, name: str) -> Any:
    """The values of an attribute or a column, with None where one is missing."""
    if per == "edge" and name == DEFAULT and (graph.weights is not None or not graph.size):
        require_no_absent(graph._columns)
        doubt_weights(graph._columns)
        return [] if graph.weights is None else graph.weights
    if per == "edge" and name == DEFAULT and graph._columns.weight_error:
        raise InputError(graph._columns.weight_error)
    values = _of_library(source, name) if per == "vertex" else None
    if values is None:
        kept = source if isinstance(source, Graph) else Graph(source, attributes=True)
        values = (kept.vertex_data() if per == "vertex" else kept.edge_data()).get(name)
    count = graph.order if per == "vertex" else graph.size
    if count and all(value is None for value in values or ()):
        is_bare = isinstance(source, Graph) and source._columns.attributes is None
        advice = ": pass a mapping, or a Graph that was made with attributes=True" * is_bare
        if (per, name) == ("edge", "capacity") and graph.weights is not None:
            advice = f'; capacity="{DEFAULT}" takes their weights'
        raise InputError(f"no {per} has an attribute {name!r}{advice}")
    return values or []


def _of_library(source: Any, name: str) -> list[Any] | None:
    """One attribute of the vertices, without reading the graph again."""
    if is_a(source, "networkx", "Graph"):
        return [value for _, value in source.nodes(data=name)]
    if is_a(source, "igraph", "Graph") and name in source.vertex_attributes():
        return list(source.vs[name])
    if is_a(source, "rustworkx", "PyGraph", "PyDiGraph"):
        return [data.get(name) if isinstance(data, Mapping) else None for data in source.nodes()]
    return None


def _finder(weights: Any) -> Callable[[Hashable], Any]:
    """None for a key that has no weight. Other keys do no harm: a mapping serves subgraphs too."""
    if not getattr(getattr(weights, "index", None), "is_unique", True):
        raise InputError("the index of the weights repeats a label")
    if hasattr(weights, "__missing__"):  # a Counter or a defaultdict, which is not ours to fill
        return copy(weights).__getitem__  # type: ignore[no-any-return]
    return dict(weights.items() if hasattr(weights, "items") else weights).get


def _by_their_ends(source: Any, graph: Graph, weights: Any) -> list[Any]:
    """Either end may come first. A networkx multigraph may add the edge's key."""
    edges: Any = edges_of(graph, np.arange(graph.size, dtype=np.int32))
    find, keys = _finder(weights), set(weights.keys())
    if is_a(source, "networkx", "MultiGraph") and not keys.isdisjoint(source.edges(keys=True)):
        edges = source.edges(keys=True)
    turned = ((edge, (edge[1], edge[0], *edge[2:])) for edge in edges)
    return [find(other if edge not in keys and other in keys else edge) for edge, other in turned]

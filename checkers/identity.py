"""Whether a document is about the graph that the user has in mind."""

from array import array
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from .core.document import Claim
from .core.fields import LARGEST, Fields
from .core.graph import Graph, read_graph
from .core.numbers import graph_weights, stored_numbers
from .core.rejection import Rejected, require

OWN = "the graph's weights"  # stands beside the names of parameters, and can be none of them


class Weights(NamedTuple):
    per: str  # "vertex" or "edge"
    values: Any  # None where the claim states none, and so takes each to be 1


def weights_of(claim: Claim) -> dict[str, Weights]:
    """The graph's own, and each parameter with a number for each vertex or each edge."""
    found = {} if claim.graph.weights is None else {OWN: Weights("edge", claim.graph.weights)}
    members, is_added = claim.parameters.members, "/" in claim.problem.name
    for key, declared in claim.problem.parameters.items():
        weighs = declared.holds in ("naturals", "integers", "numbers", "capacities")
        if declared.per and weighs and (key in members or not is_added):  # only our rules take 1
            found[key] = Weights(declared.per(members), claim.parameters[key])
    return found


def require_same_graph(claim: Claim, given: Any) -> None:
    """Matching vertices by name maps the edges of one graph onto those of the other.

    A vertex without a label is named by its number. Neither the order of the vertices nor that of
    the edges matters. Weights are compared if the problem has them. An edge without one weighs 1.
    So are those parameters that `given` lists under "parameters", by its own vertices or edges.
    """
    body = Fields(given, "the graph")
    certified, expected = claim.graph, read_graph(body, LARGEST)
    if "weights" in body.members:
        expected.weights = graph_weights(body, expected.size)
    parameters = Fields(body.get("parameters", dict) if "parameters" in given else {}, "")
    body.finish()
    require(
        (certified.order, certified.size) == (expected.order, expected.size),
        f"it is about another graph: the one given has {expected.order} vertices "
        f"and {expected.size} edges",
    )
    require(certified.directed == expected.directed, "only one of the two graphs is directed")
    keys = [key for key, its in claim.problem.parameters.items() if its.holds == "vertex"]
    ends = {key: parameters.integer(key, LARGEST) for key in keys if key in parameters.members}
    weights = _paired_weights(claim, expected, parameters)
    unnamed = certified.labels is None and expected.labels is None
    ours, theirs = ([], []) if unnamed else _names(certified, expected)
    identity = range(certified.order)
    image: Sequence[int] = identity
    if ours != theirs:
        vertex_named = {name: vertex for vertex, name in enumerate(theirs)}
        image = [vertex_named.pop(name, -1) for name in ours]
        require(-1 not in image, "it is about another graph: the vertices have other names")
    if ours != theirs or _columns(certified) != _columns(expected) or weights["edge"]:
        ones = _sorted_edges(certified, image, [stated for stated, _ in weights["edge"]])
        others = _sorted_edges(expected, identity, [true for _, true in weights["edge"]])
        same = all(one == other for one, other in zip(ones, others, strict=True))
        require(same, "it is about another graph: the edges or their weights differ")
    for key, end in ends.items():
        same = key in claim.parameters.members and image[claim.parameters[key]] == end
        require(same, f"it is about another {key} than the one given")
    for stated, true in weights["vertex"]:
        same = all(stated[vertex] == true[match] for vertex, match in enumerate(image))
        require(same, "it is about another graph: the weights of the vertices differ")


def _paired_weights(claim: Claim, expected: Graph, parameters: Fields) -> dict[str, list[Any]]:
    """For the vertices and for the edges, pairs of lists: the claim's, and the one given."""
    claimed, count = weights_of(claim), {"vertex": expected.order, "edge": expected.size}
    given = {key: stored_numbers(parameters, key) for key in list(parameters.unread)}
    require(given.keys() <= claimed.keys(), "the claim has no such weights as those given")
    if OWN in claimed:
        given[OWN] = expected.weights or [1] * expected.size
    pairs: dict[str, list[Any]] = {"vertex": [], "edge": []}
    for key, true in given.items():
        per, stated = claimed[key]
        require(len(true) == count[per], f"there is not one weight given for each {per}")
        pairs[per].append(([1] * len(true) if stated is None else stated, true))
    return pairs


def _names(certified: Graph, expected: Graph) -> list[list[str]]:
    """Labels as text, so that 1 matches "1"; unless the expected graph has both."""
    ours, theirs = (graph.labels or range(graph.order) for graph in (certified, expected))
    try:
        spell = str if len(set(map(str, theirs))) == expected.order else repr
        return [list(map(spell, labels)) for labels in (ours, theirs)]
    except (RecursionError, ValueError):
        raise Rejected("a label is too deeply nested or too long to compare") from None


def _columns(graph: Any) -> list[memoryview]:
    return [memoryview(graph.tails), memoryview(graph.heads)]


def _sorted_edges(graph: Graph, image: Sequence[int], weights: list[Any]) -> Iterator[list[Any]]:
    """Pile by pile, since Ctrl-C has to wait for a sort. Equal edges share a pile."""
    n, directed = graph.order, graph.directed
    ends = zip(*(map(image.__getitem__, column) for column in _columns(graph)), strict=True)
    keys = array("q", (u * n + v if directed or u < v else v * n + u for u, v in ends))
    piles = [array("i") for _ in range(graph.size >> 14 | 1)]
    for edge, key in enumerate(keys):
        piles[key % len(piles)].append(edge)
    for pile in piles:
        columns = [map(column.__getitem__, pile) for column in (keys, *weights)]
        yield sorted(zip(*columns, strict=True) if weights else columns[0])

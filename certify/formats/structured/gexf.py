"""GEXF 1.1 to 1.3, Gephi's format. A vertex is named by its id, and nested nodes are flattened.

A dynamic graph is read as all that is there at any time.
"""

from collections.abc import Iterator
from itertools import chain, repeat
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from certify.formats.base import LineError, Parsed, Text, quoted
from certify.formats.common.attribute_text import as_type, attributed, listing_repeats
from certify.formats.common.collecting import labels_from
from certify.formats.common.weight_text import weight_keys
from certify.formats.structured.tree import Attribute, Items, Tree
from certify.formats.structured.xml_tree import required, xml_tree
from certify.inputs.attributes import KEY, Entry

_TYPES = ("undirected", "directed", "mutual")
_NETWORKX_KEY = "networkx_key"
_LOOKS = (  # of a node: the element, its attribute, and the name and type in Gephi's own GraphML
    *(("position", axis, axis, "double") for axis in "xyz"),
    *(("color", part, part, "integer") for part in "rgb"),
    ("size", "value", "size", "double"),
)


class _Declared(NamedTuple):
    id: str
    title: str
    kind: str
    default: str


def read(text: Text) -> Iterator[Parsed]:
    tree, root = xml_tree(text, "GEXF")
    for graph in tree.children(root, "graph"):
        yield _graph(tree, np.array([graph]))


def _graph(tree: Tree, graph: Items) -> Parsed:
    nodes, edges = tree.within(graph, "node"), tree.within(graph, "edge")
    sources, targets = (required(tree, edges, "edge", end) for end in ("source", "target"))
    declared, pairs, names = tree.ends(required(tree, nodes, "node", "id"), sources, targets)
    weights = _weights(tree, graph, edges)
    columns = tree.columns(edges, pairs, labels_from(names), weights, default_is_one=True)
    types = tree.values(edges, "type")
    types[types < 0] = tree.values(graph, "defaultedgetype")
    for item in types[(types >= 0) & ~tree.among(types, _TYPES)][:1]:
        kind = quoted(tree.words(np.array([item]))[0])
        tree.text.doubt(tree.line(item), f"{kind} is no type of edge, so it is read as undirected")
    if _is_dynamic(tree, graph, edges):
        tree.text.doubt(tree.line(graph[0]), "the graph changes over time; all times are merged")
    arcs = tree.among(types, ["directed"])
    distinct = not arcs.any() and tree.all_differ(tree.values(edges, "id"))
    rows = np.arange(len(edges))
    titles = [each.title for each in _declared(tree, graph, "edge")]
    columns = attributed(
        tree.text,
        columns,
        lambda: chain(
            _looks(tree, nodes, declared), _entries(tree, graph, nodes, declared, "node")
        ),
        lambda: chain(
            tree.edge_ids(edges),
            tree.entries(rows, tree.values(edges, "weight"), "weight", "double"),
            _entries(tree, graph, edges, rows, "edge"),
        ),
        multigraph=_NETWORKX_KEY in titles
        or (tree.text.options.attributes and tree.repeat_ids(edges)),
    )
    return Parsed(columns, arcs, distinct)


def _is_dynamic(tree: Tree, graph: Items, edges: Items) -> bool:
    """Gephi calls many a graph dynamic in which nothing has a time."""
    marks = ("start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals")
    timed = any(len(tree.children(edges, mark, branch=False)) for mark in marks)
    return timed or any(len(tree.within(graph, tag)) for tag in ("spell", "slice"))


def _weights(tree: Tree, graph: Items, edges: Items) -> Attribute:
    """The edge's own `weight`, or else the declared attribute of that title or id."""
    own = tree.values(edges, "weight")
    if tree.text.options.capacities and (found := _declared_weights(tree, graph, edges)):
        return found
    if (own >= 0).any() and tree.text.options.weight in (None, "weight"):
        return "weight", tree.words(own)
    if found := _declared_weights(tree, graph, edges):
        return found
    return "weight", tree.words(own) if weight_keys(tree.text, ["weight"]) else [""] * len(edges)


def _declared_weights(tree: Tree, graph: Items, edges: Items) -> Attribute | None:
    declared = _declared(tree, graph, "edge")
    named = {each.id: each for each in declared} | {each.title: each for each in declared}
    for name in weight_keys(tree.text, named)[:1]:
        values, keys = _attvalues(tree, edges)
        values = values[tree.among(keys, [named[name].id])]
        places = _owners(tree, edges, values)
        if len(twice := np.flatnonzero(np.diff(places) == 0)):
            line, cause = tree.line(values[twice[0]]), "the weight of this edge changes over time"
            if tree.text.options.weight is not None:
                raise LineError(line, cause)
            tree.text.doubt(line, f"{cause}, so the graph is read without weights")
            break
        found = np.full(len(edges), -1)
        found[places] = required(tree, values, "attvalue", "value")
        return name, tree.words(found, named[name].default)
    return None


def _declared(tree: Tree, graph: Items, owner: str) -> list[_Declared]:
    groups = tree.children(graph, "attributes")
    items = tree.children(groups[tree.among(tree.values(groups, "class"), [owner])], "attribute")
    defaults = tree.words(tree.last_of(items, tree.within(items, "default")))
    return list(
        map(_Declared, *(tree.attribute(items, n) for n in ("id", "title", "type")), defaults)
    )


def _attvalues(tree: Tree, owners: Items) -> tuple[Items, Items]:
    """The values, and the leaf that names the attribute of each."""
    values = tree.children(tree.children(owners, "attvalues"), "attvalue")
    keys = tree.values(values, "for")
    return values, np.where(keys < 0, tree.values(values, "id"), keys)  # as GEXF 1.0 has it


def _owners(tree: Tree, owners: Items, values: Items) -> Items:
    places: Items = np.searchsorted(owners, tree.parents[tree.parents[values]])
    return places


def _looks(tree: Tree, nodes: Items, rows: NDArray[Any]) -> Iterator[Entry]:
    for tag, leaf, name, kind in _LOOKS:
        if tree.text.options.wants(name):
            items = tree.children(nodes, tag)
            own = rows[tree.places(nodes, items)]
            yield from tree.entries(own, tree.values(items, leaf), name, kind)


def _entries(
    tree: Tree, graph: Items, owners: Items, rows: NDArray[Any], owner: str
) -> Iterator[Entry]:
    """The label, and the declared attributes. One that changes over time lists its values."""
    options = tree.text.options
    if options.wants("label"):
        yield from tree.entries(rows, tree.values(owners, "label"), "label")
    by_id = tree.grouped(*_attvalues(tree, owners))
    declared = _declared(tree, graph, owner)
    titles = {} if any(each.title == KEY for each in declared) else {_NETWORKX_KEY: KEY}
    for id, stated, kind, default in declared:
        title = titles.get(stated, stated)
        name = title if title and (options.names(title) or not options.names(id)) else id
        if default and options.wants(name):
            yield from zip(rows.tolist(), repeat(name), repeat(as_type(default, kind)))
        if id in by_id and options.wants(name):
            own = rows[_owners(tree, owners, values := by_id.pop(id))]
            entries = tree.entries(own, required(tree, values, "attvalue", "value"), name, kind)
            if len(twice := np.flatnonzero(np.diff(own) == 0)) and options.names(name):
                cause = f"{quoted(name)} of this {owner} changes over time"
                raise LineError(tree.line(values[twice[0]]), cause)
            yield from listing_repeats(entries) if len(twice) else entries

"""The immutable graph that every algorithm works on."""

import functools
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from certify.errors import InputError
from certify.inputs import Columns, Weights, adjacency_columns, columns_of, weight_column
from certify.inputs.arcs import as_arcs, as_edges
from certify.inputs.attributes import NO_ATTRIBUTES, Attributes
from certify.inputs.data_tables import Data, edge_table, fill_networkx, vertex_table
from certify.inputs.foreign import is_a, is_missing
from certify.inputs.protocols import GraphSource, MatrixLike, WeightsLike
from certify.inputs.weights import DEFAULT, require_edge_order
from certify.support.aliases import by_name
from certify.support.arrays import ints
from certify.support.literals import literal
from certify.support.native import Ints
from certify.support.text import counted, vertex_count

T = TypeVar("T")
Edge = tuple[Hashable, Hashable]
_VERTEX_DICTS = "vertex dicts"  # a key of `_derived`
_MOST_SHOWN = 200  # vertices, and edges, in a `repr`
_set_writeable: Any = np.ndarray.setflags  # quicker without the keyword, which its stub asks for


class Graph:
    """An immutable multigraph on the vertices `0..order-1`, with their labels kept apart.

    Edge `e` joins `tails[e]` and `heads[e]`; its id is its position in the input. In pairs and
    arrays the vertices are the labels that occur: integers in ascending order, other labels in
    order of appearance. With `order=n` they are `0..n-1`, isolated ones included. With
    `vertices` they are those labels, in that order.

    `edges` may also be a graph of networkx, igraph or rustworkx, (u, v, weight) triples, a dict
    of neighbours, a data frame or a matrix. Its weights are kept. With `directed=True` a pair is
    one arc, and an edge that its source calls undirected is an arc each way.

    With `attributes=True` the graph also keeps the attributes of its vertices and edges, and a
    multigraph's keys, for `vertex_data`, `edge_data` and `to_networkx`. They do not count when
    graphs are compared. A graph that is made of another `Graph` has that one's attributes.

    The `repr` of a graph with up to 200 vertices and 200 edges is a call that makes an equal one.

    >>> Graph([("a", "b"), ("b", "c")]).labels
    ('a', 'b', 'c')
    >>> Graph([(0, 1)], order=3)
    certify.Graph([(0, 1)], order=3)
    >>> print(Graph([("a", "b")], vertices=["c", "b", "a"]))
    <certify.Graph: 3 vertices, 1 edge>
    """

    __slots__ = ("_columns", "_derived")
    _columns: Columns
    _derived: dict[object, Any]

    def __init__(
        self,
        edges: "GraphLike | Columns" = (),
        order: int | None = None,
        *,
        directed: bool | None = None,
        weights: WeightsLike | None = None,
        vertices: Iterable[Hashable] | None = None,
        attributes: bool = False,
    ) -> None:
        if attributes is not False and not isinstance(attributes, bool | np.bool_):
            raise InputError(f"attributes must be True or False, not {attributes!r:.60}")
        if order is not None and vertices is not None:
            raise InputError("order= and vertices= exclude each other")
        source = edges
        if isinstance(edges, Graph):
            edges = edges._columns
        columns = (
            edges if isinstance(edges, Columns) else columns_of(edges, order, DEFAULT, attributes)
        )
        if len(columns) < len(Columns._fields):  # from an older pickle, in protocol 0 or 1
            columns = Columns(*columns)
        if order is not None and order != len(columns.labels):
            raise InputError(f"order={order}, but there are {vertex_count(len(columns.labels))}")
        if vertices is not None:
            columns = _on_vertices(columns, vertices)
        if weights is not None:
            columns = columns.with_weights(weight_column(weights, len(columns.tails)))
            require_edge_order(weights, columns)
            columns = columns._replace(grouped=tuple(n for n in columns.grouped if n != DEFAULT))
        if directed is not None:
            columns = as_arcs(columns) if directed else columns._replace(directed=False)
            columns = columns._replace(dropped_arcs=False)
        _set_writeable(columns.tails, False)
        _set_writeable(columns.heads, False)
        if columns.weights is not None:
            _set_writeable(columns.weights, False)
        self._columns = columns
        self._derived = {}
        if vertices is None and not isinstance(source, (list, Columns)):
            refer_to_vertex_dicts(self, source)

    @classmethod
    def from_adjacency(cls, matrix: MatrixLike) -> "Graph":
        """The graph of a square matrix: dense, sparse, nested lists, or a data frame with labels.

        A symmetric matrix has an edge for each pair, and any other an arc for each entry. Zeros
        are no edges, and the other values are the weights.

        >>> Graph.from_adjacency([[0, 1], [1, 0]])
        certify.Graph([(0, 1)], weights=[1])
        """
        return cls(adjacency_columns(matrix))

    @property
    def order(self) -> int:
        """The number of vertices."""
        return len(self._columns.labels)

    @property
    def size(self) -> int:
        """The number of edges, loops and parallel edges included."""
        return len(self._columns.tails)

    @property
    def tails(self) -> Ints:
        return self._columns.tails

    @property
    def heads(self) -> Ints:
        return self._columns.heads

    @property
    def directed(self) -> bool:
        return self._columns.directed

    @property
    def weights(self) -> Weights | None:
        """One number for each edge, or None."""
        return self._columns.weights

    @property
    def labels(self) -> Sequence[Hashable]:
        """The caller's name for each vertex."""
        return _label_sequence(self)

    def simple(self) -> "Graph":
        """This graph without loops, and with only the first edge between each pair.

        Pairs are ordered in a directed graph, so two opposite arcs both stay.
        """
        _, first = np.unique(pair_keys(self, ordered=self.directed), return_index=True)
        keep = np.sort(first[self.tails[first] != self.heads[first]])
        return self if len(keep) == self.size else edge_subgraph(self, keep)

    def undirected(self) -> "Graph":
        """This graph without direction, where each arc and an opposite one make one edge.

        The edge stands where the earlier arc did, and has the lesser weight. Every other arc is
        an edge of its own. Pairs that are listed both ways count as opposite arcs; the parallel
        edges of a source that calls itself undirected do not.

        >>> Graph([(0, 1), (1, 0), (1, 2)], directed=True).undirected()
        certify.Graph([(0, 1), (1, 2)])
        """
        return Graph(as_edges(self._columns))

    def vertex_data(self) -> dict[str, list[Any]]:
        """Columns for a DataFrame: `vertex`, and each attribute that was kept, or None.

        >>> Graph([("a", "b")]).vertex_data()
        {'vertex': ['a', 'b']}
        """
        return vertex_data_with(self, {})

    def edge_data(self) -> dict[str, list[Any]]:
        """Columns by edge id: `source`, `target`, any `weight`, and each attribute, or None.

        >>> Graph([("a", "b", {"km": 5}), ("b", "c", {})], attributes=True).edge_data()
        {'source': ['a', 'b'], 'target': ['b', 'c'], 'km': [5, None]}
        """
        return edge_data_with(self, {})

    def to_networkx(self) -> Any:
        """A networkx copy, with the attributes that were kept, and directed if this is.

        It is a multigraph if there are parallel edges, or if a multigraph's keys were kept.
        """
        return networkx_with(self, {}, {})

    def __eq__(self, other: object) -> bool:
        """The same vertices, edges and weights, in the same order."""
        if not isinstance(other, Graph):
            return NotImplemented
        if self.weights is None or other.weights is None:
            return self.weights is other.weights and same_edges(self, other)
        same_weights = np.array_equal(self.weights, other.weights, equal_nan=True)
        return same_weights and same_edges(self, other)

    def __hash__(self) -> int:
        return hash((self.order, self.size, self.directed))

    def __reduce__(self) -> tuple[type["Graph"], tuple[Columns]]:
        return Graph, (self._columns,)

    def __repr__(self) -> str:
        if max(self.order, self.size) > _MOST_SHOWN:
            return str(self)
        edges = literal(list(edges_of(self, np.arange(self.size, dtype=np.int32))))
        keywords = [f"{name}={literal(value)}" for name, value in _keywords(self).items()]
        return f"certify.Graph({', '.join([edges, *keywords])})"

    def __str__(self) -> str:
        edges = counted(self.size, "arc" if self.directed else "edge")
        return f"<certify.Graph: {vertex_count(self.order)}, {edges}>"


# What every function takes: a `Graph`, or anything that one can be made of.
GraphLike = Graph | GraphSource
if not TYPE_CHECKING:
    GraphLike = by_name(
        "GraphLike",
        "A `Graph`; a graph of networkx, igraph or rustworkx; pairs of vertices, or triples with "
        "a weight; a dict of neighbours; or an array, a matrix or a data frame. For annotations.",
    )


def as_graph(graph: GraphLike) -> Graph:
    return graph if isinstance(graph, Graph) else Graph(graph)


def vertex_data_with(graph: Graph, answer: Data) -> Data:
    return vertex_table(graph._columns, {"vertex": list(graph.labels)}, answer)


def edge_data_with(graph: Graph, answer: Data) -> Data:
    tails, heads = list(labels_of(graph, graph.tails)), list(labels_of(graph, graph.heads))
    return edge_table(graph._columns, {"source": tails, "target": heads}, answer)


def networkx_with(graph: Graph, vertices: Data, edges: Data) -> Any:
    """`Graph.to_networkx`, with an answer's columns as further attributes."""
    import networkx as nx

    multiple = attributes_of(graph).keyed or (
        len(np.unique(pair_keys(graph, ordered=graph.directed))) < graph.size
    )
    kinds = (nx.DiGraph, nx.MultiDiGraph) if graph.directed else (nx.Graph, nx.MultiGraph)
    copy = kinds[multiple]()
    fill_networkx(copy, graph._columns, list(graph.labels), vertices, edges)
    return copy


def attributes_of(graph: Graph) -> Attributes:
    return graph._columns.attributes or NO_ATTRIBUTES


def refer_to_vertex_dicts(graph: Graph, source: Any) -> None:
    """So that a picture finds the coordinates and names of a networkx graph's vertices.

    Their own dicts are neither copied nor pickled, and outlast the removal of a vertex.
    """
    if isinstance(source, Graph):
        if _VERTEX_DICTS in source._derived:
            graph._derived[_VERTEX_DICTS] = source._derived[_VERTEX_DICTS]
    elif is_a(source, "networkx", "Graph") and any(dicts := source._node.values()):
        graph._derived[_VERTEX_DICTS] = list(dicts)


def vertex_dicts(graph: Graph) -> list[dict[Any, Any]] | None:
    return graph._derived.get(_VERTEX_DICTS)


def with_attributes(graph: Graph, attributes: Attributes) -> Graph:
    same = Graph(graph._columns._replace(attributes=attributes))
    same._derived.update(graph._derived)  # such as the adjacency arrays of a packed file
    return same


def same_edges(first: Graph, second: Graph) -> bool:
    """Whether the graphs are equal but for their weights."""
    return first is second or (
        (first.order, first.directed) == (second.order, second.directed)
        and np.array_equal(first.tails, second.tails)
        and np.array_equal(first.heads, second.heads)
        and (first.labels == second.labels or tuple(first.labels) == tuple(second.labels))
    )


def once_per_graph(compute: Callable[[Graph], T]) -> Callable[[Graph], T]:
    """Keep what `compute` derives with the graph, so that questions about it share the work."""

    @functools.wraps(compute)
    def cached(graph: Graph) -> T:
        if compute not in graph._derived:
            graph._derived[compute] = compute(graph)
        value: T = graph._derived[compute]
        return value

    return cached


def labels_of(graph: Graph, vertices: Ints) -> tuple[Hashable, ...]:
    labels = graph._columns.labels
    if isinstance(labels, np.ndarray):
        return tuple(labels[vertices].tolist())
    return tuple([labels[vertex] for vertex in vertices.tolist()])


def edges_of(graph: Graph, edges: Ints) -> tuple[Edge, ...]:
    """The ends of the edges with these ids, as pairs of labels."""
    tails, heads = labels_of(graph, graph.tails[edges]), labels_of(graph, graph.heads[edges])
    return tuple(zip(tails, heads, strict=True))


def vertex_of(graph: Graph, label: Hashable) -> int:
    """The vertex with this label."""
    labels = graph._columns.labels
    if isinstance(label, np.generic):
        label = label.item()
    try:
        if isinstance(labels, tuple):
            return _label_index(graph)[label]
        if isinstance(labels, np.ndarray):
            # In pieces, since the array may be mapped and larger than memory.
            for start in range(0, len(labels) if isinstance(label, int) else 0, 2**16):
                if len(found := np.flatnonzero(labels[start : start + 2**16] == label)):
                    return start + int(found[0])
        elif isinstance(label, int) or not isinstance(labels, range):
            return labels.index(label)
    except (LookupError, TypeError, ValueError):
        pass
    raise InputError(f"the graph has no vertex {label!r}")


def vertices_of(graph: Graph, labels: Iterable[Hashable]) -> list[int]:
    """The vertex for each of many labels."""
    if not isinstance(labels, Iterable):
        raise InputError(f"expected a collection of vertices, not {labels!r}")
    index = _label_index(graph)
    try:
        return [index[label] for label in labels]
    except (KeyError, TypeError) as error:
        raise InputError(f"the graph has no vertex {error}") from None


def edge_subgraph(graph: Graph, keep: NDArray[Any]) -> Graph:
    """All vertices, and the edges that the ids or the mask `keep` select."""
    return Graph(graph._columns.select(keep))


def isolated_vertices(graph: Graph) -> NDArray[np.bool_]:
    isolated = np.ones(graph.order, bool)
    isolated[graph.tails] = isolated[graph.heads] = False
    return isolated


def pair_keys(graph: Graph, *, ordered: bool = False) -> NDArray[np.int64]:
    """A number for each edge that is equal exactly for parallel edges."""
    first, second = graph.tails, graph.heads
    if not ordered:
        first, second = np.minimum(first, second), np.maximum(first, second)
    return first.astype(np.int64) * graph.order + second


def _on_vertices(columns: Columns, vertices: Iterable[Hashable]) -> Columns:
    """The same edges, with the vertices numbered as they are listed."""
    if isinstance(vertices, str | bytes) or not isinstance(vertices, Iterable):
        raise InputError(f"vertices= takes a list of labels, not {vertices!r:.60}")
    if isinstance(vertices, set | frozenset):
        raise InputError("vertices= gives the vertices an order, and a set has none: sort it")
    labels = tuple(vertices.tolist() if isinstance(vertices, np.ndarray) else vertices)
    try:
        index = {label: vertex for vertex, label in enumerate(labels)}
        number = ints([index[label] for label in Graph(columns).labels])
    except TypeError as error:
        raise InputError(f"a vertex label must be hashable ({error})") from None
    except KeyError as error:
        raise InputError(f"vertices= lacks the graph's vertex {error}") from None
    for vertex, label in enumerate(labels):
        if is_missing(label):
            raise InputError(f"{label} cannot be a vertex label: it marks a missing value")
        if index[label] != vertex:
            raise InputError(f"vertices= has {label!r:.60} twice")
    if columns.attributes is not None:
        columns = columns._replace(attributes=columns.attributes.moved(number, len(labels)))
    return columns._replace(tails=number[columns.tails], heads=number[columns.heads], labels=labels)


def _keywords(graph: Graph) -> dict[str, Any]:
    """What `Graph` needs beside the pairs of ends, to make an equal graph."""
    keywords: dict[str, Any] = {}
    labels, numbers = list(graph.labels), list(range(graph.order))
    appearing = list(dict.fromkeys(np.column_stack([graph.tails, graph.heads]).ravel().tolist()))
    if literal(labels) == literal(numbers):  # `==` would take False and 0.0 for 0
        if len(appearing) < graph.order:
            keywords["order"] = graph.order
    elif appearing != numbers or not all(isinstance(label, str) for label in labels):
        keywords["vertices"] = labels
    if graph.directed:
        keywords["directed"] = True
    if graph.weights is not None:
        keywords["weights"] = graph.weights.tolist()
    return keywords


@once_per_graph
def _label_sequence(graph: Graph) -> Sequence[Hashable]:
    labels = graph._columns.labels
    return tuple(labels.tolist()) if isinstance(labels, np.ndarray) else labels


@once_per_graph
def _label_index(graph: Graph) -> dict[Hashable, int]:
    return {label: vertex for vertex, label in enumerate(graph.labels)}

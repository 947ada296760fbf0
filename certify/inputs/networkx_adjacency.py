"""The edges of a networkx Graph or DiGraph as `graph.edges` lists them, in a fifth of the time."""

from typing import Any

import cython

from certify.inputs.weights import ABSENT

if cython.compiled:
    from cython.cimports.certify.support.buffers import array_of, empty, flags
    from cython.cimports.certify.support.native import Bytes, Ints, flag, i32, i64
else:
    from certify.support.buffers import array_of, empty, flags
    from certify.support.native import Bytes, Ints, flag, i32, i64


def edges_in(graph: Any, directed: flag, weight: Any) -> tuple[Any, Any, tuple[Any, ...], Any]:
    """Tails, heads and labels; and the attribute `weight` of each edge, unless no edge has it."""
    labels = tuple(graph)
    index = {label: vertex for vertex, label in enumerate(labels)}
    rows = dict(graph.adjacency())
    room: i64 = sum(map(len, rows.values()))
    tails: Ints = empty(room)
    heads: Ints = empty(room)
    done: Bytes = flags(len(labels))
    weights = None
    size: i64 = 0
    for label, neighbours in rows.items():
        tail: i32 = index[label]
        for neighbour, data in neighbours.items():
            head: i32 = index[neighbour]
            if not done[head]:
                if weight in data:
                    weights = weights or [ABSENT] * room
                    weights[size] = data[weight]
                tails[size], heads[size] = tail, head
                size += 1
        done[tail] = not directed
    return array_of(tails[:size]), array_of(heads[:size]), labels, weights and weights[:size]

"""Validation of the arguments that several problems take."""

from collections.abc import Hashable

from certify.errors import InputError
from certify.graph import Graph, vertex_of


def two_vertices(graph: Graph, s: Hashable, t: Hashable) -> tuple[int, int]:
    first, second = vertex_of(graph, s), vertex_of(graph, t)
    if first == second:
        raise InputError(f"the two terminals must differ, but both are {s!r}")
    return first, second

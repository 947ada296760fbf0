"""The certified questions, in low memory. Each is the ordinary function of the same name.

A result's witness lies in nameless temporary files, which go when the result does. With `output`,
they lie beside that file, and the certificate is streamed into it. `Result.verify`, `to_json` and
`save` take ordinary memory.
"""

from collections.abc import Hashable
from typing import Any

from certify.files import FilePath, atomic_write
from certify.graph import GraphLike, as_graph
from certify.result import Result
from certify.succinct import provers
from certify.succinct.proofs import Draft, Prover, spool_beside
from certify.succinct.writer import write_document


def biconnected(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """Is the graph connected, on two or more vertices, with no cut vertex?

    >>> print(biconnected([("a", "b"), ("b", "c")]))
    not biconnected: removing b cuts off c
    """
    return _answer(provers.biconnected, graph, output, linear_bits)


def two_edge_connected(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """Is the graph connected, on two or more vertices, with no bridge?"""
    return _answer(provers.two_edge_connected, graph, output, linear_bits)


def blocks(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """The maximal biconnected subgraphs, with the cut vertices and bridges."""
    return _answer(provers.blocks, graph, output, linear_bits)


def chain_decomposition(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """Cycles and paths, each an ear on those before it, that hold every edge but the bridges."""
    return _answer(provers.chain_decomposition, graph, output, linear_bits)


def st_numbering(
    graph: GraphLike,
    s: Hashable,
    t: Hashable,
    *,
    output: FilePath | None = None,
    linear_bits: bool = False,
) -> Result:
    """An order from `s` to `t` in which every other vertex has an earlier and a later neighbour."""
    return _answer(provers.st_numbering, graph, output, linear_bits, s=s, t=t)


def outerplanar(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """Can the graph be drawn without crossings, with every vertex on the outer face?

    Yes comes with the order in which chains were removed. No comes with a K4 or K2,3 subdivision,
    which is extracted in ordinary memory from the one block that failed.
    """
    return _answer(provers.outerplanar, graph, output, linear_bits)


def maximal_outerplanar(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """Is the graph outerplanar, with no room for another edge: n < 2, or 2n - 3 adjacent pairs?"""
    return _answer(provers.maximal_outerplanar, graph, output, linear_bits)


def _answer(
    prover: Prover, graph: GraphLike, output: FilePath | None, linear_bits: bool, **arguments: Any
) -> Result:
    draft = Draft(spool_beside(output), linear_bits=linear_bits)
    result = draft.prove(prover.__name__.replace("_", "-"), prover, as_graph(graph), **arguments)
    if output is not None:
        with atomic_write(output) as file:
            write_document(result, file)
    return result

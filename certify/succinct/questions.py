"""The certified questions, in low memory. Each is the ordinary function of the same name.

A result's witness lies in nameless temporary files, which go when the result does. With `output`,
they lie beside that file, and the certificate is streamed into it. `Result.verify` and `to_json`
take ordinary memory.
"""

from collections.abc import Hashable
from typing import Any

from certify.errors import InputError
from certify.files import FilePath
from certify.graph import GraphLike, as_graph
from certify.result import Result
from certify.succinct.proofs import Draft, spool_beside


def biconnected(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """Is the graph connected, on two or more vertices, with no cut vertex?

    >>> print(biconnected([("a", "b"), ("b", "c")]))
    not biconnected: removing b cuts off c
    """
    return solve("biconnected", graph, output=output, linear_bits=linear_bits)


def two_edge_connected(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """Is the graph connected, on two or more vertices, with no bridge?"""
    return solve("two_edge_connected", graph, output=output, linear_bits=linear_bits)


def blocks(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """The maximal biconnected subgraphs, with the cut vertices and bridges."""
    return solve("blocks", graph, output=output, linear_bits=linear_bits)


def chain_decomposition(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """Cycles and paths, each an ear on those before it, that hold every edge but the bridges."""
    return solve("chain_decomposition", graph, output=output, linear_bits=linear_bits)


def st_numbering(
    graph: GraphLike,
    s: Hashable,
    t: Hashable,
    *,
    output: FilePath | None = None,
    linear_bits: bool = False,
) -> Result:
    """An order from `s` to `t` in which every other vertex has an earlier and a later neighbour."""
    return solve("st_numbering", graph, output=output, linear_bits=linear_bits, s=s, t=t)


def outerplanar(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """Can the graph be drawn without crossings, with every vertex on the outer face?

    Yes comes with the order in which chains were removed. No comes with a K4 or K2,3 subdivision,
    which is extracted in ordinary memory from the one block that failed.
    """
    return solve("outerplanar", graph, output=output, linear_bits=linear_bits)


def maximal_outerplanar(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result:
    """Is the graph outerplanar, with no room for another edge: n < 2, or 2n - 3 adjacent pairs?"""
    return solve("maximal_outerplanar", graph, output=output, linear_bits=linear_bits)


def solve(
    problem: str,
    graph: GraphLike,
    *,
    output: FilePath | None = None,
    linear_bits: bool = False,
    **arguments: Any,
) -> Result:
    """Any problem that has a low-memory form, by its function's name and keyword arguments.

    >>> print(solve("connected", [(0, 1), (1, 2), (3, 4)]))
    not connected: no edge joins 3 and 4 to the rest of the graph
    """
    from certify.problems import problem_named  # that table imports this package

    row = problem_named(problem.replace("_", "-"))
    if row.prover is None or (linear_bits and not row.linear_bits):
        raise InputError(f"{problem} has no {'O(n)-bit' if row.prover else 'low-memory'} form")
    draft = Draft(spool_beside(output), linear_bits=linear_bits)
    result = draft.prove(row.name, row.prover, as_graph(graph), **arguments)
    if output is not None:
        result.save(output)
    return result

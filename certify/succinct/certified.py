"""The certified questions, in low memory. Each is the ordinary function of the same name.

A result's witness lies in nameless temporary files, which go when the result does. With `output`,
they lie beside that file, and the certificate is streamed into it. `Result.verify` keeps its
scratch space there too. `to_json` takes ordinary memory.
"""

from collections.abc import Hashable
from typing import Any

from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph
from certify.inputs.weights import DEFAULT
from certify.result import Result
from certify.result.costs import vertex_costs
from certify.result.draft import Draft, spool_beside
from certify.result.problems import Problem, problem_named
from certify.result.weighting import weighted
from certify.support.files import FilePath
from certify.witnesses import (
    Blocks,
    Bridge,
    ChainDecomposition,
    ChainRemovals,
    Disconnection,
    EarDecomposition,
    K4Subdivision,
    K23Subdivision,
    OpenEarDecomposition,
    Separator,
    StOrder,
    TooFewEdges,
    TooFewVertices,
    Witness,
)


def biconnected(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result[OpenEarDecomposition | TooFewVertices | Disconnection | Separator]:
    """Is the graph connected, on two or more vertices, with no cut vertex?

    As `certify.biconnected`, with the `output` and `linear_bits` of `solve`.

    >>> print(biconnected([("a", "b"), ("b", "c")]))
    not biconnected: removing b cuts off c
    """
    return _solve("biconnected", graph, output, linear_bits, {})


def two_edge_connected(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result[EarDecomposition | TooFewVertices | Disconnection | Bridge]:
    """Is the graph connected, on two or more vertices, with no bridge?

    As `certify.two_edge_connected`, with the `output` and `linear_bits` of `solve`.
    """
    return _solve("two_edge_connected", graph, output, linear_bits, {})


def blocks(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result[Blocks]:
    """The maximal biconnected subgraphs, with the cut vertices and bridges.

    As `certify.blocks`, with the `output` and `linear_bits` of `solve`.
    """
    return _solve("blocks", graph, output, linear_bits, {})


def chain_decomposition(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result[ChainDecomposition]:
    """Cycles and paths, each an ear on those before it, that hold every edge but the bridges.

    As `certify.chain_decomposition`, with the `output` and `linear_bits` of `solve`.
    """
    return _solve("chain_decomposition", graph, output, linear_bits, {})


def st_numbering(
    graph: GraphLike,
    s: Hashable,
    t: Hashable,
    *,
    output: FilePath | None = None,
    linear_bits: bool = False,
) -> Result[StOrder | Disconnection | Separator]:
    """An order from `s` to `t` in which every other vertex has an earlier and a later neighbour.

    As `certify.st_numbering`, with the `output` and `linear_bits` of `solve`.
    """
    return _solve("st_numbering", graph, output, linear_bits, {"s": s, "t": t})


def outerplanar(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result[ChainRemovals | K4Subdivision | K23Subdivision]:
    """Can the graph be drawn without crossings, with every vertex on the outer face?

    Yes comes with the order in which chains were removed. No comes with a K4 or K2,3 subdivision,
    which the ordinary kernels extract from the block that failed, with their arrays on disk.
    `output` and `linear_bits` are those of `solve`.
    """
    return _solve("outerplanar", graph, output, linear_bits, {})


def maximal_outerplanar(
    graph: GraphLike, *, output: FilePath | None = None, linear_bits: bool = False
) -> Result[ChainRemovals | TooFewEdges | K4Subdivision | K23Subdivision]:
    """Is the graph outerplanar, with no room for another edge: n < 2, or 2n - 3 adjacent pairs?

    The arguments and certificates are those of `outerplanar`; no may also come with `TooFewEdges`.
    """
    return _solve("maximal_outerplanar", graph, output, linear_bits, {})


def solve(
    problem: str,
    graph: GraphLike,
    *,
    output: FilePath | None = None,
    linear_bits: bool = False,
    **arguments: Any,
) -> Result[Witness]:
    """Any problem that has a low-memory form, by its function's name and keyword arguments.

    The result has that function's answer, and a witness that lies in temporary files: in TMPDIR, or
    beside the file `output`, into which the certificate is then streamed. `linear_bits` selects the
    algorithm that takes O(n) bits at any density, and more time. A problem without the form that is
    asked for raises `InputError`.

    The optima also take `p`, which trades the room of their stack against time. A `weight` for
    edges, and one for vertices that is not a mapped array, takes ordinary memory.

    >>> print(solve("connected", [(0, 1), (1, 2), (3, 4)]))
    not connected: no edge joins 3 and 4 to the rest of the graph
    """
    return _solve(problem, graph, output, linear_bits, arguments)


def _solve(
    problem: str,
    graph: GraphLike,
    output: FilePath | None,
    linear_bits: bool,
    arguments: dict[str, Any],
) -> Result[Any]:
    row = problem_named(problem.replace("_", "-"))
    if row.prover is None or (linear_bits and not row.linear_bits):
        raise InputError(f"{problem} has no {'O(n)-bit' if row.prover else 'low-memory'} form")
    draft = Draft(spool_beside(output), linear_bits=linear_bits)
    graph, arguments = _with_weights(row, graph, arguments)
    result = draft.prove(row, graph, **arguments)
    if output is not None:
        result.save(output)
    return result


def _with_weights(
    row: Problem, source: GraphLike, arguments: dict[str, Any]
) -> tuple[Graph, dict[str, Any]]:
    """A prover gets a `Graph`, which holds the weights of its edges, and no attributes by name."""
    if row.weighted:
        others = dict(arguments)
        weight = others.pop("weight", DEFAULT)
        is_default = isinstance(weight, str) and weight == DEFAULT  # any ones then lie on disk
        return as_graph(source) if is_default else weighted(source, weight), others
    graph, weight = as_graph(source), arguments.get("weight")
    if isinstance(weight, str) and row.takes_weights:
        return graph, arguments | {"weight": vertex_costs(source, graph, weight)}
    return graph, arguments

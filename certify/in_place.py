"""Searches on a SciPy CSR matrix that the caller lends, in O(1) words. See docs/in-place.md.

The state lies in the order of the entries within each row. Afterwards, also after an exception, it
is the same matrix, with its rows sorted. No other thread may use it meanwhile.

A result is about `Graph.from_adjacency(matrix)`. That graph and the witness lie in nameless
temporary files: beside `output`, into which the certificate is streamed, or else in TMPDIR.
"""

from collections.abc import Callable
from typing import Any

from certify.algorithms.lent_rows.breadth_first import search_in_breadth
from certify.algorithms.lent_rows.depth_first import search_in_depth
from certify.algorithms.lent_rows.lending import Loan, borrowed
from certify.algorithms.lent_rows.prim import grow_forest
from certify.graph import Graph, vertex_of
from certify.result import Result
from certify.result.draft import Draft, spool_beside
from certify.result.problems import PROBLEMS
from certify.support.files import FilePath
from certify.witnesses import BreadthFirstTree, DepthFirstTree, MinimumSpanningForest

__all__ = ["breadth_first_search", "depth_first_search", "minimum_spanning_forest"]


def depth_first_search(
    matrix: Any,
    source: int,
    *,
    output: FilePath | None = None,
    transpose: Any = None,
    lexicographic: bool = False,
) -> Result[DepthFirstTree]:
    """A depth-first tree of what `source` reaches.

    `matrix` is a square, writable SciPy CSR matrix, whose rows come back sorted, and `source` is a
    row. If the pattern is not symmetric, lend `transpose=matrix.T.tocsr()` too. The certificate is
    that of `certify.depth_first_search`, and is streamed into the file `output`, if there is one.

    With `lexicographic`, each step goes to the least new neighbour, as in that function. Otherwise
    a search without a transpose goes round each row from the parent.

    >>> from scipy.sparse import csr_array
    >>> path = csr_array([[0, 1, 0], [1, 0, 1], [0, 1, 0]])
    >>> depth_first_search(path, 1).verify().certificate.order
    (1, 0, 2)
    """

    def search(loan: Loan, draft: Draft) -> None:
        start = _start(loan, draft, source)
        search_in_depth(loan, start, lexicographic, draft.open(DepthFirstTree))

    return _solve("depth-first-search", search, matrix, transpose, output)


def breadth_first_search(
    matrix: Any, source: int, *, output: FilePath | None = None, transpose: Any = None
) -> Result[BreadthFirstTree]:
    """A tree of shortest paths from `source`. Each level may cost a pass over all before it.

    The arguments are those of `depth_first_search`, and the certificate is that of
    `certify.breadth_first_search`.
    """

    def search(loan: Loan, draft: Draft) -> None:
        search_in_breadth(loan, _start(loan, draft, source), draft.open(BreadthFirstTree))

    return _solve("breadth-first-search", search, matrix, transpose, output)


def minimum_spanning_forest(
    matrix: Any, *, output: FilePath | None = None
) -> Result[MinimumSpanningForest]:
    """A lightest spanning tree of each component of a symmetric matrix, in O(mn) time.

    The values are the weights. `matrix` and `output` are as for `depth_first_search`, and the
    certificate is that of `certify.minimum_spanning_forest`.
    """

    def grow(loan: Loan, draft: Draft) -> None:
        grow_forest(loan, matrix.dtype.kind, draft.open(MinimumSpanningForest))

    return _solve("minimum-spanning-forest", grow, matrix, None, output)


def _start(loan: Loan, draft: Draft, source: int) -> int:
    vertex = vertex_of(loan.graph, source)
    draft.parameters = {"source": vertex}
    return vertex


def _solve(
    name: str,
    kernel: Callable[[Loan, Draft], None],
    matrix: Any,
    transpose: Any,
    output: FilePath | None,
) -> Result[Any]:
    def prover(graph: Graph, draft: Draft) -> bool:
        kernel(loan, draft)
        return True

    problem, draft = PROBLEMS[name]._replace(prover=prover), Draft(spool_beside(output))
    with borrowed(matrix, transpose, draft, weighted=problem.weighted) as loan:
        result = draft.prove(problem, loan.graph)
    if output is not None:
        result.save(output)
    return result

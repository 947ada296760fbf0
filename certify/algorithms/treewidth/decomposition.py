"""The public function, and what the problems on top of it share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from certify.algorithms.treewidth.aim import Aim
from certify.algorithms.treewidth.decomposing import decompose, minor_of
from certify.algorithms.treewidth.outside import DecompositionLike, adopted
from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph
from certify.result import Result, result_of
from certify.result.limits import require_limit
from certify.result.problems import Argument, problem
from certify.support.buffers import one
from certify.witnesses import TreeDecomposition
from certify.witnesses.decompositions import BagLists
from checkers import Rejected
from checkers.core.document import DEFAULT_MAX_WORK

DECOMPOSITION = Argument(
    "decomposition",
    "--decomposition",
    "decomposition",
    "Use this tree decomposition: a PACE .td file, or a certificate that has one.",
    required=False,
)
MAX_WORK = Argument(
    "max_work", "--max-work", "limit", "The most steps to take; 1e10 by default.", required=False
)


@problem("tree decomposition", arguments=[DECOMPOSITION, MAX_WORK])
def tree_decomposition(
    graph: GraphLike,
    *,
    decomposition: DecompositionLike | None = None,
    max_work: int = DEFAULT_MAX_WORK,
) -> Result[TreeDecomposition]:
    """A tree decomposition of small width, with a lower bound on the treewidth.

    The certificate has the `bags`, their `tree()` and `width`, and the `lower_bound`. The two
    numbers meet if the treewidth is at most 3, or the graph is chordal.

    With `decomposition`, the bags come from that one: a result or certificate that has bags, a
    networkx tree of bags, or the path of a .td, .json or .certb file. A faulty one raises
    `InputError`, and so does a graph that would take more than `max_work` steps.

    >>> found = tree_decomposition([(0, 1), (1, 2), (2, 3), (3, 0)]).certificate
    >>> found.width, found.lower_bound, found.tree().number_of_nodes()
    (2, 2, 4)
    """
    graph, aim = as_graph(graph), Aim(require_limit("max_work", max_work), for_tables=False)
    bags = _bags(graph, decomposition, aim)
    degree, *minor = minor_of(graph, bags.width)
    certificate = TreeDecomposition(graph, *bags, one(degree), *minor)
    return result_of(tree_decomposition, True, certificate)


def bags_for_tables(graph: Graph, decomposition: Any, max_work: int, way_out: str = "") -> BagLists:
    return _bags(graph, decomposition, Aim(max_work, for_tables=True, way_out=way_out))


def _bags(graph: Graph, decomposition: Any, aim: Aim) -> BagLists:
    return decompose(graph, aim) if decomposition is None else adopted(graph, decomposition, aim)


@contextmanager
def refusing(way_out: str = "") -> Iterator[None]:
    """The grammar and the limits are the checker's own, so both refuse the same."""
    try:
        yield
    except Rejected as reason:
        raise InputError(f"{reason}{way_out}") from None

"""The public function on vertex connectivity.

With connectivity k and degrees up to d, the expected time is O(k^2 d n log n + k^3 m).
"""

from typing import Any

import numpy as np

from certify.algorithms.common.forest import forest_of
from certify.algorithms.common.links_warning import doubt_direction
from certify.algorithms.routes.fan_order import fans_in_order, least_degree
from certify.bits.adjacency import Adjacency, adjacency_of
from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph
from certify.inputs import Columns
from certify.result import Result, result_of
from certify.result.limits import require_limit
from certify.result.problems import Argument, problem
from certify.support.arrays import empty, ints
from certify.support.buffers import array_of
from certify.support.native import Ints
from certify.witnesses.routes import SeparatorAndFans

DEFAULT_MAX_STEPS = 10**8
MOST_STEPS = 2**31 - 1  # in one list of a document
FIRST_TRY = 16

_LIMIT = Argument(
    "max_steps", "--max-steps", "limit", "The most edges in the proof; 1e8 by default.", 1, False
)


@problem("vertex connectivity", arguments=[_LIMIT], direction="followed", doubts_links=True)
def vertex_connectivity(
    graph: GraphLike, *, max_steps: int = DEFAULT_MAX_STEPS
) -> Result[SeparatorAndFans]:
    """The fewest vertices whose removal disconnects an undirected graph.

    The certificate has their number as `value`, the `separator`, and a `side` that it cuts off. A
    complete graph has the value n - 1, and None for a separator.

    Paths prove that fewer cannot do. With the value k, they are expected to have O(k n log n + k^2
    n) edges at most, of 4 bytes each. A proof of more than `max_steps` is an `InputError`.

    >>> found = vertex_connectivity([(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)]).certificate
    >>> found.value, found.separator
    (2, (0, 2))
    """
    graph, max_steps = as_graph(graph), min(require_limit("max_steps", max_steps), MOST_STEPS)
    if graph.directed:
        raise InputError(
            "vertex_connectivity needs an undirected graph: --undirected (Graph.undirected() in "
            "Python) takes the arcs for edges"
        )
    doubt_direction(graph, takes_arcs=False)
    fields = _fields(graph, max_steps) if graph.order else [empty(0)] * 4
    return result_of(vertex_connectivity, True, SeparatorAndFans(graph, *fields))


def _fields(graph: Graph, max_steps: int) -> list[Ints]:
    """The graph is searched in the numbering of its forest, where near vertices share the cache."""
    forest = forest_of(graph)
    renumbered = Graph(Columns(array_of(forest.tails), array_of(forest.heads), range(graph.order)))
    side, separator, order, steps = _least_cut(adjacency_of(renumbered, edges=True), max_steps)
    names = array_of(forest.vertex_at)
    return [np.sort(names[side]), np.sort(names[separator]), names[order], steps]


def _least_cut(arcs: Adjacency, max_steps: int) -> list[Ints]:
    """The neighbours of a vertex of least degree are a separator, until a smaller one is met."""
    first, bound = least_degree(arcs)
    cut: tuple[Any, Any] = [], []
    if bound < arcs.order - 1:
        around = np.asarray(arcs.targets)[arcs.offsets[first] : arcs.offsets[first + 1]]
        cut = [first], np.unique(around[around != first])
    # k doubles on its way to the bound. So a dense graph with a small separator costs little, and
    # one whose proof is far too large is refused before all that work is done.
    halvings = int(bound // FIRST_TRY).bit_length()
    while True:
        k = bound >> halvings
        found = fans_in_order(arcs, first, k, max_steps)
        if found.cut is not None:
            cut, bound, halvings = found.cut, len(found.cut[1]), 0
        elif found.steps is None:
            raise _too_large(k, bound, found.step_count, max_steps)
        elif halvings:
            halvings -= 1
        else:
            return [*_with_smaller_side(arcs.order, *cut), found.order, found.steps]


def _with_smaller_side(order: int, side: Any, separator: Any) -> tuple[Ints, Ints]:
    if 2 * len(side) + len(separator) > order:
        side = np.setdiff1d(np.arange(order), np.concatenate([side, separator]))
    return ints(side), ints(separator)


def _too_large(k: int, bound: int, steps: int, max_steps: int) -> InputError:
    remedy = "raise it with --max-steps (max_steps= in Python)"
    return InputError(
        f"the proof that the connectivity is {'' if k == bound else 'at least '}{k:,} has "
        f"{steps:,} steps, which is more than the limit of {max_steps:,}; "
        f"{remedy if steps <= MOST_STEPS else 'no certificate can hold so many'}"
    )

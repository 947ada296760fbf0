"""The named optima in low memory: on a forest, or over a decomposition that the caller gives."""

from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from certify.algorithms.common.forest_walk import write_bags
from certify.algorithms.common.loops_warning import doubt_loops
from certify.algorithms.optima.advice import IN_MEMORY
from certify.algorithms.optima.on_the_stack import write_lightest_set
from certify.algorithms.treewidth.aim import Aim
from certify.algorithms.treewidth.bags import parents_of
from certify.algorithms.treewidth.decomposition import refusing
from certify.algorithms.treewidth.outside import adopted
from certify.bits.adjacency import Adjacency, adjacency_of
from certify.bits.compressed_stack import DEFAULT_P
from certify.errors import InputError
from certify.graph import Graph
from certify.result.costs import write_vertex_costs
from certify.result.draft import Draft
from certify.result.limits import require_limit
from certify.support.arrays import empty
from certify.support.disk_arrays import kernels_on_disk
from certify.support.native import Ints
from certify.witnesses import DominatingSet, IndependentSet, OptimalVertices
from certify.witnesses.decompositions import BagLists
from certify.witnesses.optima import in_two_digits
from checkers.core.document import DEFAULT_MAX_WORK
from checkers.core.large_arrays import FOLDER
from checkers.solving.limits import Limits
from checkers.solving.tables import COVER, DOMINATION, require_affordable

MOST_STEPS_IN_A_FOREST = 21  # for each vertex. Counting exactly takes memory, so this comes first


class Task(NamedTuple):
    arcs: Adjacency
    bags: BagLists
    weights: Ints  # empty if all are 1
    digits: int
    p: int
    folder: Path | None


def digits_of(kind: type[OptimalVertices]) -> int:
    """Which tables solve it. An independent set is what a lightest vertex cover leaves out."""
    return DOMINATION if kind is DominatingSet else COVER


def prove_optimum(
    kind: type[OptimalVertices],
    graph: Graph,
    draft: Draft,
    weight: Any = None,
    decomposition: Any = None,
    max_work: int = DEFAULT_MAX_WORK,
    p: int = DEFAULT_P,
) -> bool:
    draft.limits, weights = Limits(require_limit("max_work", max_work)), empty(0)
    if weight is not None:
        weights = draft.column(lambda output: write_vertex_costs(graph, weight, output))
        draft.parameters = {"weight": weights}
    if kind is not DominatingSet:
        doubt_loops(graph)
    arcs, digits = adjacency_of(graph, cross=True), digits_of(kind)
    aim = Aim(draft.limits.work, for_tables=True, way_out=IN_MEMORY * (kind is not DominatingSet))
    with kernels_on_disk(draft.spool):
        if decomposition is None:
            bags = _bags_of_forest(arcs, p, draft, aim.way_out)
        else:
            bags = adopted(graph, decomposition, aim, draft)
        if decomposition is not None or MOST_STEPS_IN_A_FOREST * graph.order > draft.limits.work:
            _require_affordable(bags, digits, draft, aim.way_out)
    *lists, solution, value = draft.open(kind)
    for output, column in zip(lists, bags, strict=True):
        output.extend(column)
    task = Task(arcs, bags, weights, digits, p, draft.spool)
    total = write_lightest_set(task, kind is not IndependentSet, solution)
    if kind is IndependentSet:
        total = (graph.order if weight is None else int(weights.sum(dtype=np.int64))) - total
    value.extend(in_two_digits(total))
    return True


def _bags_of_forest(arcs: Adjacency, p: int, draft: Draft, way_out: str) -> BagLists:
    try:
        return BagLists(*draft.columns(3, lambda outputs: write_bags(arcs, p, outputs)))
    except InputError as refusal:
        raise InputError(f"{refusal}{way_out}") from None


def _require_affordable(bags: BagLists, digits: int, draft: Draft, way_out: str) -> None:
    before = FOLDER.set(draft.spool)
    try:
        with refusing(way_out):
            parents = parents_of(*bags).data
            require_affordable(bags.later_sizes.data, parents, bags.width, digits, draft.limits)
    finally:
        FOLDER.reset(before)

"""Sets that no other can better, and the truth of a formula."""

from functools import cached_property
from typing import Annotated

import numpy as np

from certify.graph import Edge, edges_of
from certify.support import text
from certify.support.native import Ints
from certify.witnesses.base import Limits, Vertices, Witness, witness
from certify.witnesses.data_columns import Table, among
from certify.witnesses.decompositions import Decomposed

_BASE = 2**31


def in_two_digits(value: int) -> Ints:
    """The field "value" of the released optima. A new kind has a column of any size for that."""
    return np.array(divmod(value, _BASE), np.int32)


@witness
class Evaluation(Decomposed):
    """The decomposition over which the checker evaluates the formula."""

    kind = "evaluation"

    def __str__(self) -> str:
        return f"evaluated over a tree decomposition of width {self.width:,}"


class _Valued:
    _solution: Ints
    _value: Ints

    @property
    def value(self) -> int:
        """The weight of the solution. Without weights, that is its size."""
        return int(self._value[0]) * _BASE + int(self._value[1])

    def _proof(self) -> str:
        raise NotImplementedError

    def _sentence(self, count: str, listing: str) -> str:
        weight = f"weight {self.value:,}, in " if self.value != len(self._solution) else ""
        members = f"{weight}{count}" + (f" ({listing})" if listing else "")
        return f"{members}; proved {self._proof()}"


class _OfVertices:
    @cached_property
    def solution(self: "_VertexSet") -> Vertices:  # type: ignore[misc]
        """The vertices of the optimal set."""
        return self._labels(self._solution)

    def _in_words(self: "_VertexSet") -> str:  # type: ignore[misc]
        return self._sentence(text.vertex_count(len(self._solution)), self._listing(self._solution))

    def _vertex_columns(self: "_VertexSet") -> Table:  # type: ignore[misc]
        return {"in_solution": among(self._graph.order, self._solution)}


@witness
class Optimum(_Valued, Decomposed):
    _solution: Ints
    _value: Annotated[Ints, Limits(length=2)]  # digits to the base 2^31

    def _proof(self) -> str:
        return f"over a tree decomposition of width {self.width:,}"


@witness
class OptimalVertices(_OfVertices, Optimum):
    """A set of vertices that meets a goal, and the decomposition that shows it to be the best."""

    kind = "optimal-vertices"

    def __str__(self) -> str:
        return self._in_words()


@witness
class IndependentSet(OptimalVertices):
    """No two of its vertices are adjacent."""

    kind = "independent-set"


@witness
class VertexCover(OptimalVertices):
    """It has an end of every edge."""

    kind = "vertex-cover"


@witness
class DominatingSet(OptimalVertices):
    """Every other vertex has a neighbour in it."""

    kind = "dominating-set"


@witness
class _Packing(_OfVertices, _Valued, Witness):
    """A set of vertices, and an amount on each edge such that those at a vertex add up to at most
    its weight. No vertex cover weighs less than all the amounts together.
    """

    _solution: Ints
    _value: Annotated[Ints, Limits(length=2)]
    _amounts: Ints

    @cached_property
    def amounts(self) -> tuple[int, ...]:
        """By edge id. Without weights, the edges with the amount 1 are a maximum matching."""
        return tuple(self._amounts.tolist())

    def _proof(self) -> str:
        edges = text.counted(int(np.count_nonzero(self._amounts)), "edge")
        total = int(self._amounts.sum(dtype=np.int64))
        return f"by amounts on {edges}, for which any cover must pay {total:,}"

    def __str__(self) -> str:
        return self._in_words()

    def _edge_columns(self) -> Table:
        return {"amount": self._amounts}


@witness
class IndependentSetAndPacking(_Packing):
    """No two of its vertices are adjacent, and all others weigh just as much as the amounts."""

    kind = "independent-set-and-packing"


@witness
class VertexCoverAndPacking(_Packing):
    """It has an end of every edge, and weighs just as much as the amounts."""

    kind = "vertex-cover-and-packing"


class _OfEdges:
    _solution: Ints

    @cached_property
    def solution(self: "_EdgeSet") -> tuple[Edge, ...]:  # type: ignore[misc]
        """The edges of the optimal set, each as its two ends."""
        return edges_of(self._graph, self._solution)

    @property
    def edge_ids(self) -> tuple[int, ...]:
        """The ids of the edges in `solution`."""
        return tuple(self._solution.tolist())

    def _edge_columns(self: "_EdgeSet") -> Table:  # type: ignore[misc]
        return {"in_solution": among(self._graph.size, self._solution)}


@witness
class OptimalEdges(_OfEdges, Optimum):
    """A set of edges that meets a goal, and the decomposition that shows it to be the best."""

    kind = "optimal-edges"

    def __str__(self) -> str:
        count = text.counted(len(self._solution), "edge")
        return self._sentence(count, self._edge_listing(self._solution))


@witness
class Matching(_OfEdges, Witness):
    """Edges without a common end. Removing `barrier` leaves so many odd components that no
    matching misses fewer vertices.
    """

    kind = "matching-and-barrier"
    _solution: Ints
    _barrier: Ints

    @property
    def value(self) -> int:
        """The number of edges."""
        return len(self._solution)

    @cached_property
    def barrier(self) -> Vertices:
        """The vertices whose removal leaves too many odd components for a larger matching."""
        return self._labels(self._barrier)

    def __str__(self) -> str:
        edges = text.counted(self.value, "edge")
        edges += f" ({self._edge_listing(self._solution)})" if self.value else ""
        if not (missed := self._graph.order - 2 * self.value):
            return f"{edges}, and no vertex is left out"
        odd = text.counted(missed + len(self._barrier), "component")
        if not len(self._barrier):
            return f"{edges}; the graph has {odd} of odd order"
        return f"{edges}; removing {self._listing(self._barrier)} leaves {odd} of odd order"

    def _vertex_columns(self) -> Table:
        return {"in_barrier": among(self._graph.order, self._barrier)}


_VertexSet = OptimalVertices | _Packing
_EdgeSet = OptimalEdges | Matching

"""The one form that every kind of input is brought to."""

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from certify.inputs.attributes import Attributes
from certify.support.native import Ints

# The sequence is a range, a tuple, or the labels that stay in a packed file.
Labels = Sequence[Hashable] | NDArray[np.integer[Any]]
Weights = NDArray[np.int64] | NDArray[np.float64]


class Columns(NamedTuple):
    """A graph on the vertices 0..len(labels)-1. Nobody else may write to the arrays.

    Pickles hold these fields by position: a new one goes last, and has a default.
    """

    tails: Ints
    heads: Ints
    labels: Labels
    directed: bool = False
    weights: Weights | None = None
    # The source itself calls the edges undirected, so which end is the tail means nothing.
    two_way: bool = False
    # Why the source's weights cannot be used. A question that needs them raises this.
    weight_error: str | None = None
    # Why they may not be the ones meant. A question that needs them warns of this.
    weight_doubt: str | None = None
    attributes: Attributes | None = None  # None unless they were asked for
    # The rest is for the warnings of flows, cuts and disjoint paths.
    dropped_arcs: bool = False  # the source calls edges directed, and nobody chose to ignore that
    rows_kept: bool = False  # the user chose to keep rows that run opposite ways
    unequal: tuple[str, ...] = ()  # the attributes in which merged opposite rows differed
    grouped: tuple[str, ...] = ()  # those whose decimal points may mark thousands

    def select(self, edges: NDArray[Any]) -> "Columns":
        """All vertices, and a copy of the edges that these ids or this mask select."""
        weights = None if self.weights is None else self.weights[edges]
        attributes = None if self.attributes is None else self.attributes.of_edges(edges)
        tails, heads = self.tails[edges], self.heads[edges]
        return self._replace(tails=tails, heads=heads, weights=weights, attributes=attributes)

    def with_weights(
        self, weights: Weights | None, error: str | None = None, doubt: str | None = None
    ) -> "Columns":
        return self._replace(weights=weights, weight_error=error, weight_doubt=doubt)


Columns.__module__ = "certify.inputs"  # the name that pickles know it by

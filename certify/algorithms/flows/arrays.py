"""A maximum flow in a network that is given as arrays. Other problems are reduced to this."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from certify.algorithms.flows.pseudoflow import flow_and_side
from certify.errors import InputError
from certify.support.exact import Exacts
from certify.support.native import Ints
from certify.support.widths import at_width, from_digits, largest_of, scale_of, width_for

MOST_EDGES = 2**29 - 1  # each has four entries in a list, whose places are int32


class Flow(NamedTuple):
    digits: NDArray[np.int64]  # `width` of them for each edge
    scale: int
    width: int
    side: NDArray[np.bool_]  # what the source still reaches: the least side of any minimum cut

    @property
    def amounts(self) -> Exacts:
        """By edge, times 2^scale. Negative where an undirected edge carries it to its tail."""
        return from_digits(self.digits, self.width)


def require_size(size: int) -> None:
    if size > MOST_EDGES:
        raise InputError(f"a network may have {MOST_EDGES:,} edges at most")


def flow_in(
    order: int,
    tails: Ints,
    heads: Ints,
    capacities: NDArray[Any],
    source: int,
    sink: int,
    *,
    directed: bool = True,
) -> Flow:
    """The capacities are int64 or finite float64, and -1 stands for infinity.

    Some cut must be finite. The flow may have cycles.
    """
    require_size(len(tails))
    capacities = np.ascontiguousarray(capacities)
    scale = scale_of(capacities)
    largest = largest_of(capacities, scale)
    plenty = total = largest * len(tails) + 1  # more than any finite cut
    if capacities.min(initial=0) < 0:
        at_source = (capacities < 0) & ((tails == source) | (heads == source))
        largest, total = plenty, plenty * (1 + int(np.count_nonzero(at_source)))
    width = width_for(largest)
    # No excess is more than leaves the source, and no arc has more room than twice its capacity.
    kernel = at_width(flow_and_side, 2 * total)
    digits, side = kernel(
        order, tails, heads, directed, source, sink, capacities, scale, plenty, width
    )
    return Flow(digits, scale, width, side)

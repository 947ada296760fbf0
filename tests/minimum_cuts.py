"""Minimum cuts by their definition, in fractions."""

from fractions import Fraction


def leaving(edges, side):
    return [edge for edge, (u, v) in enumerate(edges) if (u in side) != (v in side)]


def weight_of(ids, weight):
    return len(ids) if weight is None else sum(Fraction(weight[edge]) for edge in ids)


def least_weight(order, edges, weight=None):
    """Over each set that lacks the last vertex. It is 0 where there is no cut."""
    masks = range(1, 1 << max(order - 1, 0))
    sides = ({v for v in range(order) if mask >> v & 1} for mask in masks)
    return min((weight_of(leaving(edges, side), weight) for side in sides), default=0)


def is_minimum(order, edges, found, weight=None):
    ids = leaving(edges, set(found.side))
    return (
        (order < 2 or 0 < len(set(found.side)) == len(found.side) < order)
        and sorted(found.cut_edge_ids) == ids
        and found.exact_value == weight_of(ids, weight) == least_weight(order, edges, weight)
    )

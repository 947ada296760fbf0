"""Flows and cuts by their definitions, in fractions."""

import math
from fractions import Fraction
from itertools import product


def least_cut(order, edges, directed, source, sink, capacity):
    """Its capacity, and of the sides that have it the smallest."""
    cuts = []
    for inside in product([0, 1], repeat=order):
        if inside[source] > inside[sink]:
            steps = [inside[u] - inside[v] for u, v in edges]
            cut = [c for c, x in zip(capacity, steps, strict=True) if x > 0 or (x and not directed)]
            total = math.inf if math.inf in cut else sum(map(Fraction, cut))
            cuts.append((total, sum(inside), [v for v in range(order) if inside[v]]))
    return min(cuts)[::2]


def is_flow_and_cut(found, edges, directed, source, sink, capacity):
    """The flow is feasible, and both it and the cut have the stated value."""
    net = dict.fromkeys([source, sink, *(v for edge in edges for v in edge)], 0)
    for (u, v), amount, most in zip(edges, found.exact_flow, capacity, strict=True):
        if not (0 if directed else -most) <= amount <= most:
            return False
        net[u] += amount
        net[v] -= amount
    cut = sum(Fraction(capacity[edge]) for edge in found.cut_edge_ids)
    parts = source in found.side and sink not in found.side
    is_as_stated = net.pop(source) == found.exact_value == -net.pop(sink) == cut
    return parts and is_as_stated and not any(net.values())

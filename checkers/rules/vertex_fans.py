"""A separator of k vertices, and paths that show that none is smaller (Even, 1975).

The vertices are put in order. Each two of the first k are adjacent, or joined by k paths that share
only their ends. Each later one has a *fan*: k paths to earlier ones that share only their start.

Suppose that removing fewer than k vertices leaves several pieces. Let a be the first vertex that is
left, and b the first in another piece. If b is among the first k, so is a, and an edge or one of
their k paths still joins them. If not, one path of b's fan is whole, and ends at a vertex before b,
which is in a's piece. Either way a and b are in one piece after all.

With k = n - 1 that rules out every separator, so the graph is complete. Its "side" is empty.
"""

from ..core.arrays import table
from ..core.c import ABSENT, Int
from ..core.declarations import EDGES, VERTICES, Kind, Problem
from ..core.graph import Graph
from ..core.rejection import require
from ..core.witness import Witness
from .cuts import check_separator


def check_undirected(graph: Graph, parameters: Witness) -> None:
    require(not graph.directed, "the graph is directed")


def connectivity(witness: Witness) -> Int:
    return (
        witness.length("separator") if witness.length("side") else max(witness.graph.order - 1, 0)
    )


def check_separator_and_fans(graph: Graph, witness: Witness) -> None:
    k: Int = connectivity(witness)
    if witness.length("side"):
        check_separator(graph, witness, at_most=k)
    else:
        require(witness.length("separator") == 0, "a separator has no side")
    order, fans = witness.ints("order"), Fans(graph, witness, k)
    for later in range(1, graph.order):
        if later < k:
            for earlier in range(later):
                fans.follow(order[earlier], later, later + 1, True)
        else:
            fans.follow(order[later], 0, later, False)
    require(fans.taken == len(fans.steps), "steps are left over")


class Fans:
    """The paths are laid end to end in "steps", as edges. Each stops at the first goal it meets."""

    def __init__(self, graph: Graph, witness: Witness, k: Int) -> None:
        self.graph, self.k, self.position = graph, k, witness.positions("order")
        self.steps, self.taken = witness.ints("steps"), 0
        self.last_fan = table(graph.order, ABSENT)  # through each vertex, by where its steps begin

    def follow(self, start: Int, low: Int, high: Int, is_pair: bool) -> None:
        """The next k paths lead from `start` to goals, whose positions are `low` up to `high`.

        For a pair, all end at the one goal; and if the first is an edge, it is the only one.
        """
        self.last_fan[start] = fan = self.taken
        for _ in range(self.k):
            vertex = start
            while not low <= self.position[vertex] < high:
                require(self.taken < len(self.steps), "the steps end before the last path does")
                vertex = self.graph.across(self.steps[self.taken], vertex)
                require(self.last_fan[vertex] != fan, "the paths from a vertex meet again")
                self.last_fan[vertex], self.taken = fan, self.taken + 1
            if is_pair:
                self.last_fan[vertex] = ABSENT
                if self.taken == fan + 1:
                    break


FAN_FIELDS = {"side": VERTICES, "separator": VERTICES, "order": VERTICES, "steps": EDGES}
SEPARATOR_AND_FANS = Kind(
    "separator-and-fans", check_separator_and_fans, FAN_FIELDS, {"value": connectivity}
)
VERTEX_CONNECTIVITY = Problem(
    "vertex-connectivity", [SEPARATOR_AND_FANS], requires=check_undirected
)

"""The public recognizer of planar graphs. O(n + m)."""

from certify.algorithms.common.forest import MOST_EDGES, forest_of
from certify.algorithms.common.opposites_warning import doubt_opposites
from certify.algorithms.planarity.edge_addition import EdgeAddition
from certify.algorithms.planarity.kuratowski import Kuratowski
from certify.errors import InputError
from certify.graph import Graph, GraphLike, as_graph
from certify.result import Result, result_of
from certify.result.problems import problem
from certify.witnesses import K5Subdivision, K33Subdivision, RotationSystem


def _add_edges(graph: Graph) -> EdgeAddition:
    if max(graph.order, graph.size) > MOST_EDGES:  # each vertex has four ports
        raise InputError(f"planar takes up to {MOST_EDGES:,} vertices, and as many edges")
    return EdgeAddition(forest_of(graph))


@problem(
    "planar",
    "not planar",
    decider=lambda graph: _add_edges(graph).is_planar,
    classified="with all",
    loops_matter=True,
    parallels_matter=True,
)
def planar(graph: GraphLike) -> Result[RotationSystem | K5Subdivision | K33Subdivision]:
    """Can the graph be drawn in the plane without crossings?

    Yes comes with the `rotation`, which has the neighbours of each vertex clockwise, and the
    `faces`; no with the `branch_vertices` and `paths` of a K5 or K3,3 subdivision.

    >>> len(planar([(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)]).certificate.faces)
    4
    >>> planar([(house, well) for house in "abc" for well in "xyz"]).certificate.sides
    (('a', 'b', 'c'), ('x', 'y', 'z'))
    """
    graph = as_graph(graph)
    added = _add_edges(graph)
    if added.is_planar:
        doubt_opposites(graph)  # they would enclose a face
        return result_of(planar, True, RotationSystem(graph, added.darts()))
    paths = Kuratowski(added).paths()
    kind = K5Subdivision if len(paths[0]) == 10 else K33Subdivision
    return result_of(planar, False, kind(graph, *paths))

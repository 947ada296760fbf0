"""Graph algorithms that prove every answer. The names in `__all__` are the public interface."""

from certify.support import startup as _startup  # noqa: F401  (runs before anything slow)

# isort: split
from certify.support import freshness as _freshness  # noqa: F401  (runs before any kernel loads)

# isort: split
from certify import in_place, succinct, witnesses
from certify.algorithms.augmentation.fewest_edges import (
    biconnected_augmentation,
    two_edge_connected_augmentation,
)
from certify.algorithms.chordal.chordality import chordal, chordal_coloring, chordal_independent_set
from certify.algorithms.classification import classify
from certify.algorithms.connectivity.biconnectivity import (
    biconnected,
    blocks,
    chain_decomposition,
    two_edge_connected,
)
from certify.algorithms.connectivity.st_numbering import (
    independent_spanning_trees,
    st_numbering,
    two_partition,
)
from certify.algorithms.cores.degeneracy import degeneracy
from certify.algorithms.cuts.minimum import edge_connectivity, minimum_cut
from certify.algorithms.digraphs.cycles_and_components import acyclic, strongly_connected_components
from certify.algorithms.flows.maximum import maximum_flow
from certify.algorithms.matching.maximum import maximum_matching
from certify.algorithms.optima.formulas import optimize, satisfies
from certify.algorithms.optima.named import (
    maximum_independent_set,
    minimum_dominating_set,
    minimum_vertex_cover,
)
from certify.algorithms.planarity.recognizer import planar
from certify.algorithms.routes.connectivity import vertex_connectivity
from certify.algorithms.routes.disjoint import disjoint_paths
from certify.algorithms.search.searches import (
    bipartite,
    breadth_first_search,
    connected,
    connected_components,
    depth_first_search,
)
from certify.algorithms.series_parallel.outerplanarity import maximal_outerplanar, outerplanar
from certify.algorithms.series_parallel.recognizers import (
    generalized_series_parallel,
    series_parallel,
)
from certify.algorithms.spanning_forest.minimum_forest import minimum_spanning_forest
from certify.algorithms.treewidth.decomposition import tree_decomposition
from certify.algorithms.triconnectivity.three_connectivity import (
    triconnected,
    triconnected_components,
)
from certify.algorithms.triconnectivity.three_edges import (
    three_edge_connected,
    three_edge_connected_components,
)
from certify.algorithms.weak_points.failures import weak_points
from certify.errors import InputError, InputWarning
from certify.formats import FileWarning, read_graph, read_graphs
from certify.graph import Graph, GraphLike
from certify.many_graphs.batching import batch
from certify.page import write_report
from certify.result import Result, load
from certify.result.problems import arrange as _arrange

__version__ = "0.1.0"

__all__ = [  # noqa: RUF022
    "FileWarning",
    "Graph",
    "GraphLike",
    "InputError",
    "InputWarning",
    "Result",
    "batch",
    "classify",
    "in_place",
    "load",
    "read_graph",
    "read_graphs",
    "succinct",
    "witnesses",
    "write_report",
    # The problems, in the order that `classify` and the help list them.
    "biconnected",
    "two_edge_connected",
    "triconnected",
    "series_parallel",
    "generalized_series_parallel",
    "outerplanar",
    "maximal_outerplanar",
    "planar",
    "three_edge_connected",
    "weak_points",
    "blocks",
    "triconnected_components",
    "three_edge_connected_components",
    "chain_decomposition",
    "biconnected_augmentation",
    "two_edge_connected_augmentation",
    "vertex_connectivity",
    "disjoint_paths",
    "st_numbering",
    "two_partition",
    "independent_spanning_trees",
    "breadth_first_search",
    "depth_first_search",
    "connected",
    "connected_components",
    "bipartite",
    "acyclic",
    "strongly_connected_components",
    "degeneracy",
    "minimum_spanning_forest",
    "minimum_cut",
    "edge_connectivity",
    "chordal",
    "chordal_coloring",
    "chordal_independent_set",
    "tree_decomposition",
    "maximum_independent_set",
    "minimum_vertex_cover",
    "minimum_dominating_set",
    "maximum_matching",
    "maximum_flow",
    "optimize",
    "satisfies",
]
_arrange(__all__)

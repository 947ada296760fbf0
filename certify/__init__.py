"""Graph algorithms that prove every answer. The names in `__all__` are the public interface."""

from certify import freshness as _freshness  # noqa: F401  (must run before any kernel loads)
from certify import succinct, witnesses
from certify.algorithms.chordal.questions import chordal, chordal_coloring, chordal_independent_set
from certify.algorithms.connectivity.questions import (
    biconnected,
    blocks,
    chain_decomposition,
    two_edge_connected,
)
from certify.algorithms.connectivity.st_questions import (
    independent_spanning_trees,
    st_numbering,
    two_partition,
)
from certify.algorithms.digraphs.questions import acyclic, strongly_connected_components
from certify.algorithms.greedy.questions import degeneracy, minimum_spanning_forest
from certify.algorithms.search.questions import (
    bipartite,
    breadth_first_search,
    connected,
    connected_components,
    depth_first_search,
)
from certify.algorithms.series_parallel.questions import (
    generalized_series_parallel,
    maximal_outerplanar,
    outerplanar,
    series_parallel,
)
from certify.algorithms.triconnectivity.questions import triconnected, triconnected_components
from certify.batching import batch
from certify.errors import InputError, InputWarning
from certify.formats import FileWarning, read_graph, read_graphs
from certify.graph import Graph
from certify.problems import classify
from certify.result import Result, load

__version__ = "0.1.0"

__all__ = [
    "FileWarning",
    "Graph",
    "InputError",
    "InputWarning",
    "Result",
    "acyclic",
    "batch",
    "biconnected",
    "bipartite",
    "blocks",
    "breadth_first_search",
    "chain_decomposition",
    "chordal",
    "chordal_coloring",
    "chordal_independent_set",
    "classify",
    "connected",
    "connected_components",
    "degeneracy",
    "depth_first_search",
    "generalized_series_parallel",
    "independent_spanning_trees",
    "load",
    "maximal_outerplanar",
    "minimum_spanning_forest",
    "outerplanar",
    "read_graph",
    "read_graphs",
    "series_parallel",
    "st_numbering",
    "strongly_connected_components",
    "succinct",
    "triconnected",
    "triconnected_components",
    "two_edge_connected",
    "two_partition",
    "witnesses",
]

"""The classes of `Result.certificate`, for `isinstance` and `match`.

The library makes their instances; their constructors are not public.
"""

from certify.witnesses.augmentation import BiconnectingEdges, TwoEdgeConnectingEdges
from certify.witnesses.base import Witness
from certify.witnesses.boundary import ExteriorBoundary
from certify.witnesses.connectivity import (
    Blocks,
    ChainDecomposition,
    EarDecomposition,
    OpenEarDecomposition,
)
from certify.witnesses.construction import (
    ConstructionSequence,
    GeneralizedConstructionSequence,
    Step,
)
from certify.witnesses.cuts import Bridge, Disconnection, Separator, TooFewVertices
from certify.witnesses.cycles import ChordlessCycle, DirectedCycle, OddCycle
from certify.witnesses.decompositions import TreeDecomposition
from certify.witnesses.flows import FlowAndCut, InfinitePath
from certify.witnesses.minimum_cut import MinimumCut
from certify.witnesses.obstructions import (
    K4Subdivision,
    K5Subdivision,
    K23Subdivision,
    K33Subdivision,
    PendantPieces,
    Theta4Subdivision,
    TooFewEdges,
)
from certify.witnesses.optima import (
    DominatingSet,
    Evaluation,
    IndependentSet,
    IndependentSetAndPacking,
    Matching,
    OptimalEdges,
    OptimalVertices,
    VertexCover,
    VertexCoverAndPacking,
)
from certify.witnesses.orders import (
    Bipartition,
    ChordalColoring,
    ChordalIndependentSet,
    DegeneracyOrder,
    EliminationOrder,
    TopologicalOrder,
)
from certify.witnesses.removals import ChainRemovals
from certify.witnesses.rotation import RotationSystem
from certify.witnesses.routes import DisjointPaths, PathsAndCut, SeparatorAndFans
from certify.witnesses.st_order import IndependentTrees, StOrder, TwoPartition
from certify.witnesses.three_edges import NoTwoEdgeCut, ThreeEdgeComponents, TwoEdgeCut
from certify.witnesses.trees import (
    BreadthFirstTree,
    DepthFirstTree,
    MinimumSpanningForest,
    SpanningForest,
    SpanningTree,
    StrongComponents,
)
from certify.witnesses.triconnectivity import (
    BarnetteGruenbaumSequence,
    Component,
    TriconnectedComponents,
)
from certify.witnesses.weak_points import Failure, WeakPoints

__all__ = [
    "BarnetteGruenbaumSequence",
    "BiconnectingEdges",
    "Bipartition",
    "Blocks",
    "BreadthFirstTree",
    "Bridge",
    "ChainDecomposition",
    "ChainRemovals",
    "ChordalColoring",
    "ChordalIndependentSet",
    "ChordlessCycle",
    "Component",
    "ConstructionSequence",
    "DegeneracyOrder",
    "DepthFirstTree",
    "DirectedCycle",
    "Disconnection",
    "DisjointPaths",
    "DominatingSet",
    "EarDecomposition",
    "EliminationOrder",
    "Evaluation",
    "ExteriorBoundary",
    "Failure",
    "FlowAndCut",
    "GeneralizedConstructionSequence",
    "IndependentSet",
    "IndependentSetAndPacking",
    "IndependentTrees",
    "InfinitePath",
    "K4Subdivision",
    "K5Subdivision",
    "K23Subdivision",
    "K33Subdivision",
    "Matching",
    "MinimumCut",
    "MinimumSpanningForest",
    "NoTwoEdgeCut",
    "OddCycle",
    "OpenEarDecomposition",
    "OptimalEdges",
    "OptimalVertices",
    "PathsAndCut",
    "PendantPieces",
    "RotationSystem",
    "Separator",
    "SeparatorAndFans",
    "SpanningForest",
    "SpanningTree",
    "StOrder",
    "Step",
    "StrongComponents",
    "Theta4Subdivision",
    "ThreeEdgeComponents",
    "TooFewEdges",
    "TooFewVertices",
    "TopologicalOrder",
    "TreeDecomposition",
    "TriconnectedComponents",
    "TwoEdgeConnectingEdges",
    "TwoEdgeCut",
    "TwoPartition",
    "VertexCover",
    "VertexCoverAndPacking",
    "WeakPoints",
    "Witness",
]

"""The classes of `Result.certificate`, for `isinstance` and `match`.

The library makes their instances; their constructors are not public.
"""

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
from certify.witnesses.obstructions import (
    K4Subdivision,
    K23Subdivision,
    PendantPieces,
    Theta4Subdivision,
    TooFewEdges,
)
from certify.witnesses.st_order import IndependentTrees, StOrder, TwoPartition
from certify.witnesses.triconnectivity import (
    BarnetteGruenbaumSequence,
    Component,
    TriconnectedComponents,
)
from certify.witnesses.trees import BreadthFirstTree, DepthFirstTree, MinimumSpanningForest, SpanningForest, SpanningTree, StrongComponents
from certify.witnesses.cycles import ChordlessCycle, DirectedCycle, OddCycle
from certify.witnesses.orders import Bipartition, ChordalColoring, ChordalIndependentSet, DegeneracyOrder, EliminationOrder, TopologicalOrder

__all__ = [
    "Bipartition",
    "ChordalColoring",
    "ChordalIndependentSet",
    "DegeneracyOrder",
    "EliminationOrder",
    "TopologicalOrder",
    "ChordlessCycle",
    "DirectedCycle",
    "OddCycle",
    "BreadthFirstTree",
    "DepthFirstTree",
    "MinimumSpanningForest",
    "SpanningForest",
    "SpanningTree",
    "StrongComponents",
    "BarnetteGruenbaumSequence",
    "Blocks",
    "Bridge",
    "ChainDecomposition",
    "Component",
    "ConstructionSequence",
    "Disconnection",
    "EarDecomposition",
    "ExteriorBoundary",
    "GeneralizedConstructionSequence",
    "IndependentTrees",
    "K4Subdivision",
    "K23Subdivision",
    "OpenEarDecomposition",
    "PendantPieces",
    "Separator",
    "StOrder",
    "Step",
    "Theta4Subdivision",
    "TooFewEdges",
    "TooFewVertices",
    "TriconnectedComponents",
    "TwoPartition",
    "Witness",
]

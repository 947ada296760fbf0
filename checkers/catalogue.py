"""Which module declares which problem. A document can only choose among these, and loads one."""

from collections.abc import Sequence
from functools import cache
from importlib import import_module
from typing import Any

from .core.declarations import Problem
from .core.rejection import require

_DECLARED_IN = {
    "rules.ears": "biconnected two-edge-connected blocks chain-decomposition",
    "rules.triconnected": "triconnected",
    "rules.spqr": "triconnected-components",
    "rules.three_edges": "three-edge-connected three-edge-connected-components",
    "rules.minimum_cut": "minimum-cut edge-connectivity",
    "rules.weak_points": "weak-points",
    "rules.augmentation": "biconnected-augmentation two-edge-connected-augmentation",
    "rules.vertex_fans": "vertex-connectivity",
    "rules.disjoint_paths": "disjoint-paths",
    "rules.st_order": "st-numbering two-partition independent-spanning-trees",
    "rules.series_parallel": "series-parallel generalized-series-parallel",
    "rules.outerplanar": "outerplanar maximal-outerplanar",
    "rules.planar": "planar",
    "rules.trees": "breadth-first-search depth-first-search connected connected-components "
    "strongly-connected-components",
    "rules.cycles": "bipartite acyclic",
    "rules.elimination": "degeneracy chordal chordal-coloring chordal-independent-set",
    "rules.minimum_forest": "minimum-spanning-forest",
    "rules.decompositions": "tree-decomposition",
    "rules.matching": "maximum-matching",
    "rules.flows": "maximum-flow",
    "solving.optima": "maximum-independent-set minimum-vertex-cover minimum-dominating-set",
    "solving.formulas": "optimize satisfies",
}
MODULES = {name: module for module, names in _DECLARED_IN.items() for name in names.split()}


@cache
def declarations(name: str) -> tuple[Problem, ...]:
    """Of one of our problems. It has several if its rules depend on which parameters it has."""
    members = vars(import_module(f"{__package__}.{MODULES[name]}")).values()
    return tuple(each for each in members if type(each) is Problem and each.name == name)


def declarations_of(document: Any, added: Sequence[Problem]) -> Sequence[Problem]:
    """Those that the document may mean. An added name has a slash, which none of ours has."""
    name = document.get("problem") if type(document) is dict else None
    if type(name) is str and "/" in name:
        known = name in [problem.name for problem in added]
        require(known, "this problem is from another package; --rules (rules=) gives its rules")
        return added
    return declarations(name) if type(name) is str and name in MODULES else ()

"""The networkx backend "certify". networkx loads this module; users call networkx.

Each function has the name, the arguments and the conventions of networkx's, and verifies its answer
before it gives any of it.
"""

from collections.abc import Callable
from typing import Any

import networkx as nx

from certify.networkx_backend import (  # noqa: F401
    augmentation,
    blocks,
    classes,
    components,
    edge_cuts,
    flows,
    routes,
    smallest_cuts,
    spanning_trees,
)
from certify.networkx_backend.offers import OFFERS

PLANARITY = "is_planar", "check_planarity", "get_counterexample"


def __getattr__(name: str) -> Callable[..., Any]:
    if name not in OFFERS:
        raise AttributeError(f"the backend has no function {name!r}")
    return OFFERS[name].function


def can_run(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> bool | str:
    """True, or why the answer might not mean what networkx's does."""
    if isinstance(_graph_in(args, kwargs), nx.PlanarEmbedding) and name not in PLANARITY:
        return "networkx counts each edge of a PlanarEmbedding twice"
    return OFFERS[name].declines(*args, **kwargs) or True


def should_run(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> bool | str:
    """True, or why networkx would be faster."""
    offer = OFFERS[name]
    return offer.is_slower_on(_graph_in(args, kwargs)) or offer.defers(*args, **kwargs) or True


def _graph_in(args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
    return args[0] if args else kwargs["G" if "G" in kwargs else "flowG"]


def convert_from_nx(graph: Any, **_: Any) -> Any:
    """Each call reads the graph itself, so that no answer is about an outdated copy."""
    return graph


def convert_to_nx(answer: Any, **_: Any) -> Any:
    return answer

"""Which kinds of witness may prove which answer, and by which rule."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from .fields import require
from .rules import (
    chain_removals,
    cuts,
    cycles,
    decompositions,
    ears,
    elimination,
    formulas,
    optima,
    outerplanar,
    planar,
    series_parallel,
    spqr,
    st_order,
    subdivisions,
    trees,
    triconnected,
)
from .scratch import flags
from .witness import Witness

# Called with the graph, the witness and then the problem's arguments. Raises Rejected, or returns.
Rule = Callable[..., object]


class Problem(NamedTuple):
    yes: dict[str, Rule]
    no: dict[str, Rule]
    arguments: Callable[[Witness], tuple[Any, ...]] = lambda parameters: ()
    needs_arcs: bool = False
    weighted: bool = False
    computes: bool = False  # its rules take the parameters themselves, and then the limits


def terminals(parameters: Witness) -> tuple[int, int]:
    """Two distinct vertices: "terminals", or "s" and "t"."""
    if "terminals" in parameters.members:
        s, t = parameters.vertices("terminals", 2)
    else:
        s, t = parameters.vertex("s"), parameters.vertex("t")
    require(s != t, "the two terminals are the same vertex")
    return s, t


def source(parameters: Witness) -> tuple[int]:
    return (parameters.vertex("source"),)


def partition_request(parameters: Witness) -> tuple[Any, ...]:
    given = "subset" in parameters.members
    counted = parameters.vertex_set("subset") if given else flags(parameters.order, 1)
    return *terminals(parameters), parameters.integers("sizes"), counted


def on_graph(rule: Rule) -> Rule:
    """The rule holds of the graph, whatever the arguments are."""
    return lambda graph, witness, *_: rule(graph, witness)


def on_graph_plus_st(rule: Rule) -> Rule:
    """The rule holds of the graph with an added edge between the terminals."""
    return lambda graph, witness, s, t, *_: rule(graph.plus_edge(s, t), witness)


CUT_VERTEX = partial(cuts.check_separator, at_most=1)
K4: dict[str, Rule] = {"k4-subdivision": subdivisions.check_k4}
NOT_OUTERPLANAR: dict[str, Rule] = K4 | {"k23-subdivision": subdivisions.check_k23}
TINY_OR_DISCONNECTED: dict[str, Rule] = {
    "too-few-vertices": partial(cuts.check_too_few_vertices, needed=2),
    "disconnection": cuts.check_disconnection,
}
NOT_BICONNECTED_WITH_ST: dict[str, Rule] = {
    "disconnection": on_graph_plus_st(cuts.check_disconnection),
    "separator": on_graph_plus_st(CUT_VERTEX),
}
NOT_CHORDAL: dict[str, Rule] = {"chordless-cycle": cycles.check_chordless_cycle}
TWO_PARTITION = Problem({"two-partition": st_order.check_two_partition}, {}, partition_request)
INDEPENDENT_SET = Problem({"independent-set": optima.check_independent_set}, {}, computes=True)
VERTEX_COVER = Problem({"vertex-cover": optima.check_vertex_cover}, {}, computes=True)
DOMINATING_SET = Problem({"dominating-set": optima.check_dominating_set}, {}, computes=True)
HOLDS: dict[str, Rule] = {"evaluation": partial(formulas.check_truth, holds=True)}
FAILS: dict[str, Rule] = {"evaluation": partial(formulas.check_truth, holds=False)}
SATISFIES = Problem(yes=HOLDS, no=FAILS, computes=True)
OPTIMIZE = Problem(
    yes={
        "optimal-vertices": partial(formulas.check_optimum, sort="vertices"),
        "optimal-edges": partial(formulas.check_optimum, sort="edges"),
    },
    no=FAILS,
    computes=True,
)

# The key is the problem, followed by the names of its parameters in alphabetical order.
PROBLEMS: dict[tuple[str, ...], Problem] = {
    ("biconnected",): Problem(
        yes={"open-ear-decomposition": ears.check_open_ears},
        no=TINY_OR_DISCONNECTED | {"separator": CUT_VERTEX},
    ),
    ("two-edge-connected",): Problem(
        yes={"ear-decomposition": ears.check_ears},
        no=TINY_OR_DISCONNECTED | {"bridge": cuts.check_bridge},
    ),
    ("triconnected",): Problem(
        yes={"barnette-gruenbaum-sequence": triconnected.check_triconnected},
        no={
            "too-few-vertices": partial(cuts.check_too_few_vertices, needed=4),
            "disconnection": cuts.check_disconnection,
            "separator": partial(cuts.check_separator, at_most=2),
        },
    ),
    ("triconnected-components",): Problem(
        yes={"triconnected-components": spqr.check_components}, no={}
    ),
    ("blocks",): Problem(yes={"blocks": ears.check_blocks}, no={}),
    ("chain-decomposition",): Problem(yes={"chain-decomposition": ears.check_chains}, no={}),
    ("st-numbering", "s", "t"): Problem(
        yes={"st-order": st_order.check_st_order},
        no=NOT_BICONNECTED_WITH_ST,
        arguments=terminals,
    ),
    ("two-partition", "s", "sizes", "t"): TWO_PARTITION,
    ("two-partition", "s", "sizes", "subset", "t"): TWO_PARTITION,
    ("independent-spanning-trees", "root"): Problem(
        yes={"independent-trees": st_order.check_independent_trees},
        no={
            "disconnection": on_graph(cuts.check_disconnection),
            "separator": st_order.check_other_cut_vertex,
        },
        arguments=lambda parameters: (parameters.vertex("root"),),
    ),
    ("series-parallel",): Problem(
        yes={"construction-sequence": series_parallel.check_construction},
        no=TINY_OR_DISCONNECTED
        | K4
        | {
            "pendant-pieces": series_parallel.check_three_pendant_pieces,
            "theta4-subdivision": series_parallel.check_theta4,
        },
    ),
    ("series-parallel", "terminals"): Problem(
        yes={"construction-sequence": series_parallel.check_construction},
        no={
            "disconnection": on_graph(cuts.check_disconnection),
            "separator": on_graph_plus_st(CUT_VERTEX),
            "k4-subdivision": on_graph_plus_st(subdivisions.check_k4),
        },
        arguments=terminals,
    ),
    ("generalized-series-parallel",): Problem(
        yes={
            "generalized-construction-sequence": partial(
                series_parallel.check_construction, dangling=True
            )
        },
        no=TINY_OR_DISCONNECTED | K4,
    ),
    ("outerplanar",): Problem(
        yes={
            "exterior-boundary": outerplanar.check_boundary,
            "chain-removals": chain_removals.check_removals,
        },
        no=NOT_OUTERPLANAR,
    ),
    ("maximal-outerplanar",): Problem(
        yes={
            "exterior-boundary": outerplanar.check_full_boundary,
            "chain-removals": chain_removals.check_full_removals,
        },
        no=NOT_OUTERPLANAR | {"too-few-edges": outerplanar.check_too_few_edges},
    ),
    ("planar",): Problem(
        yes={"rotation-system": planar.check_rotation},
        no={"k5-subdivision": subdivisions.check_k5, "k33-subdivision": subdivisions.check_k33},
    ),
    ("breadth-first-search", "source"): Problem(
        yes={"breadth-first-tree": trees.check_breadth_first}, no={}, arguments=source
    ),
    ("depth-first-search", "source"): Problem(
        yes={"depth-first-tree": trees.check_depth_first}, no={}, arguments=source
    ),
    ("connected",): Problem(
        yes={"spanning-tree": trees.check_spanning_tree},
        no={
            "too-few-vertices": partial(cuts.check_too_few_vertices, needed=1),
            "disconnection": cuts.check_disconnection,
        },
    ),
    ("connected-components",): Problem(yes={"spanning-forest": trees.check_spanning_forest}, no={}),
    ("bipartite",): Problem(
        yes={"bipartition": cycles.check_bipartition}, no={"odd-cycle": cycles.check_odd_cycle}
    ),
    ("acyclic",): Problem(
        yes={"topological-order": cycles.check_topological_order},
        no={"directed-cycle": cycles.check_directed_cycle},
        needs_arcs=True,
    ),
    ("strongly-connected-components",): Problem(
        yes={"strong-components": trees.check_strong_components}, no={}, needs_arcs=True
    ),
    ("degeneracy",): Problem(yes={"degeneracy-order": elimination.check_degeneracy}, no={}),
    ("chordal",): Problem(
        yes={"elimination-order": elimination.check_elimination_order}, no=NOT_CHORDAL
    ),
    ("chordal-coloring",): Problem(
        yes={"chordal-coloring": elimination.check_coloring}, no=NOT_CHORDAL
    ),
    ("chordal-independent-set",): Problem(
        yes={"chordal-independent-set": elimination.check_independent_set}, no=NOT_CHORDAL
    ),
    ("minimum-spanning-forest",): Problem(
        yes={"minimum-spanning-forest": trees.check_minimum_forest}, no={}, weighted=True
    ),
    ("tree-decomposition",): Problem(
        yes={"tree-decomposition": decompositions.check_tree_decomposition}, no={}
    ),
    ("maximum-independent-set",): INDEPENDENT_SET,
    ("maximum-independent-set", "weight"): INDEPENDENT_SET,
    ("minimum-vertex-cover",): VERTEX_COVER,
    ("minimum-vertex-cover", "weight"): VERTEX_COVER,
    ("minimum-dominating-set",): DOMINATING_SET,
    ("minimum-dominating-set", "weight"): DOMINATING_SET,
    ("maximum-matching",): Problem(yes={"matching-and-barrier": optima.check_matching}, no={}),
    ("optimize", "goal"): OPTIMIZE,
    ("optimize", "goal", "sets"): OPTIMIZE,
    ("optimize", "goal", "weight"): OPTIMIZE,
    ("optimize", "goal", "sets", "weight"): OPTIMIZE,
    ("satisfies", "formula"): SATISFIES,
    ("satisfies", "formula", "sets"): SATISFIES,
}

"""The table of problems. Results, `classify` and the command line all read it."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from certify.algorithms.chordal import elimination, optima
from certify.algorithms.chordal import questions as chordal
from certify.algorithms.connectivity import questions as connectivity
from certify.algorithms.connectivity import st_questions as st
from certify.algorithms.digraphs import questions as digraphs
from certify.algorithms.digraphs import strong, topological
from certify.algorithms.greedy import peeling, prim
from certify.algorithms.greedy import questions as greedy
from certify.algorithms.search import colouring, trees
from certify.algorithms.search import questions as search
from certify.algorithms.series_parallel import questions as series_parallel
from certify.algorithms.triconnectivity import questions as triconnectivity
from certify.errors import InputError
from certify.graph import GraphLike, as_graph
from certify.result import Result
from certify.succinct import provers
from certify.succinct.proofs import Prover


class Argument(NamedTuple):
    """A keyword argument of a problem's function, and the command-line option that sets it."""

    keyword: str
    option: str
    holds: Literal["vertex", "integer"]
    help: str
    values: int = 1  # how many the option takes; 0 if it may be given any number of times
    required: bool = True


class Problem(NamedTuple):
    function: Callable[..., Result]
    yes: str  # how a sentence about each answer begins
    no: str = ""
    arguments: tuple[Argument, ...] = ()
    prover: Prover | None = None  # solves it in low memory
    linear_bits: bool = True  # the prover can do with O(n) bits at any density
    classifies: bool = False
    weighted: bool = False
    direction: Literal["ignored", "followed", "required"] = "ignored"
    loops_matter: bool = False
    parallels_matter: bool = False  # so its function and its prover warn of opposite arcs

    @property
    def name(self) -> str:
        return self.function.__name__.replace("_", "-")


def _graph_class(
    function: Callable[..., Result],
    adjective: str,
    *arguments: Argument,
    prover: Prover | None = None,
) -> Problem:
    return Problem(function, adjective, f"not {adjective}", arguments, prover, classifies=True)


_S = Argument("s", "--source", "vertex", "The first vertex, s.")
_T = Argument("t", "--sink", "vertex", "The last vertex, t.")
_TERMINALS = Argument("terminals", "--terminals", "vertex", "The two terminals.", 2, required=False)
_SIZES = Argument("sizes", "--sizes", "integer", "The sizes of the parts around s and t.", 2)
_SUBSET = Argument("subset", "--subset", "vertex", "Count only this; repeat it.", 0, required=False)
_ROOT = Argument("root", "--root", "vertex", "The root of both trees.")
_SOURCE = Argument("source", "--source", "vertex", "The vertex to start from.")

PROBLEMS: dict[str, Problem] = {
    problem.name: problem
    for problem in (
        _graph_class(connectivity.biconnected, "biconnected", prover=provers.biconnected),
        _graph_class(
            connectivity.two_edge_connected, "2-edge-connected", prover=provers.two_edge_connected
        )._replace(parallels_matter=True),
        _graph_class(triconnectivity.triconnected, "3-connected"),
        _graph_class(series_parallel.series_parallel, "series-parallel", _TERMINALS),
        _graph_class(series_parallel.generalized_series_parallel, "generalized series-parallel"),
        _graph_class(series_parallel.outerplanar, "outerplanar", prover=provers.outerplanar),
        _graph_class(
            series_parallel.maximal_outerplanar,
            "maximal outerplanar",
            prover=provers.maximal_outerplanar,
        ),
        Problem(connectivity.blocks, "blocks", prover=provers.blocks, parallels_matter=True),
        Problem(
            triconnectivity.triconnected_components,
            "triconnected components",
            parallels_matter=True,
        ),
        Problem(
            connectivity.chain_decomposition,
            "chain decomposition",
            prover=provers.chain_decomposition,
            parallels_matter=True,
        ),
        Problem(
            st.st_numbering,
            "st-numbering",
            "no st-numbering",
            (_S, _T),
            prover=provers.st_numbering,
        ),
        Problem(st.two_partition, "two-partition", arguments=(_S, _T, _SIZES, _SUBSET)),
        Problem(
            st.independent_spanning_trees,
            "independent spanning trees",
            "no independent spanning trees",
            (_ROOT,),
        ),
        Problem(
            search.breadth_first_search,
            "breadth-first search",
            prover=trees.prove_breadth_first,
            arguments=(_SOURCE,),
            direction="followed",
        ),
        Problem(
            search.depth_first_search,
            "depth-first search",
            prover=trees.prove_depth_first,
            arguments=(_SOURCE,),
            direction="followed",
        ),
        Problem(
            search.connected,
            "connected",
            "not connected",
            prover=trees.prove_connected,
        ),
        Problem(
            search.connected_components,
            "connected components",
            prover=trees.prove_components,
        ),
        Problem(
            search.bipartite,
            "bipartite",
            "not bipartite",
            prover=colouring.prove_bipartite,
            linear_bits=False,
            loops_matter=True,
        ),
        Problem(
            digraphs.acyclic,
            "acyclic",
            "not acyclic",
            prover=topological.prove_acyclic,
            linear_bits=False,
            direction="required",
            loops_matter=True,
        ),
        Problem(
            digraphs.strongly_connected_components,
            "strongly connected components",
            prover=strong.prove_strong_components,
            direction="required",
        ),
        Problem(
            greedy.degeneracy,
            "degeneracy",
            prover=peeling.prove_degeneracy,
            linear_bits=False,
            parallels_matter=True,
        ),
        Problem(
            greedy.minimum_spanning_forest,
            "minimum spanning forest",
            prover=prim.prove_minimum_forest,
            weighted=True,
        ),
        Problem(
            chordal.chordal,
            "chordal",
            "not chordal",
            prover=elimination.prove_chordal,
            linear_bits=False,
        ),
        Problem(
            chordal.chordal_coloring,
            "chordal colouring",
            "not chordal",
            prover=optima.prove_coloring,
            linear_bits=False,
        ),
        Problem(
            chordal.chordal_independent_set,
            "largest independent set",
            "not chordal",
            prover=optima.prove_independent_set,
            linear_bits=False,
        ),
    )
}


def problem_named(name: str) -> Problem:
    if name not in PROBLEMS:
        raise InputError(f"unknown problem {name!r:.60}; choose from {', '.join(PROBLEMS)}")
    return PROBLEMS[name]


def classify(graph: GraphLike) -> dict[str, Result]:
    """The results of all seven recognizers, by function name. They share one search.

    >>> [name for name, result in classify([(0, 1), (1, 2)]).items() if result]
    ['series_parallel', 'generalized_series_parallel', 'outerplanar']
    """
    graph = as_graph(graph)
    recognizers = [problem.function for problem in PROBLEMS.values() if problem.classifies]
    return {recognizer.__name__: recognizer(graph) for recognizer in recognizers}

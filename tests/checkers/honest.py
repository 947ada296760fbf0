"""The library's own certificates on all small graphs: the raw material of forgeries."""

import random
from functools import cache, partial
from itertools import combinations, permutations

import networkx as nx

import certify
import certify.succinct
from certify.result.naming import with_infinities
from certify.result.problems import PROBLEMS as SOLVERS
from tests import formulas
from tests.checkers.corpus import PROBLEMS
from tests.helpers import document_of

UNDIRECTED = {"vertex-connectivity", "edge-connectivity", "minimum-cut"}  # these refuse arcs
# By the parameter that holds the text, and whether a set T is given.
QUESTIONS = {
    ("formula", False): [formulas.TWO_COLOURS],
    ("formula", True): ["connected(T) <-> card(T) % 2 = 1"],
    ("goal", False): [formulas.CONNECTED_DOMINATION, formulas.PERFECT_MATCHING],
    ("goal", True): [
        "min vertices X: connected(X) and forall vertex t in T: t in X",
        formulas.STEINER,
    ],
}


@cache
def _atlas():
    return [(len(graph), list(graph.edges)) for graph in map(nx.graph_atlas, range(53))]


def small_graphs(max_order, *, directed=False):
    """Each simple graph of up to 5 vertices, and it again with a loop and a parallel edge.

    Arcs are the edges as they are, which is acyclic; and at random: one way, the other, or both.
    """
    chance = random.Random(0)
    for order, edges in _atlas():
        if order <= max_order:
            variants = [edges]
            if edges:
                variants.append([*edges, (order - 1,) * 2, chance.choice(edges)[::-1]])
            for _ in range(3 if directed and edges else 0):
                ways = [chance.choice([[e], [e[::-1]], [e, e[::-1]]]) for e in edges]
                variants.append([arc for way in ways for arc in way])
            for variant in variants:
                weights = [chance.randint(1, 3) for _ in variant]
                yield certify.Graph(variant, order, directed=directed, weights=weights)


def _questions(names, order, size):
    given = {"sets": [["T", list(range(0, order, 2))]]} if "sets" in names else {}
    for text in QUESTIONS[names[0], bool(given)]:
        count = size if " edges " in text[:11] else order
        weight = {"weight": [(k + 2) % 4 for k in range(count)]} if "weight" in names else {}
        yield {names[0]: text, **given, **weight}


def _failure_questions(names, order, size):
    """One for each graph, since these witnesses are long; the graphs take turns."""
    turn = order + size
    question = {
        "of": ["both", "edges", "both", "vertices"][turn % 4],
        "top": [2, 1, 3][turn % 3],
        "sources": sorted({0, (order - 1) * (turn % 2)}),
        "load": [(k + turn) % 3 * [1, 0.5][turn % 2] for k in range(order)],
    }
    if order or "sources" not in names:
        yield {name: question[name] for name in names}


def _route_questions(names, order, size):
    """Two for each graph, which take turns with the ends and the count."""
    for turn, of in enumerate(["vertices", "edges"][: 2 * (order > 1)], size):
        ends = {"source": turn % order, "sink": (turn + 1 + size // 2 % (order - 1)) % order}
        question = {"count": 1 + turn // 2 % 3, "of": of, **ends}
        yield {name: question[name] for name in names}


def _flow_questions(order, size):
    """Two for each graph: in integers, and in halves with some that are infinite."""
    for turn, pool in enumerate([[2, 1, 0, 3], [-1.0, 0.5, -1.0, 1.5]][: 2 * (order > 1)], size):
        ends = {"source": turn % order, "sink": (turn + 1 + size // 2 % (order - 1)) % order}
        yield ends | {"capacity": [pool[(k + order) % 4] for k in range(size)]}


def as_arguments(parameters):
    if "capacity" in parameters:
        return parameters | {"capacity": with_infinities(parameters["capacity"])}
    return parameters | {key: dict(parameters[key]) for key in ["sets"] if key in parameters}


def parameter_choices(key, order, size):
    """Values for the parameters that `key` names."""
    names, pairs = key[1:], combinations(range(order), 2)
    if "goal" in names or "formula" in names:
        return list(_questions(names, order, size))
    if key[0] == "weak-points":
        return list(_failure_questions(names, order, size))
    if key[0] == "maximum-flow":
        return list(_flow_questions(order, size))
    if key[0] == "disjoint-paths":
        return list(_route_questions(names, order, size))
    if key[0] == "minimum-cut":
        weights = [[(k + 1) % 4 * unit for k in range(size)] for unit in (1, 0.1)]
        return [dict.fromkeys(names, weights[size % 2])] * (order > 1)
    if names == ("weight",):
        return [{"weight": [(k * step + 2) % 4 for k in range(order)]} for step in (1, 2)]
    if names in (("source",), ("root",)):
        return [{names[0]: vertex} for vertex in range(order)]
    if names == ("terminals",):
        return [{"terminals": list(pair)} for pair in pairs]
    if names == ("s", "t"):
        return [{"s": s, "t": t} for s, t in permutations(range(order), 2)]
    if "subset" in names:
        return [{"s": s, "t": t, "sizes": [1, 1], "subset": [0, order - 1]} for s, t in pairs]
    if "sizes" in names:
        return [{"s": s, "t": t, "sizes": [t, order - t]} for s, t in pairs]
    return [{}]


def _packed_if_bipartite(solve, graph, **arguments):
    try:
        return solve(graph, **arguments, max_work=0)
    except certify.InputError:
        return solve(graph, **arguments)


def solvers_of(key):
    """The ordinary function, and the succinct one if its witness is of another kind."""
    function = SOLVERS[key[0]].function
    if "chain-removals" in [kind.name for kind in PROBLEMS[key].yes]:
        return [function, getattr(certify.succinct, function.__name__)]
    if any(kind.name.endswith("-and-packing") for kind in PROBLEMS[key].yes):
        return [function, partial(_packed_if_bipartite, function)]
    return [function]


@cache
def honest_documents(key, max_order):
    """A certificate for each small graph and each choice of parameters."""
    solver, functions = SOLVERS[key[0]], solvers_of(key)
    directions = {"ignored": [False], "followed": [False, True], "required": [True]}
    documents = []
    for directed in [False] if key[0] in UNDIRECTED else directions[solver.direction]:
        for graph in small_graphs(max_order, directed=directed):
            for parameters in parameter_choices(key, graph.order, graph.size):
                if "sizes" not in key or certify.st_numbering(
                    graph, parameters["s"], parameters["t"]
                ):
                    arguments = as_arguments(parameters)
                    documents += [document_of(solve(graph, **arguments)) for solve in functions]
    return documents


def larger_documents():
    """Each problem without parameters on multigraphs of up to 14 vertices, sparse to dense."""
    chance = random.Random(0)
    for _ in range(60):
        order = chance.randint(6, 14)
        size = chance.randint(order, 3 * order)
        edges = [(chance.randrange(order), chance.randrange(order)) for _ in range(size)]
        for key in PROBLEMS:
            if len(key) == 1:
                graph = certify.Graph(edges, order, directed=PROBLEMS[key].directed)
                yield document_of(SOLVERS[key[0]].function(graph))
    two_rigid = [*combinations((0, 1, 2, 3), 2), *combinations((2, 3, 4, 5), 2), (5, 6), (5, 6)]
    yield document_of(certify.triconnected_components(two_rigid))

"""Whether a document tells the truth, by brute force.

It reads the structure through the attributes that a user of `certify.load` would read.
"""

import math
from functools import cache, cached_property
from itertools import combinations, product
from types import SimpleNamespace

import networkx as nx

from certify.result.document import read_graph_object, read_parameters, read_witness_object
from certify.result.naming import with_infinities
from certify.result.problems import problem_named
from checkers.solving.logic.syntax import parse_formula
from tests import (
    augmentations,
    edge_cuts,
    failures,
    flows,
    formulas,
    minimum_cuts,
    optima,
    oracles,
    routes,
)
from tests.checkers.corpus import edges_of


def is_true(document):
    """The answer is right, and so is the structure or the optimum that a yes states."""
    name, body = document["problem"].replace("-", "_"), document["graph"]
    order, edges, parameters = body["order"], tuple(edges_of(document)), document["parameters"]
    if name in OPTIMA:
        return _is_optimal(name, document)
    if name == "maximum_flow":
        return _is_maximum_flow(document)
    if name == "disjoint_paths":
        return _are_routes(document)
    asked = tuple((key, tuple(v) if isinstance(v, list) else v) for key, v in parameters.items())
    if document["answer"] != _answer(name, order, edges, asked):
        return False
    found = _certificate(document)
    if not document["answer"] or name not in STRUCTURES:
        return True
    graph = SimpleNamespace(**{"weights": None} | body, edges=list(edges))
    return STRUCTURES[name](graph, found, **parameters)


def _certificate(document):
    numbered = {key: value for key, value in document["graph"].items() if key != "labels"}
    graph = read_graph_object(numbered, numbered["order"])
    problem = problem_named(document["problem"])
    given = read_parameters(document["parameters"], problem)
    found = read_witness_object(document["witness"], graph, problem, document["answer"], given)
    _read_everything(found)
    return found


def _is_maximum_flow(document):
    graph, edges, given = document["graph"], edges_of(document), document["parameters"]
    capacity = with_infinities(given["capacity"])
    question = edges, graph["directed"], given["source"], given["sink"], capacity
    value, found = flows.least_cut(graph["order"], *question)[0], _certificate(document)
    if not document["answer"]:
        return value == math.inf
    return found.exact_value == value and flows.is_flow_and_cut(found, *question)


def _are_routes(document):
    graph, question = document["graph"], document["parameters"]
    found = _certificate(document)
    is_enough = len(found.paths) >= question.get("count", 0)
    return document["answer"] == is_enough and routes.are_routes(
        graph["order"], edges_of(document), graph["directed"], found, **question
    )


def _is_optimal(name, document):
    """The named problems are judged by their definitions, as formulas."""
    order, edges, parameters = (
        document["graph"]["order"],
        edges_of(document),
        document["parameters"],
    )
    sets, found = dict(parameters.get("sets", [])), _certificate(document)
    text = OPTIMA[name] or parameters.get("goal", parameters.get("formula"))
    question = parse_formula(text, sets, is_goal=name != "satisfies")
    model = formulas.Model(order, edges, sets)
    if "order" in document["witness"] and not optima.is_decomposition(order, edges, found):
        return False
    if name == "satisfies":
        return document["answer"] == model.holds(question.tree)
    values = model.values(question.sort, question.name, question.tree, parameters.get("weight"))
    if not (values and document["answer"]):
        return document["answer"] == bool(values)
    best = (min if question.sense == "min" else max)(values.values())
    solution = frozenset(found.edge_ids if question.sort == "edges" else found.solution)
    return values.get(solution) == found.value == best and len(solution) == len(found.solution)


OPTIMA = {
    "maximum_independent_set": formulas.INDEPENDENCE,
    "minimum_vertex_cover": formulas.COVER,
    "minimum_dominating_set": formulas.DOMINATION,
    "optimize": None,
    "satisfies": None,
}


def _read_everything(certificate):
    str(certificate)
    for name in dir(type(certificate)):
        if isinstance(getattr(type(certificate), name), property | cached_property):
            getattr(certificate, name)


@cache
def _answer(name, order, edges, parameters):
    if name not in ANSWERS:
        assert name in STRUCTURES, f"tests/checkers/truth.py has no brute force for {name}"
        return True
    return ANSWERS[name](order, list(edges), **dict(parameters))


def subsets(items):
    return (set(part) for size in range(len(items) + 1) for part in combinations(items, size))


def networkx_of(order, edges, directed=False):
    graph = nx.empty_graph(order, nx.MultiDiGraph if directed else nx.MultiGraph)
    graph.add_edges_from(edges)
    return graph


def degree_in(part, vertex, edges):
    return sum(vertex in edge and edge[0] != edge[1] and part >= set(edge) for edge in edges)


def chordal(order, edges):
    simple = [tuple(pair) for pair in oracles.pairs(edges)]
    return not any(
        all(degree_in(part, v, simple) == 2 for v in part)
        and len(oracles.components(part, simple)) == 1
        for part in subsets(range(order))
        if len(part) >= 4
    )


def bipartite(order, edges):
    return any(all(c[u] != c[v] for u, v in edges) for c in product((0, 1), repeat=order))


ANSWERS = oracles.RECOGNIZERS | {
    "biconnected_augmentation": lambda order, edges: order >= 2,
    "two_edge_connected_augmentation": lambda order, edges: order >= 2,
    "st_numbering": oracles.st_numbering,
    "three_edge_connected": edge_cuts.three_edge_connected,
    "independent_spanning_trees": oracles.independent_spanning_trees,
    "connected": lambda order, edges: len(oracles.components(range(order), edges)) == 1,
    "planar": lambda order, edges: nx.is_planar(networkx_of(order, edges)),
    "bipartite": bipartite,
    "acyclic": lambda order, edges: nx.is_directed_acyclic_graph(networkx_of(order, edges, True)),
    "chordal": chordal,
    "chordal_coloring": chordal,
    "chordal_independent_set": chordal,
}
STRUCTURES = {}


def structure(function):
    STRUCTURES[function.__name__] = function
    return function


def _are_edges(graph, pairs):
    arcs = {*graph.edges, *(() if graph.directed else (edge[::-1] for edge in graph.edges))}
    return arcs >= set(pairs)


@structure
def blocks(graph, found):
    expected = oracles.blocks(graph.order, graph.edges)
    return (
        sorted(map(sorted, found.block_edge_ids)) == sorted(map(sorted, expected))
        and sorted(found.cut_vertices) == oracles.cut_vertices(graph.order, graph.edges)
        and sorted(found.bridge_ids) == oracles.bridges(graph.order, graph.edges)
    )


@structure
def biconnected_augmentation(graph, found, goal=oracles.biconnected):
    return augmentations.is_smallest(goal, graph.order, graph.edges, found.edges)


@structure
def two_edge_connected_augmentation(graph, found):
    return biconnected_augmentation(graph, found, oracles.two_edge_connected)


@structure
def chain_decomposition(graph, found):
    seen = set()
    for path in found.paths:
        seen.add(path[0])
        if path[-1] not in seen or len(set(path[1:-1]) - seen) != len(path) - 2:
            return False
        seen.update(path)
    return sorted(found.bridge_ids) == oracles.bridges(graph.order, graph.edges)


@structure
def triconnected_components(graph, found):
    stated = sorted((c.kind, sorted(c.vertices), sorted(c.edge_ids)) for c in found.components)
    tree = found.tree()
    return (
        blocks(graph, found)
        and stated == oracles.triconnected_components(graph.order, graph.edges)
        and (not tree or nx.is_forest(tree))
    )


@structure
def three_edge_connected_components(graph, found):
    expected = edge_cuts.classes(graph.order, graph.edges)
    return sorted(map(sorted, found.components)) == sorted(map(sorted, expected))


@structure
def vertex_connectivity(graph, found):
    return not graph.directed and routes.is_least_separator(graph.order, graph.edges, found)


@structure
def edge_connectivity(graph, found, weight=None):
    return not graph.directed and minimum_cuts.is_minimum(graph.order, graph.edges, found, weight)


@structure
def minimum_cut(graph, found, weight=None):
    return graph.order >= 2 and edge_connectivity(graph, found, weight)


@structure
def outerplanar(graph, found):
    spans = [sorted(map(found.cycle.index, edge)) for edge in graph.edges]
    crossing = any(a < c < b < d for (a, b), (c, d) in product(spans, spans))
    return sorted(found.cycle) == list(range(graph.order)) and not crossing


STRUCTURES["maximal_outerplanar"] = outerplanar


@structure
def planar(graph, found):
    """With two more vertices on each edge, the rotation is one that networkx can judge."""
    around, met = {}, set()
    for v, ids in found.rotation_edge_ids.items():
        around[v] = []
        for edge, neighbour in zip(ids, found.rotation[v], strict=True):
            if sorted(graph.edges[edge]) != sorted([v, neighbour]):
                return False
            end = edge in met
            around[v].append((edge, end))
            around[edge, end] = [v, (edge, not end)]
            met.add(edge)
    embedding = nx.PlanarEmbedding()
    embedding.set_data(around)
    try:
        embedding.check_structure()
    except nx.NetworkXException:
        return False
    return len(around) == graph.order + 2 * len(graph.edges)


@structure
def series_parallel(graph, found, terminals=None):
    asked = terminals is None or tuple(terminals) == found.terminals
    return asked and oracles.series_parallel(graph.order, graph.edges, found.terminals)


@structure
def st_numbering(graph, found, s, t):
    order = found.order
    ends = [part for at in range(1, len(order)) for part in (order[:at], order[at:])]
    return (
        sorted(order) == list(range(graph.order))
        and (order[0], order[-1]) == (s, t)
        and all(len(oracles.components(part, graph.edges)) == 1 for part in ends)
    )


@structure
def two_partition(graph, found, s, t, sizes, subset=None):
    first, second = found.parts
    counted = set(range(graph.order) if subset is None else subset)
    return (
        sorted(first + second) == list(range(graph.order))
        and (s in first and t in second)
        and [len(counted & set(part)) for part in found.parts] == sizes
        and all(len(oracles.components(part, graph.edges)) == 1 for part in found.parts)
    )


@structure
def independent_spanning_trees(graph, found, root):
    trees = [networkx_of(graph.order, parents.items(), True) for parents in found.parents]
    ways = [nx.shortest_path(tree, target=root) for tree in trees]
    return (
        all(oracles.pairs(tree.edges()) <= oracles.pairs(graph.edges) for tree in trees)
        and all(len(way) == graph.order for way in ways)
        and all(set(ways[0][v]) & set(ways[1][v]) == {v, root} for v in range(graph.order))
    )


@structure
def breadth_first_search(graph, found, source):
    distance = nx.shortest_path_length(
        networkx_of(graph.order, graph.edges, graph.directed), source
    )
    steps = [(parent, child) for child, parent in found.parents.items()]
    one_up = all(distance.get(u, -2) + 1 == distance.get(v) for u, v in steps)
    return found.levels == distance and one_up and _are_edges(graph, steps)


@structure
def depth_first_search(graph, found, source):
    """A search that prefers vertices in the stated order finds the stated tree."""
    rank = {vertex: at for at, vertex in enumerate(found.order)}
    whole = networkx_of(graph.order, graph.edges, graph.directed)
    steps = nx.dfs_edges(
        whole, source, sort_neighbors=lambda vs: sorted(vs, key=lambda v: rank.get(v, len(rank)))
    )
    return found.order[0] == source and [(v, u) for u, v in steps] == list(found.parents.items())


@structure
def connected_components(graph, found):
    expected = oracles.components(range(graph.order), graph.edges)
    return sorted(map(sorted, found.components)) == sorted(map(sorted, expected))


@structure
def strongly_connected_components(graph, found):
    expected = nx.strongly_connected_components(networkx_of(graph.order, graph.edges, True))
    rank = {v: at for at, part in enumerate(found.components) for v in part}
    return (
        sorted(map(sorted, found.components)) == sorted(map(sorted, expected))
        and all(rank[u] <= rank[v] for u, v in graph.edges)
        and _are_edges(
            graph, [*found.successors.items(), *(e[::-1] for e in found.parents.items())]
        )
    )


@structure
def acyclic(graph, found):
    forward = all(found.order.index(u) < found.order.index(v) for u, v in graph.edges)
    return sorted(found.order) == list(range(graph.order)) and forward


@structure
def degeneracy(graph, found):
    def least_degree(part):
        return min((degree_in(part, v, graph.edges) for v in part), default=0)

    most = max(map(least_degree, subsets(range(graph.order))))
    return found.degeneracy == most == least_degree(set(found.core))


def _largest(graph, adjacent):
    """The size of the largest clique, or of the largest independent set."""
    parts = subsets(range(graph.order))
    return max(len(part) for part in parts if _uniform(graph, part, adjacent))


def _uniform(graph, part, adjacent):
    pairs = oracles.pairs(graph.edges)
    return all((frozenset(pair) in pairs) == adjacent for pair in combinations(part, 2))


@structure
def chordal_coloring(graph, found):
    return (
        all(found.colors[u] != found.colors[v] for u, v in graph.edges if u != v)
        and len(set(found.colors.values())) == len(found.clique) == _largest(graph, True)
        and _uniform(graph, found.clique, True)
    )


@structure
def chordal_independent_set(graph, found):
    chosen = found.independent_set
    return (
        len(chosen) == _largest(graph, False)
        and _uniform(graph, chosen, False)
        and sorted(chosen + found.vertex_cover) == list(range(graph.order))
        and all(_uniform(graph, clique, True) for clique in found.cliques)
    )


@structure
def minimum_spanning_forest(graph, found):
    whole = oracles.components(range(graph.order), graph.edges)

    def spans(ids):
        return oracles.components(range(graph.order), [graph.edges[e] for e in ids]) == whole

    size = graph.order - len(whole)
    forests = filter(spans, combinations(range(len(graph.edges)), size))
    lightest = min(sum(graph.weights[e] for e in forest) for forest in forests)
    return len(found.edge_ids) == size and spans(found.edge_ids) and found.weight == lightest


@structure
def tree_decomposition(graph, found):
    bounds = found.lower_bound <= optima.treewidth(graph.order, graph.edges) <= found.width
    return bounds and optima.is_tree_of_bags(range(graph.order), graph.edges, found.tree())


@structure
def weak_points(graph, found, **question):
    return failures.is_ranking(graph.order, graph.edges, found, **question)


@structure
def maximum_matching(graph, found):
    ends = [v for edge in found.solution for v in edge]
    largest = optima.matching_number(graph.edges)
    return len(set(ends)) == len(ends) and len(found.solution) == found.value == largest

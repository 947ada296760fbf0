"""Ways to turn a document into others that are nearly valid. Each yields the new documents."""

from itertools import accumulate, combinations, pairwise, product

from certify.result.problems import seeks_edges
from tests.checkers.corpus import PROBLEMS, ROWS, edges_of, with_edges, with_graph, with_witness
from tests.checkers.honest import parameter_choices

KINDS_ALIKE = [
    {"ear-decomposition", "open-ear-decomposition", "barnette-gruenbaum-sequence"},
    {"odd-cycle", "directed-cycle", "chordless-cycle"},
    {"k4-subdivision", "k23-subdivision", "k5-subdivision", "k33-subdivision"},
    {"construction-sequence", "generalized-construction-sequence"},
    {"spanning-tree", "depth-first-tree"},
    {"st-order", "topological-order", "elimination-order"},
    {"disconnection", "bipartition"},
    {"triconnected-components", "no-two-edge-cut"},
    {"too-few-vertices", "too-few-edges"},
    {"independent-set", "vertex-cover", "dominating-set", "optimal-vertices", "optimal-edges"},
    {"independent-set-and-packing", "vertex-cover-and-packing"},
]


def other_claims(document):
    """The witness, offered for every claim whose witness has the same fields."""
    own = document["witness"]["kind"]
    kinds = next((alike for alike in KINDS_ALIKE if own in alike), {own})
    for key, answer, kind in ROWS:
        if kind in kinds:
            base = with_witness(document, kind=kind) | {"problem": key[0], "answer": answer}
            base = with_graph(base, directed=True) if PROBLEMS[key].directed else base
            for parameters in parameter_choices(
                key, document["graph"]["order"], len(edges_of(document))
            ):
                yield base | {"parameters": parameters}


def has_edge_solution(document):
    return document["witness"]["kind"] in ("optimal-edges", "matching-and-barrier")


def has_edge_weights(document):
    goal = document["parameters"].get("goal", "")
    return document["problem"] == "minimum-cut" or seeks_edges(goal)


def with_elements(document, image):
    """Weak points number the vertices and the edges in one range. A pair keeps its order."""
    witness = document["witness"]
    if "singles" not in witness:
        return document
    pairs = [
        sorted(map(image, pair), reverse=pair[0] > pair[1])
        for pair in zip(witness["firsts"], witness["seconds"], strict=False)
    ]
    firsts, seconds = ([pair[end] for pair in pairs] for end in (0, 1))
    singles = list(map(image, witness["singles"]))
    return with_witness(document, singles=singles, firsts=firsts, seconds=seconds)


def on_graph(document, edges):
    """The witness on other edges. Its edge ids follow their edges, where those are still there."""
    old, free = edges_of(document), list(edges)
    new_id = {}
    for edge, ends in enumerate(old):
        if ends in free:
            new_id[edge] = free.index(ends)
            free[new_id[edge]] = None
    fields = {
        name: [new_id.get(e, 0) if e < len(old) else e - len(old) + len(edges) for e in values]
        for name, values in document["witness"].items()
        if name.endswith(("edge", "edges", "bridges", "steps"))
        or (name == "solution" and has_edge_solution(document))
    }
    if "amounts" in document["witness"]:
        amount = {new_id.get(e): x for e, x in enumerate(document["witness"]["amounts"])}
        fields["amounts"] = [amount.get(e, 0) for e in range(len(edges))]
    if "flow" in document["witness"]:
        digits, width = document["witness"]["flow"], document["witness"]["width"]
        flow = {new_id.get(e): digits[e * width : (e + 1) * width] for e in range(len(old))}
        fields["flow"] = [d for e in range(len(edges)) for d in flow.get(e, [0] * width)]
    if "darts" in document["witness"]:
        fields["darts"] = [2 * new_id.get(d >> 1, 0) + d % 2 for d in document["witness"]["darts"]]
    moved = with_witness(with_edges(document, edges), **fields)
    order = document["graph"]["order"]
    moved = with_elements(moved, lambda x: x if x < order else order + new_id.get(x - order, 0))
    if "weights" in document["graph"]:
        weight = {new_id.get(e): w for e, w in enumerate(document["graph"]["weights"])}
        moved = with_graph(moved, weights=[weight.get(e, 2) for e in range(len(edges))])
    if "weight" in document["parameters"] and has_edge_weights(document):
        weight = {new_id.get(e): w for e, w in enumerate(document["parameters"]["weight"])}
        weights = [weight.get(e, 2) for e in range(len(edges))]
        moved = moved | {"parameters": document["parameters"] | {"weight": weights}}
    if "capacity" in document["parameters"]:
        capacity = {new_id.get(e): x for e, x in enumerate(document["parameters"]["capacity"])}
        capacities = [capacity.get(e, 2) for e in range(len(edges))]
        moved = moved | {"parameters": document["parameters"] | {"capacity": capacities}}
    return moved


def neighbouring_graphs(document):
    """One edge more, less or moved; one vertex more or less; other directions and weights."""
    graph, edges = document["graph"], edges_of(document)
    pairs = list(product(range(graph["order"]), repeat=2))
    yield from (on_graph(document, [*edges, pair]) for pair in pairs)
    for at, (u, v) in enumerate(edges):
        yield on_graph(document, edges[:at] + edges[at + 1 :])
        for pair in pairs:
            if pair[0] == u or pair[1] == v or pair == (v, u):
                yield with_edges(document, [*edges[:at], pair, *edges[at + 1 :]])
    yield from (with_graph(document, order=graph["order"] + step) for step in (-1, 1))
    yield with_graph(document, directed=not graph["directed"])
    for weights in list_edits(graph["weights"], 4) if "weights" in graph else ():
        yield with_graph(document, weights=weights)


def all_graphs(document):
    """Every simple graph on the same vertices."""
    pairs = list(combinations(range(document["graph"]["order"]), 2))
    for size in range(len(pairs) + 1):
        yield from (on_graph(document, edges) for edges in combinations(pairs, size))


def list_edits(values, below):
    """One entry changed, inserted or dropped; two swapped; one unit moved to a neighbour."""
    for at in range(len(values) + 1):
        yield values[:at] + values[at + 1 :]
        for value in range(-1, below + 1):
            yield [*values[:at], value, *values[at + 1 :]]
            yield [*values[:at], value, *values[at:]]
    for i, j in combinations(range(len(values)), 2):
        yield [*values[:i], values[j], *values[i + 1 : j], values[i], *values[j + 1 :]]
    for at, step in product(range(len(values) - 1), (-1, 1)):
        yield [*values[:at], values[at] + step, values[at + 1] - step, *values[at + 2 :]]


def field_edits(document):
    """Every edit of every list in the witness."""
    for name, values in document["witness"].items():
        if type(values) is int:
            yield from (with_witness(document, **{name: values + step}) for step in (-1, 1))
        elif name != "kind":
            below = min(max([document["graph"]["order"], *values]) + 1, 100)
            yield from (with_witness(document, **{name: v}) for v in list_edits(values, below))


def with_walks(document, walks):
    """These walks as the witness, and as the graph, so that every step follows an edge."""
    edges = [step for walk in walks for step in pairwise(walk)]
    fields = {
        "lengths": [len(walk) - 1 for walk in walks],
        "vertices": [vertex for walk in walks for vertex in walk],
        "edges": list(range(len(edges))),
    }
    own = {name: fields[name] for name in fields if name in document["witness"]}
    return with_witness(with_edges(document, edges), **own)


def walk_edits(document):
    """One walk edited, dropped, added, moved, cut or joined to the next, with a graph to match."""
    witness, order = document["witness"], document["graph"]["order"]
    if "lengths" not in witness:
        return
    bounds = accumulate((length + 1 for length in witness["lengths"]), initial=0)
    walks = [witness["vertices"][start:stop] for start, stop in pairwise(bounds)]
    variants = [[*walks, list(pair)] for pair in product(range(order), repeat=2)]
    for at, walk in enumerate(walks):
        before, after = walks[:at], walks[at + 1 :]
        variants += [before + after, [walk, *before, *after], [*before, walk[::-1], *after]]
        variants += [[*before, walk + later[1:], *after[1:]] for later in after[:1]]
        variants += [[*before, walk[: k + 1], walk[k:], *after] for k in range(1, len(walk) - 1)]
        variants += [[*before, edited, *after] for edited in list_edits(walk, order - 1)]
    yield from (with_walks(document, variant) for variant in variants)


def other_solutions(document):
    """Every other set of a few vertices or edges, with its true weight."""
    if "value" in document["witness"]:
        on_edges = document["witness"]["kind"] == "optimal-edges"
        count = len(edges_of(document)) if on_edges else document["graph"]["order"]
        weights = document["parameters"].get("weight", [1] * count)
        for chosen in product((0, 1), repeat=min(count, len(weights), 6)):
            members = [k for k, is_in in enumerate(chosen) if is_in]
            value = divmod(sum(weights[k] for k in members), 2**31)
            yield with_witness(document, solution=members, value=list(value))


MOVES = [other_claims, neighbouring_graphs, field_edits, walk_edits, other_solutions]

"""Ways to say the same thing differently. Each takes a document, and returns another."""

from itertools import islice

from tests.checkers.corpus import edges_of, with_edges, with_graph, with_witness
from tests.checkers.forgeries import has_edge_solution, has_edge_weights, on_graph, with_elements

HOLDS_VERTICES = (
    *("vertices", "side", "separator", "order", "cycle", "attachments", "pieces", "clique"),
    *("cliques", "tails", "heads", "terminals", "subset", "later", "minor", "barrier"),
    *("sources", "sides"),
)


def renumbered(document, chance):
    order = document["graph"]["order"]
    image = chance.sample(range(order), order)
    document = with_elements(document, lambda x: image[x] if x < order else x)
    image.append(order)  # the root of weak points

    def moved(name, value):
        if name in ("s", "t", "root", "source", "sink"):
            return image[value]
        if name == "sets":
            return [[*pair[:-1], moved("vertices", pair[-1])] for pair in value]
        if name == "solution" and not has_edge_solution(document):
            return moved("vertices", value)
        if name in ("colors", "load") or (name == "weight" and not has_edge_weights(document)):
            return [value[image.index(vertex)] for vertex in range(order)]
        is_vertices = isinstance(value, list) and name.endswith(HOLDS_VERTICES)
        return [image[vertex] for vertex in value] if is_vertices else value

    return document | {
        part: {name: moved(name, value) for name, value in document[part].items()}
        for part in ("parameters", "graph", "witness")
    }


def turned_round(document, is_turned=lambda edge: True):
    """Edges with the tail for the head."""
    if document["graph"]["directed"]:
        return document
    witness, edges = document["witness"], enumerate(edges_of(document))
    turned = with_edges(document, [ends[::-1] if is_turned(edge) else ends for edge, ends in edges])
    for key in {"flow", "flows"} & witness.keys():
        along = witness.get("edges", range(len(edges_of(document))))
        turn = [is_turned(edge) for edge in along for _ in range(min(witness["width"], 99))]
        digits = [-d if any(turn[at : at + 1]) else d for at, d in enumerate(witness[key])]
        return with_witness(turned, **{key: digits})
    if "darts" in witness:
        return with_witness(turned, darts=[d ^ is_turned(d >> 1) for d in witness["darts"]])
    if "operations" not in witness:
        return turned
    taken = iter(witness["edges"])
    codes = [c ^ is_turned(next(taken, 0)) if c < 2 else c for c in witness["operations"]]
    return with_witness(turned, operations=codes)


def shuffled(values, chance):
    return chance.sample(values, len(values))


def rotated(values, chance):
    at = chance.randint(0, len(values))
    return values[at:] + values[:at]


def scrambled(document, chance):
    """Other numbers for the vertices and the edges, and some edges turned round."""
    turned = chance.getrandbits(len(edges_of(document)))
    document = turned_round(renumbered(document, chance), lambda edge: turned >> edge & 1)
    return on_graph(document, shuffled(edges_of(document), chance))


def runs(values, sizes):
    values = iter(values)
    return [list(islice(values, size)) for size in sizes]


def walks_in(witness, prefix=""):
    """Each walk as its vertices and its edges."""
    lengths = witness[f"{prefix}lengths"]
    vertices = runs(witness[f"{prefix}vertices"], [length + 1 for length in lengths])
    return list(zip(vertices, runs(witness[f"{prefix}edges"], lengths), strict=True))


def walk_fields(walks, prefix=""):
    return {
        f"{prefix}lengths": [len(edges) for _, edges in walks],
        f"{prefix}vertices": [vertex for vertices, _ in walks for vertex in vertices],
        f"{prefix}edges": [edge for _, edges in walks for edge in edges],
    }


def some_reversed(walks, chance):
    return [(v[::-1], e[::-1]) if chance.random() < 0.5 else (v, e) for v, e in walks]


def other_walks(document, chance):
    """Some walks backwards, and some in other places. Ears do not always survive that."""
    witness = document["witness"]
    if not {"lengths", "edges"} <= witness.keys():
        return document
    walks = walks_in(witness)
    kept = len(walks) * ("ear_counts" in witness and chance.random() < 0.8)
    walks[kept:] = some_reversed(walks[kept:], chance)
    if witness["kind"].endswith("subdivision"):
        walks = shuffled(walks, chance)
    elif kept < len(walks) and chance.random() < 0.5:
        at = chance.randrange(len(walks))
        walks[at : at + 3] = shuffled(walks[at : at + 3], chance)
    return with_witness(document, **walk_fields(walks))


def other_lists(document, chance):
    """Sets in another order, and a boundary from another vertex on."""
    witness = document["witness"]
    sets = [name for name in ("side", "separator", "cut_vertices", "bridges") if name in witness]
    fields = {name: shuffled(witness[name], chance) for name in sets}
    if "cycle" in witness:
        fields["cycle"] = rotated(witness["cycle"], chance)[:: chance.choice([1, -1])]
    return with_witness(document, **fields)


def rerooted(document, chance):
    """Each tree of components from another root, in any order that keeps it connected."""
    witness = document["witness"]
    if "kinds" not in witness:
        return document
    paths = runs(walks_in(witness, "path_"), witness["path_counts"])
    ordered = []
    for left in runs(zip(witness["kinds"], paths, strict=True), witness["component_counts"]):
        left, seen = shuffled(left, chance), set()
        while left:
            linked = (k for k, (_, own) in enumerate(left) if any(seen & {*e} for _, e in own))
            kind, own = left.pop(next(linked, 0))
            seen.update(edge for _, edges in own for edge in edges)
            ordered.append((kind, some_reversed(_restarted(kind, own, chance), chance)))
    return with_witness(document, **component_fields(ordered))


def _restarted(kind, paths, chance):
    if kind == 1:
        ((vertices, edges),) = paths
        steps = rotated(list(zip(vertices, edges, strict=False)), chance)
        return [([vertex for vertex, _ in [*steps, steps[0]]], [edge for _, edge in steps])]
    free = len(paths) if kind == 0 else 3
    return shuffled(paths[:free], chance) + paths[free:]


def component_fields(components):
    """Of pairs of a kind and its paths."""
    return {
        "kinds": [kind for kind, _ in components],
        "path_counts": [len(paths) for _, paths in components],
        **walk_fields([path for _, paths in components for path in paths], "path_"),
    }


def padded(document, chance):
    """With what many witnesses need not mention: loops, a parallel edge, a vertex, directions."""
    order, edges = document["graph"]["order"], edges_of(document)
    if chance.random() < 0.2:
        return with_graph(document, directed=True)
    if chance.random() < 0.2 or not edges:
        return with_graph(document, order=order + 1)
    loops = [(vertex, vertex) for vertex in chance.choices(range(order), k=chance.randint(1, 3))]
    more = loops if chance.random() < 0.7 else [chance.choice(edges)]
    return on_graph(document, shuffled(edges + more, chance))


def restated(document, chance):
    """Some of these moves. Most of the results are as valid as the document was."""
    for move, share in (rerooted, 0.7), (other_walks, 0.6), (other_lists, 0.7), (scrambled, 0.8):
        document = move(document, chance) if chance.random() < share else document
    return padded(document, chance) if chance.random() < 0.3 else document

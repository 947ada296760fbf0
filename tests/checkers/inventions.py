"""Witnesses that no solver wrote: each is drawn at random, and the graph is made to fit it.

They use the freedom that docs/certificates.md leaves. Most are valid; a few have a fault planted.
"""

from functools import partial
from itertools import combinations, pairwise, product

from tests.checkers.symmetries import (
    component_fields,
    rotated,
    shuffled,
    some_reversed,
    walk_fields,
)

BOND, POLYGON, RIGID = range(3)
SHAPES = {
    "k4-subdivision": list(combinations(range(4), 2)),
    "k5-subdivision": list(combinations(range(5), 2)),
    "k23-subdivision": [(0, 1)] * 3,
    "k33-subdivision": list(product(range(3), range(3, 6))),
}


class Sketch:
    """A graph that grows with its witness. `size` is about how many steps that takes."""

    def __init__(self, key, chance):
        self.key, self.chance, self.order, self.edges = key, chance, 0, []
        self.size = chance.randint(1, chance.choice([3, 6, 12, 30]))
        self.is_faulty = chance.random() < 0.25
        self.terminals = None

    def slips(self):
        """Whether to break a rule here."""
        return self.is_faulty and self.chance.random() < 1 / (self.size + 1)

    def new(self, count):
        self.order += count
        return list(range(self.order - count, self.order))

    def old(self):
        return self.chance.randrange(self.order)

    def inner(self, least=0):
        vertices = self.new(max(least, self.chance.choice([0, 0, 1, 1, 2, 4])))
        return [*vertices, self.old()] if self.slips() else vertices

    def walk(self, vertices):
        """Adds its steps to the graph."""
        first = len(self.edges)
        self.edges += pairwise(vertices)
        return vertices, list(range(first, len(self.edges)))

    def scatter(self, vertices):
        """Some edges among these."""
        for _ in range(self.chance.randint(0, 2 * len(vertices))):
            self.edges.append(tuple(self.chance.choices(vertices, k=2)))

    def stray(self):
        if self.is_faulty and self.order and self.chance.random() < 0.5:
            self.edges.append((self.old(), self.old()))


def invented(key, answer, kind, chance):
    """A document for a row of `corpus.ROWS`."""
    sketch = Sketch(key, chance)
    fields = INVENTORS[kind](sketch)
    parameters = {}
    if "terminals" in key:
        parameters["terminals"] = sketch.terminals or [sketch.old(), sketch.old()]
    tails, heads = [u for u, _ in sketch.edges], [v for _, v in sketch.edges]
    return {
        "format": "certify/1",
        "problem": key[0],
        "parameters": parameters,
        "answer": answer,
        "graph": {"order": sketch.order, "directed": False, "tails": tails, "heads": heads},
        "witness": {"kind": kind, **fields},
    }


def _few_vertices(sketch):
    sketch.scatter(sketch.new(sketch.chance.randint(0, 4)))
    return {}


def _few_edges(sketch):
    """About 2n - 3 adjacent pairs, and some of them twice."""
    chance, pairs = sketch.chance, list(combinations(sketch.new(sketch.size), 2))
    count = max(0, 2 * sketch.order - chance.choice([2, 3, 4, 4, 9]))
    sketch.edges = shuffled(pairs, chance)[:count]
    sketch.edges += [ends[::-1] for ends in sketch.edges if chance.random() < 0.2]
    return {}


def _cut(sketch):
    """Two sides, and a separator. Returns them."""
    chance = sketch.chance
    side, rest = (sketch.new(chance.randint(1, sketch.size)) for _ in range(2))
    return side, rest, sketch.new(chance.randint(0, 1 + (sketch.key[0] == "triconnected")))


def _separator(sketch):
    side, rest, separator = _cut(sketch)
    separator += sketch.new(sketch.slips())
    sketch.scatter(side + separator)
    sketch.scatter(rest + separator)
    sketch.stray()
    return {"side": side, "separator": separator}


def _edge_cut(field, count, sketch):
    side, rest, more = _cut(sketch)
    sketch.edges += [(sketch.chance.choice(side), sketch.chance.choice(rest)) for _ in range(count)]
    sketch.scatter(side)
    sketch.scatter(rest + more)
    sketch.stray()
    return {"side": side} | ({field: shuffled(range(count), sketch.chance)} if count else {})


def _ears(sketch, *, may_close):
    chance, (root,) = sketch.chance, sketch.new(1)
    is_cycle = may_close or chance.random() < 0.5
    ears = [sketch.walk([root, *sketch.inner(1), root] if is_cycle else [root, *sketch.new(1)])]
    for _ in range(sketch.size - 1):
        a, b = chance.sample(range(sketch.order), 2)
        b = a if sketch.slips() or (may_close and chance.random() < 0.3) else b
        ears.append(sketch.walk([a, *sketch.inner(least=a == b), b]))
    return walk_fields(ears)


def _bg_paths(sketch, steps, *, is_simple=False):
    """Operations of Barnette and Gruenbaum on three edges from 0 to 1. Returns paths and order."""
    chance, paths, order = sketch.chance, [[0, 2, 1], [0, 3, 1], [0, 1], [2, 3]], 4
    for _ in range(steps):
        links = [(path, at) for path in paths for at in range(len(path) - 1)]
        sites = [
            chance.choice(links) if chance.random() < 0.55 else ([chance.randrange(order)], 0)
            for _ in range(2)
        ]
        one, other = ({*path[at : at + 2]} for path, at in sites)
        doubles = is_simple and len(one) == len(other) == 1
        doubles = doubles and any({*path[at : at + 2]} == one | other for path, at in links)
        if (one <= other or other <= one or doubles) and not sketch.slips():
            continue
        ends = []
        for path, at in sorted(sites, key=lambda site: -site[1]):
            if len(path) > 1:
                path.insert(at + 1, order)
            ends.append(order if len(path) > 1 else path[0])
            order += len(path) > 1
        paths.append(ends)
    return paths, order


def _bg_sequence(sketch):
    paths, sketch.order = _bg_paths(sketch, sketch.size - 1)
    return walk_fields([sketch.walk(path) for path in paths])


def _program(sketch, *, may_dangle):
    chance, operations = sketch.chance, []
    codes = [2, 2, 3, 4] if may_dangle else chance.choice([[2, 3], [2, 2, 3]])

    def part(source, sink, size):
        if size == 1:
            operations.append(chance.randrange(2))
            sketch.edges.append((sink, source) if operations[-1] else (source, sink))
            return
        code, left = chance.choice(codes), chance.choice([1, size - 1, chance.randrange(1, size)])
        third = None if code == 3 else sketch.old() if sketch.slips() else sketch.new(1)[0]
        part(source, third if code == 2 else sink, left)
        part(third if code == 2 else source, third if code == 4 else sink, size - left)
        operations.append(code)

    terminals = sketch.new(2)
    part(*terminals, chance.randint(1, 2 * sketch.size))
    sketch.terminals = terminals[::-1] if sketch.slips() else terminals
    return {"terminals": terminals, "operations": operations, "edges": [*range(len(sketch.edges))]}


def _keep_some(sketch, pairs):
    """All of them if the graph should be maximal. Some come twice."""
    chance = sketch.chance
    share = 1 if sketch.key[0] == "maximal-outerplanar" else chance.choice([1, 0.8, 0.4])
    sketch.edges = [pair for pair in pairs if chance.random() < share and not sketch.slips()]
    sketch.edges += [pair for pair in sketch.edges if chance.random() < 0.1]
    sketch.stray()


def _boundary(sketch):
    cycle = sketch.new(sketch.size - sketch.chance.randrange(2))
    left, pairs = list(cycle), list(pairwise(cycle))
    while len(left) > 2:
        at = sketch.chance.randrange(1, len(left) - 1)
        pairs.append((left[at - 1], left[at + 1]))
        del left[at]
    _keep_some(sketch, pairs)
    return {"cycle": cycle}


def _chain_removals(sketch):
    chance, chains, free = sketch.chance, [], []
    is_full = sketch.key[0] == "maximal-outerplanar"
    for _ in range(sketch.size - chance.randrange(2)):
        if not free or (not is_full and chance.random() < 0.3):
            chain = [sketch.old(), *sketch.new(1)] if free and chance.random() < 0.7 else None
            chain = chain or sketch.new(2)
            free.append(tuple(chain))
        else:
            side = chance.choice(free)
            a, b = shuffled(side, chance)
            chain = [a, *(sketch.new(1) if is_full else sketch.inner(1)), b]
            if not sketch.slips():
                free.remove(side)
        chains.insert(0, chain)
        free += pairwise(chain)
    _keep_some(sketch, [step for chain in chains for step in pairwise(chain)])
    lengths = [len(chain) - 1 for chain in chains]
    return {"lengths": lengths, "vertices": [vertex for chain in chains for vertex in chain]}


def _rotation(sketch):
    """Each edge crosses a face or joins two components. Or the darts are in any order."""
    chance, vertices = sketch.chance, sketch.new(sketch.size)
    around, component = [[] for _ in vertices], list(vertices)

    def corners_of_face(vertex, at):
        """A corner is a place at which to insert a dart."""
        corners = []
        while (vertex, at) not in corners:
            corners.append((vertex, at))
            if around[vertex]:
                back = around[vertex][at - 1] ^ 1
                vertex = sketch.edges[back >> 1][back & 1]
                at = around[vertex].index(back)
        return corners

    for edge in range(chance.randint(0, 3 * sketch.size)):
        (u, i), (v, j) = (
            (w, chance.randrange(len(around[w]) or 1)) for w in chance.choices(vertices, k=2)
        )
        if component[u] == component[v] and not sketch.slips():
            v, j = chance.choice(corners_of_face(u, i))
        component = [component[u] if each == component[v] else each for each in component]
        sketch.edges.append((u, v))
        around[u].insert(i, 2 * edge)
        around[v].insert(j + (u == v and j > i), 2 * edge + 1)
    reorder = shuffled if chance.random() < 0.2 else rotated
    return {"darts": [dart for own in shuffled(around, chance) for dart in reorder(own, chance)]}


def _subdivided(sketch, kind):
    shape = SHAPES[kind]
    sketch.new(max(map(max, shape)) + 1)
    least = kind == "k23-subdivision" and not sketch.slips()
    walks = [sketch.walk([a, *sketch.inner(least), b]) for a, b in shape]
    sketch.new(sketch.chance.randrange(3))
    sketch.scatter(range(sketch.order))
    return walks


def _take_out(sketch, walks):
    """One step becomes the added edge, whose id is m. No edge may be added afterwards."""
    edges = sketch.chance.choice(walks)[1]
    at = sketch.chance.randrange(len(edges))
    ends = sketch.edges[edges[at]]
    sketch.edges[edges[at]], edges[at] = (ends[0],) * 2, len(sketch.edges)
    return shuffled(ends, sketch.chance)


def _subdivision(kind, sketch):
    walks = _subdivided(sketch, kind)
    if "terminals" in sketch.key and sketch.chance.random() < 0.7:
        sketch.terminals = _take_out(sketch, walks)
    return walk_fields(walks)


def _pieces(sketch, attachments):
    """They need not be connected, nor touch their attachments."""
    pieces = [sketch.new(sketch.chance.randint(1, 3)) for _ in attachments]
    for piece, attachment in zip(pieces, attachments, strict=True):
        sketch.scatter([*piece, attachment])
    if sketch.chance.random() < 0.15:  # right if that piece has no edge to its old attachment
        attachments = [sketch.old(), *attachments[1:]]
    sketch.stray()
    vertices = [vertex for piece in pieces for vertex in piece]
    return {"attachments": attachments, "piece_sizes": [*map(len, pieces)], "pieces": vertices}


def _pendant_pieces(sketch):
    sketch.scatter(sketch.new(sketch.size))
    return _pieces(sketch, [sketch.old() for _ in range(3)])


def _theta4(sketch):
    walks = _subdivided(sketch, "k4-subdivision")
    size, is_added = len(sketch.edges), sketch.chance.random() < 0.8
    pieces = _pieces(sketch, _take_out(sketch, walks) if is_added else [sketch.old(), sketch.old()])
    walks = [(own, [len(sketch.edges) if e == size else e for e in edges]) for own, edges in walks]
    return pieces | walk_fields(walks)


def _skeleton(sketch, kind):
    """Its paths on the vertices 0, 1, ..., and its order."""
    chance = sketch.chance
    if kind == BOND:
        return [[0, 1]] * (2 if sketch.slips() else chance.randint(3, 4)), 2
    if kind == POLYGON:
        order = chance.choice([3, 3, 4, 6])
        return [[*range(order), 0]], order
    return _bg_paths(sketch, chance.choice([0, 1, 2, 6]), is_simple=True)


def _tree(sketch, first, count, virtual):
    """A block at the vertex `first`. The virtual edge i has the id ~i, for the time being."""
    chance, components, ends = sketch.chance, [], [(first, *sketch.new(1))]
    holder, links = {0: None}, []  # for each real edge, the kind of its component
    for index in range(count):
        is_firm = sketch.key[0] == "three-edge-connected" and chance.random() < 0.9
        loose = [edge for edge, kind in holder.items() if kind == POLYGON and is_firm]
        link = chance.choice(loose or list(holder))
        kinds = [k for k in range(3) if k == RIGID or k != holder[link] or sketch.slips()]
        kind = chance.choice([k for k in kinds if k != POLYGON or not is_firm or index < count - 3])
        paths, order = _skeleton(sketch, kind)
        if count == 1 and kind == BOND:
            paths = paths[chance.randrange(2) :]
        steps = [step for path in paths for step in pairwise(path)]
        glued = chance.randrange(len(steps))
        name = dict(zip(steps[glued], shuffled(ends[link], chance), strict=False))
        for vertex in sorted({*range(order)} - name.keys()):
            name[vertex] = sketch.old() if sketch.slips() else sketch.new(1)[0]
        ids = list(range(len(ends), len(ends) + len(steps) - 1))
        ends += [(name[u], name[v]) for u, v in steps[:glued] + steps[glued + 1 :]]
        holder |= dict.fromkeys([link, *ids], kind)
        if index:
            links.append(link)
            del holder[link]
        ids.insert(glued, link)
        walks = [([name[v] for v in path], [ids.pop(0) for _ in path[1:]]) for path in paths]
        components.append((kind, walks))
    final = {edge: len(sketch.edges) + k for k, edge in enumerate(holder)}
    final |= {edge: ~(len(virtual) + k) for k, edge in enumerate(shuffled(links, chance))}
    sketch.edges += [ends[edge] for edge in holder]
    virtual += [shuffled(ends[edge], chance) for edge in final if edge not in holder]
    return [(kind, [(v, [final[x] for x in e]) for v, e in own]) for kind, own in components]


def _ears_of(sketch, first, block):
    """Any open ear decomposition of the edges `block`, which starts at the vertex `first`."""
    chance, ears, old = sketch.chance, [], {first}
    arcs = [(edge, *sketch.edges[edge][::way]) for edge in block for way in (1, -1)]
    arcs = shuffled(arcs, chance)

    def extended(vertices, edges, seen):
        """A depth-first search for an old vertex other than the start."""
        for edge, u, v in arcs:
            if u == vertices[-1] and v not in seen:
                seen.add(v)
                longer = [*vertices, v], [*edges, edge]
                if v in old or not ears or (longer := extended(*longer, seen)):
                    return longer
        return None

    while arcs:
        start = next((u for _, u, _ in arcs if u in old), first)
        ear = extended([start], [], {start})
        if ear is None:  # a planted fault
            break
        ears.append(ear)
        old.update(ear[0])
        arcs = [arc for arc in arcs if arc[0] not in ear[1]]
    if len(ears) > 1 and chance.random() < 0.5:  # the first two make a cycle
        vertices, edges = ears[1] if ears[1][0][-1] == first else (w[::-1] for w in ears[1])
        ears[:2] = [([first, *vertices], ears[0][1] + edges)]
    return ears[:1] + some_reversed(ears[1:], chance)


def _components(sketch):
    chance, is_firm = sketch.chance, sketch.key[0] == "three-edge-connected"
    blocks, trees, virtual, cut_vertices = [], [], [], set()
    for _ in range(chance.choice([0, 1, 1, 1, 1, 2, 2, 4])):
        is_hung = sketch.order > 0 and chance.random() < (0.95 if is_firm else 0.7)
        first, size = sketch.old() if is_hung else sketch.new(1)[0], len(sketch.edges)
        cut_vertices |= {first} if is_hung else set()
        count = chance.randint(is_firm and not sketch.slips(), 1 + sketch.size // 4)
        trees.append(_tree(sketch, first, count, virtual))
        blocks.append(_ears_of(sketch, first, range(size, len(sketch.edges))))
    fields = component_fields([component for tree in trees for component in tree])
    fields["path_edges"] = [e if e >= 0 else len(sketch.edges) + ~e for e in fields["path_edges"]]
    return {
        **walk_fields([ear for ears in blocks for ear in ears]),
        "ear_counts": [*map(len, blocks)],
        "cut_vertices": sorted(cut_vertices),
        "bridges": [ears[0][1][0] for ears, tree in zip(blocks, trees, strict=True) if not tree],
        "virtual_tails": [u for u, _ in virtual],
        "virtual_heads": [v for _, v in virtual],
        "component_counts": [*map(len, trees)],
        **fields,
    }


INVENTORS = {
    "too-few-vertices": _few_vertices,
    "too-few-edges": _few_edges,
    "separator": _separator,
    "disconnection": partial(_edge_cut, None, 0),
    "bridge": partial(_edge_cut, "edge", 1),
    "two-edge-cut": partial(_edge_cut, "edges", 2),
    "open-ear-decomposition": partial(_ears, may_close=False),
    "ear-decomposition": partial(_ears, may_close=True),
    "barnette-gruenbaum-sequence": _bg_sequence,
    "construction-sequence": partial(_program, may_dangle=False),
    "generalized-construction-sequence": partial(_program, may_dangle=True),
    "exterior-boundary": _boundary,
    "chain-removals": _chain_removals,
    "rotation-system": _rotation,
    "pendant-pieces": _pendant_pieces,
    "theta4-subdivision": _theta4,
    "triconnected-components": _components,
    "no-two-edge-cut": _components,
    **{kind: partial(_subdivision, kind) for kind in SHAPES},
}

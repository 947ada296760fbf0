"""Small multigraphs, and plain models to compare with."""

import random

from hypothesis import strategies as st

from certify import Graph


@st.composite
def multigraphs(draw, most=12, directed=False, least=0):
    """Loops, parallel edges and isolated vertices included; often sparse, often nearly a cycle."""
    order = draw(st.integers(least, most))
    if order == 0:
        return Graph([], order=0, directed=directed)
    vertex = st.integers(0, order - 1)
    ring = draw(st.permutations(range(order)))[: draw(st.sampled_from([0, order // 2, order]))]
    edges = list(zip(ring, ring[1:] + ring[:1], strict=True))
    edges += draw(st.lists(st.tuples(vertex, vertex), max_size=2 * order))
    return Graph(draw(st.permutations(edges)), order=order, directed=directed)


def arcs_at(graph, v):
    """(edge, target, is an in-arc) for each arc at v, in the order of its list."""
    arcs = []
    for edge, (tail, head) in enumerate(zip(graph.tails, graph.heads, strict=True)):
        arcs += [(edge, head, False)] * int(tail == v) + [(edge, tail, True)] * int(head == v)
    return sorted(arcs, key=lambda arc: arc[2] and graph.directed)


def search_steps(graph, direction="any"):
    """(entering, vertex, parent, edge, depth) for each step of a recursive search of all."""
    barred = {"any": None, "forwards": True, "backwards": False}[direction]
    seen, steps = set(), []

    def visit(v, parent, edge, depth):
        seen.add(v)
        steps.append((True, v, parent, edge, depth))
        for step, target, inward in arcs_at(graph, v):
            if target not in seen and not (graph.directed and inward == barred):
                visit(target, v, step, depth + 1)
        steps.append((False, v, parent, edge, depth))

    for root in range(graph.order):
        if root not in seen:
            visit(root, -1, -1, 0)
    return steps


def nearly_outerplanar(seed, most=40):
    """Polygons with chords, glued at vertices; then a few edges dropped, doubled or added."""
    generator = random.Random(seed)
    order, edges = generator.randint(2, most), [(0, 1)]
    outer, hang, keep = [(0, 1), (1, 0)], generator.choice([0, 0, 0.15]), generator.random() ** 0.3
    for new in range(2, order):
        if generator.random() < hang:
            top = generator.randrange(new)
            outer += (top, new), (new, top)
            edges.append((top, new))
            continue
        u, v = outer.pop(generator.randrange(len(outer)))
        if (u, v) in edges and (v, u) not in outer and generator.random() > keep:
            edges.remove((u, v))
        outer += (u, new), (new, v)
        edges += (u, new), (new, v)
    edges += generator.choices(edges, k=generator.choice([0, 0, 5]))
    for _ in range(generator.choice([0, 0, 1, 2])):
        edges.append((generator.randrange(order), generator.randrange(order)))
    name = generator.sample(range(order), order)
    edges = [(name[u], name[v]) for u, v in generator.sample(edges, len(edges))]
    return Graph(edges, order=order, directed=generator.random() < 0.2)


any_graph = multigraphs() | multigraphs(directed=True) | st.integers(0).map(nearly_outerplanar)

"""Trees of components, glued with faults that no edit of one field can make."""

from itertools import count, pairwise

from hypothesis import event, given, settings
from hypothesis import strategies as st

import certify
from tests.checkers.corpus import accepts, with_witness
from tests.checkers.truth import is_true
from tests.helpers import document_of

# A kind and its paths, on the vertices 0, 1, ... The first edge joins 0 and 1.
SKELETONS = [
    (0, [[0, 1]] * 2),
    (0, [[0, 1]] * 3),
    (0, [[0, 1]] * 4),
    (1, [[0, 1, 2, 0]]),
    (1, [[0, 1, 2, 3, 0]]),
    (2, [[0, 1], [0, 2, 1], [0, 3, 1], [2, 3]]),
]


@st.composite
def glued(draw):
    """Each component hangs on any earlier edge, virtual or not, and may reuse old vertices."""
    fresh, ends, uses, components = count(2), [(0, 1)], [0], []
    for kind, shape in draw(st.lists(st.sampled_from(SKELETONS), min_size=1, max_size=4)):
        link = draw(st.integers(0, len(ends) - 1))
        names = list(ends[link])
        while len(names) <= max(map(max, shape)):
            reuse = draw(st.integers(0, 7)) == 7
            names.append(draw(st.sampled_from(ends))[1] if reuse else next(fresh))
        paths = [[names[v] for v in path] for path in shape]
        steps = [step for path in paths for step in pairwise(path)][1:]
        components.append((kind, paths, [link, *range(len(ends), len(ends) + len(steps))]))
        uses[link] += 1
        uses += [1] * len(steps)
        ends += steps
    return _document(next(fresh), ends, uses, components)


def _document(order, ends, uses, components):
    real = [edge for edge, used in enumerate(uses) if used == 1]
    virtual = [edge for edge, used in enumerate(uses) if used > 1]
    blocks = document_of(certify.blocks(certify.Graph([ends[e] for e in real], order)))
    paths = [path for _, own, _ in components for path in own]
    return with_witness(
        blocks | {"problem": "triconnected-components"},
        kind="triconnected-components",
        component_counts=[len(components)],
        kinds=[kind for kind, _, _ in components],
        virtual_tails=[ends[edge][0] for edge in virtual],
        virtual_heads=[ends[edge][1] for edge in virtual],
        path_counts=[len(own) for _, own, _ in components],
        path_lengths=[len(path) - 1 for path in paths],
        path_vertices=[vertex for path in paths for vertex in path],
        path_edges=[(real + virtual).index(edge) for *_, ids in components for edge in ids],
    )


@settings(max_examples=4 * settings().max_examples)
@given(glued())
def test_only_the_true_decomposition_is_accepted(document):
    event("accepted" if accepts(document) else "rejected")
    assert not accepts(document) or is_true(document)

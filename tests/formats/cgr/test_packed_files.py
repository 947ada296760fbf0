"""The packed file: what goes in comes out, and anything else is refused with the cause."""

import io
import pickle
import zlib
from pathlib import Path
from unittest import mock

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from certify import Graph, InputError
from certify.formats.cgr import arc_placing
from certify.formats.cgr.mapping import graph_in
from certify.formats.cgr.packing import write_cgr
from certify.formats.cgr.sections import HEADER_BYTES, Layout
from tests.small_graphs import multigraphs

SAMPLE = Graph(
    [("a", "b"), ("b", "é"), ("é", "a"), ("a", "b"), ("é", "é"), ("é", (1, "x"))],
    directed=True,
    weights=[1.5, 2, 3, 4, 5, -6],
)
VARIETY = [
    SAMPLE,
    Graph(),
    Graph([], order=3),
    Graph([(5, -7), (2**62, 5), (5, -7)], weights=[2**63 - 1, 0, -1]),
    Graph(nx.Graph([(3, 1), (1, 2)])),
    Graph([(2**63, "line\nend"), (0.5, 'quo"te')]),
]


def packed(graph, folder):
    write_cgr(graph, folder / "graph.cgr")
    return (folder / "graph.cgr").read_bytes()


def resealed(data):
    """The same bytes with both checksums made right."""
    header = data[:56] + zlib.crc32(data[HEADER_BYTES:]).to_bytes(4, "little")
    return bytes(header + zlib.crc32(header).to_bytes(4, "little") + data[HEADER_BYTES:])


@pytest.mark.parametrize("graph", VARIETY)
def test_a_packed_graph_is_the_same_graph(graph, tmp_path):
    data = packed(graph, tmp_path)
    mapped = certify.read_graph(tmp_path / "graph.cgr")
    assert mapped == graph == pickle.loads(pickle.dumps(mapped))
    assert not mapped.tails.flags.owndata and not mapped.tails.flags.writeable
    assert packed(mapped, tmp_path) == data
    assert certify.blocks(mapped).verify(graph).certificate == certify.blocks(graph).certificate
    if graph.order > 1:
        s, t = graph.labels[-1], graph.labels[0]
        assert certify.st_numbering(mapped, s, t) == certify.st_numbering(graph, s, t)
        with pytest.raises(InputError, match="no vertex"):
            certify.st_numbering(mapped, s, 99)


@pytest.mark.parametrize("graph", [*VARIETY, Graph([(f"v{i}", f"v{i + 1}") for i in range(9000)])])
def test_the_streamed_document_is_the_ordinary_one(graph, tmp_path):
    result, stream = certify.blocks(graph_in(packed(graph, tmp_path))), io.BytesIO()
    result._write(stream)
    assert stream.getvalue() == result.to_json() == certify.blocks(graph).to_json()


@given(graph=multigraphs() | multigraphs(directed=True))
def test_any_multigraph_survives(graph, tmp_path_factory):
    with mock.patch.object(arc_placing, "WINDOW", 5):
        assert graph_in(packed(graph, tmp_path_factory.getbasetemp())) == graph


def test_a_file_of_version_1_stays_readable(tmp_path):
    sample = Path(__file__).with_name("version1.cgr")
    assert certify.read_graph(sample) == SAMPLE
    assert packed(SAMPLE, tmp_path) == sample.read_bytes()


def test_every_truncation_and_every_flipped_bit_is_refused(tmp_path):
    data = packed(SAMPLE, tmp_path)
    for length in range(1, len(data)):
        with pytest.raises(InputError, match="truncated"):
            graph_in(data[:length])
    for bit in range(8 * len(data)):
        flipped = bytearray(data)
        flipped[bit // 8] ^= 1 << bit % 8
        with pytest.raises(InputError, match="checksum" if bit >= 64 else "not a packed graph"):
            graph_in(bytes(flipped))
    with pytest.raises(InputError, match="bytes, but"):
        graph_in(data + b"\0")


@given(
    graph=multigraphs(6, least=1) | multigraphs(6, directed=True, least=1),
    value=st.integers(-1, 12) | st.sampled_from([2**31 - 1, -(2**31)]),
    data=st.data(),
)
def test_a_changed_number_is_refused_under_a_right_checksum(graph, value, data, tmp_path_factory):
    content = bytearray(packed(graph, tmp_path_factory.getbasetemp()))
    arrays = Layout.read(bytes(content[:HEADER_BYTES]))[0].arrays(content)
    array = arrays[data.draw(st.sampled_from([name for name in arrays if len(arrays[name])]))]
    index = data.draw(st.integers(0, len(array) - 1))
    array[index] = value if value != array[index] else 13
    with pytest.raises(InputError, match="damaged"):
        graph_in(resealed(content))


@pytest.mark.parametrize(
    ("offset", "value", "cause"),
    [
        (8, b"\2", "version 2"),
        (12, b"\2", "does not define"),
        (13, b"\3", "does not define"),
        (14, b"\0", "does not define"),
        (15, b"\1", "does not define"),
        (40, b"\1", "does not define"),
        (16, (10**9).to_bytes(8, "little"), "--max-order"),
        (16, b"\xff" * 8, "hard limit"),
        (24, b"\xff" * 8, "edges are more"),
        (32, b"\xff" * 8, "truncated"),
    ],
)
def test_a_hostile_header_is_refused(offset, value, cause, tmp_path):
    data = bytearray(packed(SAMPLE, tmp_path))
    data[offset : offset + len(value)] = value
    with pytest.raises(InputError, match=cause):
        graph_in(resealed(data))


@pytest.mark.parametrize("text", [b"{} \n", b'"a\n\n', b'"\xff"\n', b"1,2\n"])
def test_a_hostile_label_never_reaches_a_document(text, tmp_path):
    data = resealed(packed(SAMPLE, tmp_path).replace(b'"a"\n', text))
    with pytest.raises(InputError, match="label"):
        certify.blocks(graph_in(data))._write(io.BytesIO())


def test_what_is_not_a_file_is_refused(tmp_path):
    (tmp_path / "empty.cgr").touch()
    for name, error, cause in [
        ("empty.cgr", InputError, "not a packed"),
        ("absent", FileNotFoundError, "No such"),
        (".", IsADirectoryError, "directory"),
    ]:
        with pytest.raises(error, match=cause):
            certify.read_graph(tmp_path / name, "cgr")
    with pytest.raises(InputError, match="same text"):
        write_cgr(Graph([(np.inf, "inf")]), tmp_path / "graph.cgr")
    assert [path.name for path in tmp_path.iterdir()] == ["empty.cgr"]

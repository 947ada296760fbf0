"""In both modes, the answers are those of the ordinary functions and the certificates verify."""

import json

import networkx as nx
import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import certify
import checkers
from benchmarks import families
from certify import Graph, InputError, succinct
from certify.bits import depth_first
from certify.formats.cgr.packing import write_cgr
from tests.small_graphs import any_graph, multigraphs, nearly_outerplanar, search_steps

RECOGNIZERS = ["biconnected", "two_edge_connected", "outerplanar", "maximal_outerplanar"]
in_each_mode = settings(max_examples=settings().max_examples // 2)


def flat(chunks):
    return [value for chunk in chunks for value in chunk.tolist()]


def groups(rows):
    found = {}
    for number, edge in flat(rows):
        assert number in (len(found) - 1, len(found))
        found.setdefault(number, []).append(edge)
    return list(found.values())


def sets(runs):
    return sorted(map(sorted, runs))


@in_each_mode
@given(graph=any_graph)
@example(graph=Graph([(0, 1)]))
@example(graph=Graph([(0, 1), (1, 0)]))
@example(graph=Graph([(0, 0)]))
def test_recognizers(graph, mode):
    for name in RECOGNIZERS:
        result = getattr(succinct, name)(graph, **mode).verify()
        assert result.answer == getattr(certify, name)(graph).answer


@in_each_mode
@given(graph=any_graph)
def test_decompositions(graph, mode):
    expected = certify.blocks(graph).certificate
    found = succinct.blocks(graph, **mode).verify().certificate
    chains = succinct.chain_decomposition(graph, **mode).verify().certificate
    assert sets(found.block_edge_ids) == sets(expected.block_edge_ids)
    assert sets(groups(succinct.block_edges(graph, **mode))) == sets(expected.block_edge_ids)
    assert groups(succinct.chain_edges(graph, **mode)) == list(map(list, chains.path_edge_ids))
    assert sorted(flat(succinct.cut_vertices(graph, **mode))) == list(expected.cut_vertices)
    assert sorted(flat(succinct.bridges(graph, **mode))) == list(expected.bridge_ids)


@in_each_mode
@given(graph=any_graph)
def test_batches_find_the_very_chains_of_schmidt(graph, mode):
    graph = Graph(graph, directed=False).simple()  # parallel edges may be met in another order
    ours, plain = (sets(groups(succinct.chain_edges(graph, **how))) for how in (mode, {}))
    assert ours == plain


@in_each_mode
@given(graph=any_graph, data=st.data())
def test_st_numbering(graph, data, mode):
    if graph.order >= 2:
        s, t = data.draw(st.permutations(range(graph.order)))[:2]
        result = succinct.st_numbering(graph, s, t, **mode).verify()
        assert result.answer == certify.st_numbering(graph, s, t).answer
        if result:
            assert tuple(flat(succinct.st_order(graph, s, t, **mode))) == result.certificate.order
        else:
            with pytest.raises(InputError, match="no st-numbering"):
                succinct.st_order(graph, s, t, **mode)


@in_each_mode
@given(graph=any_graph)
def test_the_block_of_each_edge(graph, mode):
    index, expected = succinct.BlockIndex(graph, **mode), certify.blocks(graph).certificate
    for edges, vertices in zip(expected.block_edge_ids, expected.blocks, strict=True):
        for edge in {edges[0], edges[-1]}:
            assert sorted(flat(index.edges(edge))) == sorted(edges)
            assert flat(index.vertices(edge)) == sorted(vertices)


@in_each_mode
@given(graph=any_graph)
def test_the_sparse_subgraph_keeps_the_blocks(graph, mode):
    kept = flat(succinct.sparse_biconnected_subgraph(graph, **mode))
    assert len(set(kept)) == len(kept) <= max(2 * graph.order - 3, 0)
    part = Graph(np.column_stack([graph.tails, graph.heads])[kept], order=graph.order)
    ours, theirs = (certify.blocks(each).certificate.blocks for each in (part, graph))
    assert sets(ours) == sets(theirs)


@in_each_mode
@given(graph=multigraphs(20) | multigraphs(20, directed=True))
def test_depth_first_order(graph, mode):
    expected = [step[1] for step in search_steps(graph, "forwards") if step[0]]
    assert flat(succinct.depth_first_order(graph, **mode)) == expected
    for source in range(graph.order)[-1:]:
        reached = flat(succinct.depth_first_order(graph, source, **mode))
        assert reached[0] == source
        assert sorted(reached[1:]) == sorted(nx.descendants(graph.to_networkx(), source))


def test_every_graph_of_up_to_seven_vertices(monkeypatch):
    monkeypatch.setattr(depth_first, "batch_size", lambda order: 1)
    for graph in map(Graph, nx.graph_atlas_g()):
        assert succinct.outerplanar(graph).verify().answer == certify.outerplanar(graph).answer


@pytest.mark.parametrize("batch", [1, 12, 10_000])
def test_removal_in_rounds_and_with_artificial_edges(batch, monkeypatch):
    monkeypatch.setattr(depth_first, "batch_size", lambda order: batch)
    answers = set()
    for seed in range(150):
        graph = nearly_outerplanar(seed, 300)
        result = succinct.outerplanar(graph).verify()
        answers.add(result.answer)
        if result:
            boundary = json.loads(result.to_json())
            boundary["witness"] = {
                "kind": "exterior-boundary",
                "cycle": [*result.certificate.cycle],
            }
            checkers.check(boundary)
    assert answers == {True, False}


@pytest.mark.parametrize("linear_bits", [False, True])
@pytest.mark.parametrize(
    "family",
    [
        families.random_biconnected,
        families.maximal_outerplanar,
        families.block_chain,
        families.cycle,
        families.fan,
    ],
)
def test_larger_mapped_graphs_with_the_real_batch_size(family, linear_bits, tmp_path):
    write_cgr(Graph(families.shuffled(family(10_000))), tmp_path / "graph.cgr")
    graph, output = certify.read_graph(tmp_path / "graph.cgr"), tmp_path / "proof.json"
    for name, *arguments in [["biconnected"], ["outerplanar"], ["blocks"], ["st_numbering", 0, 1]]:
        result = getattr(succinct, name)(graph, *arguments, output=output, linear_bits=linear_bits)
        assert result.answer == getattr(certify, name)(graph, *arguments).answer
        assert certify.load(output).verify() == result
    assert sorted(path.name for path in tmp_path.iterdir()) == ["graph.cgr", "proof.json"]


def test_a_block_query_does_not_read_the_blocks_that_hang_from_it():
    """Reading them would make these queries take 10^9 steps."""
    spokes = np.column_stack([np.full(1_000_000, 1), np.arange(2, 1_000_002)])
    index = succinct.BlockIndex(np.concatenate([[[0, 1]], spokes]))
    assert all(flat(index.edges(0)) == [0] for _ in range(1000))


def test_vertices_come_as_labels():
    assert flat(succinct.cut_vertices([("a", (1, 2)), ((1, 2), "c")])) == [(1, 2)]
    assert flat(succinct.cut_vertices([(10, 2**40), (2**40, -3)])) == [2**40]


def test_bad_arguments_are_refused_at_the_call(tmp_path):
    graph = Graph([(0, 1), (1, 1)])
    for call, cause in [
        (lambda: succinct.depth_first_order(graph, 7), "no vertex 7"),
        (lambda: succinct.st_numbering(graph, 0, 0), "must differ"),
        (lambda: succinct.BlockIndex(graph).edges(1), "loop"),
        (lambda: succinct.BlockIndex(graph).edges(-1), "no edge"),
        (lambda: succinct.cut_vertices("graph.cgr"), "read_graph"),
        (lambda: succinct.blocks(graph, output=tmp_path / "no" / "proof.json"), "folder"),
    ]:
        with pytest.raises(InputError, match=cause):
            call()

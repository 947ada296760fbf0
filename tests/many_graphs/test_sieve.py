import random

import networkx as nx
import pytest

import certify
import checkers
from certify.cli.filter import QUESTIONS
from certify.many_graphs.sieve import sift
from certify.many_graphs.sieve.feed import Chunk, chunks
from certify.many_graphs.sieve.sift import Sieve
from certify.result.problems import PROBLEMS


def multigraphs(count):
    rng = random.Random(6)
    for _ in range(count):
        graph = nx.empty_graph(order := rng.randint(1, 12), nx.MultiGraph)
        for _ in range(rng.randint(0, 3 * order)):
            u = rng.randrange(order)
            graph.add_edge(u, (u + rng.randint(0, rng.choice([1, 2, 5]))) % order)
        yield graph


@pytest.fixture(scope="module")
def samples():
    """All graphs on up to 7 vertices, and multigraphs with loops; shuffled, each with its line."""
    pairs = [(graph, nx.to_graph6_bytes(graph, header=False)) for graph in nx.graph_atlas_g()]
    pairs += [(graph, nx.to_sparse6_bytes(graph, header=False)) for graph in multigraphs(1500)]
    random.Random(1).shuffle(pairs)
    return [(certify.Graph(graph), line) for graph, line in pairs]


def sifted(problem, data, *, wanted=True, verify=False, max_order=10**6):
    return Sieve(problem, wanted, verify, max_order).sift(Chunk(1, data))


@pytest.mark.parametrize("problem", QUESTIONS)
def test_a_chunk_agrees_with_the_function_for_one_graph(problem, samples):
    data = b"".join(line for _, line in samples)
    answers = [(PROBLEMS[problem].function(graph).answer, line) for graph, line in samples]
    for wanted in True, False:
        expected = b"".join(line for answer, line in answers if answer == wanted)
        assert expected
        assert sifted(problem, data, wanted=wanted).text == expected


@pytest.mark.parametrize("problem", QUESTIONS)
def test_every_question_sends_both_answers_through_the_checker(problem, samples, monkeypatch):
    checked, check = [], checkers.check
    monkeypatch.setattr(checkers, "check", lambda d, **k: checked.append(d) or check(d, **k))
    data = b"".join(line for _, line in samples[:150])
    outcome = sifted(problem, data, verify=True)
    assert (outcome.error, outcome.graphs, len(checked)) == (None, 150, 150)
    assert outcome.kept == sum(document["answer"] for document in checked)
    assert outcome == sifted(problem, data)


def test_a_rejected_certificate_stops_the_chunk_at_its_line(monkeypatch):
    def lie(graph):
        return certify.Result("biconnected", True, certify.biconnected(graph).certificate)

    monkeypatch.setitem(PROBLEMS, "lie", PROBLEMS["biconnected"]._replace(function=lie))
    outcome = sifted("lie", b"Bw\n\nBg\nBw\n", verify=True)
    assert (outcome.text, type(outcome.error)) == (b"Bw\n", checkers.Rejected)
    assert str(outcome.error).startswith("line 3: ")


def test_graphs_too_large_to_decode_together_are_taken_alone(samples, monkeypatch):
    data = b"".join(line for _, line in samples[:200])
    expected = sifted("outerplanar", data)
    monkeypatch.setattr(sift, "SHARED_ORDER", 6)
    assert sifted("outerplanar", data) == expected


def test_a_graph_over_the_limit_is_refused_at_its_line():
    outcome = sifted("outerplanar", b"Bw\r\nC~\r\n", max_order=3)
    assert outcome.text == b"Bw\n"
    assert "line 2: 4 vertices are more than the limit of 3" in str(outcome.error)


def test_chunks_keep_every_byte_and_count_the_lines():
    blocks = [b"Bw\n" * count for count in (1, 500, 2, 3, 70)]
    found = list(filter(None, chunks(blocks, 100)))
    assert b"".join(chunk.data for chunk in found) == b"".join(blocks)
    assert max(len(chunk.data) for chunk in found) < 200
    assert found[-1].first_line + found[-1].data.count(b"\n") == 577


@pytest.mark.parametrize("data", [b"\n", b"?\n", b"@\n", b"?\n@\n?\n", b":@N\n"])
def test_a_chunk_with_next_to_nothing_in_it(data):
    for problem in QUESTIONS:
        outcome = sifted(problem, data)
        assert (outcome, outcome.error) == (sifted(problem, data, verify=True), None)

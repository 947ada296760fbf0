"""Each compiled structure against a plain Python model."""

import random
import signal
import threading
import time
from itertools import accumulate

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from certify import Graph
from certify.bits.adjacency import adjacency_of
from certify.bits.containers import BitVector, ChoiceDictionary, DegreeFields, FixedFields
from certify.bits.depth_first import ParentSearch, RestoringSearch
from certify.bits.kernel_thread import breathe, chunks_of
from certify.bits.output import CHUNK, Output
from certify.bits.ragged_dictionary import RaggedDictionary
from tests.small_graphs import arcs_at, multigraphs, search_steps


@pytest.mark.parametrize("length", [1, 63, 64, 65, 511, 512, 513, 3000])
def test_bit_vector(length):
    generator, bits, model = random.Random(length), BitVector(length), [False] * length
    for _ in range(3 * length):
        index, value = generator.randrange(length), generator.random() < 0.6
        (bits.set if value else bits.clear)(index)
        model[index] = value
    bits.count_ranks()
    assert [bits.get(i) for i in range(length)] == model
    assert [bits.rank(i) for i in range(length + 1)] == list(accumulate(model, initial=0))
    bits.clear_all()
    assert not any(bits.get(i) for i in range(length))


@pytest.mark.parametrize("width", [1, 2, 3, 7, 31, 33, 63])
def test_fixed_fields(width):
    generator, fields, model = random.Random(width), FixedFields(200, width), [0] * 200
    for _ in range(1000):
        index = generator.randrange(200)
        model[index] = generator.getrandbits(width)
        fields.set(index, model[index])
    assert [fields.get(i) for i in range(200)] == model
    with pytest.raises(OverflowError):
        fields.set(0, 2**width)


@given(st.lists(st.integers(0, 5) | st.integers(0, 3000), max_size=80), st.integers(0, 99))
def test_degree_fields_hold_any_number_up_to_the_degree(degrees, seed):
    generator = random.Random(seed)
    fields = DegreeFields(np.array(list(accumulate(degrees, initial=0)), np.int64))
    for model in (degrees, [generator.randint(0, degree) for degree in degrees]):
        for v in generator.sample(range(len(degrees)), len(degrees)):
            fields.set(v, model[v])
        assert [fields.get(v) for v in range(len(degrees))] == model
    if degrees:
        with pytest.raises(OverflowError):
            fields.set(0, degrees[0] + 1)


@pytest.mark.parametrize("universe", [1, 63, 64, 65, 4095, 4096, 4097, 262_144, 300_000])
def test_choice_dictionary(universe):
    generator, chosen, model = random.Random(universe), ChoiceDictionary(universe), set()
    items = [0, universe - 1, *(generator.randrange(universe) for _ in range(30))]
    for _ in range(2000):
        item, action = generator.choice(items), generator.choice(["add", "add", "discard", "pop"])
        if action == "pop":
            assert chosen.pop() == min(model, default=-1)
            model.discard(min(model, default=-1))
        else:
            getattr(chosen, action)(item)
            getattr(model, action)(item)
        assert (chosen.contains(item), chosen.count) == (item in model, len(model))
        assert chosen.next_from(item + 1) == min((x for x in model if x > item), default=-1)
    chosen.clear_all()
    assert chosen.pop() == -1


@given(multigraphs() | multigraphs(directed=True))
def test_adjacency(graph):
    assert len(adjacency_of(graph).edges) == len(adjacency_of(graph).cross) == 0
    arcs = adjacency_of(graph, edges=True, cross=True)
    for v in range(graph.order):
        own = range(arcs.offsets[v], arcs.offsets[v + 1])
        model = arcs_at(graph, v)
        assert [(arcs.edges[a], arcs.targets[a]) for a in own] == [arc[:2] for arc in model]
        if graph.directed:
            assert [a >= arcs.in_start[v] for a in own] == [arc[2] for arc in model]
        for arc in own:
            twin = arcs.twin(arc)
            assert twin != arc
            assert (arcs.targets[twin], arcs.edges[twin]) == (v, arcs.edges[arc])


def steps_of(search):
    search.begin()
    while search.step():
        edge = search.arcs.edges[search.arc] if search.arc >= 0 else -1
        yield search.entering, search.vertex, search.parent, edge, search.depth


@given(
    multigraphs(60) | multigraphs(60, directed=True),
    st.sampled_from(["any", "forwards", "backwards"]),
    st.integers(1, 4),
)
def test_both_searches_take_the_steps_of_a_recursive_one(graph, direction, batch):
    arcs, expected = adjacency_of(graph, edges=True, cross=True), search_steps(graph, direction)
    assert list(steps_of(ParentSearch(arcs, direction))) == expected
    restoring = RestoringSearch(arcs, batch, direction)
    assert list(steps_of(restoring)) == expected
    assert bool(restoring.restorations) == any(step[4] > batch for step in expected)


def test_restorations_are_few():
    path = Graph([(v, v + 1) for v in range(2999)])
    search = RestoringSearch(adjacency_of(path, edges=True), 100)
    assert len(list(steps_of(search))) == 6000
    assert 29 <= search.restorations <= 30 + 15


def count_to(stop):
    def kernel(output):
        for value in range(stop):
            output.put(value)

    return kernel


@pytest.mark.parametrize("stop", [0, 1, CHUNK, CHUNK + 1, 5 * CHUNK])
def test_output_feeds_an_array_or_an_iterator(stop):
    output = Output()
    count_to(stop)(output)
    assert output.array().tolist() == list(range(output.count())) == list(range(stop))
    chunks = list(chunks_of(count_to(stop)))
    assert [value for chunk in chunks for value in chunk] == list(range(stop))
    assert all(0 < len(chunk) <= CHUNK for chunk in chunks)


def test_closing_an_iterator_stops_its_kernel():
    before = set(threading.enumerate())
    chunks = chunks_of(count_to(2**31 - 1))
    next(chunks)
    (worker,) = set(threading.enumerate()) - before
    chunks.close()
    worker.join(10)
    assert not worker.is_alive()


def test_an_interrupted_reader_stops_a_kernel_that_writes_nothing():
    workers = []

    def kernel(output):
        workers.append(threading.current_thread())
        time.sleep(0.1)  # until the reader waits
        signal.pthread_kill(threading.main_thread().ident, signal.SIGUSR1)
        while True:
            breathe()

    earlier = signal.signal(signal.SIGUSR1, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        next(chunks_of(kernel))
    signal.signal(signal.SIGUSR1, earlier)
    workers[0].join(10)
    assert not workers[0].is_alive()


def test_an_error_in_a_kernel_reaches_the_reader():
    with pytest.raises(ZeroDivisionError):
        list(chunks_of(lambda output: 1 // 0))


@pytest.mark.parametrize("universe", [1, 64, 65, 300])
def test_ragged_dictionary(universe):
    generator, ragged, model = random.Random(universe), RaggedDictionary(universe, 50), {}
    for _ in range(5000):
        key = generator.randrange(universe)
        if generator.random() < 0.6 and (len(model) < 50 or key in model):
            model[key] = generator.getrandbits(63)
            ragged.put(key, model[key])
        else:
            ragged.delete(key)
            model.pop(key, None)
        other = generator.choice([key, *model])
        assert ragged.get(other) == model.get(other, -1)
    assert [ragged.get(k) for k in range(universe)] == [model.get(k, -1) for k in range(universe)]

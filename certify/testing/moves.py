"""Ways to make of a proof another that is nearly valid. They know only the declared types."""

from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from certify.testing.claims import Members, Origins, Proof, Question, Types, carried
from certify.testing.subject import Subject


class Forger:
    """Each move is random, and may borrow from the `honest` proofs."""

    def __init__(self, subject: Subject, honest: Sequence[Proof]) -> None:
        self.subject, self.honest = subject, honest
        self.chance = Random(repr(honest))  # so a seed for Hypothesis fixes the forgeries too
        self._moves = [self.edit_graph, self.edit_witness] * 3
        self._moves += [self.transplant, self.claim_otherwise]
        self._moves += [self.edit_parameters] * 2 * bool(subject.types)

    def forge(self, proof: Proof) -> Proof:
        if self.chance.random() < 0.2:
            return self.invent(proof.question)
        for _ in range(self.chance.choice([1, 1, 1, 2, 2, 3])):
            proof = self.chance.choice(self._moves)(proof)
        return proof

    def invent(self, question: Question) -> Proof:
        """A small witness of any kind."""
        (answer, kind), types = self.chance.choice(list(self.subject.kinds(question).items()))
        fields = {key: self._invented(declared, question) for key, declared in types.items()}
        return Proof(question, answer, kind, fields)

    def claim_otherwise(self, proof: Proof) -> Proof:
        """Any answer and kind, with as much of the witness as fits it."""
        other = self.invent(proof.question)
        old, new = self.subject.fields(proof), self.subject.fields(other)
        fields = dict(other.fields)
        for key, declared in new.items():
            alike = [name for name, its in old.items() if its.holds == declared.holds]
            if alike:
                fields[key] = proof.fields[key if key in alike else self.chance.choice(alike)]
        return other._replace(fields=fields)

    def transplant(self, proof: Proof) -> Proof:
        """The witness, for the graph of another example, and perhaps for its parameters."""
        order = proof.question.order
        some = (each.question for each in self.chance.choices(self.honest, k=4))
        other = min(some, key=lambda question: abs(question.order - order))
        moved = on_graph(self.subject, proof, other.edges, range(other.order))
        if other.parameters.keys() == proof.question.parameters.keys() and self._coin():
            return moved._replace(question=other)
        return moved

    def edit_graph(self, proof: Proof) -> Proof:
        """One edge or vertex more or less, an edge moved or turned, or the other direction."""
        subject, chance, question = self.subject, self.chance, proof.question
        order, edges = question.order, question.edges
        move = chance.choice(["add"] * 4 + ["drop", "move"] * 2 + ["turn", "vertex", "direction"])
        if move == "direction":
            return proof._replace(question=question._replace(directed=not question.directed))
        if move == "vertex" and order and self._coin():
            return without_vertex(subject, proof, chance.randrange(order))
        if move == "vertex" or not order:
            return on_graph(subject, proof, edges, [*range(order), None])
        if move == "add" or not edges:
            return self._with_another_edge(proof)
        at = chance.randrange(len(edges))
        if move == "drop":
            return without_edge(subject, proof, at)
        (u, v), w = edges[at], chance.randrange(order)
        ends = (v, u) if move == "turn" else chance.choice([(u, w), (w, v)])
        return proof._replace(question=question._replace(edges=_put(edges, at, ends)))

    def _with_another_edge(self, proof: Proof) -> Proof:
        """First or last, where a loop that is off by one would miss it."""
        order, edges, _, _ = proof.question
        at = self.chance.choice([0, len(edges)])
        ends = self.chance.randrange(order), self.chance.randrange(order)
        ids = [*range(at), None, *range(at, len(edges))]
        proof = on_graph(self.subject, proof, [*edges[:at], ends, *edges[at:]], range(order), ids)
        question, parameters = proof.question, dict(proof.question.parameters)
        for key, value in question.parameters.items():
            declared = self.subject.types[key]
            if declared.per and declared.per(parameters) == "edge":
                parameters[key] = _put(value, at, self._entry(declared, question, value))
        return proof._replace(question=question._replace(parameters=parameters))

    def edit_witness(self, proof: Proof) -> Proof:
        types = self.subject.fields(proof)
        return proof._replace(fields=self._edit_one(proof.fields, types, proof.question))

    def edit_parameters(self, proof: Proof) -> Proof:
        question = proof.question
        edited = self._edit_one(question.parameters, self.subject.types, question)
        return proof._replace(question=question._replace(parameters=edited))

    def _edit_one(self, members: Members, types: Types, question: Question) -> Members:
        if not members:
            return members
        key = self.chance.choice(list(members))
        declared, value = types[key], members[key]
        if declared.holds == "text":
            said = (each.question.parameters | each.fields for each in self.honest)
            texts = [its[key] for its in said if isinstance(its.get(key), str)]
            value = self.chance.choice([value[:-1], self.chance.choice(texts or ["a"])])
        elif declared.holds == "sets":
            some = range(question.order)
            value = [[name, [v for v in some if self._coin()]] for name, _ in value]
        elif isinstance(value, list):
            value = self._edited_list(declared, question, value)
        else:
            value = self._entry(declared, question, [value])
        return members | {key: value}

    def _edited_list(self, declared: Any, question: Question, values: list[Any]) -> list[Any]:
        chance = self.chance
        moves = ["change", "change", "swap", "shift", "reverse", "anew"]
        move = chance.choice(moves if declared.per else [*moves, "insert", "drop", "drop", "cut"])
        if move == "anew" or not values:
            return list(self._invented(declared, question))
        i, j = chance.randrange(len(values)), chance.randrange(len(values))
        entry = self._entry(declared, question, [values[i], values[chance.choice([i, j])]])
        shifted = _put(values, i, values[i] + 1)
        return {
            "change": _put(values, i, entry),
            "swap": _put(_put(values, i, values[j]), j, values[i]),
            "shift": _put(shifted, j, shifted[j] - 1),  # keeps the sum
            "reverse": values[::-1],
            "insert": chance.choice([[*values[:i], entry, *values[i:]], [*values, entry]]),
            "drop": _without(values, i),
            "cut": values[:i],
        }[move]

    def _invented(self, declared: Any, question: Question) -> Any:
        if declared.holds == "text":
            return self.chance.choice(["", "a"])
        is_added = self.subject.problem.rules is not None  # a field of ours lists its one vertex
        if declared.holds == "integer" or (declared.holds == "vertex" and is_added):
            return self._entry(declared, question, [])
        short = self.chance.choice([0, 1, 2, 2, 3, 3, 4, question.order])
        count = question.count(declared) if declared.per else short
        if self.chance.random() < 0.25:
            return [self._entry(declared, question, [])] * count
        if declared.holds == "vertices" and count <= question.order and self._coin():
            return self.chance.sample(range(question.order), count)
        return [self._entry(declared, question, []) for _ in range(count)]

    def _entry(self, declared: Any, question: Question, near: Sequence[Any]) -> Any:
        """Any vertex or edge; or a number that is small, or much like one of `near`."""
        chance = self.chance
        if declared.holds in ("vertex", "vertices", "edges"):
            count = len(question.edges) if declared.holds == "edges" else question.order
            return chance.randrange(count or 1)
        number = chance.choice([0, 0, 1, -1, chance.randint(-3, question.order + 2)])
        if near and chance.random() < 0.7:
            x = chance.choice(near)
            halves = [x + 0.5, x - 0.5] if declared.holds in ("numbers", "capacities") else []
            number = chance.choice([x + 1, x - 1, x + 1, x - 1, x + 2, x - 2, x, -x, *halves])
        return abs(number) if declared.holds == "naturals" else number

    def _coin(self) -> bool:
        return self.chance.random() < 0.5


def smaller(subject: Subject, proof: Proof) -> Iterator[Proof]:
    """With a vertex, an edge or an entry less, or with a simpler number."""
    question = proof.question
    yield from (without_vertex(subject, proof, vertex) for vertex in range(question.order))
    yield from (without_edge(subject, proof, edge) for edge in range(len(question.edges)))
    yield proof._replace(question=question._replace(directed=False))
    for key, value in proof.fields.items():
        yield from (proof._replace(fields=proof.fields | {key: x}) for x in _simpler(value))
    for key, value in question.parameters.items():
        for x in _simpler(value):
            yield proof._replace(
                question=question._replace(parameters=question.parameters | {key: x})
            )


def _simpler(value: Any) -> Iterator[Any]:
    if isinstance(value, list):
        for at, entry in enumerate(value):
            yield _without(value, at)
            yield from (_put(value, at, x) for x in _simpler(entry))
    elif not isinstance(value, str):
        yield from (0, 1, -1, int(value) // 2)


def on_graph(
    subject: Subject,
    proof: Proof,
    edges: list[tuple[int, int]],
    vertices: Origins,
    ids: Origins | None = None,
) -> Proof:
    """The proof on another graph. Without `ids`, each edge stands for the one with its number."""
    ids = range(len(edges)) if ids is None else ids
    parameters = proof.question.parameters
    moved = carried(parameters, subject.types, parameters, vertices, ids)
    fields = carried(proof.fields, subject.fields(proof), parameters, vertices, ids)
    question = Question(len(vertices), edges, proof.question.directed, moved)
    return Proof(question, proof.answer, proof.kind, fields)


def without_vertex(subject: Subject, proof: Proof, gone: int) -> Proof:
    order, edges, _, _ = proof.question
    ids = [edge for edge, ends in enumerate(edges) if gone not in ends]
    kept = [(u - (u > gone), v - (v > gone)) for u, v in map(edges.__getitem__, ids)]
    return on_graph(subject, proof, kept, _without(range(order), gone), ids)


def without_edge(subject: Subject, proof: Proof, gone: int) -> Proof:
    order, edges, _, _ = proof.question
    ids = _without(range(len(edges)), gone)
    return on_graph(subject, proof, _without(edges, gone), range(order), ids)


def _put(values: Sequence[Any], at: int, entry: Any) -> list[Any]:
    return [*values[:at], entry, *values[at + 1 :]]


def _without(values: Sequence[Any], at: int) -> list[Any]:
    return [*values[:at], *values[at + 1 :]]

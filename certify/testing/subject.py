"""The problem under test: its declarations, its documents, and what its rules say of them."""

import inspect
from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from typing import Any

import checkers
from certify.errors import InputError
from certify.inputs import weight_column
from certify.result import Result
from certify.result.added import ADDED
from certify.result.document import FORMAT
from certify.result.naming import with_infinities
from certify.result.problems import PROBLEMS, Problem, name_of, problem_named
from certify.testing.claims import Members, Proof, Question, Types
from checkers.core.document import DEFAULT_MAX_ORDER, DEFAULT_MAX_STATES, DEFAULT_MAX_WORK, Claim
from checkers.core.witness import Witness
from checkers.outside import problems_in


class Subject:
    """Weights that a document keeps with its graph count as the parameter `weight` here."""

    def __init__(self, function: Callable[..., Result]) -> None:
        self.function = function
        self.problem = problem = _problem_of(function)
        self.declarations = problems_in(problem.rules) if problem.rules else problem.declarations
        self.types = {
            key: its if self._always_has(key) else checkers.optional(its)
            for key, its in problem.types.items()
        }
        if problem.weighted:
            self.types["weight"] = checkers.per_edge(checkers.NUMBERS)

    def _always_has(self, key: str) -> bool:
        return all(key in declared.parameters for declared in self.declarations)

    def kinds(self, question: Question) -> dict[tuple[bool, str], Types]:
        """The fields of each kind of witness for this question, by answer and name."""
        given = question.parameters.keys()
        declared = max(self.declarations, key=lambda each: each.parameters.keys() == given)
        return {
            (answer, kind.name): kind.fields
            for answer, kinds in ((True, declared.yes), (False, declared.no))
            for kind in kinds
        }

    def fields(self, proof: Proof) -> Types:
        return self.kinds(proof.question)[proof.answer, proof.kind]

    def arguments(self, question: Question, labels: Sequence[Hashable]) -> Members:
        """The parameters as a user would pass them, for a graph with these labels."""

        def passed(declared: Any, value: Any) -> Any:
            if value is None:
                return None
            if declared.holds == "vertex":
                return labels[value]
            if declared.holds == "sets":
                return {name: [labels[v] for v in its] for name, its in value}
            if declared.holds == "vertices":
                value = [labels[v] for v in value]
            per_vertex = declared.per and declared.per(question.parameters) == "vertex"
            return dict(zip(labels, value, strict=True)) if per_vertex else value

        found = {key: passed(its, question.parameters.get(key)) for key, its in self.types.items()}
        return found | {key: with_infinities(found[key]) for key in self.problem.capacities}

    def document(self, proof: Proof) -> dict[str, Any]:
        order, edges, directed, parameters = proof.question
        graph = {"order": order, "directed": directed}
        ends = {"tails": [u for u, _ in edges], "heads": [v for _, v in edges]}
        if self.problem.weighted:
            parameters = parameters.copy()
            ends["weights"] = parameters.pop("weight")
        return {
            "format": FORMAT,
            "problem": self.problem.name,
            "parameters": parameters,
            "answer": proof.answer,
            "graph": graph | ends,
            "witness": {"kind": proof.kind, **proof.fields},
        }

    def proof_of(self, result: Result) -> Proof:
        document = result._document(problem_named(result.problem), labels=False)
        graph, parameters, fields = (
            {key: x.tolist() if hasattr(x, "tolist") else x for key, x in document[part].items()}
            for part in ("graph", "parameters", "witness")
        )
        if self.problem.weighted:
            parameters["weight"] = graph["weights"]
        edges = list(zip(graph["tails"], graph["heads"], strict=True))
        question = Question(graph["order"], edges, graph["directed"], parameters)
        return Proof(question, result.answer, fields.pop("kind"), fields)

    def objection(self, proof: Proof) -> str | None:
        """Why the checker rejects it, or None if it does not."""
        try:
            self._claim(proof).confirm((DEFAULT_MAX_WORK, DEFAULT_MAX_STATES))
        except checkers.Rejected as reason:
            return str(reason)
        return None

    def admits(self, question: Question) -> bool:
        """Its parameters have their declared types, and it meets what the problem requires."""
        with suppress(checkers.Rejected):
            claim = self._claim(Proof(question, True, "", {}))
            claim.problem.requires(claim.graph, claim.parameters)
            return True
        return False

    def can_load(self, question: Question) -> bool:
        """The checker takes weights of any size, and a `Graph` only int64 or float64."""
        try:
            if self.problem.weighted:
                weight_column(question.parameters["weight"], len(question.edges))
        except InputError:
            return False
        return True

    def reaches_its_rule(self, proof: Proof) -> bool:
        """The question is admitted, and each field has its declared type."""
        with suppress(checkers.Rejected):
            types = self.fields(proof)
            witness = Witness(proof.fields, "the witness", self._claim(proof).graph, types)
            for key in types:
                witness[key]
            return self.admits(proof.question)
        return False

    def _claim(self, proof: Proof) -> Claim:
        return Claim(self.document(proof), self.declarations, DEFAULT_MAX_ORDER)


def _problem_of(function: Callable[..., Result]) -> Problem:
    """Also of its form in `certify.succinct`, and of a wrapper made with `functools.wraps`."""
    inner = inspect.unwrap(function)
    for problem in ADDED.values():
        if inspect.unwrap(problem.function) is inner:
            return problem  # type: ignore[no-any-return]
    if getattr(inner, "__module__", "").startswith("certify.") and name_of(inner) in PROBLEMS:
        return PROBLEMS[name_of(inner)]
    raise TypeError(
        f"expected a function like certify.planar, or one from extend.problem, not {function!r:.80}"
    )

"""Whether a claim is true, by the user's brute force, and the error that reports a failure."""

import json
from collections.abc import Callable
from fractions import Fraction
from operator import attrgetter
from typing import Any

import numpy as np

from certify.errors import DEFAULT_MAX_ORDER
from certify.extend import NumberedGraph
from certify.result import Result, load_by
from certify.result.naming import with_infinities
from certify.testing.claims import Members, Proof, Question
from certify.testing.subject import Subject

WORDS = {True: "yes", False: "no"}


class Judge:
    def __init__(
        self,
        subject: Subject,
        oracle: Callable[..., Any],
        value: str | Callable[[Result], Any] | None,
        valid: Callable[..., bool] | None,
    ) -> None:
        self.subject, self.oracle, self.valid = subject, oracle, valid
        self.value = attrgetter(f"certificate.{value}") if isinstance(value, str) else value
        self._expected: dict[str, Any] = {}  # what the oracle returned, by question

    def answer(self, question: Question) -> bool:
        expected = self.expected(question)
        return bool(expected) if self.value is None else expected is not None

    def expected(self, question: Question) -> Any:
        key = repr(question)
        if key not in self._expected:
            self._expected[key] = self._ask_the_oracle(question)
        return self._expected[key]

    def _ask_the_oracle(self, question: Question) -> Any:
        try:
            found = self.oracle(NumberedGraph(question.graph()), **self._parameters(question))
        except Exception as error:
            raise self.failure(f"the oracle is at fault: it raised {error!r}", question) from error
        if isinstance(found, bool | np.bool_) != (self.value is None):
            raise TypeError(
                f"the oracle returned {found!r:.60}. It must return True or False; "
                "or with value=, the right value, and None for no"
            )
        return found

    def falsehood(self, proof: Proof) -> str | None:
        """What is wrong with the claim, or None if it is true."""
        question = proof.question
        if proof.answer != self.answer(question):
            return (
                f"the answer is {WORDS[proof.answer]}, and the oracle's {WORDS[not proof.answer]}"
            )
        value = self.value if proof.answer else None
        if value is None and self.valid is None:
            return None
        try:
            text = json.dumps(self.subject.document(proof)).encode()
            result = load_by(lambda path: text, "the document", DEFAULT_MAX_ORDER)
            if value is not None and value(result) != self.expected(question):
                return (
                    f"the value is {value(result)!r}, and the oracle's {self.expected(question)!r}"
                )
            if self.valid is None:
                return None
            verdict = self.valid(NumberedGraph(result.graph), result, **self._parameters(question))
        except Exception as error:  # they may take for granted what a right result has
            return f"reading the result with value= or valid= raised {error!r}"
        if not isinstance(verdict, bool | np.bool_):
            raise TypeError(f"valid= must return True or False, not {verdict!r:.60}")
        return None if verdict else "valid= finds the result wrong"

    def _parameters(self, question: Question) -> Members:
        """As an added solver is given them."""

        def exact(declared: Any, value: Any) -> Any:
            if not isinstance(value, list):
                return value
            if declared.holds == "sets":
                return {name: tuple(its) for name, its in value}
            numbers = tuple(Fraction(x) if type(x) is float else x for x in value)
            return with_infinities(numbers) if declared.holds == "capacities" else numbers

        given = question.parameters
        return {key: exact(its, given.get(key)) for key, its in self.subject.types.items()}

    def failure(self, finding: str, case: Question | Proof) -> AssertionError:
        """All lines after the first are Python."""
        question = case.question if isinstance(case, Proof) else case
        lines = [f"{self.subject.problem.name}: {finding}", f"graph = {question.graph()!r}"]
        if self.subject.types:
            lines.append(f"parameters = {self.subject.arguments(question, range(question.order))}")
        if isinstance(case, Proof):
            lines.append(f"document = {self.subject.document(case)}")
        return AssertionError("\n".join(lines))

    def inconclusive(self, cause: str) -> AssertionError:
        return AssertionError(f"{self.subject.problem.name}: the run shows too little: {cause}")

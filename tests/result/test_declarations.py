"""What a problem declares agrees with its function, the checker's declaration and the schema."""

import inspect
import typing

import pytest

import certify
from certify.result.problems import PROBLEMS
from certify.result.schema import claims, schema_text
from certify.witnesses.base import KINDS, field_names
from checkers.catalogue import MODULES
from tests.conftest import ROOT

each_problem = pytest.mark.parametrize("problem", PROBLEMS.values(), ids=PROBLEMS)


def rows_of(problem):
    return {key[1:]: row for key, row in claims().items() if key[0] == problem.name}


def annotated_kinds(function):
    (certificate,) = typing.get_args(typing.get_type_hints(function)["return"])
    return {each.kind for each in typing.get_args(certificate) or [certificate]}


def test_the_committed_schema_is_current():
    assert (ROOT / "certificates/schema.json").read_text() == schema_text(), "run `make schema`"


def test_the_checker_knows_the_declared_problems_and_no_others():
    assert {key[0] for key in claims()} == set(MODULES) == set(PROBLEMS)


def test_the_problems_are_exported_and_listed_in_that_order():
    functions = [problem.function.__name__ for problem in PROBLEMS.values()]
    assert functions == [name for name in certify.__all__ if name in functions]


@each_problem
def test_the_declaration_agrees_with_the_checker(problem):
    rows = rows_of(problem)
    assert set().union(*rows) == {a.keyword for a in problem.arguments if a.is_parameter}
    always = {a.keyword for a in problem.arguments if a.required or a.keyword in ("of", "top")}
    always |= set(problem.capacities)
    assert min(rows, key=len) == tuple(sorted(always))  # a document states those defaults
    assert any(row.no for row in rows.values()) == bool(problem.no)
    for row in rows.values():
        assert bool(row.weights) == problem.weighted
        assert row.directed == (problem.direction == "required")


@each_problem
def test_the_declared_arguments_are_those_of_the_function(problem):
    _, *parameters = inspect.signature(problem.function).parameters.values()
    own = [p for p in parameters if not (problem.weighted and p.name == "weight")]
    taken = [(p.name, p.default is p.empty) for p in own]
    assert taken == [(argument.keyword, argument.required) for argument in problem.arguments]


@each_problem
def test_the_return_types_name_the_kinds_that_the_checker_allows(problem):
    function = problem.function
    low_memory = getattr(certify.succinct, function.__name__, function)
    allowed = {kind.name for row in problem.declarations for kind in (*row.yes, *row.no)}
    assert annotated_kinds(function) | annotated_kinds(low_memory) == allowed


@each_problem
def test_the_fields_of_each_kind_are_those_of_its_witness_class(problem):
    for kind in (kind for row in problem.declarations for kind in (*row.yes, *row.no)):
        assert sorted(kind.fields) == sorted(field_names(KINDS[kind.name])), kind.name
        assert {key for its in kind.fields.values() for key in its.runs.split()} <= {*kind.fields}

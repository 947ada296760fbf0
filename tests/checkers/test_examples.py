"""The examples in certificates/ are the frozen record of the format certify/1."""

import csv
import json
from itertools import product

import pytest
from jsonschema import Draft202012Validator

import certify
import checkers
from checkers import parse
from tests.checkers.corpus import FOLDER, FORGED, PROBLEMS, ROWS, VALID, row_of
from tests.checkers.honest import honest_documents
from tests.checkers.truth import is_true
from tests.helpers import document_of

SCHEMA = Draft202012Validator(json.loads((FOLDER / "schema.json").read_text()))
DOCUMENTS = [json.loads(path.read_text()) for path in VALID]
with (FOLDER / "forged.tsv").open(newline="") as file:
    REASONS = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]


@pytest.mark.parametrize("path", VALID, ids=lambda path: path.stem)
def test_a_valid_example_is_accepted_and_opens_whole(path):
    document = parse(path.read_bytes())
    checkers.check(document, graph=document["graph"])
    SCHEMA.validate(document)
    assert is_true(document)
    loaded = certify.load(path).verify()
    assert document_of(loaded) == document
    assert str(loaded).isprintable()


def test_every_row_of_the_table_has_a_valid_example():
    assert set(map(row_of, DOCUMENTS)) == set(ROWS)


@pytest.mark.parametrize(("name", "why", "message"), REASONS, ids=[row[0] for row in REASONS])
def test_a_forged_example_is_rejected_for_its_reason(name, why, message):
    path = FOLDER / "forged" / name
    with pytest.raises(checkers.Rejected) as rejection:
        checkers.check(parse(path.read_bytes()))
    assert str(rejection.value) == message, why
    with pytest.raises((checkers.Rejected, certify.InputError)):
        certify.load(path).verify()


def test_every_forged_example_has_a_reason():
    assert sorted(name for name, _, _ in REASONS) == sorted(path.name for path in FORGED)


def test_the_schema_is_a_schema():
    Draft202012Validator.check_schema(SCHEMA.schema)


def test_the_schema_allows_the_rows_of_the_table_and_no_others():
    claims = {row_of(document)[0]: document for document in DOCUMENTS}
    kinds = SCHEMA.schema["$defs"]["witness"]["properties"]["kind"]["enum"]
    allowed = set()
    for key, claim in claims.items():
        own = [
            rule
            for rule in SCHEMA.schema["allOf"]
            if SCHEMA.evolve(schema=rule["if"]).is_valid(claim)
        ]
        table = SCHEMA.evolve(schema={"allOf": own})
        for answer, kind in product((True, False), kinds):
            if table.is_valid(claim | {"answer": answer, "witness": {"kind": kind}}):
                allowed.add((key, answer, kind))
    assert allowed == set(ROWS)


def test_the_schema_knows_the_fields_of_each_witness():
    for kind, witness in {d["witness"]["kind"]: d["witness"] for d in DOCUMENTS}.items():
        fields = SCHEMA.evolve(schema={"$ref": f"#/$defs/{kind}"})
        assert fields.is_valid(witness)
        assert not SCHEMA.evolve(schema={"$ref": "#/$defs/witness"}).is_valid(
            witness | {"extra": []}
        )
        for name in witness:
            assert not fields.is_valid({key: witness[key] for key in witness if key != name})
            is_signed = name in ("flow", "flows")
            assert not fields.is_valid(witness | {name: [0.5 if is_signed else -1]})


def test_emitted_documents_of_every_problem_fit_the_schema():
    emitted = {row_of(d): d for key in PROBLEMS for d in honest_documents(key, 4)}
    assert {key for key, _, _ in emitted} == set(PROBLEMS)
    for document in emitted.values():
        SCHEMA.validate(document)


def test_the_manual_has_the_same_table():
    page = (FOLDER.parent / "docs" / "certificates.md").read_text()
    table = page[page.index("| `biconnected` |") :].split("\n\n")[0]
    stated = set()
    for line in table.splitlines():
        problem, parameters, yes, no = (cell.split("`")[1::2] for cell in line.split("|")[1:-1])
        key = (*problem, *parameters)
        stated |= {(key, True, kind) for kind in yes} | {(key, False, kind) for kind in no}
    assert stated == set(ROWS)

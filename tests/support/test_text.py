"""Names in sentences."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from certify.support import text


@pytest.mark.parametrize(
    ("label", "shown"),
    [
        ("a", "a"),
        ("", '""'),
        ("a b", '"a b"'),
        ('5"', r'"5\""'),
        ("a b\\", r'"a b\\"'),
        ("a b\n", r'"a b\n"'),
        ((1, "a"), "(1, 'a')"),
        ('"' * 99, '"' + r"\"" * 57 + '..."'),
    ],
)
def test_names(label, shown):
    assert text.name(label) == shown


@given(st.text('a ,"\\\n', max_size=8))
def test_a_quoted_name_ends_at_its_last_quote(label):
    assert json.loads(text.name(f"{label} ")) == f"{label} "


def test_one_name_cannot_pass_for_two():
    result = certify.connected([('Rome" and "Oslo', 'Rome" and "Oslo'), ("x", "y")])
    assert r'joins "Rome\" and \"Oslo" to' in str(result)

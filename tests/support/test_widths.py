"""The caller's numbers keep their value in a kernel of each width, and in the checker's digits."""

from array import array
from fractions import Fraction
from itertools import product

import numpy as np
import pytest

from certify.support.digits import digits_for
from certify.support.widths import (
    at_width,
    from_digits,
    largest_of,
    nearest_floats,
    scale_of,
    width_for,
)
from checkers import Rejected
from checkers.core.graph import Graph
from checkers.core.wholes import DIGITS, PRECISION, Wholes, wholes_in, wholes_of
from checkers.core.witness import Witness

NO_GRAPH = Graph(0, array("i"), array("i"))
COLUMNS = [
    ([], "_64"),
    ([0, 1, -1, 2**31, -(2**32), 2**32 + 5], "_64"),
    ([2**63 - 1, -(2**63) + 1], "_64"),
    ([2**63 - 1, -(2**63), 7], "_128"),
    ([0.0, -0.0, 0.5, -2.25, 3.0], "_64"),
    ([0.1, 0.2, 0.3, -0.30000000000000004, 1e9], "_128"),
    ([5e-324, -1.5e-323, 2.3e-308], "_64"),
    ([1e-300, 1e300, -1.7976931348623157e308, 5e-324], "digits"),
]


def witness_with(**members):
    return Witness(members, "the witness", NO_GRAPH, PRECISION | {"list": DIGITS})


@pytest.mark.parametrize(("values", "copy"), COLUMNS)
def test_no_number_changes(values, copy):
    numbers = np.array(values)
    scale = scale_of(numbers)
    exact = [Fraction(x) * 2**scale for x in values]
    assert all(x.denominator == 1 for x in exact)
    assert scale == 0 or any(x % 2 for x in exact)
    largest = largest_of(numbers, scale)
    width, kernel = width_for(largest), at_width(digits_for, largest)
    assert kernel.__module__.endswith(copy)
    digits = kernel(numbers, scale, width)
    assert from_digits(digits, width).tolist() == exact
    assert nearest_floats(from_digits(digits, width), scale).tolist() == list(map(float, values))

    witness = witness_with(scale=scale, width=width, list=digits)
    stated, given = wholes_in(witness, "list", len(values)), wholes_of(witness, numbers.data)
    for i, j, k, sign in product(*[range(len(values))] * 3, (1, -1)):
        total = Wholes(witness, 1)
        total.add(0, 1, given, i)
        total.add(0, sign, stated, j)
        true = exact[i] + sign * exact[j] - exact[k]
        assert total.compare(0, 1, given, k) == (true > 0) - (true < 0)


@pytest.mark.parametrize(
    ("number", "scale", "width", "reason"),
    [(0.25, 1, 2, "not whole"), (1e-300, 0, 2, "not whole"), (2**32, 0, 1, "more digits")],
)
def test_the_checker_rounds_nothing(number, scale, width, reason):
    with pytest.raises(Rejected, match=reason):
        wholes_of(witness_with(scale=scale, width=width), np.array([number]).data)

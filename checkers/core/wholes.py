"""Exact sums of integers and floats, at the speed of machine words.

A witness states a "scale" and a "width". A number x is held as the whole number x * 2^scale, and
that as `width` digits d: it is d[0] + d[1] * 2^32 + d[2] * 2^64 + ... A digit may be negative.
Numbers are added digit by digit, and carried only to compare them. Each digit starts within ±2^32,
so a sum of fewer than 2^31 of them fits 64 bits.
"""

from array import array
from typing import Any, Self

from .arrays import sums
from .c import Int, Longs
from .declarations import Type
from .numbers import stored_numbers
from .rejection import Rejected, require
from .values import INTEGER, NUMBERS
from .witness import Witness

BASE = 2**32


class Wholes:
    """`count` numbers at the witness's scale and width. They start as 0."""

    def __init__(self, witness: Witness, count: Int) -> None:
        self.scale = witness.integer("scale", 1075)  # every float is a multiple of 2^-1074
        self.width = witness.integer("width", 71)  # and is below 2^1024
        require(self.width > 0, "the numbers have no digits")
        self.digits = sums(count * self.width)

    def add(self, at: Int, sign: Int, other: Self, index: Int) -> None:
        """self[at] += sign * other[index], where the sign is 1, 0 or -1."""
        place, stop, index = at * self.width, (at + 1) * self.width, index * self.width
        while place < stop:
            self.digits[place] += sign * other.digits[index]
            place, index = place + 1, index + 1

    def compare(self, at: Int, sign: Int, other: Self, index: Int) -> Int:
        """-1, 0 or 1, as self[at] is less than, equal to or more than sign * other[index]."""
        carry = rest = 0
        place, stop, index = at * self.width, (at + 1) * self.width, index * self.width
        while place < stop:
            carry += self.digits[place] - sign * other.digits[index]
            rest, carry = rest | carry & BASE - 1, carry >> 32
            place, index = place + 1, index + 1
        return -1 if carry < 0 else 1 if carry | rest else 0

    def sign(self, at: Int) -> Int:
        place, stop = at * self.width, (at + 1) * self.width
        while place < stop and self.digits[place] == 0:  # most numbers are 0, and need no carry
            place += 1
        return 0 if place == stop else self.compare(at, 0, self, at)

    def put(self, at: Int, number: Int, exponent: Int) -> None:
        """self[at], which was 0, becomes number * 2^exponent."""
        shift = exponent + self.scale
        if shift < 0 and number != 0:
            if shift < -62 or number & ((1 << -shift) - 1) != 0:
                raise Rejected("a number is not whole at this scale")
            number, shift = number >> -shift, 0
        place, shift = shift >> 5, shift & 31
        while number != 0:
            if place >= self.width:
                raise Rejected("a number has more digits than the width")
            room = 1 << 32 - shift
            digit = number if -room < number < room else number & room - 1
            self.digits[at * self.width + place] = digit * (1 << shift)
            number, place, shift = (number - digit) >> 32 - shift, place + 1, 0

    def in_words(self, at: Int) -> str:
        """An integer as it is; any other number as the nearest float, unless it is too large."""
        digits: Any = self.digits[at * self.width : (at + 1) * self.width]
        whole: Any = sum(digit * 2 ** (32 * i) for i, digit in enumerate(list(digits)))
        units, rest = divmod(whole, 2**self.scale)
        if rest == 0:
            return str(units)
        return f"about {units}" if abs(units) >= 2**1023 else str(whole / 2**self.scale)


def wholes_in(witness: Witness, key: str, count: Int) -> Wholes:
    """The numbers whose digits are this field of the witness."""
    given: Any = witness[key]
    require(len(given) == count * witness["width"], f'"{key}" does not have {count} numbers')
    found = Wholes(witness, count)
    digits: Longs = given
    for at, digit in enumerate(digits):
        if not -BASE <= digit <= BASE:
            raise Rejected("a digit is out of range")
        found.digits[at] = digit
    return found


def wholes_of(witness: Witness, numbers: Any) -> Wholes:
    """Of a parameter whose type is `MACHINE_NUMBERS`."""
    found = Wholes(witness, len(numbers))
    are_floats: Int = numbers.format == "d"
    hidden: Int = BASE << 20
    words: Longs = numbers.cast("B").cast("q") if len(numbers) else array("q")
    for at, word in enumerate(words):
        number, exponent = word, 0
        if are_floats:  # IEEE 754: a sign, 11 bits of exponent, and 52 bits after a hidden one
            exponent = word >> 52 & 2047
            number = (word & hidden - 1) + (hidden if exponent > 0 else 0)
            number, exponent = -number if word < 0 else number, max(exponent, 1) - 1075
        found.put(at, number, exponent)
    return found


def _as_view(values: Any, key: str, codes: str) -> Any:
    """A list as a view of int64 if it has only integers, or else of the last type in `codes`."""
    if type(values) is not list:  # not in an export
        return values
    kinds = set(map(type, values))
    code = "q" if kinds <= {int} else codes[len(codes) - 1]
    try:
        packed = array(code, values)
    except (OverflowError, TypeError):
        packed = array(code)
    exact = kinds <= {int, float} and packed.tolist() == values
    require(exact, f'"{key}" holds something that does not fit 64 bits exactly')
    return memoryview(packed)


def _machine_numbers(fields: Witness, key: str) -> Any:
    return _as_view(stored_numbers(fields, key), key, "qd")


def _digits_in(fields: Witness, key: str) -> Any:
    return _as_view(fields.column(key, "q"), key, "q")


MACHINE_NUMBERS = NUMBERS._replace(read=_machine_numbers)  # all int64, or all finite float64
DIGITS = Type("digits", _digits_in)
PRECISION = {"scale": INTEGER, "width": INTEGER}

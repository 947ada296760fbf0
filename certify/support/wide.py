"""Whole numbers of any width, for a kernel that is written once. See docs/architecture.md.

The build compiles each kernel that imports from here three times: on Python's integers, as these
definitions say, and on the C types of wide_64.pxd and wide_128.pxd.
"""

Wide = int
Wides = list[int]
WIDE_BITS = 0  # no limit


def wides(count: int) -> Wides:
    """Zeros."""
    return [0] * count


def whole(number: float, scale: int) -> Wide:
    """number * 2^scale, which must be whole."""
    above, below = number.as_integer_ratio()
    return (above << scale) // below


def prefetch_wide(values: Wides, at: int) -> None:
    """A hint that the compiled code is about to read this entry."""

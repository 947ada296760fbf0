"""Floating point for the kernels, as Python and mypy see it. reals.pxd gives it to the compiler."""

from math import asin, sqrt

import numpy as np
from numpy.typing import NDArray

__all__ = ["ConstDoubles", "Doubles", "asin", "sqrt"]

Doubles = NDArray[np.float64]
ConstDoubles = Doubles

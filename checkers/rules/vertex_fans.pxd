cimport cython

from ..core.c cimport ABSENT, Int, Ints, Table
from ..core.rejection cimport require
from ..core.graph cimport Graph
from ..core.arrays cimport table
from ..core.witness cimport Witness

@cython.final
cdef class Fans:
    cdef Graph graph
    cdef Ints position, steps
    cdef Table last_fan
    cdef Int k, taken
    cdef Int turns  # of all its loops; see build_support/checker.py

    cdef int follow(self, Int start, Int low, Int high, bint is_pair) except -1 nogil

from ..core.c cimport FAILED, Int, Ints, Sums, Table
from ..core.graph cimport Graph
from ..core.arrays cimport sums, table
from ..rules.decompositions cimport Bags

cpdef Int require_affordable(Ints sizes, Ints parents, Int width, Int digits, limits)
cpdef Int least_weight(Graph graph, Bags bags, Ints weights, recurrence, limits)

cdef class _Tables:
    cdef Ints sizes, starts, later
    cdef Int digits, top, count
    cdef Int turns  # of all its loops; see build_support/checker.py
    cdef Sums stack, passed
    cdef Table bit_of, passed_index

    cdef int enter(self, Int i) except -1 nogil
    cdef Int mask(self, Ints vertices, Int start, Int stop) except FAILED nogil
    cdef int number(self, Table index, Int count, Int kept) except -1 nogil
    cdef int join(self, Int shared, bint is_first) except -1 nogil
    cdef int forget(self, Int near, Int weight) except -1 nogil

cdef class Covers(_Tables):
    cdef int join(self, Int shared, bint is_first) except -1 nogil
    cdef int forget(self, Int near, Int weight) except -1 nogil

cdef class Domination(_Tables):
    cdef Int never
    cdef Table index

    cdef int join(self, Int shared, bint is_first) except -1 nogil
    cdef int forget(self, Int near, Int weight) except -1 nogil

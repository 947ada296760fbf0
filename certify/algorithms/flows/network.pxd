cimport cython

from certify.support.native cimport FAILED
from certify.support.wide cimport Wides

@cython.final
cdef class Network:
    cdef i32 order, source, sink
    cdef flag directed
    cdef Ints first, arcs
    cdef Bytes is_open
    cdef Wides capacity, flow, excess

    cdef Done link(self, ConstInts tails, ConstInts heads, Ints place) except FAILED nogil
    cdef Done fill_from_source(self, Wide plenty) except FAILED nogil
    cdef Done mark_side(self, Bytes side, Ints queue) except FAILED nogil

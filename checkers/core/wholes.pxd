cimport cython

from .arrays cimport sums
from .c cimport FAILED, Int, Longs, Sums
from .rejection cimport require
from .witness cimport Witness

cdef Int BASE

@cython.final
cdef class Wholes:
    cdef readonly Int scale, width
    cdef readonly Sums digits

    cpdef int add(self, Int at, Int sign, Wholes other, Int index) except -1 nogil
    cpdef Int compare(self, Int at, Int sign, Wholes other, Int index) except FAILED nogil
    cpdef Int sign(self, Int at) except FAILED nogil
    cpdef int put(self, Int at, Int number, Int exponent) except -1 nogil

cpdef Wholes wholes_in(Witness witness, str key, Int count)
cpdef Wholes wholes_of(Witness witness, numbers)

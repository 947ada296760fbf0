cimport cython

from ..c cimport FAILED, Int, Table
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport table
from ..witness cimport Walks, Witness

cdef int POLE

@cython.final
cdef class Sequences:
    cdef Walks paths
    cdef Table number, goes_with, before, after
    cdef Int fresh

    cdef Int replay(self, Int count) except FAILED nogil
    cdef int _grow(self, Int index, Int pole) except -1 nogil
    cdef int _undo(self, Int index, Int a, Int b) except -1 nogil
    cdef bint _smooth(self, Int x, Int index) except -1 nogil

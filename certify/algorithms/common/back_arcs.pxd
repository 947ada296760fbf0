cimport cython

from certify.algorithms.common.forest cimport Forest
from certify.support.buffers cimport empty, members, unset, zeros
from certify.support.native cimport Bytes, Ints, expect_steps, flag, i32


@cython.final
cdef class BackArcs:
    cdef Ints offsets, arcs, targets

    cdef int _sort(self, Ints edges, Ints tails, Ints heads, flag upward) except -1 nogil


cdef BackArcs back_arcs(Forest forest, Bytes is_back, flag upward)
cpdef Ints repeated_edges(Forest forest)

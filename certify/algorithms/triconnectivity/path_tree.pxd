cimport cython

from certify.algorithms.common.forest cimport Forest
from certify.algorithms.common.sorting cimport gathered, group_by
from certify.support.buffers cimport empty, unset, zeros
from certify.support.native cimport Ints, expect_steps, i32


@cython.final
cdef class PathTree:
    cdef Ints offsets, edges, targets, second_low, degree

    cdef int _find_second_low(self, Forest forest) except -1 nogil
    cdef int _describe_edges(self, Forest forest, Ints keys, Ints sources) except -1 nogil

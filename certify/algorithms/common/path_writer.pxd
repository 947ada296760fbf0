cimport cython

from certify.algorithms.common.sorting cimport gathered
from certify.support.buffers cimport array_of, empty
from certify.support.native cimport ConstInts, Ints, i32


@cython.final
cdef class PathWriter:
    cdef Ints lengths, vertices, edges
    cdef i32 paths, steps

    cdef int begin(self, i32 vertex) except -1 nogil
    cdef int step(self, i32 edge, i32 vertex) except -1 nogil
    cdef int reverse_last(self, i32 steps, i32 end) except -1 nogil
    cdef tuple arrays(self, ConstInts names)

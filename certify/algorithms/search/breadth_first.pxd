cimport cython

from certify.support.native cimport Bytes, ConstLongs, flag, i32, i64
from certify.bits.adjacency cimport Adjacency
from certify.bits.containers cimport ChoiceDictionary, DegreeFields
from certify.bits.output cimport Output


@cython.final
cdef class Breadth:
    cdef Adjacency arcs
    cdef DegreeFields pointers
    cdef i32 vertex, depth
    cdef i64 arc
    cdef ConstLongs starts, stops
    cdef Bytes colours
    cdef ChoiceDictionary current, upcoming
    cdef i32 group, pending, parent
    cdef i64 stop

    cpdef flag start(self, i32 root) except -1
    cpdef flag advance(self) except -1
    cpdef flag seen(self, i32 v) except -1
    cdef int bar(self, i32 v) except -1
    cdef int admit(self, i32 v) except -1
    cdef i64 parent_arc(self, i32 v)
    cpdef i32 write_tree(self, i32 root, Output vertices, Output edges) except -1
    cdef int _discover(self, i32 v) except -1
    cdef flag _next_parent(self) except -1

cimport cython

from certify.support.native cimport FAILED


@cython.final
cdef class Fan:
    cdef Adjacency arcs
    cdef i32 start, paths, queued
    cdef i64 work, search, first_search
    cdef Bytes is_goal, is_spent
    cdef Longs entered_in, used_in
    cdef Ints ends, before, edge_before, entered, left, parent, edge, branch

    cdef i32 grow(self, i32 start, i32 wanted) except FAILED nogil
    cdef i64 write_path(self, i32 end, Ints steps, i64 first) except FAILED nogil
    cdef tuple cut(self)
    cdef int _search(self, i32 wanted) except -1 nogil
    cdef inline flag _enter(self, i32 w, i32 parent, i32 edge) except -1 nogil
    cdef int _augment(self) except -1 nogil

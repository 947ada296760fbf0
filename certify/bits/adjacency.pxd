cimport cython

from certify.support.native cimport ConstInts, ConstLongs, Ints, Longs, flag, i32, i64


@cython.final
cdef class Adjacency:
    cdef readonly i32 order
    cdef readonly ConstLongs offsets, out_stop, in_start
    cdef readonly ConstInts targets, edges, cross

    cpdef i64 degree(self, i32 v)
    cpdef i64 twin(self, i64 arc)

cimport cython

from certify.support.native cimport Ints, i32, i64


@cython.final
cdef class Output:
    cdef Ints buffer
    cdef i64 used, sent
    cdef object sink

    cpdef int put(self, i32 value) except -1
    cpdef i64 count(self)
    cpdef int flush(self) except -1

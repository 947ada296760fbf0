from certify.support.native cimport Ints, i32

cimport cython

@cython.final
cdef class PathWriter:
    cdef Ints lengths, vertices, edges
    cdef i32 paths, steps

    cdef void begin(self, i32 vertex)
    cdef void step(self, i32 edge, i32 vertex)
    cdef void reverse_last(self, i32 steps, i32 end)

from certify.support.native cimport Bytes, Ints, i32

cimport cython

@cython.final
cdef class Overlaps:
    cdef i32 count, links, width, groups
    cdef Ints left, right, group, buckets, scratch, order, stack
    cdef Ints first_link, next_link, link_target, found
    cdef Bytes reached

    cdef void reset(self, i32 width, i32 groups)
    cdef void add(self, i32 left, i32 right, i32 group)
    cdef i32 search(self)
    cdef void _sweep(self)
    cdef void _sort(self)
    cdef void _clear_buckets(self)
    cdef void _sum_buckets(self)
    cdef void _link(self, i32 source, i32 target)

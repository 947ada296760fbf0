cimport cython

from certify.support.native cimport FAILED, Bytes, ConstInts, ConstLongs, Ints, Longs


@cython.final
cdef class Preflow:
    cdef ConstLongs offsets
    cdef ConstInts targets, edges, cross
    cdef Wides room, excess
    cdef Ints rank, reached, first_link, last_link, link_end, next_link, path
    cdef Longs link_arc, narrow, changed
    cdef Bytes is_changed
    cdef i32 reached_count, narrow_count, changed_count
    cdef i64 work, last_breath

    cdef _start(self, Adjacency arcs, Wides weights)
    cdef Done gather(self, i32 sink, Wide goal) except FAILED nogil
    cdef i32 search(self, i32 sink, Wide need, Wide least, i64 effort) except FAILED nogil
    cdef Wide widest_entry(self) except? FAILED nogil
    cdef Done drain(self, i32 source, i32 sink, Wide goal) except FAILED nogil
    cdef Done augment(self, i32 length, i32 sink, Wide goal) except FAILED nogil
    cdef Done shut(self, i32 v) except FAILED nogil
    cdef i64 twin(self, i64 arc) except FAILED nogil

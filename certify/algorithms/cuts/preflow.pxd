cimport cython

from certify.support.native cimport FAILED, Bytes, ConstInts, ConstLongs, Ints


@cython.final
cdef class Preflow:
    cdef ConstLongs offsets
    cdef ConstInts targets, edges
    cdef Wides room, excess
    cdef Ints level, reached, first_link, link_edge, link_end, next_link, path, changed
    cdef Bytes is_changed
    cdef i32 reached_count, changed_count
    cdef i64 work, last_breath

    cdef _start(self, Adjacency arcs, Wides weights)
    cdef Done gather(self, i32 sink, Wide goal) except FAILED nogil
    cdef i32 search(self, i32 sink, Wide need, Wide least, i64 effort) except FAILED nogil
    cdef Wide widest_entry(self) except? FAILED nogil
    cdef Done drain(self, i32 source, i32 sink, Wide goal, Wide least) except FAILED nogil
    cdef Done augment(self, i32 length, i32 sink, Wide goal) except FAILED nogil
    cdef Done shut(self, i32 v) except FAILED nogil
    cdef Wide room_from(self, i32 u, i32 v, i32 edge) except? FAILED nogil

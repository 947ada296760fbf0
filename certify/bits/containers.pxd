cimport cython

from certify.support.native cimport ConstLongs, Longs, flag, i32, i64, u64

ctypedef unsigned long long[::1] Words


@cython.final
cdef class BitVector:
    cdef Words words
    cdef Longs ranks

    cpdef flag get(self, i64 index) except -1
    cpdef int set(self, i64 index) except -1
    cpdef int clear(self, i64 index) except -1
    cpdef int clear_all(self) except -1
    cpdef int count_ranks(self) except -1
    cpdef i64 rank(self, i64 index)


@cython.final
cdef class FixedFields:
    cdef Words words
    cdef i32 width

    cpdef i64 get(self, i64 index)
    cpdef int set(self, i64 index, i64 value) except -1


@cython.final
cdef class DegreeFields:
    cdef Words words
    cdef ConstLongs offsets
    cdef i32 shift

    cpdef i64 get(self, i32 v)
    cpdef int set(self, i32 v, i64 value) except -1
    cdef i64 start(self, i64 v)


@cython.final
cdef class ChoiceDictionary:
    cdef Words words
    cdef Longs level_start
    cdef i32 levels
    cdef readonly i64 count

    cpdef flag contains(self, i64 item) except -1
    cpdef int add(self, i64 item) except -1
    cpdef int discard(self, i64 item) except -1
    cpdef i64 next_from(self, i64 item)
    cpdef i64 pop(self)
    cpdef int clear_all(self) except -1


cdef i64 _ones(u64 word) noexcept
cdef i64 _lowest(u64 word) noexcept
cdef u64 _bit(i64 index) noexcept
cdef u64 _field(u64 low, u64 high, i64 start, i64 width) noexcept

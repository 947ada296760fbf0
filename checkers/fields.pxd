from .c cimport Int, Ints

cpdef int require(bint condition, str reason) except -1 nogil

cdef class Fields:
    cdef str name
    cdef readonly dict members
    cdef dict unread

    cpdef get(self, str key, type kind)
    cpdef column(self, str key, str codes)
    cpdef Int integer(self, str key, Int below)
    cpdef Ints integers(self, str key, Int below=*, count=*)
    cpdef finish(self)

cdef _view_of(value, str codes)

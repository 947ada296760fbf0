# wide.py on 64 bits.
from libc.math cimport ldexp

from certify.support.buffers cimport longs
from certify.support.native cimport prefetch

ctypedef long long Wide
ctypedef long long[::1] Wides

cdef enum:
    WIDE_BITS = 64

cdef inline Wides wides(long long count):
    return longs(count)

cdef inline Wide whole(double number, int scale) noexcept nogil:
    return <Wide>ldexp(number, scale)

cdef inline int prefetch_wide(Wides values, long long at) except -1 nogil:
    prefetch(&values[at])
    return 0

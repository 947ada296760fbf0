# wide.py on 128 bits.
from libc.math cimport ldexp

from certify.support.buffers cimport longs
from certify.support.native cimport prefetch

cdef extern from *:
    """
    #ifdef __SIZEOF_INT128__
    typedef __int128 __attribute__((aligned(8), may_alias)) certify_int128;
    #else
    typedef long long certify_int128;  /* never used: `at_width` asks for the size */
    #endif

    /* No buffer format has such entries, so a view of 64-bit halves is taken for one of
       pairs. Cython's views of all types are one C struct. */
    #define certify_paired(halves) ( \
        (halves).shape[0] /= 2, (halves).strides[0] = sizeof(certify_int128), \
        __PYX_INC_MEMVIEW(&(halves), 1), (halves))
    """
    ctypedef long long Wide "certify_int128"
    int WIDE_BITS "(8 * sizeof(certify_int128))"
    Wide[::1] paired "certify_paired"(long long[::1] halves)

ctypedef Wide[::1] Wides

cdef inline Wides wides(long long count):
    cdef long long[::1] halves = longs(2 * count)
    return paired(halves)

cdef inline Wide whole(double number, int scale) noexcept nogil:
    return <Wide>ldexp(number, scale)

cdef inline int prefetch_wide(Wides values, long long at) except -1 nogil:
    prefetch(&values[at])
    return 0

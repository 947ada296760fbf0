# The C types of the kernels. native.py gives the same names to Python and mypy.
ctypedef unsigned char u8
ctypedef int i32
ctypedef long long i64
ctypedef unsigned long long u64
ctypedef bint flag

ctypedef unsigned char[::1] Bytes
ctypedef const unsigned char[::1] ConstBytes
ctypedef int[::1] Ints
ctypedef const int[::1] ConstInts
ctypedef long long[::1] Longs
ctypedef const long long[::1] ConstLongs

cdef extern from *:
    """
    #if defined(__GNUC__)
    #define certify_prefetch(address) __builtin_prefetch(address)
    #else
    #define certify_prefetch(address) ((void)(address))
    #endif
    """
    void prefetch "certify_prefetch"(const void *address) noexcept

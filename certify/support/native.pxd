# The C types of the kernels. native.py gives the same names to Python and mypy.
ctypedef unsigned char u8
ctypedef int i32
ctypedef long long i64
ctypedef unsigned long long u64
ctypedef bint flag
ctypedef int Done

cdef enum:
    DONE = 0
    FAILED = -2

ctypedef unsigned char[::1] Bytes
ctypedef const unsigned char[::1] ConstBytes
ctypedef int[::1] Ints
ctypedef const int[::1] ConstInts
ctypedef long long[::1] Longs
ctypedef const long long[::1] ConstLongs
ctypedef unsigned long long[::1] Words

cdef extern from *:
    """
    #if defined(__GNUC__)
    #define certify_prefetch(address) __builtin_prefetch(address)
    #else
    #define certify_prefetch(address) ((void)(address))
    #endif

    /* `with nogil` compiles to these two calls. Only the holder of the GIL touches the flag. */
    static int certify_is_short = 0;
    static CYTHON_INLINE PyThreadState *certify_release(void) {
        int is_short = certify_is_short;
        certify_is_short = 0;
        return is_short ? NULL : PyEval_SaveThread();
    }
    static CYTHON_INLINE void certify_acquire(PyThreadState *state) {
        if (state) PyEval_RestoreThread(state);
    }
    #define PyEval_SaveThread certify_release
    #define PyEval_RestoreThread certify_acquire
    #define certify_expect_steps(count) ((void)(certify_is_short = (count) < 4096))
    """
    void prefetch "certify_prefetch"(const void *address) noexcept nogil
    void expect_steps "certify_expect_steps"(i64 count) noexcept

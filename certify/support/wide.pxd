ctypedef object Wide
ctypedef list Wides

cdef inline int prefetch_wide(list values, long long at) noexcept:
    return 0

ctypedef int[:] Strided

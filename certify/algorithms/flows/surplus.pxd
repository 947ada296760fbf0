cdef Done return_surplus(Network network) except FAILED

cdef enum:
    BOND = 0
    POLYGON = 1
    RIGID = 2

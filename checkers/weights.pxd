from .c cimport Int, Ints, Longs
from .scratch cimport table
from .sets cimport Groups

cdef Int MAGNITUDE, INFINITY
cpdef bint are_finite(weights) except -1
cpdef Ints by_weight(Ints edges, weights)

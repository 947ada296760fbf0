ctypedef double[::1] Doubles
ctypedef const double[::1] ConstDoubles

cdef extern from "<math.h>":
    double asin(double x) noexcept nogil
    double sqrt(double x) noexcept nogil

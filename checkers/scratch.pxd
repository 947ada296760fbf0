from .c cimport Flags, Int, Table

cpdef Table table(Int size, Int fill=*)
cpdef Flags flags(Int size, Int fill=*)
cdef _array(str code, Int size, Int fill)

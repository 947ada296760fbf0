cimport cython

from ..c cimport ABSENT, Int, Ints
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport table
from ..sets cimport Groups, find, pairs, total
from ..witness cimport Witness

@cython.final
cdef class Bags:
    cdef readonly Ints vertex_at, sizes, starts, later, parents, early
    cdef readonly Int width
    cdef readonly Groups neighbours

cdef _require_postorder(Ints parents)
cdef _require_degree(Groups adjacent, Int d)

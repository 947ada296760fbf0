cimport cython

from ..c cimport ABSENT, FAILED, Flags, Int, Ints, Table
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport flags, table
from ..sets cimport occurrences, pairs, total
from ..witness cimport Walks, Witness
from .ears cimport check_blocks
from .triconnected cimport Sequences

cdef int BOND, POLYGON, RIGID, UNSEEN, LINKED
cdef str EACH_ONCE

@cython.final
cdef class _Components:
    cdef Walks paths
    cdef Sequences sequences
    cdef Ints kinds, path_counts
    cdef Flags owed
    cdef Table holder, last_in, ones, others
    cdef Int steps

    cdef Int add(self, Int index, Int root, bint is_whole_block) except FAILED nogil
    cdef Int _require_kind(self, Int kind, Int count) except FAILED nogil

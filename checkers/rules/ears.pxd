from ..c cimport ABSENT, Int, Table
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport flags, table
from ..sets cimport find, joined, lists_exactly, occurrences, total
from ..witness cimport Walks, Witness

cpdef Walks check_blocks(Graph graph, Witness witness)
cdef int _grow_block(Int block, Walks ears, Int count, Table block_of) except -1 nogil
cdef Table _grow_pieces(Graph graph, Walks ears)
cdef int _claim(Walks ear, Int stop, Int owner, Table owner_of) except -1 nogil

from ..core.c cimport FAILED, Int
from ..core.rejection cimport require
from ..core.graph cimport Graph
from ..core.arrays cimport flags, table
from ..core.sets cimport distinct_flags, lists_exactly
from ..core.witness cimport Walks, Witness

cdef Int _count_paths(Graph graph, Witness witness) except FAILED
cdef bint _by_edges(Witness witness) except -1

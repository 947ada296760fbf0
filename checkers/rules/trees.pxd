cimport cython

from ..c cimport ABSENT, Int, Ints, Table
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport flags, table
from ..sets cimport occurrences, places, total
from ..weights cimport by_weight
from ..witness cimport Witness

@cython.final
cdef class Trees:
    cdef Ints vertices, position
    cdef Table parent, root

cdef Ints _partition(Graph graph, Witness witness, str prefix)
cdef Trees _search_tree(Graph graph, Witness witness, Int source, Int size)
cdef _require_limits(Graph graph, Ints position, Ints limit, str reason)

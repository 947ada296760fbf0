from ..c cimport ABSENT
from ..fields cimport require
from ..graph cimport Graph
from ..sets cimport distinct_flags, places
from ..witness cimport Walks, Witness

cdef Walks _cycle(Graph graph, Witness witness)

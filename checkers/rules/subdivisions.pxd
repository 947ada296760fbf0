from ..c cimport Int
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport flags
from ..sets cimport occurrences
from ..witness cimport Walks, Witness

cdef int INNER
cdef _require_each_pair(Graph graph, Witness witness, Int ends)
cdef list _disjoint_paths(Graph graph, Walks paths, Int count)

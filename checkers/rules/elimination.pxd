from ..c cimport ABSENT, Ints
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport flags, table
from ..sets cimport Groups, occurrences, pairs
from ..witness cimport Witness

cdef _require_cliques(Graph graph, Ints part_of, Ints sizes)

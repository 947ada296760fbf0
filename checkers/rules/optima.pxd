from ..c cimport Flags, Int, Ints
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport flags, table
from ..sets cimport distinct_flags, find, total
from ..witness cimport Witness
from .decompositions cimport Bags
from .tables cimport least_weight

cpdef Ints weights_of(Witness parameters, Int count)
cpdef Int stated_value(Witness witness, Flags chosen, Ints weights)
cdef _require_no_edge(Graph graph, Flags chosen, Int side, str if_found)
cdef _require_least(Graph graph, Witness witness, Int value, Ints weights, Int digits, limits)

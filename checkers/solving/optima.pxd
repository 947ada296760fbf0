from ..core.c cimport Flags, Int, Ints
from ..core.rejection cimport require
from ..core.graph cimport Graph
from ..core.arrays cimport flags, sums, table
from ..core.sets cimport total
from ..core.witness cimport Witness
from ..rules.decompositions cimport Bags
from .tables cimport least_weight

cpdef Ints weights_of(Witness witness, Int count)
cpdef Int stated_value(Witness witness, Flags chosen, Ints weights)
cdef _require_no_edge(Graph graph, Flags chosen, Int side, str if_found)
cdef _require_least_cover(Graph graph, Witness witness, Int value, Ints weights)
cdef _require_packing(Graph graph, Ints amounts, Int value, Ints weights)
cdef _require_least(Graph graph, Witness witness, Int value, Ints weights, tables)

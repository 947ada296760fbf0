from ..c cimport Flags, Int, Ints
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport flags
from ..witness cimport Witness

cpdef Ints check_st_order(Graph graph, Witness witness, Int s, Int t)

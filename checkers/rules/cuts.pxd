from ..c cimport ABSENT, Flags, Int, Ints
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport table
from ..witness cimport Witness

cdef Int BEYOND, SIDE, SEPARATOR
cdef Flags _require_cut(Graph graph, Witness witness, Ints separator, Int except_edge)

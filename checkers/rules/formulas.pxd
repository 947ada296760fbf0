from ..c cimport ABSENT, Int, Ints, Sums
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport sums, table
from ..sets cimport distinct_flags
from ..witness cimport Witness
from .decompositions cimport Bags
from .optima cimport stated_value, weights_of

cdef _program(Graph graph, Witness witness, Witness parameters, limits)
cdef list _least(program, Ints costs)

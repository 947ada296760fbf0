from ..core.c cimport ABSENT, Int, Ints
from ..core.rejection cimport require
from ..core.graph cimport Graph
from ..core.arrays cimport flags, table
from ..core.sets cimport Groups, lists_exactly, total
from ..core.wholes cimport Wholes, wholes_in, wholes_of
from ..core.witness cimport Witness

cdef _check_turns(Graph graph, Witness witness, Wholes weights)
cdef int _move(Wholes excess, Int start, Int end, Wholes flows, Int step) except -1 nogil
cdef Groups _by_earlier_end(Graph graph, Ints turn_of)
cdef Wholes _weights(Witness witness)
cdef Wholes _weight_of_cut(Witness witness, Wholes weights)

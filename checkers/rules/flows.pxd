from ..core.c cimport Flags, Floats, Int, Longs
from ..core.graph cimport Graph
from ..core.rejection cimport require
from ..core.wholes cimport Wholes, wholes_in, wholes_of
from ..core.witness cimport Witness

cdef bint _are_capacities(Floats numbers) except -1
cdef bint _are_whole_capacities(Longs numbers) except -1

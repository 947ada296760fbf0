from .fields cimport Fields, require
from .graph cimport read_graph
from .witness cimport Witness

cdef _check(Fields envelope, expected, max_order, max_work, max_states)

from ..c cimport Int, Ints, Table
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport flags, table
from ..sets cimport find, places
from ..witness cimport Witness

cdef Int _faces(Ints back, Ints before) except -1
cdef Int _unions(Table leader, Ints back) except -1

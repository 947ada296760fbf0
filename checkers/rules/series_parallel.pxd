from ..c cimport ABSENT, Int, Ints, Table
from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport table
from ..sets cimport distinct_flags, occurrences
from ..witness cimport Witness

cdef int EDGE, REVERSED_EDGE, SERIES, PARALLEL, DANGLING
cdef Table _run(Graph graph, Ints operations, Ints edges)
cdef Ints _pendant_pieces(Graph graph, Witness witness, Ints attachments)
cdef int _require_attachment(Int u, Int v, Ints piece_of, Ints attachments) except -1 nogil

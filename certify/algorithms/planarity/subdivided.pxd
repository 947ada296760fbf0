from certify.algorithms.common.forest cimport Forest
from certify.algorithms.common.path_writer cimport PathWriter
from certify.support.buffers cimport flags, zeros
from certify.support.native cimport Bytes, Ints, expect_steps, i32


cdef tuple paths_between_branches(Forest forest, Ints edges)

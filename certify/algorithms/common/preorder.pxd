from certify.support.buffers cimport empty, zeros
from certify.support.native cimport ConstInts, Done, FAILED, Ints, expect_steps, flag, i32, prefetch


cdef int search_preorder(
    ConstInts tails, ConstInts heads, flag directed, i32 root, Ints vertex_at, Ints parent
) except -1

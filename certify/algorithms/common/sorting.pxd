from certify.support.buffers cimport empty
from certify.support.native cimport ConstInts, Ints, expect_steps, i32


cpdef Ints group_by(ConstInts keys, Ints offsets)
cpdef Ints gathered(ConstInts values, ConstInts indices)

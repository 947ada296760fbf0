from certify.support.native cimport Bytes, ConstBytes, ConstInts, Ints, Longs, Words, expect_steps, i32, i64


cpdef Ints empty(i64 count)
cpdef Ints zeros(i64 count)
cpdef Ints unset(i64 count)
cpdef Bytes flags(i64 count)
cpdef Longs longs(i64 count)
cpdef Words words(i64 count)
cpdef Ints members(ConstBytes chosen)
cpdef Ints appended(ConstInts values, i32 last)
cpdef array_of(ConstInts values)
cpdef one(i32 value)

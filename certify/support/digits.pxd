cdef Wides wides_of(numbers, i32 scale)
cdef digits_of(Wides values, i32 width)

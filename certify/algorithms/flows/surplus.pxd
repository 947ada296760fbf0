cdef return_surplus(Ints first, Ints head, Ints mate, Wides inflow, Wides excess)

"""The kinds of component, by their codes in a document. kinds.pxd gives them to the compiler."""

BOND, POLYGON, RIGID = range(3)

"""Breadth-first and depth-first search, connectedness and bipartiteness."""

"""Tree decompositions: exact up to width 3, and beyond that the best of several heuristics."""

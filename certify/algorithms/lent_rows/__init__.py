"""Algorithms that keep their state in the order of the entries within each row of a matrix."""

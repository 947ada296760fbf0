"""Topological order and strongly connected components."""

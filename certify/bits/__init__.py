"""Structures that take a few bits for each vertex, and the adjacency arrays that they run on."""

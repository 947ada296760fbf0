"""Disjoint paths, and the connectivity that they prove."""

"""Degeneracy and minimum spanning forests."""

"""Degeneracy, and the core that proves it."""

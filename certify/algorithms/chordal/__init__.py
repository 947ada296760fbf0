"""Chordal graphs: recognition, colouring and independent sets."""

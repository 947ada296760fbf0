"""Minimum cuts of the whole graph."""

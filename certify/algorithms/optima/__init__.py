"""Optima over a tree decomposition: three named problems, and any formula."""

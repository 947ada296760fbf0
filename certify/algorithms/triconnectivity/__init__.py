"""Triconnected components, and construction sequences of 3-connected graphs."""

"""The files that go with a graph: a decomposition, weights, a set of vertices."""

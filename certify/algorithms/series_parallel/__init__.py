"""Series-parallel, generalized series-parallel and outerplanar graphs."""

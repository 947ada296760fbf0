import pytest

from certify.bits import depth_first


@pytest.fixture(
    params=[(False, 1), (True, 1), (True, 3)],
    ids=["parent-pointers", "batches-of-1", "batches-of-3"],
)
def mode(request, monkeypatch):
    """The keyword arguments of each mode, with batches so small that there are many."""
    linear_bits, batch = request.param
    monkeypatch.setattr(depth_first, "batch_size", lambda order: batch)
    return {"linear_bits": linear_bits}

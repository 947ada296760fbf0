"""Writes a plane graph as planar_code. The layout is described with its reader."""

import numpy as np

from certify.witnesses import RotationSystem

HEADER = b">>planar_code<<"


def planar_code(embedding: RotationSystem) -> bytes:
    """Wide entries are big-endian, as nauty's are. A byte 0 would not be read as an order."""
    order = embedding._graph.order
    width = 1 if 0 < order < 1 << 8 else 2 if 0 < order < 1 << 16 else 4
    darts, degrees = embedding._by_vertex(embedding._darts)
    lists = np.insert(embedding._origins(darts ^ 1) + 1, np.cumsum(degrees), 0)
    return bytes(width - 1) + np.append(order, lists).astype(f">u{width}").tobytes()

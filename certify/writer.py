"""Writes the same bytes as `Result.to_json`, a chunk at a time."""

from collections.abc import Sequence
from typing import IO, TYPE_CHECKING, Any

import numpy as np
import orjson

from certify.document import labels_to_json

if TYPE_CHECKING:
    from certify.result import Result

CHUNK = 8192


def write_document(result: "Result", file: IO[bytes]) -> None:
    document = result._document(labels=False)
    labels = result.graph._columns.labels
    if isinstance(labels, np.ndarray) or labels != range(result.graph.order):
        graph = document["graph"]
        graph["labels"] = labels_to_json(labels) if isinstance(labels, tuple) else labels
        if "weights" in graph:
            graph["weights"] = graph.pop("weights")  # they stand last
    _write_value(document, file)
    file.write(b"\n")


def _write_value(value: Any, file: IO[bytes]) -> None:
    if isinstance(value, dict):
        file.write(b"{")
        for index, (key, member) in enumerate(value.items()):
            file.write(b"," * (index > 0) + orjson.dumps(key) + b":")
            _write_value(member, file)
        file.write(b"}")
    elif isinstance(value, np.ndarray | Sequence) and not isinstance(value, str):
        file.write(b"[")
        for start in range(0, len(value), CHUNK):
            file.write(b"," * (start > 0) + _items(value[start : start + CHUNK]))
        file.write(b"]")
    else:
        file.write(orjson.dumps(value))


def _items(chunk: Any) -> bytes:
    if not isinstance(chunk, np.ndarray):
        chunk = list(chunk)
    elif not chunk.dtype.isnative:  # orjson reads the bytes as they lie
        chunk = chunk.tolist()
    return orjson.dumps(chunk, option=orjson.OPT_SERIALIZE_NUMPY)[1:-1]

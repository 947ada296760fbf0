"""Writes the same bytes as `Result.to_json`, a chunk at a time."""

from collections.abc import Sequence
from typing import IO, Any

import numpy as np
import orjson

from certify.inputs import Labels
from certify.result.json_labels import labels_to_json

CHUNK = 8192


def write_document(document: dict[str, Any], labels: Labels, file: IO[bytes]) -> None:
    """`document` is without its labels, which may be too many to hold as a list."""
    if isinstance(labels, np.ndarray) or labels != range(len(labels)):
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
            file.write(b"," * (start > 0) + json_list(value[start : start + CHUNK])[1:-1])
        file.write(b"]")
    else:
        file.write(orjson.dumps(value))


def json_list(chunk: Any) -> bytes:
    if not isinstance(chunk, np.ndarray):
        chunk = list(chunk)
    elif not chunk.dtype.isnative:  # orjson reads the bytes as they lie
        chunk = chunk.tolist()
    return orjson.dumps(chunk, option=orjson.OPT_SERIALIZE_NUMPY)

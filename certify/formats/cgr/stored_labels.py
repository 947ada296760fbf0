"""Labels that stay in a packed file until one is asked for."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any, overload

import orjson

from certify.errors import InputError
from certify.result.json_labels import label_from_json, label_to_json
from certify.support.native import Longs


def label_line(label: Hashable) -> bytes:
    return orjson.dumps(label_to_json(label), option=orjson.OPT_APPEND_NEWLINE)


class StoredLabels(Sequence[Any]):
    """The label of v is the JSON value in `text[offsets[v]:offsets[v + 1]]`."""

    def __init__(self, offsets: Longs, text: memoryview) -> None:
        self._offsets, self._text = offsets.data, text

    def __len__(self) -> int:
        return len(self._offsets) - 1

    @overload
    def __getitem__(self, index: int) -> Any: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Hashable, ...]: ...
    def __getitem__(self, index: int | slice) -> Any:
        chosen = range(len(self))[index]
        return self._read(chosen) if isinstance(chosen, int) else tuple(map(self._read, chosen))

    def __iter__(self) -> Iterator[Hashable]:
        return map(self._read, range(len(self)))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, StoredLabels | tuple):
            return NotImplemented
        return len(self) == len(other) and all(a == b for a, b in zip(self, other, strict=True))

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (list(self),)

    def __repr__(self) -> str:
        return f"<{len(self):,} labels in a packed file>"

    def _read(self, vertex: int) -> Hashable:
        line = self._text[self._offsets[vertex] : self._offsets[vertex + 1]]
        try:
            return label_from_json(orjson.loads(line))
        except orjson.JSONDecodeError:
            raise InputError(f"the packed label of vertex {vertex} is not JSON") from None

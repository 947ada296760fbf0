"""Reading untrusted JSON objects. Types and ranges are validated here, and nowhere else."""

from array import array
from collections.abc import Sequence
from typing import Any

LARGEST = 2**31 - 1


class Rejected(Exception):
    """The document does not prove its claim. The message gives the reason."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


class Fields:
    """A JSON object whose members are validated as they are read."""

    def __init__(self, value: Any, name: str) -> None:
        require(type(value) is dict, f"{name} is not an object")
        self.name = name
        self.members: dict[str, Any] = value
        self.unread = set(value)

    def get(self, key: str, kind: type) -> Any:
        """A member of exactly this type: `true` and `1.0` are not integers."""
        value = self.members.get(key)
        require(type(value) is kind, f'"{key}" is missing or is not of type {kind.__name__}')
        self.unread.discard(key)
        return value

    def integer(self, key: str, below: int) -> int:
        value: int = self.get(key, int)
        require(0 <= value < below, f'"{key}" is out of range')
        return value

    def integers(self, key: str, below: int = LARGEST, count: int | None = None) -> Sequence[int]:
        values = self.get(key, list)
        require(count is None or len(values) == count, f'"{key}" does not have {count} entries')
        require(set(map(type, values)) <= {int}, f'"{key}" holds something that is not an integer')
        in_range = not values or (min(values) >= 0 and max(values) < below)
        require(in_range, f'"{key}" holds a number that is out of range')
        return array("i", values)  # a quarter of the cache misses of a list

    def finish(self) -> None:
        """A member that nothing has read could tell its reader something unchecked."""
        require(not self.unread, f"{self.name} has a member that does not belong there")

"""What every reader is given, and what it returns."""

import io
import re
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from certify.errors import DEFAULT_MAX_ORDER, InputError, InputWarning, require_order
from certify.inputs import Columns
from certify.support.text import name

DEFAULT_MAX_EXPANSION = 200
MAX_DEPTH = 200  # of brackets, braces and XML elements
HEAD_BYTES = 1 << 16

_COMMENTS = re.compile(rb"\s+|(?:[#%]|c\b|//)[^\r\n]*")


class FileWarning(InputWarning):
    """A graph file was read, but perhaps not as its author meant. The message names the option."""


class LineError(InputError):
    def __init__(self, line: int, cause: str) -> None:
        """Line 0 stands for a place that is not known."""
        super().__init__(f"line {line}: {cause}" if line else cause)


class Options(NamedTuple):
    """The arguments of `read_graph`."""

    format: str | None = None
    directed: bool = False
    keep_rows: bool = False
    weight: str | int | None = None
    header: bool | None = None
    delimiter: str | None = None
    encoding: str | None = None
    max_order: int = DEFAULT_MAX_ORDER
    max_expansion: int = DEFAULT_MAX_EXPANSION
    columns: tuple[str | int, str | int] | None = None
    strict: bool = False
    undirected: bool = False  # of commands only: `Graph.undirected` is applied to what is read
    attributes: bool = False
    # Of commands only: the attributes of vertices that the user has named, in any letter case.
    vertex_attributes: tuple[str, ...] = ()
    other_vertex_attributes: bool = False  # are read too
    # Of commands only: the weights are capacities. They go by that name, may be infinite, and have
    # no default; and the arcs of a file keep their direction.
    capacities: bool = False
    every_weight: bool = False  # of commands only: if a table has weights, each row needs one

    def names(self, attribute: str) -> bool:
        return any(attribute.lower() == name.lower() for name in self.vertex_attributes)

    def wants(self, attribute: str) -> bool:
        return self.attributes or self.other_vertex_attributes or self.names(attribute)

    @property
    def wants_any(self) -> bool:
        return bool(self.attributes or self.vertex_attributes)


class Parsed(NamedTuple):
    """The edges as the file lists them."""

    columns: Columns
    # Whether the file calls them arcs: all, none, or each for itself. None if it does not say.
    arcs: bool | NDArray[np.bool_] | None = None
    # The file tells its edges apart, so two that run opposite ways are not one listed twice.
    distinct: bool = False


class Text:
    """The content of a file as UTF-8, and the doubts that come up in reading it."""

    def __init__(self, data: bytes, options: Options, suffix: str = "") -> None:
        self.data = data
        self.options = options
        self.suffix = suffix  # of the file's name: lower case, without that of the compression
        self.doubts: list[str] = []
        self.weight_error: str | None = None  # why the graph being read is left without weights
        self.facts: dict[str, str] = {}  # how it is read, for `certify info`
        self.column_types: dict[int, str] = {}  # of a table that was made of a format with types

    @cached_property
    def string(self) -> str:
        """All of it, with every line end as LF."""
        return self.data.decode().replace("\r\n", "\n").replace("\r", "\n")

    @cached_property
    def head(self) -> str:
        """The first lines, from which format and layout are told. Comments do not use them up."""
        stop = 0
        while comments := _COMMENTS.match(self.data, stop):
            stop = comments.end()
        stop += HEAD_BYTES
        head = self.data[:stop].decode(errors="ignore").replace("\r\n", "\n").replace("\r", "\n")
        return head if stop >= len(self.data) else head.rpartition("\n")[0].rstrip() or head

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each line with its number, and with LF at its end unless the file stops short of it."""
        return enumerate(io.TextIOWrapper(io.BytesIO(self.data), "utf-8"), 1)

    def offset_after(self, line: int) -> int:
        """Where in `data` the next line starts."""
        if not line:
            return 0
        found = next(islice(re.finditer(rb"\r\n?|\n", self.data), line - 1, None), None)
        return found.end() if found else len(self.data)

    def line_at(self, offset: int) -> int:
        """The line of a place in `data`."""
        return line_ends(self.data[:offset]) + 1

    @cached_property
    def last_line(self) -> int:
        return line_ends(self.data.rstrip()) + 1

    def doubt(self, line: int | None, cause: str) -> None:
        self.doubts.append(f"line {line}: {cause}" if line else cause)

    def declared_order(self, line: int, word: str) -> int:
        order = natural(line, word, "a number of vertices")
        try:
            require_order(order, self.options.max_order)
        except InputError as error:
            raise LineError(line, str(error)) from None
        return order


def line_ends(data: bytes) -> int:
    ends = data.count(b"\n")
    return ends + data.count(b"\r") - data.count(b"\r\n") if b"\r" in data else ends


def natural(line: int, word: str, meaning: str) -> int:
    if not (word.isascii() and word.isdigit() and len(word) < 100):
        raise LineError(line, f"expected {meaning}, not {quoted(word)}")
    return int(word)


def quoted(word: str) -> str:
    """Text from the file, as a message shows it."""
    shown = name(word.strip())
    return shown if shown.startswith('"') else f'"{shown}"'


def too_deep(line: int) -> LineError:
    return LineError(line, f"the nesting is deeper than the limit of {MAX_DEPTH} levels")

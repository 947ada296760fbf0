"""Lets one prover serve both an ordinary function and a streamed one.

A prover is called as `prover(graph, draft, **arguments)` with the arguments of the problem's
function. It writes a witness to `draft.open(kind)`, and returns the answer.
"""

import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import IO, Any

import numpy as np

from certify.files import FilePath
from certify.graph import Graph
from certify.result import Result
from certify.succinct.disk import folder_of, read_back
from certify.succinct.output import Output
from certify.witnesses.base import Witness, body_of, field_names

Prover = Callable[..., bool]


class Draft:
    """A witness that is being written: to memory, or to nameless files in the folder `spool`."""

    def __init__(self, spool: Path | None = None, *, linear_bits: bool = False) -> None:
        self.low_memory = spool is not None
        self.linear_bits = linear_bits  # the caller asks for O(n) bits, whatever the density
        self.parameters: dict[str, Any] = {}  # of the document, with vertices as 0..order-1
        self._spool = spool
        self._kind = Witness
        self._outputs: list[Output] = []
        self._files: list[IO[bytes]] = []
        self._open_files = ExitStack()

    def open(self, kind: type[Witness]) -> list[Output]:
        """An output for each field of `kind`, in order. A witness begun earlier is dropped."""
        self._open_files.close()
        self._kind, fields = kind, field_names(kind)
        if self._spool is None:
            self._outputs = [Output() for _ in fields]
        else:
            self._files = [self._new_file() for _ in fields]
            self._outputs = [Output(file.write) for file in self._files]
        return self._outputs

    def adopt(self, certificate: Witness) -> None:
        """Take a witness that was found in ordinary memory."""
        columns = body_of(certificate).values()
        for output, column in zip(self.open(type(certificate)), columns, strict=True):
            output.extend(column)

    def prove(self, problem: str, prover: Prover, graph: Graph, **arguments: Any) -> Result:
        """Run `prover`. Spooled columns come back as read-only maps of their files."""
        with self._open_files:
            answer = bool(prover(graph, self, **arguments))
            if self._spool is None:
                columns = [output.array() for output in self._outputs]
            else:
                for output in self._outputs:
                    output.flush()
                columns = [read_back(file, np.int32) for file in self._files]
        return Result(problem, answer, self._kind(graph, *columns), self.parameters)

    def _new_file(self) -> IO[bytes]:
        return self._open_files.enter_context(tempfile.TemporaryFile(dir=self._spool))


def spool_beside(output: FilePath | None) -> Path:
    """The folder for the columns of a witness that is to be saved as `output`."""
    if output is None or (Path(output).exists() and not Path(output).is_file()):
        return Path(tempfile.gettempdir())
    return folder_of(output)

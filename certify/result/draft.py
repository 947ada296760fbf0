"""The draft of a witness, which lets one prover serve ordinary memory and low memory alike.

A prover is called as `prover(graph, draft, **arguments)` with the arguments of the problem's
function. It writes a witness to `draft.open(kind)`, and returns the answer.
"""

import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import IO, Any

import numpy as np

from certify.bits.output import Output
from certify.graph import Graph, GraphLike, as_graph
from certify.result import Proof, Result
from certify.result.problems import PROBLEMS, Problem, name_of
from certify.support.disk_arrays import folder_of, read_back
from certify.support.files import FilePath
from certify.witnesses.base import Witness, body_of, field_names


class Draft:
    """A witness that is being written: to memory, or to nameless files in the folder `spool`."""

    def __init__(self, spool: Path | None = None, *, linear_bits: bool = False) -> None:
        self.low_memory = spool is not None
        self.linear_bits = linear_bits  # the caller asks for O(n) bits, whatever the density
        self.parameters: dict[str, Any] = {}  # of the document, with vertices as 0..order-1
        self.notes: list[str] = []  # on steps that took ordinary memory; the command prints them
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

    def prove(self, problem: Problem, graph: Graph, **arguments: Any) -> Result[Any]:
        """Run the problem's prover. Spooled columns come back as read-only maps of their files."""
        if problem.prover is None:
            raise TypeError(f"{problem.name} is declared without a prover")
        with self._open_files:
            answer = bool(problem.prover(graph, self, **arguments))
            if self._spool is None:
                columns = [output.array() for output in self._outputs]
            else:
                for output in self._outputs:
                    output.flush()
                columns = [read_back(file, np.int32) for file in self._files]
        return Result(problem.name, answer, self._kind(graph, *columns), self.parameters)

    def _new_file(self) -> IO[bytes]:
        return self._open_files.enter_context(tempfile.TemporaryFile(dir=self._spool))


def prove(
    function: Callable[..., Result[Proof]], graph: GraphLike, **arguments: Any
) -> Result[Proof]:
    """The whole body of a problem's `function`, where its prover is the one algorithm for it."""
    return Draft().prove(PROBLEMS[name_of(function)], as_graph(graph), **arguments)


def spool_beside(output: FilePath | None) -> Path:
    """The folder for the columns of a witness that is to be saved as `output`."""
    if output is None or (Path(output).exists() and not Path(output).is_file()):
        return Path(tempfile.gettempdir())
    return folder_of(output)

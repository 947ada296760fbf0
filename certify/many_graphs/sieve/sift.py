"""Answers one question for each line of a chunk. This is the work that an executor is given."""

import re
from typing import NamedTuple

import numpy as np

from certify.errors import InputError
from certify.formats.base import line_ends
from certify.formats.structured.six_codec import Decoded, decode_lines
from certify.graph import Graph
from certify.inputs import Columns
from certify.many_graphs.sieve.feed import Chunk
from certify.many_graphs.sieve.union import NO, OPEN, YES, verdicts
from certify.result.problems import PROBLEMS
from checkers import Rejected

UNION_ORDER = 1 << 20  # a few bytes of sparse6 can declare many vertices
HEADER = re.compile(rb">>(?:graph6|sparse6)<<")  # passed on, as by nauty's own filters


class Sifted(NamedTuple):
    """What became of the lines before the first `error`."""

    text: bytes  # the lines that are kept
    kept: int
    graphs: int
    taken: int  # bytes
    error: Exception | None


class Sieve(NamedTuple):
    problem: str
    wanted: bool
    verify: bool
    max_order: int

    def sift(self, chunk: Chunk) -> Sifted:
        line, data = chunk
        kept: list[bytes] = []
        graphs = 0
        error: Exception | None = None
        while data and error is None:
            union = decode_lines(data, min(self.max_order, UNION_ORDER))
            if not union.consumed:  # the next graph is large or bad: take it alone
                union = decode_lines(data.splitlines(keepends=True)[0], self.max_order)
            if not union.consumed:
                error = InputError(union.error)
                break
            answers, error = self._answers(union)
            chosen = np.flatnonzero(answers == (YES if self.wanted else NO))
            spans = zip(union.starts[chosen].tolist(), union.stops[chosen].tolist(), strict=True)
            kept += [data[start:stop] for start, stop in spans]
            graphs += len(answers)
            line += union.lines if error is None else line_ends(data[: union.starts[len(answers)]])
            data = data[union.consumed :]
        header = HEADER.match(chunk.data) if chunk.first_line == 1 else None
        text = (header[0] if header else b"") + b"\n".join([*kept, b""])
        located = None if error is None else type(error)(f"line {line}: {error}")
        return Sifted(text, len(kept), graphs, len(chunk.data), located)

    def _answers(self, union: Decoded) -> tuple[np.ndarray, Exception | None]:
        """YES or NO for each graph, up to the first that fails."""
        function = PROBLEMS[self.problem].function
        answers = np.full(len(union.starts), OPEN) if self.verify else verdicts(self.problem, union)
        for index in np.flatnonzero(answers == OPEN).tolist():
            try:
                result = function(_graph(union, index))
                answers[index] = YES if (result.verify() if self.verify else result) else NO
            except (InputError, Rejected) as error:
                return answers[:index], error
        return answers, None


def _graph(union: Decoded, index: int) -> Graph:
    first, last = union.vertex_offsets[index : index + 2].tolist()
    edges = slice(*union.edge_offsets[index : index + 2].tolist())
    tails, heads = union.tails[edges] - first, union.heads[edges] - first
    return Graph(Columns(tails, heads, range(last - first), two_way=True))

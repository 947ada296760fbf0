"""certify-check: one line for each certificate, and one exit code for all."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TextIO

from .document import DEFAULT_MAX_ORDER, check
from .fields import Rejected, require
from .graph_files import read_graph_file
from .other_forms import certain_form, possible_form
from .table import PROBLEMS

VERIFIED, REJECTED, UNREADABLE = 0, 1, 2
SHOWN = 8


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="certify-check",
        description="Confirm that each certificate proves its answer.",
        epilog="Exits 0 if all are verified, 1 on a rejection, 2 if a file cannot be read.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("certificates", nargs="+", metavar="CERT.json", help="a certificate, or - for stdin")
    add("--graph", metavar="FILE", help="the edge list or graph6/sparse6 they must be about")
    add("--directed", action="store_true", help="read the edges of FILE as arcs")
    add("--undirected", action="store_true", help="make one edge of two opposite rows of FILE")
    add("--simple", action="store_true", help="drop loops and parallel edges from FILE")
    add("--keep-rows", action="store_true", help="do not merge edges that FILE lists both ways")
    add("--max-order", type=int, default=DEFAULT_MAX_ORDER, metavar="N", help="most vertices")
    options = parser.parse_args(arguments)
    if options.directed and options.undirected:
        parser.error("--directed and --undirected exclude each other")
    try:
        graph_file = None if options.graph is None else _read(options.graph)
    except (OSError, MemoryError) as error:
        return _unreadable(options.graph, error)
    return max([_check_file(path, graph_file, options) for path in options.certificates])


def parse(data: bytes) -> Any:
    """Strict JSON: a repeated key could show one value to us and another to the next reader."""
    try:
        text = data.decode("utf-8-sig")
        return json.loads(text, object_pairs_hook=_unique_keys, parse_constant=_no_constant)
    except (ValueError, RecursionError) as error:
        raise Rejected(f"not valid JSON: {error}") from None


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    require(len(members) == len(pairs), "an object repeats a key")
    return members


def _no_constant(name: str) -> None:
    raise ValueError(f"{name} is not a number")


def _check_file(path: str, graph_file: bytes | None, options: argparse.Namespace) -> int:
    document = None
    try:
        document = parse(_read(path))
        if graph_file is None:
            check(document, max_order=options.max_order)
        else:
            _check_against(document, graph_file, options)
    except Rejected as reason:
        _say(f"REJECTED {path}: {_claim(document):.300}{reason}", sys.stdout)
        return REJECTED
    except (OSError, MemoryError) as error:
        return _unreadable(path, error)
    except ValueError as error:
        return _unreadable(options.graph, error)
    _say(f"VERIFIED {path}: {_claim(document)}{document['witness']['kind']}", sys.stdout)
    return VERIFIED


def _check_against(document: Any, data: bytes, options: argparse.Namespace) -> None:
    """The options and the problem say how to read the file. The certified graph has no say."""
    name = document.get("problem") if type(document) is dict else None
    rows = [problem for key, problem in PROBLEMS.items() if key[0] == name]
    directed = options.directed or any(problem.needs_arcs for problem in rows)
    expected = read_graph_file(
        data,
        directed=directed,
        weighted=any(problem.weighted for problem in rows),
        simple=options.simple,
        keep_rows=options.keep_rows,
        undirected=options.undirected,
    )
    form, mismatch = certain_form(data, directed=directed), None
    try:
        check(document, graph=expected, max_order=options.max_order)
    except Rejected as reason:
        mismatch = reason
    if mismatch:
        check(document, max_order=options.max_order)  # a false proof is rejected in any case
        graph = document["graph"]
        form = form or possible_form(data, graph.get("labels") or (), len(graph["tails"]))
    if form:
        advice = "`certify convert` writes one"
        raise ValueError(f"it has {form}, so it is taken for no plain edge list: {advice}")
    if mismatch:
        raise mismatch


def _claim(document: Any) -> str:
    """What the document claims, or nothing if it is too malformed to say."""
    try:
        graph, answer = document["graph"], {True: "yes", False: "no"}[document["answer"]]
        labels = graph.get("labels") or range(graph["order"])
        parameters = sorted(document["parameters"].items())
        given = "".join(f" {key}={_shown(key, value, labels)}" for key, value in parameters)
        edges = "arcs" if graph["directed"] else "edges"
        size = f"{graph['order']:d} vertices, {len(graph['tails'])} {edges}"
        return f"{document['problem']:.40}{given}: {answer} ({size}): "
    except (AttributeError, LookupError, RecursionError, TypeError, ValueError):
        return ""


def _shown(key: str, value: Any, labels: Sequence[Any]) -> str:
    """Vertices go by their labels, which the user knows: the document chose their numbers."""
    numbers = value if type(value) is list else [value]
    names = [repr(number if key == "sizes" else labels[number]) for number in numbers[:SHOWN]]
    more = f" and {len(numbers) - SHOWN} more" if len(numbers) > SHOWN else ""
    return ",".join(names) + more


def _read(path: str) -> bytes:
    return sys.stdin.buffer.read() if path == "-" else Path(path).read_bytes()


def _unreadable(path: str, error: Exception) -> int:
    cause = getattr(error, "strerror", None) or str(error) or "out of memory"
    _say(f"certify-check: cannot read {path}: {cause}", sys.stderr)
    return UNREADABLE


def _say(line: str, stream: TextIO) -> None:
    """A name from the file cannot start a line of its own, or drive the terminal."""
    plain = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)
    encoding = stream.encoding or "utf-8"
    print(plain.encode(encoding, "backslashreplace").decode(encoding), file=stream)

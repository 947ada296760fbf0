"""certify-check: one line for each certificate, and one exit code for all."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from .document import DEFAULT_MAX_ORDER, check
from .fields import Rejected, require
from .graph_files import read_graph_file

VERIFIED, REJECTED, UNREADABLE = 0, 1, 2


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="certify-check",
        description="Confirm that each certificate proves its answer.",
        epilog="Exits 0 if all are verified, 1 on a rejection, 2 if a file cannot be read.",
    )
    add = parser.add_argument
    add("certificates", nargs="+", metavar="CERT.json", help="a certificate, or - for stdin")
    add("--graph", metavar="FILE", help="the edge list or graph6/sparse6 they must be about")
    add("--simple", action="store_true", help="drop loops and parallel edges from FILE")
    add("--keep-rows", action="store_true", help="do not merge edges that FILE lists both ways")
    add("--max-order", type=int, default=DEFAULT_MAX_ORDER, metavar="N", help="most vertices")
    options = parser.parse_args(arguments)
    try:
        graph_file = None if options.graph is None else _read(options.graph)
    except OSError as error:
        return _unreadable(options.graph, error)
    return max([_check_file(path, graph_file, options) for path in options.certificates])


def parse(data: bytes) -> Any:
    """Strict JSON: a repeated key could show one value to us and another to the next reader."""
    try:
        return json.loads(data, object_pairs_hook=_unique_keys, parse_constant=_no_constant)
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
        expected = None if graph_file is None else _expected_graph(document, graph_file, options)
        check(document, graph=expected, max_order=options.max_order)
    except Rejected as reason:
        print(_plain(f"REJECTED {path}: {_claim(document)}{reason}"))
        return REJECTED
    except (OSError, MemoryError) as error:
        return _unreadable(path, error)
    except ValueError as error:
        return _unreadable(options.graph, error)
    print(_plain(f"VERIFIED {path}: {_claim(document)}{document['witness']['kind']}"))
    return VERIFIED


def _expected_graph(document: Any, data: bytes, options: argparse.Namespace) -> dict[str, Any]:
    """An edge list does not say whether it is directed or weighted, so the claim decides."""
    graph = document.get("graph") if type(document) is dict else None
    stated = graph if type(graph) is dict else {}
    return read_graph_file(
        data,
        directed=stated.get("directed") is True,
        weighted="weights" in stated,
        simple=options.simple,
        keep_rows=options.keep_rows,
    )


def _claim(document: Any) -> str:
    """What the document claims, or nothing if it is too malformed to say."""
    try:
        graph, answer = document["graph"], {True: "yes", False: "no"}[document["answer"]]
        given = "".join(f" {key}={value}" for key, value in document["parameters"].items())
        edges = "arcs" if graph["directed"] else "edges"
        size = f"{graph['order']:d} vertices, {len(graph['tails'])} {edges}"
        return f"{document['problem']:.40}{given:.120}: {answer} ({size}): "
    except (AttributeError, LookupError, RecursionError, TypeError, ValueError):
        return ""


def _read(path: str) -> bytes:
    return sys.stdin.buffer.read() if path == "-" else Path(path).read_bytes()


def _unreadable(path: str, error: Exception) -> int:
    cause = getattr(error, "strerror", None) or str(error) or "out of memory"
    print(_plain(f"certify-check: cannot read {path}: {cause}"), file=sys.stderr)
    return UNREADABLE


def _plain(line: str) -> str:
    """A name from the file cannot start a line of its own, or drive the terminal."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)

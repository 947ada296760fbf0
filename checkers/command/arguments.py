"""The options of certify-check. Those that describe a graph file have the names of `certify`."""

import os
from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from collections.abc import Sequence

from ..core.document import DEFAULT_MAX_ORDER, DEFAULT_MAX_STATES, DEFAULT_MAX_WORK

FORMATS = "edgelist", "csv", "json", "graphml", "dimacs"
_FOR_TABLES = "delimiter", "header", "comments"
_FOR_GRAPH = "format", "encoding", "columns", "weight", "nodes", "weight_file", *_FOR_TABLES


def parsed(words: Sequence[str]) -> Namespace:
    parser = _parser()
    options = parser.parse_args(words)
    if options.version:
        return options
    if not options.certificates:
        parser.error("the following arguments are required: CERT")
    if options.scratch is not None and not os.path.isdir(options.scratch):
        parser.error(f"--scratch: {options.scratch} is not a folder")
    if options.directed and options.undirected:
        parser.error("--directed and --undirected exclude each other")
    if options.weight and options.weight_file is not None:
        parser.error("--weight and --weight-file exclude each other")
    for name in _FOR_GRAPH:
        if options.graph is None and getattr(options, name) is not None:
            parser.error(f"--{name.replace('_', '-')} needs --graph")
    if options.delimiter is not None and (len(options.delimiter) != 1 or options.delimiter == '"'):
        parser.error("--delimiter takes one character but a quote, or tab, or space")
    return options


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="certify-check",
        usage="%(prog)s [OPTIONS] CERT ...",
        description="Confirm that each certificate proves its answer.",
        epilog="Exits 0 if all are verified, 1 on a rejection, 2 if a file cannot be read.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("certificates", nargs="*", metavar="CERT", help="a .json or .certb file, or - for stdin")
    add("--show", action="store_true", help="print what was proved, whole and by name")
    add("--max-order", type=int, default=DEFAULT_MAX_ORDER, metavar="N", help="most vertices")
    add("--max-work", type=int, default=DEFAULT_MAX_WORK, metavar="N", help="most steps in tables")
    add("--max-states", type=int, default=DEFAULT_MAX_STATES, metavar="N", help="for a formula")
    add("--low-memory", action="store_true", help="map a .certb file, and keep scratch on disk")
    add("--scratch", metavar="DIR", help="that disk's folder; by default, the certificate's")
    add("--rules", metavar="FILE", action="append", help="run and trust these rules")
    add("--plain", action="store_true", help="run the Python source, and no compiled module")
    add("--version", action="store_true", help="print the version, and whether it is compiled")

    add = parser.add_argument_group("comparing with your graph").add_argument
    add("--graph", metavar="FILE", help="the graph that they must be about")
    add("--format", choices=FORMATS, help="of FILE, where it has no mark of its own")
    add("--encoding", metavar="NAME", help="such as cp1252, where FILE is not UTF-8 or UTF-16")
    add("--columns", nargs=2, metavar=("U", "V"), help="a table's ends: names, or numbers from 1")
    add("--delimiter", type=_character, metavar="C", help="a character, tab or space")
    add("--header", action=BooleanOptionalAction, help="whether a row names the columns")
    add("--comments", action=BooleanOptionalAction, help="whether # and %% start one in a table")
    add("--directed", action="store_true", help="read the edges of FILE as arcs")
    add("--undirected", action="store_true", help="make one edge of two opposite rows of FILE")
    add("--simple", action="store_true", help="drop loops and parallel edges from FILE")
    add("--keep-rows", action="store_true", help="do not merge edges that FILE lists both ways")
    add("--weight", metavar="NAME", action="append", help="their column; or PARAMETER=NAME")
    add("--nodes", metavar="FILE", help="a table of the vertices, with a header")
    add("--weight-file", metavar="FILE", help="two columns: a vertex, and its weight")
    return parser


def _character(word: str) -> str:
    return {"tab": "\t", "\\t": "\t", "space": " "}.get(word, word)

"""The checker's own readers of graph files. They raise ValueError on what has two readings."""

import re
from argparse import Namespace
from collections.abc import Collection
from importlib import import_module

from .listing import Column, Listing

_MODULES = {"edgelist": "edge_list", "csv": "table", "json": "node_link"}
_MARKS = {
    "graphml": re.compile(r"(?s)\s*+(?:<[?!].*?)?<graphml[\s>]"),
    "json": re.compile(r'(?s)\s*+\{\s*+"(?=[^"]*+"\s*+:).*?(?<=")nodes"\s*+:\s*+\['),
    "csv": re.compile(r'(?i)("?)source\1([,;])("?)target\3(?:\2|[\r\n]|$)'),
    "dimacs": re.compile(r"(?:\s*+c[^\r\n]*+)*\s*+p[ \t]+max[ \t]+[0-9]+[ \t]+[0-9]"),
    "six": re.compile(r"\s*+(?:>>(?:graph|sparse)6<<)?:?[?-~]++\s*+$"),
}


def format_of(data: bytes, options: Namespace) -> str:
    """The one that --format names, or else a mark, or else --columns. Without any, an edge list."""
    text = text_of(data, options.encoding, errors="replace")
    marked = (form for form, mark in _MARKS.items() if mark.match(text))
    form = options.format or next(marked, "edgelist" if options.columns is None else "csv")
    if options.columns is not None and form not in ("csv", "json"):
        raise ValueError("--columns is for a table or JSON; --format csv reads it as a table")
    is_table = options.delimiter not in (None, " ") or options.header or options.comments is False
    if form == "edgelist" and is_table:
        raise ValueError("to read it as a table, name the ends with --columns U V")
    return str(form)


def read_listing(data: bytes, form: str, wanted: Collection[Column], options: Namespace) -> Listing:
    """Only this format's reader is loaded."""
    listing = Listing(wanted)
    is_xml = form == "graphml" and options.encoding is None  # it states its own encoding
    reader = import_module(f"{__name__}.{_MODULES.get(form, form)}")
    reader.read(data if is_xml else text_of(data, options.encoding), listing, options)
    return listing


def text_of(data: bytes, encoding: str | None, errors: str = "strict") -> str:
    usual = "utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8"
    try:
        return data.decode(encoding or usual, errors).removeprefix("\ufeff")
    except (UnicodeError, LookupError):
        advice = "give its --encoding, or let `certify convert` write an edge list"
        raise ValueError(f"it is not {encoding or 'UTF-8 or UTF-16'} text: {advice}") from None

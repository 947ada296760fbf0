"""What a table hints at, and only flows, cuts and disjoint paths warn of."""

import re

import numpy as np

from certify.formats.tables.table import Table
from certify.inputs import Columns, Weights
from certify.inputs.weights import DEFAULT

_GROUPED = r"[1-9][0-9]{0,2}\.[0-9]{3}"


def with_link_evidence(table: Table, columns: Columns) -> Columns:
    return columns._replace(dropped_arcs=_has_arc_type(table), grouped=_grouped(table, columns))


def _has_arc_type(table: Table) -> bool:
    """As in Gephi's tables, and those of --annotate."""
    titles = [title.lower() for title in table.layout.header]
    if "type" not in titles or not re.search(rb"irected|IRECTED", table.text.data):
        return False
    return any(word.lower() == "directed" for word in _words(table, titles.index("type")))


def _grouped(table: Table, columns: Columns) -> tuple[str, ...]:
    """The names of the columns in which 1.200 stands beside 900."""
    text, layout = table.text, table.layout
    if layout.delimiter != ";" or text.options.delimiter is not None:
        return ()
    places = {title: at for at, title in enumerate(layout.header) if text.options.attributes}
    weights = columns.weights
    if weights is not None and layout.weight is not None and _mixes_fractions(weights):
        places[DEFAULT] = layout.weight
    if not (places and re.search(rb"\.[0-9]{3}(?![0-9])", text.data)):
        return ()
    return tuple(name for name, at in places.items() if _may_be_thousands(_words(table, at)))


def _mixes_fractions(weights: Weights) -> bool:
    """A quick test, which spares most tables the reading of their cells."""
    return weights.dtype.kind == "f" and bool((np.rint(weights) == weights).any())


def _may_be_thousands(words: list[str]) -> bool:
    pointed = (word for word in words if "." in word)
    return (
        all(re.fullmatch(_GROUPED, word) for word in pointed)
        and any("." in word for word in words)
        and any(word.isdecimal() for word in words)
    )


def _words(table: Table, column: int) -> list[str]:
    return table.cells.texts(np.unique(table.cells.column(column)[table.is_edge]))

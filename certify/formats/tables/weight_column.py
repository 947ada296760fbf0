"""The weights of an edge list, and the doubt where another column is as likely to hold them."""

import re

import numpy as np

from certify.formats.base import LineError, Text, quoted
from certify.formats.common.weight_text import number, set_weights_aside, weights_of
from certify.formats.tables.cells import ABSENT, first_lines, is_plain, sample_rows
from certify.formats.tables.dicts import dict_values
from certify.formats.tables.table import Table
from certify.formats.tables.table_layout import Layout
from certify.inputs import Weights
from certify.inputs.column_names import is_unlikely_weight, rival_weight_column, weight_column_named

_LEAST_TIMESTAMP = 10**8  # in seconds, this is 1973


def read_weights(table: Table) -> Weights | None:
    """Each text is read once, however many edges have it."""
    text, cells, layout = table.text, table.cells, table.layout
    if layout.weight is None:
        return None
    ids, lines = cells.column(layout.weight)[table.is_edge], cells.lines[table.is_edge]
    if text.options.weight is None and (ids == ABSENT).all():
        return None
    distinct, first, place = np.unique(ids, return_index=True, return_inverse=True)
    words, first_lines = cells.texts(distinct), lines[first].tolist()
    in_dicts = "\n{" in "\n".join(["", *words])
    if in_dicts:
        words = dict_values(text, words)
    elif (text.options.weight is not None or text.options.capacities) and "" in words:
        noun = "capacity" if text.options.capacities else "weight"
        raise LineError(first_lines[words.index("")], f"the row has no {noun}")
    weights = weights_of(text, words, first_lines)
    if weights is not None and "" in words and not in_dicts:
        if text.options.every_weight:
            raise LineError(first_lines[words.index("")], "the row has no weight")
        text.doubt(first_lines[words.index("")], "the row has no weight, so its edge weighs 1")
    unread = weights is None and not text.weight_error  # no cell is a number; are they `3 km`?
    is_named = weight_column_named(layout.header) == layout.weight
    if unread and is_named and re.match(r"\W?[0-9]", words[-1]):
        cause = f"the weight {quoted(words[-1])} is not a plain finite number"
        set_weights_aside(text, first_lines[-1], cause)
    return None if weights is None else weights[place]


def doubt_weight_column(text: Text, layout: Layout, weights: Weights | None) -> str | None:
    """A column that is unlikely to be the weight is a doubt at once.

    Any other doubt is returned, to wait for a question that uses the weights.
    """
    if weights is None or not len(weights) or (column := layout.weight) is None:
        return None
    if text.options.weight is not None or is_plain(text) or text.head.startswith("%"):
        return None  # KONECT, whose comments start so, has the weight in the third column
    if text.options.capacities and layout.header:
        return None  # it was chosen by its title
    if weight_column_named(layout.header) == column:
        rival, unlikely = rival_weight_column(layout.header, column), False
    else:
        rival = _later_amounts(text, layout, column)
        title = "".join(layout.header[column : column + 1])
        are_codes = weights.dtype.kind == "i" and weights.min() < weights.max()
        unlikely = are_codes and is_unlikely_weight(title, has_rival=rival is not None)
    other = "it may be an id" if rival is None else f"column {layout.title_of(rival)} may be meant"
    doubt = (
        f"the weights are read from column {layout.title_of(column)}, though {other}; "
        "settle it with --weight (weight= in Python)"
    )
    if unlikely:
        text.doubt(None, doubt)
    return None if unlikely or rival is None else doubt


def _later_amounts(text: Text, layout: Layout, column: int) -> int | None:
    later = range(column + 1, min(layout.width, column + 9))
    rows = sample_rows(first_lines(text, layout.skipped), layout.delimiter) if later else []
    return next((k for k in later if all(_is_amount(row[k : k + 1]) for _, row in rows)), None)


def _is_amount(cell: list[str]) -> bool:
    value = number("".join(cell).replace(",", "."))
    return value is not None and value < _LEAST_TIMESTAMP

"""Edge lists and CSV: two names on a row are an edge, and one name is a vertex."""

from collections.abc import Iterator
from functools import partial

from certify.formats.base import Parsed, Text
from certify.formats.catalogue import SUFFIXES
from certify.formats.common.attribute_text import attributed
from certify.formats.common.weight_text import CAPACITY, spellings
from certify.formats.tables import comments, odd_rows
from certify.formats.tables.attribute_columns import edge_attributes
from certify.formats.tables.counts import HOLDS, Counts, Fit, doubt_counts, with_order
from certify.formats.tables.edge_evidence import doubt_ends, require_names
from certify.formats.tables.link_evidence import with_link_evidence
from certify.formats.tables.table import Table, table_of
from certify.formats.tables.table_layout import Layout
from certify.formats.tables.weight_column import doubt_weight_column, read_weights
from certify.inputs import Columns

_DELIMITER_NAMES = {" ": "white space", "\t": "tab", ",": "comma", ";": "semicolon"}


def read(text: Text) -> Iterator[Parsed]:
    yield read_table(table_of(text))


def read_table(table: Table) -> Parsed:
    text, columns = table.text, table.columns
    if table.scanned is None:
        if not table.layout.chosen:
            require_names(text, columns.labels)
        odd_rows.check_rows(table)
        odd_rows.check_names(table)
        columns = columns._replace(weights=read_weights(table))
    if text.options.attributes:
        columns = attributed(text, columns, edges=partial(edge_attributes, table, columns))
    columns = with_link_evidence(table, columns)
    return as_declared(text, table.layout, table.counts, table.fit, columns)


def as_declared(
    text: Text, layout: Layout, counts: Counts | None, fit: Fit, columns: Columns
) -> Parsed:
    """The rows, once all that stands above them is heeded: header, counts and comments."""
    text.doubts[:0] = (f"line {line}: {cause}" for line, cause in layout.doubts)
    text.facts["delimiter"] = _DELIMITER_NAMES.get(layout.delimiter, layout.delimiter)
    text.facts["header"] = f"line {layout.skipped}" if layout.header else "none"
    text.facts["columns"] = layout.end_titles
    if columns.weights is not None and layout.weight is not None:
        text.facts["weights"] = f"column {layout.title_of(layout.weight)}"
    if text.options.every_weight and (titles := spellings(CAPACITY, layout.header)):
        text.facts["capacities"] = titles[0]
    if counts is not None:
        doubt_counts(text, counts, fit)
    if counts is not None and fit in HOLDS:
        counts_edges = counts.size is None and counts.order == len(columns.tails)
        if not counts_edges:
            columns = with_order(text, counts.line, columns, counts.order) or columns
    else:
        odd_rows.check_first_row(text, layout, columns)
    declared = SUFFIXES.get(text.suffix) == "edgelist" or comments.declare_edges(text)
    is_doubted = doubt_ends(text, layout, columns, declared or fit is Fit.CERTAIN)
    if not is_doubted:
        columns = columns._replace(weight_doubt=doubt_weight_column(text, layout, columns.weights))
    return comments.apply_comments(text, columns)

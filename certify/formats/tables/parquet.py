"""A Parquet table, through pyarrow. It becomes CSV with a header, and is read by the same rules."""

import io
from typing import Any

from certify.errors import InputError
from certify.formats.base import Options, Text
from certify.formats.catalogue import table_format
from certify.formats.unpacking.opening import require_expansion
from certify.support.extras import import_extra


def as_text(data: bytes, options: Options) -> Text:
    arrow = import_extra("pyarrow", extra="parquet", purpose="reading Parquet")
    try:
        content = _as_csv(arrow, data, options.max_expansion)
    except InputError:
        raise
    except (arrow.ArrowException, OSError, ValueError) as error:
        raise InputError(f"this is no Parquet file, or a damaged one ({error!s:.80})") from None
    return Text(
        content,
        options._replace(format=table_format(options.format), delimiter=",", header=True),
        ".csv",
    )


def _as_csv(arrow: Any, data: bytes, max_expansion: int) -> bytes:
    from pyarrow import csv, parquet

    about = parquet.ParquetFile(arrow.BufferReader(data))
    groups = map(about.metadata.row_group, range(about.metadata.num_row_groups))
    require_expansion("Parquet", len(data), sum(g.total_byte_size for g in groups), max_expansion)
    # Names and weights are text or numbers. Shapes, lists and the like are not loaded.
    kinds, fields = arrow.types, about.schema_arrow
    plain = (
        kinds.is_primitive,
        kinds.is_decimal,
        kinds.is_dictionary,
        lambda t: "string" in str(t)[:12],
    )
    names = [field.name for field in fields if any(is_kind(field.type) for is_kind in plain)]
    if len(names) < 2:
        raise InputError("the table needs two columns of text or numbers")
    file = parquet.ParquetFile(arrow.BufferReader(data), read_dictionary=names)
    sink = io.BytesIO()
    header = ",".join('"' + name.replace('"', '""') + '"' for name in names)
    sink.write(f"{header}\n".encode())
    for batch in file.iter_batches(max(2**18 // len(names), 1), columns=names, use_threads=False):
        size = sink.tell() + sum(_expanded_bytes(arrow, column) for column in batch.columns)
        require_expansion("Parquet", len(data), size, max_expansion)
        csv.write_csv(batch, sink, csv.WriteOptions(include_header=False))
    content = sink.getvalue()
    content.decode()
    if b"\0" in content:
        raise InputError("a cell holds a zero byte")
    return content


def _expanded_bytes(arrow: Any, column: Any) -> int:
    """A dictionary holds each text once, however many cells show it."""
    from pyarrow import compute

    column.validate(full=True)
    if not arrow.types.is_dictionary(column.type) or arrow.types.is_primitive(
        column.type.value_type
    ):
        return 2 * len(column)
    lengths = compute.binary_length(column.dictionary).take(column.indices)
    return len(column) + int(compute.sum(lengths).as_py() or 0)

"""Output that is compressed as the name of its file says."""

import importlib
from contextlib import nullcontext
from pathlib import Path
from typing import IO, Any

from certify.support.files import FilePath


def compressing(file: IO[bytes], name: FilePath) -> Any:
    """A context with a stream into `file`, which it leaves open. For .gz, .bz2 and .xz."""
    suffix = Path(name).suffix.lower()
    if suffix == ".gz":
        import gzip

        return gzip.GzipFile("", "wb", 6, file, mtime=0)
    if module := {".bz2": "bz2", ".xz": "lzma"}.get(suffix):
        return importlib.import_module(module).open(file, "wb")
    return nullcontext(file)

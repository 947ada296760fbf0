"""Graph files. Each format has a module, which is imported when a file needs it."""

from certify.formats.base import FileWarning
from certify.formats.reader import read_graph, read_graphs

__all__ = ["FileWarning", "read_graph", "read_graphs"]

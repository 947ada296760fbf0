"""The problems that have a prover in low memory, and the one way to run them."""

import pkgutil
import tempfile
from pathlib import Path
from typing import Any

from certify.files import FilePath
from certify.graph import Graph
from certify.result import Result
from certify.succinct.packing import folder_of
from certify.succinct.proofs import Draft

# Each prover is named as "module:function", and imported when it runs. See proofs.py.
PROVERS: dict[str, str] = {}


def prove(
    problem: str, graph: Graph, beside: FilePath | None, linear_bits: bool, **arguments: Any
) -> Result:
    """Solve `problem`, with the witness in temporary files next to the file `beside`, if any."""
    to_file = beside is not None and (Path(beside).is_file() or not Path(beside).exists())
    spool = folder_of(beside) if beside and to_file else Path(tempfile.gettempdir())
    prover = pkgutil.resolve_name(PROVERS[problem])
    return Draft(spool, linear_bits=linear_bits).prove(problem, prover, graph, **arguments)

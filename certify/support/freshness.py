"""Keeps a clone from running kernels that are uncompiled, or older than their sources.

Python prefers a compiled module to the `.py` beside it, and runs the `.py` a hundred times slower
where there is none. So the build records a digest of what it compiled, and importing from a clone
compares it. `setup.py` loads this file by path: it imports the standard library only.
"""

import os
import re
import zlib
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

STAMP = ".built"
RUNTIME = "_cython_runtime"  # one copy of Cython's support code for all kernels
UNCOMPILED = "CERTIFY_UNCOMPILED"


def kernel_sources(package: Path) -> list[Path]:
    """The modules that the build compiles."""
    modules = sorted(package.rglob("*.py"))
    return [path for path in modules if re.search(rb"\nimport cython\b", path.read_bytes())]


def remove_orphans(package: Path) -> None:
    """Delete what was compiled from a kernel that has moved: Python would still import it."""
    kernels = {path.with_suffix("") for path in kernel_sources(package)} | {package / RUNTIME}
    for compiled in list(package.rglob(f"*{EXTENSION_SUFFIXES[0]}")):
        module = compiled.with_name(compiled.name.removesuffix(EXTENSION_SUFFIXES[0]))
        if module not in kernels:
            compiled.unlink()
            module.with_suffix(".c").unlink(missing_ok=True)


def record_build(package: Path) -> None:
    (package / STAMP).write_text(_digest(package, kernel_sources(package)))


def require_fresh_kernels() -> None:
    package = Path(__file__).parent.parent
    if not (package.parent / "MANIFEST.in").exists():
        return  # an installed copy: sources and kernels came from one build
    kernels = kernel_sources(package)
    compiled = [path.with_suffix(EXTENSION_SUFFIXES[0]).exists() for path in kernels]
    if os.environ.get(UNCOMPILED):
        if any(compiled):
            raise ImportError(f"{UNCOMPILED} is set, but kernels are compiled: run `make clean`")
        return
    stamp = package / STAMP
    if not (all(compiled) and stamp.exists() and stamp.read_text() == _digest(package, kernels)):
        raise ImportError(
            f"the compiled kernels in {package} are missing or older than their sources: run "
            f"`make build`, or set {UNCOMPILED}=1 to run the sources slowly under a debugger"
        )


def _digest(package: Path, kernels: list[Path]) -> str:
    paths = kernels + sorted(package.rglob("*.pxd"))
    return str(zlib.crc32(b"".join(path.read_bytes() for path in paths)))


if __name__ == "certify.support.freshness":
    require_fresh_kernels()

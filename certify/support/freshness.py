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

STAMP = "certify/.built"
RUNTIME = "_cython_runtime"  # one copy of Cython's support code for each package
UNCOMPILED = "CERTIFY_UNCOMPILED"
WIDTHS = ("_64", "_128")  # end the names of the copies of a kernel on wide numbers


def kernel_sources(package: Path) -> list[Path]:
    """The modules of `certify` that the build compiles."""
    modules = sorted(package.rglob("*.py"))
    return [path for path in modules if re.search(rb"\nimport cython\b", path.read_bytes())]


def compiled_sources(root: Path) -> list[Path]:
    """Those, and the modules of `checkers` that have a .pxd. c.pxd only declares types."""
    headers = sorted((root / "checkers").rglob("*.pxd"))
    rules = [header.with_suffix(".py") for header in headers if header.stem != "c"]
    return kernel_sources(root / "certify") + rules


def remove_orphans(root: Path, suffix: str) -> None:
    """Delete what Python would still import: a module that has moved, or has another `suffix`."""
    modules = {path.with_suffix("") for path in compiled_sources(root)}
    for compiled in _files(root, f"*{EXTENSION_SUFFIXES[-1]}"):
        module = compiled.with_name(compiled.name.partition(".")[0])
        sources = {module.with_name(module.name.removesuffix(width)) for width in WIDTHS}
        has_moved = modules.isdisjoint(sources) and module.name != RUNTIME
        if has_moved or compiled != module.with_suffix(suffix):
            compiled.unlink()


def record_build(root: Path) -> None:
    (root / STAMP).write_text(_digest(root, compiled_sources(root)))


def require_fresh_kernels() -> None:
    root = Path(__file__).parents[2]
    if not (root / "MANIFEST.in").exists():
        return  # an installed copy: sources and kernels came from one build
    sources = compiled_sources(root)
    compiled = [any(path.with_suffix(s).exists() for s in EXTENSION_SUFFIXES) for path in sources]
    if os.environ.get(UNCOMPILED):
        if any(compiled):
            raise ImportError(f"{UNCOMPILED} is set, but kernels are compiled: run `make clean`")
        return
    stamp = root / STAMP
    if not (all(compiled) and stamp.exists() and stamp.read_text() == _digest(root, sources)):
        raise ImportError(
            f"the compiled kernels in {root} are missing or older than their sources: run "
            f"`make build`, or set {UNCOMPILED}=1 to run the sources slowly under a debugger"
        )


def _files(root: Path, pattern: str) -> list[Path]:
    return sorted(path for name in ("certify", "checkers") for path in (root / name).rglob(pattern))


def _digest(root: Path, sources: list[Path]) -> str:
    paths = sources + _files(root, "*.pxd")
    return str(zlib.crc32(b"".join(path.read_bytes() for path in paths)))


if __name__ == "certify.support.freshness":
    require_fresh_kernels()

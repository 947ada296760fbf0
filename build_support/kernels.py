"""Prepares the kernels for Cython, which calls at C speed only what a module *cimports*.

The sources have plain imports, so a copy of each is made with two mechanical changes:

1. At the top level, `from module import name` becomes a cimport if the module's .pxd declares the
   name. Every line keeps its number.
2. The kernel's own .pxd is given the same cimports.

A kernel that imports from `certify.support.wide` is first made into three; see `at_each_width`.
"""

import ast
import re
from pathlib import Path

# What may stand in a .pxd without declaring a name of the module.
NOT_A_DECLARATION = re.compile(
    r"""
      "{3} [\s\S]*? "{3}             # C code
    | \# .*                          # a comment
    | \( [^()]* \)                   # parameters
    """,
    re.VERBOSE,
)
CLASS = re.compile(r"^cdef class (\w+).*(?:\n(?: .*)?$)*", re.MULTILINE)
WIDE = "certify.support.wide"
WITHOUT_GIL = re.compile(r"@cython\.(nogil|exceptval\(.*\))$", re.MULTILINE)
WITHOUT_GIL_IN_HEADER = re.compile(r" (nogil|noexcept|except\?? ?\S+)(?= nogil|$)", re.MULTILINE)


def stage(package: Path, kernels: list[Path], folder: Path) -> dict[str, Path]:
    """Write the copies under `folder`. Returns each one's path, by the name of its module."""
    texts = at_each_width({p: p.read_text("utf-8") for p in [*kernels, *package.rglob("*.pxd")]})
    kernels = [path for path in texts if path.suffix == ".py"]
    headers = {path: text for path, text in texts.items() if path.suffix == ".pxd"}
    declared = {_module(path): declared_names(text) for path, text in headers.items()}
    copies = dict.fromkeys(package.rglob("__init__.py"), "") | headers
    for kernel in kernels:
        copies[kernel], cimports = with_cimports(texts[kernel], declared)
        if (header := kernel.with_suffix(".pxd")) in headers:
            # Included, so that an error in it is reported with the right line.
            included = header.with_suffix(".pxi")
            copies[included] = headers[header]
            copies[header] = "\n".join([*cimports, f'include "{included.name}"\n'])
    _update(folder / package, {folder / path: text for path, text in copies.items()})
    return {_module(kernel): folder / kernel for kernel in kernels}


def at_each_width(texts: dict[Path, str]) -> dict[Path, str]:
    """`name_64` and `name_128` are copies that import from each other, at their own width.

    `name` itself works on Python's integers, so it loses all that would release the GIL.
    """
    wide = {_module(path) for path, text in texts.items() if f"\nfrom {WIDE} import " in text}
    imports = re.compile(rf"^from ({'|'.join(map(re.escape, [WIDE, *wide]))})(?= )", re.MULTILINE)
    found = dict(texts)
    for path, text in texts.items():
        if _module(path) not in wide:
            continue
        for bits in 64, 128:
            found[path.with_stem(f"{path.stem}_{bits}")] = imports.sub(rf"from \1_{bits}", text)
        text = (WITHOUT_GIL if path.suffix == ".py" else WITHOUT_GIL_IN_HEADER).sub("", text)
        found[path] = re.sub(r"with cython\.(no)?gil:", "if True:", text)
    return found


def declared_names(header: str) -> set[str]:
    """These come with keywords and result types, which no kernel imports from there."""
    outline = CLASS.sub(r"\1", NOT_A_DECLARATION.sub("", header))
    return set(re.findall(r"\w+", outline))


def with_cimports(source: str, declared: dict[str, set[str]]) -> tuple[str, list[str]]:
    """The changed source, and its cimports as a .pxd writes them."""
    lines, cimports = source.split("\n"), []
    for node in ast.parse(source).body:
        if not isinstance(node, ast.ImportFrom) or node.module not in declared:
            continue
        in_c = [ast.unparse(alias) for alias in node.names if alias.name in declared[node.module]]
        in_python = [name for name in map(ast.unparse, node.names) if name not in in_c]
        if not in_c:
            continue
        cimports.append(f"from {node.module} cimport {', '.join(in_c)}")
        # The cimport comes first: Cython looks for dependencies at the start of a line only.
        line = f"from cython.cimports.{node.module} import {', '.join(in_c)}"
        if in_python:
            line += f"; from {node.module} import {', '.join(in_python)}"
        first, last = node.lineno, node.end_lineno or node.lineno
        lines[first - 1 : last] = [line] + [""] * (last - first)
    return "\n".join(lines), cimports


def _module(path: Path) -> str:
    return ".".join(path.with_suffix("").parts)


def _update(folder: Path, copies: dict[Path, str]) -> None:
    """An unchanged copy keeps its date, and is not compiled again. One without a source goes."""
    for path in [*folder.rglob("*.py"), *folder.rglob("*.px[di]")]:
        if path not in copies:
            path.unlink()
            path.with_suffix(".c").unlink(missing_ok=True)
    for path, text in copies.items():
        if not path.exists() or path.read_text("utf-8") != text:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")

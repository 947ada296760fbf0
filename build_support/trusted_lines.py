"""Counts the lines of code that docs/trust.md states; `make trust` writes them there."""

import ast
import re
from pathlib import Path

from build_support import lean_audit
from certify.exporting import PACKAGE, exported_checker
from certify.result.problems import PROBLEMS
from checkers.catalogue import MODULES

PAGE = Path(__file__).parents[1] / "docs" / "trust.md"
CLAIMS = "| Claim | Lines of code | Of these, its rules | Declared in |\n|---|---|---|---|\n"


def lines_of_code(text: str) -> int:
    """Lines that are not blank, a comment or part of a docstring."""
    prose = {
        line
        for node in ast.walk(ast.parse(text))
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        for line in range(node.lineno, (node.end_lineno or 0) + 1)
    }
    numbered = enumerate(text.splitlines(), 1)
    return sum(line.strip()[:1] not in ("", "#") and at not in prose for at, line in numbered)


def files_of(names: str) -> list[Path]:
    """Those that a cell names in backquotes, by a pattern or by their folder.

    The names start in checkers/, or in proofs/Certify/.
    """
    return [
        path
        for name in names.split("`")[1::2]
        for root, files in ((PACKAGE, "**/*.py"), (lean_audit.PROOFS / "Certify", "**/*.lean"))
        for path in root.glob(name + files * name.endswith("/"))
    ]


def current(page: str) -> str:
    """The page, with the numbers of today."""
    page = re.sub(r"^(\| (`[^|]*) \|[^|]*\|) [\d,]+ \|$", _part_row, page, flags=re.M)
    rows = map(_claim_row, MODULES)
    return re.sub(re.escape(CLAIMS) + r"(\|.*\n)*", lambda _: CLAIMS + "".join(rows), page)


def _part_row(row: re.Match[str]) -> str:
    counters = {".py": lines_of_code, ".lean": lean_audit.lines_of_code}
    count = sum(counters[path.suffix](path.read_text("utf-8")) for path in files_of(row[2]))
    return f"{row[1]} {count:,} |"


def _claim_row(name: str) -> str:
    text = exported_checker(PROBLEMS[name])
    parts = text.split("\n# ---- from checkers/")
    own = sum(lines_of_code(f"# {part}") for part in parts if part.startswith(("rules", "solving")))
    file = MODULES[name].replace(".", "/")
    return f"| `{name}` | {lines_of_code(text)} | {own} | `{file}.py` |\n"


if __name__ == "__main__":
    PAGE.write_text(current(PAGE.read_text(encoding="utf-8")), encoding="utf-8")

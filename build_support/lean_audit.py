"""Reads proofs/ for whatever could part the theorem from the program. It needs no Lean.

Lean's kernel checks the proofs, but not that the compiled code is the code that they are about, nor
that a statement means what it seems to. So nothing may assume a fact, replace a definition, run
while the proofs are built, or change how text is read. Only comments are exempt: strings are not.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

PROOFS = Path(__file__).parents[1] / "proofs"
TRUSTED, MAIN = "Certify/Trusted/", "Certify/Trusted/Main.lean"
MOST_TRUSTED_LINES, LONGEST_LINE = 300, 100
OPTIONS = "synthInstance.maxSize", "maxHeartbeats"

BANNED = {
    "assumes a fact": "sorry sorryAx admit axiom axioms",
    "trusts the compiler": "native native_decide bv_decide bv_check ofReduceBool ofReduceNat",
    "replaces or hides a definition": "implemented_by extern export csimp computed_field "
    "unsafe partial opaque",
    "runs code that no theorem is about": "initialize builtin_initialize run_cmd run_elab run_meta "
    "run_tac by_elab dbgTrace dbgTraceIfShared dbgTraceVal dbg_trace",
    "changes how text is read": "macro macro_rules notation syntax declare_syntax_cat elab "
    "elab_rules infix infixl infixr prefix postfix",
}
WHY = {word: why for why, words in BANNED.items() for word in words.split()}
WORD = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
PATTERNS = {
    r"#(?!guard\b|v\[)[a-z_]+": "is a command that the proofs have no use for",
    r"(?:@\[|attribute\s*\[)(?:[^\]]*,)?\s*«?(?:builtin_)?init\b": "runs code at the start",
    rf"set_option(?!\s+(?:{'|'.join(map(re.escape, OPTIONS))})\s)": "sets an option not allowed",
}
PIN = re.compile(
    r"^(/--\s+info: '(?:\w+\.)*sound' depends on axioms: "
    r"\[propext, Classical\.choice, Quot\.sound\]\s+-/\n)"
    r"#guard_msgs in\s+#print axioms sound$",
    re.M,
)

# What may hold a quote or a comment's mark without being one comes first.
TOKEN = re.compile(
    r"""r(?P<hashes>\#*)".*?"(?P=hashes) | «[^»]*» | \]' | \N{MULTIPLICATION SIGN}' | <- | // | \\/
    | '(?:\\.[0-9a-fA-F]*|[^\\'])' | (?!λ)[^\W\d][\w'!?]* | -- | /-. | \S""",
    re.S | re.X,
)
INTERPOLATING = "s!", "f!", "println!"


def without_comments(text: str) -> str:
    """With spaces in their place, so that all else stays where it was."""
    letters = list(text)
    for start, stop in _comments(text):
        letters[start:stop] = re.sub(r"[^\n]", " ", text[start:stop])
    return "".join(letters)


def _comments(text: str) -> Iterator[tuple[int, int]]:
    braces: list[bool] = []  # for each that is open, whether a string goes on after it
    at, previous = 0, ""
    while found := TOKEN.search(text, at):
        token, at = found[0], found.end()
        if token.startswith(("--", "/-")):
            at = _end_of_line(text, at) if token == "--" else _end_of_comment(text, at)
            yield found.start(), at
            continue
        if token == "{":
            braces.append(False)
        elif token == '"' or (token == "}" and braces and braces.pop()):
            ends = '"{' if token == "}" or previous in INTERPOLATING else '"'
            while at < len(text) and text[at] not in ends:
                at += 2 if text[at] == "\\" else 1
            braces += [True] * text.startswith("{", at)
            at += 1
        previous = token


def _end_of_line(text: str, at: int) -> int:
    return (text + "\n").index("\n", at)


def _end_of_comment(text: str, at: int) -> int:
    depth = 1
    for mark in re.compile("/-|-/").finditer(text, at):
        depth += 1 if mark[0] == "/-" else -1
        if depth == 0:
            return mark.end()
    return at  # it is not closed, so it hides nothing


def lines_of_code(text: str) -> int:
    """Lines that are not blank, or all comment."""
    return sum(bool(line.strip()) for line in without_comments(text).split("\n"))


def faults_in(name: str, text: str) -> Iterator[tuple[int, str]]:
    """Each with its place in the text. `name` is the file's, within proofs/."""
    code = without_comments(text)
    if name == MAIN:
        pin = PIN.search(text)
        if pin and code[pin.start() : pin.end()].split() == pin[0].removeprefix(pin[1]).split():
            code = code[: pin.start()] + " " * len(pin[0]) + code[pin.end() :]
        else:
            yield len(text), "the axioms of `sound` are not pinned to Lean's standard three"
    for word in WORD.finditer(code):
        if word[0] in WHY:
            yield word.start(), f"`{word[0]}` {WHY[word[0]]}"
    for pattern, why in PATTERNS.items():
        yield from ((found.start(), f"`{found[0]}` {why}") for found in re.finditer(pattern, code))
    home = TRUSTED if name.startswith(TRUSTED) and name != MAIN else "Certify/"
    for found in re.finditer(r"\bimport\b\s*(\S*)", code):
        if not found[1].startswith(home.replace("/", ".")):
            yield found.start(), f"imports {found[1]}, from outside {home}"
    for found in re.finditer(rf"^.{{{LONGEST_LINE + 1},}}", text, re.M):
        yield found.start(), f"the line has more than {LONGEST_LINE} characters"


def faults(folder: Path = PROOFS) -> list[str]:
    """A line for each."""
    names = (path.relative_to(folder).as_posix() for path in sorted(folder.rglob("*.lean")))
    texts = {n: (folder / n).read_text("utf-8") for n in names if not n.startswith(".lake/")}
    lines = [
        f"{name}:{len(text[:at].split(chr(10)))}: {fault}"
        for name, text in ({MAIN: ""} | texts).items()
        for at, fault in sorted(faults_in(name, text))
    ]
    trusted = sum(lines_of_code(text) for name, text in texts.items() if name.startswith(TRUSTED))
    if trusted > MOST_TRUSTED_LINES:
        lines.append(f"{TRUSTED}: {trusted} lines of code are more than {MOST_TRUSTED_LINES}")
    return lines


if __name__ == "__main__":
    sys.exit("\n".join(f"proofs/{line}" for line in faults()) or None)

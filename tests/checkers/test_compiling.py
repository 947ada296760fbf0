"""A compiled rule differs from its source only by raising, also where C would wrap a number."""

import _thread
import importlib
import signal
import subprocess
import sys
from array import array

import pytest

from build_support.checker import LONG, TURNS, for_cython
from checkers.solving.limits import Limits
from checkers.solving.tables import require_affordable
from tests.conftest import ROOT

SOURCE = '''"""What a rule might do."""
from .c import Flags, Int, Table

def store(table: Table, x: Int) -> None:
    table[0] = x

def flag(flags: Flags, x: Int) -> None:
    flags[0] = x

def add(table: Table, x: Int) -> None:
    table[0] += x

def either(flags: Flags, x: Int) -> None:
    flags[0] |= x

def in_order(table: Table, x: Int) -> int:
    at = 0
    table[at], at, table[at] = table[1], 1, x
    table[at + 1] = at = x - 1
    return at

def fill(table: Table, x: Int) -> None:
    for at in range(len(table)):
        table[at] = x * x

def negate(table: Table, x: Int) -> int:
    return -table[0] + -x

def shift(table: Table, x: Int) -> int:
    x >>= x & 64
    return table[0] >> x

def raise_to(table: Table, x: Int) -> int:
    return table[0] ** x + (table[0] << x)

def last(table: Table, x: Int) -> int:
    return table[x]

def count(table: Table, interrupt) -> int:
    interrupt()
    found = 0
    for at, entry in enumerate(table):
        table[at] = entry + 1
    for entry in table:
        found += entry
    for at in range(3, len(table) - 1):
        found += at
    return found
'''
SUMS = '''"""What a rule on numbers of any size might do."""
from .c import Exact, Exacts, Int, Table

def running(numbers: Exacts, table: Table, x: Int) -> object:
    total: Exact = 0
    for at in range(len(numbers)):
        total += numbers[at]
        numbers[at] += total
    return total

def put(numbers: Exacts, table: Table, x: Int) -> None:
    numbers[x] = numbers[0] * 10**30

def narrow(numbers: Exacts, table: Table, x: Int) -> None:
    table[0] = numbers[x]

def unmarked(numbers: Exacts, table: Table, x: Int) -> object:
    for at in range(1):
        entry = numbers[x]
    return entry
'''
BUILD = """
from pathlib import Path
from Cython.Build import cythonize
from setuptools import Extension, setup
from build_support.checker import DIRECTIVES, stage

staged = stage(Path("sample"), Path("staged")).items()
rules = [Extension(name, [str(path)], extra_compile_args=["-O0", "-g0"]) for name, path in staged]
modules = cythonize(rules, compiler_directives=DIRECTIVES, include_path=["staged"])
setup(ext_modules=modules, packages=[], script_args=["build_ext", "--inplace"])
"""


@pytest.fixture(scope="module")
def forms(tmp_path_factory):
    """The functions of `SOURCE` and `SUMS`: plain, and compiled as a rule is."""
    folder = tmp_path_factory.mktemp("compiled")
    (folder / "sample").mkdir()
    files = {"__init__.py": "", "rule.py": SOURCE, "rule.pxd": "from .c cimport Flags, Int, Table"}
    files |= {"sums.py": SUMS, "sums.pxd": "from .c cimport Exact, Exacts, Int, Table"}
    files |= {f"c{end}": (ROOT / f"checkers/core/c{end}").read_text() for end in (".py", ".pxd")}
    for name, text in files.items():
        (folder / "sample" / name).write_text(text)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(ROOT))
        subprocess.run([sys.executable, "-c", BUILD], cwd=folder, check=True)
        patch.syspath_prepend(folder)
        rule, sums = map(importlib.import_module, ["sample.rule", "sample.sums"])
        assert not rule.__file__.endswith(".py") and not sums.__file__.endswith(".py")
        plain = {"__package__": "sample"}
        exec(SOURCE + SUMS, plain)
        return plain, vars(rule) | vars(sums)


def outcome(function, entries, x):
    table = array("B" if function.__name__ in ("flag", "either") else "i", entries)
    try:
        return function(table, x), table
    except (OverflowError, ValueError, IndexError):
        return "raises"


NUMBERS = [0, 1, -1, 3, 31, 32, 40, 64, 255, 256, 2**31 - 1, 2**31, -(2**31), -(2**31) - 1, 2**32]


@pytest.mark.parametrize("name", ["store", "flag", "add", "either", "in_order", "fill"])
@pytest.mark.parametrize("length", [3, LONG + 1], ids=["with the GIL", "without"])
def test_a_store_that_does_not_fit_raises_in_both_forms(forms, name, length):
    entries = [5, 6] + [0] * (length - 2)
    plain, compiled = ([outcome(form[name], entries, x) for x in NUMBERS] for form in forms)
    assert compiled == plain
    assert "raises" in plain and plain[1] != "raises"


@pytest.mark.parametrize("name", ["negate", "shift", "raise_to", "last"])
def test_arithmetic_is_exact_or_raises(forms, name):
    numbers = [x for x in NUMBERS if x < 999] if name == "raise_to" else [*NUMBERS, -(2**63)]
    cases = [([first, 7], x) for first in (3, -5, 2**31 - 1, -(2**31)) for x in numbers]
    plain, compiled = ([outcome(form[name], *case) for case in cases] for form in forms)
    assert all(ours in (theirs, "raises") for ours, theirs in zip(compiled, plain, strict=True))
    assert compiled[0] == plain[0] != "raises"


@pytest.mark.parametrize("name", ["running", "put", "narrow", "unmarked"])
def test_numbers_of_any_size_are_exact_or_raise(forms, name):
    def outcome_of(function, x):
        numbers, table = [5, 2**31, 2**63 - 1, 2**63, -(10**40)], array("i", [0])
        try:
            return function(numbers, table, x), numbers, table
        except (OverflowError, IndexError):
            return "raises"

    plain, compiled = ([outcome_of(form[name], x) for x in range(-6, 6)] for form in forms)
    assert all(ours in (theirs, "raises") for ours, theirs in zip(compiled, plain, strict=True))
    assert compiled[6] == plain[6] != "raises"


def test_the_stretches_of_a_long_loop_take_each_turn_once(forms):
    size = 2 * TURNS + 5
    assert forms[1]["count"](array("i", [1]) * size, int) == 2 * size + sum(range(3, size - 1))


def test_ctrl_c_is_let_in_after_one_stretch(forms):
    table = array("i", [0]) * (2 * TURNS)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
    try:
        with pytest.raises(KeyboardInterrupt):
            forms[1]["count"](table, _thread.interrupt_main)
    finally:
        signal.signal(signal.SIGINT, before)
    assert table.count(1) == TURNS


@pytest.mark.parametrize(
    ("header", "code", "message"),
    [
        ("cdef int LIMIT", "LIMIT = 1", "declares a C int"),
        ("cdef f(short x)", "def f(x) -> None: pass", "declares a C short"),
        ("cdef int f() except -1", "def f() -> Int: return 1", "declares a C int"),
        ("", "def f(t):\n for t[0] in range(9): pass", "must be a name"),
        ("", "def f(t):\n t[0]: Int = 1", "takes no annotation"),
        ("", "def f(t, u):\n for x in t: t = u", "assigns t, which it goes over"),
    ],
)
def test_the_build_refuses_what_it_cannot_guard(header, code, message, tmp_path):
    (tmp_path / "rule.py").write_text(code)
    with pytest.raises(ValueError, match=message):
        for_cython(tmp_path / "rule.py", header)


def test_the_size_of_a_table_does_not_wrap():
    with pytest.raises(OverflowError):
        require_affordable(array("i", [1, 0]), array("i", [1, 2]), 1, 2**32, Limits())

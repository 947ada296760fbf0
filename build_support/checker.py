"""Prepares the modules of `checkers` for Cython: those that have a .pxd beside them.

The sources never mention Cython, so a copy of each is made with six mechanical changes:

1. A name that the .pxd cimports is not imported a second time.
2. An outermost `for` statement, or call of a function that the .pxd calls `nogil`, runs without the
   GIL if it is long, or if `graph` is large. Taking the GIL back can cost milliseconds, so short
   work keeps it. Within such a function the GIL is left as it is.
3. A variable that is assigned in a `for` statement, or in such a function, is declared a 64-bit
   integer; and a loop over `enumerate(array)` is written with an index.
4. The module refuses to load beside a .py file other than the one that it was compiled from.
5. Ctrl-C is let in, as it is between the statements of the source: after what ran without the GIL,
   and once the loops of a function have made `TURNS` turns. Counting each turn would cost a tenth
   of the time, so an outermost loop runs in stretches, and an inner one is counted as it starts.
   Only if a class or its base declares `turns` is each turn counted, so that short calls add up.
6. What C would wrap in silence raises OverflowError; see `_Exact`.

A module that cimports `Exact` adds up Python's integers, in lists and in the variables that it
annotates so. Those variables are left out of 3, and the module keeps the GIL.
"""

import ast
import copy
import re
import zlib
from ast import unparse as _text
from collections.abc import Iterable
from pathlib import Path
from typing import Any

LONG = 4096
TURNS = 1 << 21  # a few milliseconds, or half a second where each turn misses the cache
GRAPH_SIZE = "graph.order + graph.size"

# Compiled code may differ from the source only by raising.
DIRECTIVES = {
    "language_level": 3,
    "infer_types": True,
    "boundscheck": True,
    "wraparound": False,  # a negative index raises: no rule means one, and it halves the checks
    "overflowcheck": True,
    "cdivision": False,
    "initializedcheck": False,  # every array is set in the __init__ of its owner
    "auto_pickle": False,
    "show_performance_hints": False,
}

GUARD = """
import cython, os as _os, zlib as _zlib
from cython.cimports.cpython.exc import PyErr_CheckSignals
_source = _os.path.join(_os.path.dirname(__file__), {name!r})
if _os.path.exists(_source):
    with open(_source, "rb") as _file:
        if _zlib.crc32(_file.read()) != {digest}:
            raise ImportError(f"{{_source}} has changed since it was compiled: run `make build`")
"""

PAUSE = """
@cython.cfunc
@cython.with_gil
@cython.exceptval(-1)
def _pause() -> cython.int:
    with cython.nogil:  # another thread may be waiting for it
        pass
    PyErr_CheckSignals()
    return 0
"""
SHIFTED = """
@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(-1, check=True)
def _shifted(number: cython.longlong, places: cython.longlong) -> cython.longlong:
    if places < 0:
        raise ValueError("negative shift count")
    return number >> (places if places < 63 else 63)
"""
OVERFLOW = """
@cython.cfunc
@cython.with_gil
@cython.exceptval(-1)
def _overflow() -> cython.int:
    raise OverflowError("a number does not fit its table")
"""
# Cython reports an overflow by this call even where it does not hold the GIL, which would crash.
WITH_GIL = """
cdef extern from *:
    '''
    #ifndef PyErr_SetString
    static inline void set_string_with_gil(PyObject *type, const char *message) {
        PyGILState_STATE before = PyGILState_Ensure();
        PyErr_SetString(type, message);
        PyGILState_Release(before);
    }
    #define PyErr_SetString set_string_with_gil
    #endif
    '''
"""
HELPERS = {"_pause(": PAUSE, "_shifted(": SHIFTED, "_overflow(": OVERFLOW}
PAUSE_IF_DUE = f"if cython.unlikely(_turns > {TURNS}): _turns = _pause()"


def stage(package: Path, folder: Path) -> dict[str, Path]:
    """Write the copies under `folder`. Returns each one's path, by the name of its module."""
    staged = {}
    for marker in package.rglob("__init__.py"):
        _write(folder / marker, "")
    for header in sorted(package.rglob("*.pxd")):
        _write(folder / header, header.read_text() + WITH_GIL)
        if header.stem != "c":  # it declares types, and has no code
            source = header.with_suffix(".py")
            _write(folder / source, for_cython(source, header.read_text()))
            staged[".".join(source.with_suffix("").parts)] = folder / source
    return staged


def for_cython(source: Path, header: str) -> str:
    module = ast.parse(source.read_bytes())
    _refuse_narrow_types(source, header, module)
    module = _Exact(_has_objects(header)).visit(_Changes(header).visit(module))
    guard = GUARD.format(name=source.name, digest=zlib.crc32(source.read_bytes()))
    helpers = [code for call, code in HELPERS.items() if call in _text(module)]
    module.body[1:1] = _statements(guard, *helpers)
    return f"{_text(module)}\n# Compiled again if these change: {DIRECTIVES}\n"


def _refuse_narrow_types(source: Path, header: str, module: ast.Module) -> None:
    """A name, a field, an argument or a result that holds a number must be an `Int`.

    `int` is only for the status of a function that returns None. mypy holds a `bint` to a bool.
    """
    functions = (node for node in ast.walk(module) if isinstance(node, ast.FunctionDef))
    silent = "|".join(each.name for each in functions if _text(each.returns or each) == "None")
    declared = re.sub(rf"def int ({silent})\(|#.*", "", header)
    if found := re.search(r"\b(char|short|int|long|unsigned|float|size_t|Py_ssize_t)\b", declared):
        raise ValueError(f"{source.with_suffix('.pxd')} declares a C {found[0]}: write Int")


def _has_objects(header: str) -> bool:
    return re.search(r" cimport .*\bExact\b", header) is not None


class _Changes(ast.NodeTransformer):
    def __init__(self, header: str) -> None:
        self.cimported = re.findall(r"\w+", " ".join(re.findall(r" cimport (.*)", header)))
        self.without_gil = re.findall(r"(\w+)\(.* nogil", header)
        self.counting = re.findall(r"class (\w+):\n(?: .*\n)* .* turns\b", header)
        self.parameters: set[str] = set()
        self.holds_gil, self.shares_turns = True, False
        self.may_release = not _has_objects(header)

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST | None:
        node.names = [alias for alias in node.names if alias.name not in self.cimported]
        return node if node.names else None

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        self.shares_turns = not {node.name, *map(_text, node.bases)}.isdisjoint(self.counting)
        self.generic_visit(node)
        self.shares_turns = False
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        self.parameters = {each.arg for each in ast.walk(node.args) if isinstance(each, ast.arg)}
        loops = [each for each in ast.walk(node) if isinstance(each, ast.For)]
        self.holds_gil = node.name not in self.without_gil
        integers = _assigned(loops if self.holds_gil else [node]) - self.parameters
        integers -= set(re.findall(r"(\w+): Exact\b", _text(node)))
        node.body[:0] = _statements(*(f"{name}: cython.longlong" for name in sorted(integers)))
        if loops:
            counters = "_turns", "_start", "_next", "_stop"
            node.body[:0] = _statements(*(f"{name}: cython.longlong = 0" for name in counters))
        return self.generic_visit(node)

    def visit_For(self, loop: ast.For) -> list[ast.AST]:
        loops = [each for each in ast.walk(loop) if isinstance(each, ast.For | ast.While)]
        for each in loops:
            _index(each)
        work = GRAPH_SIZE if "graph" in self.parameters else _length(loop.iter)
        if self.shares_turns:
            for each in loops:
                each.body[:0] = _counted("1")[: 2 if isinstance(each, ast.For) else 1]
            long = _statements("_turns = self.turns", _text(loop), "self.turns = _turns")
        else:
            _CountedAtStart().generic_visit(loop)
            long = _in_stretches(copy.deepcopy(loop))
        return [_released(long, loop, work)] if self.holds_gil and self.may_release else [*long]

    def visit_Expr(self, statement: ast.Expr | ast.Assign) -> ast.AST:
        match statement.value:
            case ast.Call(ast.Name(name) | ast.Attribute(_, name)) if name in self.without_gil:
                if self.holds_gil and "graph" in self.parameters:
                    return _released([copy.deepcopy(statement)], statement, GRAPH_SIZE)
        return statement

    def visit_Assign(self, statement: ast.Assign) -> ast.AST:
        return self.visit_Expr(statement)


class _CountedAtStart(ast.NodeTransformer):
    def visit_For(self, loop: ast.For) -> list[ast.AST]:
        return [*_counted(_length(loop.iter)), self.generic_visit(loop)]


class _Exact(ast.NodeTransformer):
    """Guards what Cython's own check of overflow leaves out. That covers +, -, *, // and <<."""

    def __init__(self, has_objects: bool) -> None:
        self.has_objects = has_objects
        self.temporaries: list[str] = []
        self.integers: set[str] = set()
        self.count = 0

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        outer, self.temporaries = self.temporaries, []
        self.integers = set(re.findall(r"(\w+): (?:cython.longlong|Int)\b", _text(node)))
        self.generic_visit(node)
        node.body[:0] = _statements(*(f"{name}: cython.longlong" for name in self.temporaries))
        self.temporaries = outer
        return node

    def visit_Assign(self, node: ast.Assign) -> list[ast.AST]:
        """The values go to temporaries, and from there to their targets, from left to right."""
        self.generic_visit(node)
        stores = []
        if any(_is_entry(each) for target in node.targets for each in _leaves(target)):
            stores = [pair for at in range(len(node.targets)) for pair in self._divert(node, at)]
        return [node, *(line for target, value in stores for line in self._store(target, value))]

    def visit_AugAssign(self, node: ast.AugAssign) -> list[ast.AST]:
        if not _is_entry(node.target):
            if isinstance(node.op, ast.RShift | ast.Pow):
                return self.visit_Assign(_spelt_out(node))
            return [self.generic_visit(node)]
        entry: Any = node.target
        (index,) = _statements(f"{self._temporary()} = {_text(entry.slice)}")
        entry.slice = index.targets[0]
        return [self.generic_visit(index), *self.visit_Assign(_spelt_out(node))]

    def visit_For(self, node: ast.For) -> ast.AST:
        if any(map(_is_entry, _leaves(node.target))):
            raise ValueError(f"line {node.lineno}: the target of a loop must be a name")
        return self.generic_visit(node)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST:
        if _is_entry(node.target):
            raise ValueError(f"line {node.lineno}: an entry of a table takes no annotation")
        return self.generic_visit(node)

    def visit_UnaryOp(self, node: ast.UnaryOp) -> Any:
        """The least integer has no negative."""
        self.generic_visit(node)
        if isinstance(node.op, ast.USub) and not isinstance(node.operand, ast.Constant):
            return _expression(f"-1 * ({_text(node.operand)})")
        return node

    def visit_BinOp(self, node: ast.BinOp) -> Any:
        """C shifts by too many places as it likes, and takes a power in floats or wraps it."""
        self.generic_visit(node)
        left, right = _text(node.left), _text(node.right)
        if isinstance(node.op, ast.RShift) and not (right.isdigit() and int(right) < 32):
            return _expression(f"_shifted({left}, {right})")
        if isinstance(node.op, ast.Pow) and not (left + right).isdigit():
            return _expression(f"cython.cast(object, {left}) ** ({right})")
        return node

    def _divert(self, node: ast.Assign, at: int) -> list[tuple[ast.expr, str]]:
        """Put temporaries in the place of one of its targets. Returns what each stands for."""
        targets = _leaves(node.targets[at])
        names = [self._temporary(self._holds_integer(each)) for each in targets]
        comma = "," * isinstance(node.targets[at], ast.Tuple)
        node.targets[at] = _expression(", ".join(names) + comma)
        return list(zip(targets, names, strict=True))

    def _holds_integer(self, target: ast.expr) -> bool:
        return not self.has_objects if _is_entry(target) else _text(target) in self.integers

    def _store(self, target: Any, value: str) -> list[Any]:
        """An entry is read back, whatever its width. The C compiler makes one comparison of it."""
        if not _is_entry(target):
            return _statements(f"{_text(target)} = {value}")
        index = self._temporary()
        entry = f"{_text(target.value)}[{index}]"
        return _statements(
            f"{index} = {_text(target.slice)}",
            f"{entry} = {value}",
            # The store has just checked the bounds; but a list takes a negative index.
            f"with cython.boundscheck({self.has_objects}):",
            f"    if cython.unlikely({entry} != {value}): _overflow()",
        )

    def _temporary(self, is_integer: bool = True) -> str:
        self.count += 1
        self.temporaries += [f"_held{self.count}"] * is_integer
        return f"_held{self.count}"


def _is_entry(target: ast.AST) -> bool:
    return isinstance(target, ast.Subscript) and not isinstance(target.slice, ast.Slice)


def _leaves(target: ast.expr) -> list[ast.expr]:
    return target.elts if isinstance(target, ast.Tuple) else [target]


def _spelt_out(node: ast.AugAssign) -> Any:
    value = ast.BinOp(node.target, node.op, node.value)
    return _statements(f"{_text(node.target)} = {_text(value)}")[0]


def _index(loop: ast.AST) -> None:
    match loop:
        case ast.For(ast.Tuple([index, item]), ast.Call(ast.Name("enumerate"), [array])):
            _refuse_rebinding(loop, array)
            loop.body[:0] = _statements(f"{_text(item)} = {_text(array)}[{_text(index)}]")
            loop.target, loop.iter = index, _expression(f"range(len({_text(array)}))")


def _refuse_rebinding(loop: ast.For, array: ast.expr) -> None:
    """Python looks the array up once, and the copy does so as it goes."""
    names = (each for each in ast.walk(loop) if isinstance(each, ast.Name | ast.Attribute))
    if _text(array) in {_text(name) for name in names if isinstance(name.ctx, ast.Store)}:
        raise ValueError(f"line {loop.lineno}: the loop assigns {_text(array)}, which it goes over")


def _counted(turns: str) -> list[Any]:
    return _statements(f"with cython.overflowcheck(False): _turns += {turns}", PAUSE_IF_DUE)


def _in_stretches(loop: ast.For) -> list[ast.stmt]:
    """With a pause between them. A loop that cannot be cut so counts each turn."""
    bounds = loop.iter.args if _text(loop.iter).startswith("range(") else None  # type: ignore
    if loop.orelse or len(bounds or ()) > 2 or ast.Break in map(type, ast.walk(loop)):
        loop.body[:0] = _counted("1")
        return [loop]
    if bounds is None:
        _refuse_rebinding(loop, loop.iter)
        start, stop, stretch = "0", _length(loop.iter), f"{_text(loop.iter)}[_start:_next]"
    else:
        (start, stop), stretch = ["0", *map(_text, bounds)][-2:], "range(_start, _next)"
    outer = _statements(
        f"_start, _stop = {start}, {stop}",
        "while _start < _stop:",
        f"    _next = _start + {TURNS} if _stop - _start > {TURNS} else _stop",
        "    _start = _next",
        "    if cython.unlikely(_start < _stop): _turns = _pause()",
    )
    loop.iter = _expression(stretch)
    outer[1].body.insert(1, loop)
    return outer


def _released(long: list[ast.stmt], short: ast.stmt, work: str) -> ast.AST:
    (choice,) = _statements(f"if {work} > {LONG}:\n with cython.nogil: pass\n PyErr_CheckSignals()")
    choice.body[0].body, choice.orelse = long, [short]
    return choice  # type: ignore[no-any-return]


def _assigned(nodes: Iterable[ast.AST]) -> set[str]:
    names = (each for node in nodes for each in ast.walk(node) if isinstance(each, ast.Name))
    return {name.id for name in names if isinstance(name.ctx, ast.Store)}


def _length(items: ast.AST) -> str:
    """Of a range or an array."""
    match items:
        case ast.Call(ast.Name("range"), [start, stop]):
            return f"({_text(stop)}) - ({_text(start)})"
        case ast.Call(ast.Name("range"), [bound, *_]):  # up to it, or down from it
            return _text(bound)
    return f"len({_text(items)})"


def _statements(*lines: str) -> list[Any]:
    return ast.parse("\n".join(lines)).body


def _expression(text: str) -> Any:
    return _statements(text)[0].value


def _write(path: Path, text: str) -> None:
    """An unchanged file keeps its date, and is not compiled again."""
    if not path.exists() or path.read_text() != text:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)

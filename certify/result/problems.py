"""How a problem is declared, and the registry that the declarations fill.

Results, `classify`, `batch`, `succinct.solve` and the commands know a problem only from here.
"""

import functools
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypeVar

import checkers
from certify.errors import InputError
from certify.graph import Graph
from certify.result.added import added_named
from certify.result.naming import with_infinities
from certify.witnesses.added import in_labels
from checkers.catalogue import declarations

Function = Callable[..., Any]  # returns a `Result`, which is built on this module
Prover = Callable[..., bool]  # see draft.py
Direction = Literal["ignored", "followed", "required"]
Classified = Literal["never", "with all", "always"]
Holds = Literal[
    "vertex",
    "integer",
    "count",  # or None, for all
    "number",
    "text",
    "weights",
    "attribute",
    "capacities",  # one for each edge; on the command line, they are read as its weights are
    "sets",
    "decomposition",
    "limit",
    "positions",
]
F = TypeVar("F", bound=Function)


class Argument(NamedTuple):
    """A keyword argument of a problem's function, and the command-line option that sets it."""

    keyword: str
    option: str
    # A decomposition, a limit or positions bear on the way to the answer: no document states them.
    holds: Holds
    help: str
    values: int = 1  # how many the option takes; 0 if it may be given any number of times
    required: bool = True
    qualifies_no: str = ""  # the word that joins it to a no that other values might turn into yes

    @property
    def is_parameter(self) -> bool:
        return self.holds not in ("decomposition", "limit", "positions")


class Problem(NamedTuple):
    """A public function, and what `problem` was told of it."""

    function: Function
    yes: str
    no: str
    arguments: tuple[Argument, ...]
    prover: Prover | None = None
    decider: Callable[[Graph], bool] | None = None
    linear_bits: bool = False
    compresses: bool = False
    classified: Classified = "never"
    weighted: bool = False
    direction: Direction = "ignored"
    loops_matter: bool = False
    doubts_loops: bool = False
    parallels_matter: bool = False
    # Of an added problem: its `checkers.Problem`, and the witness class by answer and kind.
    rules: Any = None
    classes: Mapping[tuple[bool, str], Any] = {}
    doubts_links: bool = False

    @property
    def name(self) -> str:
        return name_of(self.function) if self.rules is None else str(self.rules.name)

    @property
    def declarations(self) -> Sequence[checkers.Problem]:
        """The checker's, which give the parameters their types."""
        return declarations(self.name) if self.rules is None else [self.rules]

    @property
    def types(self) -> dict[str, Any]:
        return {key: its for each in self.declarations for key, its in each.parameters.items()}

    @property
    def weight_parameter(self) -> str | None:
        """The one that `verify(weight=)` compares: "weight", or the only such list of ours."""
        keys = [key for key, its in self.types.items() if its.per]
        if "weight" in keys:
            return "weight"
        return keys[0] if len(keys) == 1 and self.rules is None else None

    def field_types(self, kind: str) -> Mapping[str, Any]:
        for its in (its for each in self.declarations for its in (*each.yes, *each.no)):
            if its.name == kind:
                return its.fields
        raise InputError(f"a witness of the kind {kind} does not belong to {self.name}")

    @property
    def takes_weights(self) -> bool:
        """As an argument. Those of a `weighted` problem belong to its graph instead."""
        return any(argument.holds == "weights" for argument in self.arguments)

    @property
    def capacities(self) -> list[str]:
        """The parameters in which -1 stands for infinity."""
        return [argument.keyword for argument in self.arguments if argument.holds == "capacities"]

    def in_labels(self, graph: Graph, parameters: dict[str, Any]) -> dict[str, Any]:
        types = self.types
        keys = [a.keyword for a in self.arguments if parameters.get(a.keyword) is not None]
        found = {key: in_labels(types[key], parameters[key], graph, parameters) for key in keys}
        return found | {key: with_infinities(found[key]) for key in keys if key in self.capacities}


PROBLEMS: dict[str, Problem] = {}


def problem(
    yes: str,
    no: str = "",
    *,
    arguments: Iterable[Argument] = (),
    prover: Prover | None = None,
    decider: Callable[[Graph], bool] | None = None,
    linear_bits: bool = True,
    compresses: bool = False,
    classified: Classified = "never",
    weighted: bool = False,
    direction: Direction = "ignored",
    loops_matter: bool = False,
    doubts_loops: bool = False,
    parallels_matter: bool = False,
    doubts_links: bool = False,
) -> Callable[[F], F]:
    """Declare the function below as a problem. The function itself is left as it is.

    Its name is that of the command, and the first paragraph of its docstring is the help.

    yes, no: how a sentence about each answer begins. With a `no`, `filter` offers the problem.
    arguments: those after the graph. `batch` and `filter` take a problem that requires none.
    prover: its low-memory form, for `--low-memory` and `succinct.solve`.
    decider: the answer from the same kernels, without a witness. It speeds `filter --no-verify`.
    linear_bits: the prover can do with O(n) bits at any density.
    compresses: the prover runs on the compressed stack, and takes its `p`.
    classified: when `classify` asks it. Its plain keys are fixed, so a new question is "with all".
    weighted: the claim is about the weights of the edges, so a certificate holds them.
    direction: what becomes of arcs. With "required", the command reads a file as directed.
    loops_matter: the command does not note that loops are ignored.
    doubts_loops: its function and its prover call `doubt_loops`, in place of that note.
    parallels_matter: its function and its prover call `doubt_opposites`; `batch` then warns once.
    doubts_links: its function gives the warnings of links_warning.py, in place of the notes.
    """

    def declare(function: F) -> F:
        PROBLEMS[name_of(function)] = Problem(
            function,
            yes,
            no,
            tuple(arguments),
            prover,
            decider,
            linear_bits,
            compresses,
            classified,
            weighted,
            direction,
            loops_matter or doubts_loops,
            doubts_loops,
            parallels_matter,
            doubts_links=doubts_links,
        )
        return function

    return declare


def seeks_edges(goal: str) -> bool:
    return re.match(r"\s*(min|max)\s+edges\b", goal) is not None


@functools.cache
def name_of(function: Function) -> str:
    """Of its problem, in a document and on the command line."""
    return function.__name__.replace("_", "-")


def problem_named(name: str) -> Problem:
    """By its name in a document. That of an added problem has a slash."""
    if name in PROBLEMS:
        return PROBLEMS[name]
    found: Problem | None = added_named(name) if "/" in name else None
    if found is None and "/" in name:
        raise InputError(f"the problem {name!r:.60} is from a package that is not installed")
    if found is None:
        raise InputError(f"unknown problem {name!r:.60}; choose from {', '.join(PROBLEMS)}")
    return found


def problem_called(word: str) -> Problem | None:
    """As a user may write it. Ours come first, so no package can stand in for one."""
    name = word.replace("_", "-")
    return PROBLEMS.get(name) or added_named(name)


def arrange(exports: Iterable[str]) -> None:
    """List the problems in the order of these names, and not as their modules were imported."""
    for export in exports:
        if (name := export.replace("_", "-")) in PROBLEMS:
            PROBLEMS[name] = PROBLEMS.pop(name)

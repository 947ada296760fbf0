"""What to tell someone whose graph or formula is refused, or whose formula is probably a slip."""

import re

from certify.support.warning import warn
from checkers.solving.logic.syntax import Question, Tree

# The ways to a cover or an independent set that need no tables.
_CHORDAL = "chordal-independent-set (chordal_independent_set)"
FOR_CHORDAL = f"; the graph is chordal, so {_CHORDAL} answers at once, though without weights"
_AT_ANY_WIDTH = (
    f"any bipartite graph is answered, and {_CHORDAL} takes any chordal one, without weights"
)
WITHOUT_BAGS = f"; without --decomposition (decomposition=), {_AT_ANY_WIDTH}"
IN_MEMORY = f"; in memory and without a decomposition, {_AT_ANY_WIDTH}"

# The first pattern that the parser's message or the formula has, and the remedy.
_REMEDIES = {
    r"found 'not'": "write `not x in X`",
    r"found '='.*==": "equality is a single =",
    r"expected '%'": "only a remainder can be asked of card; make the size the goal",
    r"found '\\[ux]|found '[&|~!^]'": "write the operators as words: forall, exists, and, or, not",
    r"expected '=' or '!=', but found 'in'": "to speak of a set's members, quantify: vertex v in S",
    r": (\w+) is neither.*\b\1\s*\(": "the predicates are adj, inc, card and connected",
    r": (?i:forall|exists|not) is neither": "keywords are in lower case",
    r": [A-Z]\w* is neither": "a set is given by --set (sets=)",
}


def with_remedy(message: str, text: str) -> str:
    found = (
        cure for sign, cure in _REMEDIES.items() if re.search(sign, f"{message}\n{text}", re.S)
    )
    return "; ".join([message, *list(found)[:1]])


def doubt_unused_goal(question: Question) -> None:
    if question.name and not _is_free(question.name, question.tree):
        warn(f"the formula says nothing of {question.name}, the set that is sought")


def _is_free(name: str, tree: Tree) -> bool:
    if tree[0] == "exists":
        return tree[2] != name and _is_free(name, tree[3])
    return any(_is_free(name, part) if type(part) is tuple else part == name for part in tree[1:])

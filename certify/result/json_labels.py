"""Labels as JSON values and as distinct texts, and back."""

import math
import operator
from collections.abc import Callable, Hashable, Sequence
from typing import Any

import numpy as np
import orjson

from certify.errors import InputError

DEEPEST_LABEL = 32


def labels_to_json(labels: Sequence[Hashable]) -> list[Any]:
    """Labels that would come back equal, because they share a text, get their vertex's number."""
    stored = [label_to_json(label) for label in labels]
    if not isinstance(labels, tuple) or all(map(operator.is_, stored, labels)):
        return stored
    taken: set[str] = set()
    for vertex, label in enumerate(stored):
        while (loaded := label_key(label_from_json(label))) in taken:
            label = stored[vertex] = f"{label} ({vertex})"
        taken.add(loaded)
    return stored


def label_to_json(label: object, depth: int = 0) -> Any:
    """Strings, numbers and tuples survive a round trip. Any other label is stored as its text."""
    if isinstance(label, np.generic):
        label = label.item()
    if label is None or type(label) is bool or (type(label) is str and label.isprintable()):
        return label
    if type(label) is int and -(2**63) <= label < 2**64:
        return label
    if type(label) is float and math.isfinite(label):
        return label
    if isinstance(label, tuple) and depth < DEEPEST_LABEL:
        return [label_to_json(part, depth + 1) for part in label]
    if isinstance(label, frozenset):  # its own text depends on the hash seed
        return "{" + ", ".join(sorted(map(str, label))) + "}"
    if str(label) == object.__repr__(label):  # its address would differ from run to run
        return f"<{type(label).__name__}>"
    return str(label).encode(errors="backslashreplace").decode()


def label_from_json(label: Any, depth: int = 0) -> Hashable:
    if isinstance(label, dict) or depth > DEEPEST_LABEL:
        raise InputError(f"a label is an object, or is nested over {DEEPEST_LABEL} lists deep")
    if isinstance(label, list):
        return tuple(label_from_json(part, depth + 1) for part in label)
    scalar: Hashable = label
    return scalar


def label_key(label: Any) -> str:
    """Equal exactly for equal labels of a document.

    The hashes of numbers and tuples can be made to collide, which makes a set take quadratic time.
    Those of texts cannot.
    """
    if isinstance(label, tuple):
        return f"({','.join(map(label_key, label))})"
    is_whole = isinstance(label, int) or (isinstance(label, float) and label.is_integer())
    return hex(int(label)) if is_whole else repr(label)


def label_text(label: Any) -> str:
    """A label of a document as text: a string as it is, and anything else as compact JSON."""
    return label if isinstance(label, str) else orjson.dumps(label).decode()


def distinct_names(labels: Sequence[Any], spell: Callable[[str], str] = str) -> list[str]:
    """A different text for each label of a document, as `spell` writes it.

    Where two would be equal, a string that is spelled as it is keeps its name, and the other is
    followed by its vertex's number.
    """
    names = [spell(label_text(label)) for label in labels]
    if len(set(names)) == len(names):
        return names
    taken, claimed = set(names), {n for n, label in zip(names, labels, strict=True) if n == label}
    for vertex, name in enumerate(names):
        if name != labels[vertex] and name in claimed:
            while name in taken:
                name = spell(f"{name} ({vertex})")
            names[vertex] = name
            taken.add(name)
        claimed.add(name)
    return names

"""A DIMACS max-flow file: `p max VERTICES ARCS`, `n V s`, `n V t`, and `a U V CAPACITY`."""

import re
from argparse import Namespace

from .listing import Listing

_ROLES = {"s": "source", "t": "sink"}


def read(text: str, listing: Listing, options: Namespace) -> None:
    """The vertices are 1 to n. The one number of an arc goes by any name."""
    rows = [line.split() for line in re.split(r"\r\n?|\n", text) if line.strip()[:1] not in "c"]
    counts = re.fullmatch(r"p max ([0-9]{1,10}) ([0-9]{1,10})", " ".join(rows[0] if rows else ()))
    if counts is None or int(counts[1]) > options.max_order:
        raise ValueError('it does not start with "p max VERTICES ARCS", within --max-order')
    for vertex in range(1, int(counts[1]) + 1):
        listing.vertex(str(vertex))
    for row in rows[1:]:
        match row:
            case ["a", tail, head, word]:
                numbers = ((name, word) for name in listing.edge_columns)
                listing.join(listing.known(tail), listing.known(head), True, numbers)
            case ["n", name, "s" | "t" as role] if _ROLES[role] not in listing.terminals:
                listing.terminals[_ROLES[role]] = listing.known(name)
            case _:
                raise ValueError(f"{' '.join(row)!r:.60} is neither an arc nor a new terminal")
    if len(listing.rows) != int(counts[2]):
        raise ValueError(f"it declares {counts[2]} arcs, but has {len(listing.rows)}")

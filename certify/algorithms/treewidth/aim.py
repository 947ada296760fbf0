"""What a decomposition is for, and so how much work may go into bags too wide for any table."""

from typing import NamedTuple

from certify.errors import InputError
from checkers.solving.limits import WIDEST

STEPS_PER_EFFORT = 50  # a test for an edge misses the cache, and a step in a table does not
SHARE = 5  # if tables are the aim, wide eliminations get one part in so many of the work


class Aim(NamedTuple):
    """For tables, wide bags serve only to name the width in the refusal."""

    max_work: int
    for_tables: bool
    way_out: str = ""  # ends a refusal of bags that are too wide for tables

    @property
    def allowance(self) -> int:
        """The effort for the whole graph."""
        return self.max_work // STEPS_PER_EFFORT // (SHARE if self.for_tables else 1)

    def require_usable(self, width: int, finding: str = "the bags have width") -> None:
        if self.for_tables and width > WIDEST:
            raise self.refusal(f"{finding} {width:,}")

    def refusal(self, finding: str, lower_bound: int = 0) -> InputError:
        if self.for_tables:
            limit = f"no limit allows tables beyond width {WIDEST}"
            return InputError(f"{finding}, and {limit}{self.way_out}")
        bound = f"; the treewidth is at least {lower_bound:,}" if lower_bound else ""
        return InputError(
            f"{finding}, and then the limit of {self.max_work:,} steps{bound}; "
            "--max-work (max_work=) raises the limit"
        )

"""The error that bad input raises, the warning for doubtful input, and the limits on size."""

DEFAULT_MAX_ORDER = 100_000_000
HARD_MAX_ORDER = 2**31 - 1


class InputError(ValueError):
    """The graph, file or argument cannot be used. The message names the cause."""


class InputWarning(UserWarning):
    """The graph can be used, but is perhaps not the one meant. The message names the remedy."""


def require_order(order: int, max_order: int) -> None:
    """Refuse a declared number of vertices before anything of that size is allocated."""
    if order > HARD_MAX_ORDER:
        raise InputError(
            f"{order:,} vertices are more than the hard limit of {HARD_MAX_ORDER:,}, "
            "which --max-order (max_order=) cannot raise"
        )
    if order > max_order:
        raise InputError(
            f"{order:,} vertices are more than the limit of {max_order:,}; "
            "raise it with --max-order (max_order= in Python)"
        )

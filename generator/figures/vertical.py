"""Which way is up."""

from typing import NamedTuple


class Vertical(NamedTuple):
    """The index of the frame's vector that should point up the page, or down if `sign` is negative."""

    axis: int
    sign: int
    given: bool = True
    """False for a mere habit, which a layout drops more readily."""

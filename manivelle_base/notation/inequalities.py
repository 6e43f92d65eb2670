"""Inequalities. Only a question that asks for a condition reads them."""

from collections.abc import Callable

from manivelle_base.notation.spans import TextSpan
from manivelle_base.notation.tree import Inequality, Node
from manivelle_base.notation.unreadable import Unreadable

COMPARISON = "[<>≤≥]"


def read_chain(span: TextSpan, read_side: Callable[[TextSpan], Node]) -> list[Inequality]:
    """`a < b ≤ c` is two inequalities. Raises `Unreadable`."""
    signs = [match[0] for match in span.outside_brackets(COMPARISON)]
    if not signs:
        raise Unreadable("no-comparison", span.end)
    sides = [read_side(side) for side in span.split(COMPARISON)]
    return [Inequality(*parts) for parts in zip(sides, signs, sides[1:], strict=False)]

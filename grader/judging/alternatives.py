"""The cases of an equation that is written as a product, or as an equality of squares."""

from collections.abc import Iterable, Iterator

from manivelle_base.notation.tree import (
    TWO,
    ZERO,
    Call,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
)
from manivelle_base.notation.walking import scalars_of


def alternatives(residual: Node) -> list[Node]:
    """Formulas of which one is zero when this one is; none if it shows no such choice."""
    cases = [case for case in dict.fromkeys(_cases(residual)) if scalars_of(case)]
    return cases if len(cases) > 1 else []


def _cases(node: Node) -> Iterator[Node]:
    match node:
        case Negation(part) | Quotient(part, _) | Power(part, Number()):
            yield from _cases(part)
        case Product(factors):
            for factor in factors:
                yield from _cases(factor)
        case Sum():
            yield from _cases_of_sum(node)
        case _:
            yield node


def _cases_of_sum(node: Sum) -> Iterable[Node]:
    match list(_signed_terms(node, 1)):
        case [(_, alone)]:
            return _cases(alone)
        case [(1, left), (-1, right)] | [(-1, left), (1, right)]:
            if (first := _root(left)) and (second := _root(right)):
                return Sum((first, second)), Sum((first, Negation(second)))
    return (node,)


def _signed_terms(node: Node, sign: int) -> Iterator[tuple[int, Node]]:
    if isinstance(node, Sum):
        for term in node.terms:
            yield from _signed_terms(term, sign)
    elif isinstance(node, Negation):
        yield from _signed_terms(node.operand, -sign)
    elif node != ZERO:
        yield sign, node


def _root(node: Node) -> Node | None:
    """What it is the square, or the absolute value, of."""
    match node:
        case Power(base, exponent) if exponent == TWO:
            return base
        case Call("abs", (inside,)):
            return inside
        case Number():
            return Call("sqrt", (node,))
        case Product(parts):
            roots = tuple(filter(None, map(_root, parts)))
            return Product(roots) if len(roots) == len(parts) else None
        case Quotient(above, below) if (top := _root(above)) and (bottom := _root(below)):
            return Quotient(top, bottom)
    return None

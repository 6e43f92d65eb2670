"""Adds up like terms exactly, so that huge ones which cancel do not drown the others in floats."""

from collections.abc import Iterator
from fractions import Fraction

from manivelle_base.notation.tree import ZERO, Negation, Node, Number, Power, Product, Sum
from manivelle_base.notation.walking import children, rebuilt

_LARGEST_EXPONENT = 300


def collected(node: Node) -> Node:
    node = rebuilt(node, [collected(child) for child in children(node)])
    match node:
        case Power(Number(10), Number(exponent)) if (
            exponent.denominator == 1 and exponent <= _LARGEST_EXPONENT
        ):
            return Number(Fraction(10) ** exponent.numerator)
        case Sum():
            totals: dict[tuple[Node, ...], Fraction] = {}
            for coefficient, factors in _terms(node):
                totals[factors] = totals.get(factors, 0) + coefficient
            terms = [_term(total, factors) for factors, total in totals.items() if total]
            return Sum(tuple(terms)) if terms else ZERO
    return node


def _terms(node: Node) -> Iterator[tuple[Fraction, tuple[Node, ...]]]:
    match node:
        case Sum(terms):
            for term in terms:
                yield from _terms(term)
        case Negation(operand):
            yield from ((-coefficient, factors) for coefficient, factors in _terms(operand))
        case Number(value):
            yield value, ()
        case Product((Number(value), *rest)):
            yield value, tuple(rest)
        case _:
            yield Fraction(1), node.factors if isinstance(node, Product) else (node,)


def _term(coefficient: Fraction, factors: tuple[Node, ...]) -> Node:
    term = Product((Number(abs(coefficient)), *factors)) if factors else Number(abs(coefficient))
    return Negation(term) if coefficient < 0 else term

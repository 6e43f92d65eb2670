"""Trees as text that reads back to the same value: in ASCII, or with Unicode signs."""

from decimal import Context, Decimal
from fractions import Fraction

from manivelle_base.notation.names import unicode_name
from manivelle_base.notation.tree import (
    Call,
    Cross,
    Equation,
    Inequalities,
    Matrix,
    Negation,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Quotient,
    Scalar,
    Statement,
    Sum,
    System,
    Twist,
    Vector,
)
from manivelle_base.notation.unreadable import MAX_DIGITS
from manivelle_base.notation.walking import is_vector

SUM, CROSS, PRODUCT, POWER, ATOM = range(5)
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
# `acos` could be a times a cosine; `arccos` cannot.
SPELT_OUT = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}


def to_plain(statement: Statement) -> str:
    return _Plain().statement(statement)


def to_unicode(statement: Statement) -> str:
    return _Unicode().statement(statement)


def decimal_digits(value: Fraction) -> tuple[str, int] | None:
    """The digits of a number and its power of ten, 0 unless it is far from 1; None if they do not end."""
    number = Context(prec=MAX_DIGITS).divide(Decimal(value.numerator), Decimal(value.denominator))
    if Fraction(number) != value:
        return None
    number = Context(prec=MAX_DIGITS).normalize(number)
    exponent = number.adjusted() if value and not -6 < number.adjusted() < 12 else 0
    return f"{Context(prec=MAX_DIGITS).scaleb(number, -exponent):f}", exponent


class _Plain:
    minus, times, cross, pi = "-", "*", "^", "pi"

    def statement(self, statement: Statement) -> str:
        match statement:
            case System(equations):
                return " ; ".join(map(self.statement, equations))
            case Equation(left, right):
                return f"{self.text(left)} = {self.text(right)}"
            case Twist(rotation, velocity, point):
                return f"{{{self.text(rotation)} ; {self.text(velocity)}}}_{point}"
            case Matrix(entries, point, base):
                rows = ", ".join(f"[{', '.join(map(self.text, entries[at : at + 3]))}]" for at in (0, 3, 6))
                place = ", ".join(filter(None, (point, base)))
                return f"[{rows}]_({place})" if place else f"[{rows}]"
            case Inequalities(parts):
                signs = {"≤": "<=", "≥": ">="}
                return " ; ".join(
                    f"{self.text(part.left)} {signs.get(part.sign, part.sign)} {self.text(part.right)}"
                    for part in parts
                )
        return self.text(statement)

    def text(self, node: Node, level: int = SUM) -> str:
        """In brackets if it binds less tightly than `level`."""
        text, own = self.bare(node)
        return f"({text})" if own < level else text

    def bare(self, node: Node) -> tuple[str, int]:
        match node:
            case Number(value):
                return self.number(value)
            case Pi():
                return self.pi, ATOM
            case Scalar(name) | Vector(name):
                return self.name(name, isinstance(node, Vector)), PRODUCT if "/" in name else ATOM
            case Negation(operand):
                return self.minus + self.text(operand, CROSS), SUM
            case Sum(terms):
                return self.text(terms[0]) + "".join(map(self.next_term, terms[1:])), SUM
            case Product(factors):
                rest = (self.next_factor(factor) for factor in factors[1:])
                return self.times.join((self.text(factors[0], PRODUCT), *rest)), PRODUCT
            case Quotient(numerator, denominator):
                return f"{self.text(numerator, PRODUCT)}/{self.text(denominator, POWER)}", PRODUCT
            case Power(base, exponent):
                return self.power(base, exponent), POWER
            case Cross(left, right):
                return self.crossed(left, right), CROSS
            case Call(function, arguments):
                return f"{self.function(function)}({', '.join(map(self.text, arguments))})", ATOM

    def number(self, value: Fraction) -> tuple[str, int]:
        if digits := decimal_digits(value):
            return (f"{digits[0]}e{digits[1]}", PRODUCT) if digits[1] else (digits[0], ATOM)
        return str(value), PRODUCT

    def name(self, name: str, vector: bool) -> str:
        return name

    def function(self, function: str) -> str:
        return SPELT_OUT.get(function, function)

    def next_term(self, term: Node) -> str:
        if isinstance(term, Negation):
            return f" {self.minus} {self.text(term.operand, CROSS)}"
        return f" + {self.text(term, CROSS)}"

    def next_factor(self, factor: Node) -> str:
        flat = isinstance(factor, Product) and not any(map(_holds_vector, factor.factors))
        return self.text(factor, PRODUCT if flat else POWER)

    def power(self, base: Node, exponent: Node) -> str:
        return f"{self.text(base, ATOM)}^{self.text(exponent, ATOM)}"

    def crossed(self, left: Node, right: Node) -> str:
        sign = self.cross if is_vector(left) and is_vector(right) else "∧"
        return f"{self.text(left, ATOM)}{sign}{self.text(right, ATOM)}"


def _holds_vector(node: Node) -> bool:
    return is_vector(node) or isinstance(node, Product | Quotient)


class _Unicode(_Plain):
    minus, times, cross, pi = "−", "·", " ∧ ", "π"

    def name(self, name: str, vector: bool) -> str:
        return unicode_name(name, vector)

    def function(self, function: str) -> str:
        return "√" if function == "sqrt" else super().function(function)

    def power(self, base: Node, exponent: Node) -> str:
        digits = _Plain().text(exponent)
        if digits.removeprefix("-").isdigit():
            return self.text(base, ATOM) + digits.translate(SUPERSCRIPTS)
        return super().power(base, exponent)

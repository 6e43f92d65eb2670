"""Trees as a teacher would write them, in plain amsmath."""

import re
from collections.abc import Mapping
from fractions import Fraction

from manivelle_base.notation.names import latex_name
from manivelle_base.notation.plain import ATOM, CROSS, POWER, PRODUCT, SPELT_OUT, SUM, decimal_digits
from manivelle_base.notation.tree import (
    ZERO,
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
from manivelle_base.notation.vocabulary import CIRCULAR
from manivelle_base.notation.walking import is_vector
from manivelle_base.wording import Language

_COMMANDS = (*CIRCULAR, *SPELT_OUT.values(), "sinh", "cosh", "tanh", "coth", "exp", "ln")
_TALL = (r"\frac", r"\sqrt", r"\left")


def to_latex(statement: Statement, names: Mapping[str, str] | None = None, language: Language = "fr") -> str:
    """`names` gives the LaTeX of symbols and points; `latex_name` does for those it lacks."""
    return _Latex(names or {}, language).statement(statement)


def latex_number(value: Fraction, language: Language) -> str:
    decimal = decimal_digits(value)
    if decimal is None:
        return rf"\frac{{{value.numerator}}}{{{value.denominator}}}"
    digits = decimal[0].replace(".", "{,}") if language == "fr" else decimal[0]
    return rf"{digits} \times 10^{{{decimal[1]}}}" if decimal[1] else digits


def _bracketed(text: str) -> str:
    return rf"\left({text}\right)" if any(sign in text for sign in _TALL) else f"({text})"


class _Latex:
    def __init__(self, names: Mapping[str, str], language: Language) -> None:
        self.names = names
        self.language = language

    def statement(self, statement: Statement) -> str:
        match statement:
            case System(equations):
                return r"\begin{cases} " + r" \\ ".join(map(self.statement, equations)) + r" \end{cases}"
            case Equation(left, right):
                show = self.vector if is_vector(left) or is_vector(right) else self.text
                return f"{show(left)} = {show(right)}"
            case Twist(rotation, velocity, point):
                rows = rf"\begin{{matrix}} {self.vector(rotation)} \\ {self.vector(velocity)} \end{{matrix}}"
                return rf"\left\{{{rows}\right\}}_{{{latex_name(point)}}}"
            case Matrix(entries, point, base):
                rows = r" \\ ".join(" & ".join(map(self.text, entries[at : at + 3])) for at in (0, 3, 6))
                place = r",\,".join(
                    filter(None, (point and latex_name(point), base and rf"\mathcal{{B}}_{{{base}}}"))
                )
                return rf"\begin{{pmatrix}} {rows} \end{{pmatrix}}" + (f"_{{{place}}}" if place else "")
            case Inequalities(parts):
                signs = {"≤": r"\leq", "≥": r"\geq"}
                lines = [
                    f"{self.text(p.left)} {signs.get(p.sign, p.sign)} {self.text(p.right)}" for p in parts
                ]
                return r"\begin{cases} " + r" \\ ".join(lines) + r" \end{cases}" if lines[1:] else lines[0]
        return self.text(statement)

    def vector(self, node: Node) -> str:
        return r"\vec{0}" if node == ZERO else self.text(node)

    def text(self, node: Node, level: int = SUM) -> str:
        text, own = self.bare(node)
        return _bracketed(text) if own < level else text

    def bare(self, node: Node) -> tuple[str, int]:
        match node:
            case Scalar(name):
                return self.names.get(name) or latex_name(name), ATOM
            case Product(factors):
                return self.product(factors), PRODUCT
            case Call(function, arguments):
                return self.call(function, arguments)
            case Number(value):
                if value.denominator == 1 and value.numerator < 10**12:
                    return str(value.numerator), ATOM
                text = latex_number(value, self.language)
                return text, PRODUCT if "\\" in text else ATOM
            case Power(base, exponent):
                return self.power(base, exponent), POWER
            case Sum(terms):
                return self.text(terms[0]) + "".join(map(self.next_term, terms[1:])), SUM
            case Quotient(numerator, denominator):
                return self.quotient(numerator, denominator), PRODUCT
            case Negation(operand):
                return "-" + self.text(operand, CROSS), SUM
            case Vector(name):
                return self.names.get(name) or latex_name(name, vector=True), ATOM
            case Pi():
                return r"\pi", ATOM
            case Cross(left, right):
                return rf"{self.crossed(left)} \wedge {self.crossed(right)}", CROSS

    def next_term(self, term: Node) -> str:
        if isinstance(term, Negation):
            return " - " + self.text(term.operand, CROSS)
        return " + " + self.text(term, CROSS)

    def crossed(self, node: Node) -> str:
        several = isinstance(node, Product) and sum(map(is_vector, node.factors)) > 1
        return self.text(node, POWER if several else PRODUCT)

    def quotient(self, numerator: Node, denominator: Node) -> str:
        if isinstance(numerator, Product) and [*map(is_vector, numerator.factors)].count(True) == 1:
            *scalars, last = numerator.factors
            if scalars and isinstance(last, Vector):
                return rf"{self.quotient(Product(tuple(scalars)), denominator)}\,{self.text(last)}"
        return rf"\frac{{{self.text(numerator)}}}{{{self.text(denominator)}}}"

    def product(self, factors: tuple[Node, ...]) -> str:
        if len(factors) == 1:
            return self.text(factors[0])
        text, vector_pending = "", False
        previous: Node | None = None
        for factor in factors:
            dotted = isinstance(factor, Product) and sum(map(is_vector, factor.factors)) > 1
            part = self.text(factor, POWER if dotted else PRODUCT)
            vector = not isinstance(factor, Scalar | Call) and is_vector(factor)
            if previous is not None:
                text += r" \cdot " if vector and vector_pending else _joint(previous, part)
            text += part
            vector_pending ^= vector
            previous = factor
        return text

    def power(self, base: Node, exponent: Node) -> str:
        raised = self.text(exponent)
        raised = f"^{raised}" if len(raised) == 1 and raised.isdigit() else f"^{{{raised}}}"
        if isinstance(base, Call) and base.function in CIRCULAR and isinstance(exponent, Number):
            return self.call(base.function, base.arguments, raised)[0]
        text = self.text(base, ATOM)
        return (_bracketed(text) if text.endswith("'") or _has_exponent(base, text) else text) + raised

    def call(self, function: str, arguments: tuple[Node, ...], raised: str = "") -> tuple[str, int]:
        inside = (r"\,;\," if self.language == "fr" else ", ").join(map(self.text, arguments))
        if function == "sqrt":
            return rf"\sqrt{{{inside}}}", ATOM
        if function in ("abs", "norm"):
            bar = "|" if function == "abs" else r"\|"
            return rf"\left{bar}{inside}\right{bar}", ATOM
        name = SPELT_OUT.get(function, function)
        command = rf"\{name}" if name in _COMMANDS else rf"\operatorname{{{name}}}"
        if function in CIRCULAR and isinstance(arguments[0], Scalar):
            return command + raised + ("" if inside[0] == "\\" else " ") + inside, POWER
        return command + raised + _bracketed(inside), POWER


def _has_exponent(base: Node, text: str) -> bool:
    return isinstance(base, Scalar) and ("^" in text or text.startswith(r"\frac"))


_FUNCTION = re.compile(r"\\(?:" + "|".join((*_COMMANDS, "operatorname")) + r")(?![a-z])")


def _joint(previous: Node, following: str) -> str:
    """What separates two factors."""
    if following[0].isdigit() or (isinstance(previous, Number) and re.match(r"\\frac\{\d", following)):
        return r" \times "
    if _FUNCTION.match(following):
        return ""
    while isinstance(previous, Product | Power):
        previous = previous.factors[-1] if isinstance(previous, Product) else previous.base
    if isinstance(previous, Call) and previous.function in CIRCULAR and following == "t":
        return r" \cdot "
    return r"\,"

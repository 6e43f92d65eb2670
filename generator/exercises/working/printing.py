"""Results in the order and the shape a teacher writes them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from fractions import Fraction
from itertools import pairwise
from typing import TypeAlias

import sympy
from sympy import Expr, Mul, Symbol

from generator.document import Formula
from generator.exercises.description.naming import VectorNames, translated
from generator.exercises.description.numbers import number_latex
from generator.exercises.working.claims import Link, Sign
from generator.exercises.working.compounds import Inequation, MatrixValue
from generator.exercises.working.terms import Binding, Side, Term
from generator.mechanics.simplify import weight
from generator.mechanics.symbols import Acceleration, Rate, order_of, varying
from generator.mechanics.vectors import Axis, Equality, Torsor, Vec
from manivelle_base.notation import latex_name, to_latex, to_plain, tree
from manivelle_base.wording import Language

Printable: TypeAlias = Expr | Vec | Torsor | MatrixValue | Inequation | Equality | tuple[Equality, ...]

_FUNCTION_NAMES = {sympy.Abs: "abs", sympy.log: "ln"}
_LONG_FACTOR = 4.5
"""Beyond this weight a formula is written after its fraction, as in ½ J ω², and not over its denominator."""


def symbols_of(value: Printable) -> set[Symbol]:
    """Its scalars."""
    if isinstance(value, Torsor):
        return value.resultant.free_symbols | value.moment.free_symbols
    if isinstance(value, Equality | tuple):
        equations = value if isinstance(value, tuple) else (value,)
        return {symbol for e in equations for side in (e.left, e.right) for symbol in side.free_symbols}
    return value.free_symbols


class Printer:
    """`symbols` is in the order of the statement, which the formulas follow."""

    def __init__(self, symbols: Sequence[Symbol], vectors: VectorNames, language: Language) -> None:
        self._ranks = {symbol: rank for rank, symbol in enumerate(symbols)}
        self._vectors = vectors
        self._nodes: dict[Expr, tree.Node] = {}
        self.language = language
        renamed = translated([symbol.name for symbol in symbols], language)
        self.names = {name: latex_name(new) for name, new in renamed.items()}
        """LaTeX for what is not printed by its name, such as an angle in degrees."""

    def plain(self, value: Printable) -> str:
        return to_plain(self.statement(value))

    def latex(self, value: Printable | Side | str) -> str:
        """A string is LaTeX already."""
        if isinstance(value, str):
            return value
        if isinstance(value, Term):
            return self._term(value)
        if isinstance(value, Vec) and not value:
            return r"\vec{0}"
        return to_latex(self.statement(value), self.names, self.language)

    def _term(self, term: Term) -> str:
        def part(slot: re.Match[str]) -> str:
            side = term.parts[int(slot[2]) - 1]
            text = self.latex(side)
            if self._binding(side) < term.brackets_below:
                text = rf"\left({text}\right)"
            return f"- {text[1:]}" if slot[1] and text.startswith("-") else (slot[1] or "") + text

        return re.sub(r"(\+ )?#(\d+)", part, term.notation) if term.parts else term.notation

    def _binding(self, side: Side) -> Binding:
        if isinstance(side, Term) and side.notation == "#1":
            return self._binding(side.parts[0])
        if isinstance(side, Term):
            # In 2 Ω ∧ V, nothing closes the cross product.
            bare = (self._binding(part) for part in side.parts if side.brackets_below == Binding.CROSS)
            return min([side.binding, *(binding for binding in bare if binding == Binding.CROSS)])
        node = self.statement(side)
        if isinstance(node, tree.Sum | tree.Negation):
            return Binding.SUM
        return Binding.PRODUCT if isinstance(node, tree.Product | tree.Quotient) else Binding.ATOM

    def angle(self, value: Expr) -> str:
        return self.latex(self.angle_node(value))

    def base(self, name: str) -> str:
        return f"({', '.join(self.latex(Axis(name, index)) for index in range(3))})"

    def line(self, *links: Link | str) -> Formula:
        """a = b = c, without a side that repeats the one before, breakable between terms."""
        pieces: list[str] = []
        previous, sign = None, Sign.EQUAL
        for link in links:
            if isinstance(link, Sign):
                sign = link
                continue
            parts = self._pieces(link)
            if parts != previous or sign != Sign.EQUAL:
                pieces += [f"{sign.value} {parts[0]}", *parts[1:]] if pieces else parts
            previous, sign = parts, Sign.EQUAL
        return Formula(tuple(pieces))

    def _pieces(self, value: Printable | Side | str) -> list[str]:
        if isinstance(value, Equality):
            return list(self.line(value.left, value.right).pieces)
        if isinstance(value, tuple) and len(value) == 1:
            return self._pieces(value[0])
        node = None if isinstance(value, str | Term) else self.statement(value)
        if not isinstance(node, tree.Sum):
            return [self.latex(value)]
        terms = [to_latex(term, self.names, self.language) for term in node.terms]
        return [terms[0], *(term if term.startswith("-") else f"+ {term}" for term in terms[1:])]

    def statement(self, value: Printable | Axis | tree.Node | int) -> tree.Statement:
        if isinstance(value, tree.Node):
            return value
        if isinstance(value, Axis):
            return tree.Vector(self._vectors.name(value))
        if isinstance(value, tuple):
            equations = tuple(tree.Equation(self.node(e.left), self.node(e.right)) for e in value)
            return tree.System(equations) if len(equations) > 1 else equations[0]
        if isinstance(value, Equality):
            return self.statement((value,))
        if isinstance(value, MatrixValue):
            return tree.Matrix(tuple(map(self.node, value.parts)), value.point, value.base)
        if isinstance(value, Inequation):
            sides = pairwise(map(self.node, value.parts))
            return tree.Inequalities(tuple(tree.Inequality(left, value.sign, right) for left, right in sides))
        if isinstance(value, Torsor):
            return tree.Twist(self.node(value.resultant), self.node(value.moment), value.point)
        return self.node(value)

    def node(self, value: Expr | Vec) -> tree.Node:
        if isinstance(value, Vec):
            return self._node(value)  # Equal vectors may list their terms in different orders.
        if value not in self._nodes:
            self._nodes[value] = self._node(value)
        return self._nodes[value]

    def _node(self, value: Expr | Vec) -> tree.Node:
        if isinstance(value, Vec):
            terms = [self._product(part, tree.Vector(self._vectors.name(axis))) for axis, part in value]
            return tree.Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else tree.ZERO
        value = sympy.Integer(value) if isinstance(value, int) else value
        if value.is_Symbol:
            return tree.Scalar(value.name)
        if value is sympy.pi:
            return tree.Pi()
        if value.is_Integer and value >= 0:
            return tree.Number(Fraction(int(value)))
        if value.is_Add:
            return tree.Sum(tuple(self.node(term) for term in sorted(value.args, key=self._term_order)))
        if value.is_Pow and not value.exp.is_negative:
            if value.exp == sympy.S.Half:
                return tree.Call("sqrt", (self.node(value.base),))
            opposite = value.exp == 2 and value.base.is_Add and all(map(_is_negative, value.base.args))
            return tree.Power(self.node(-value.base if opposite else value.base), self.node(value.exp))
        if isinstance(value, sympy.sin | sympy.cos | sympy.tan):
            return tree.Call(value.func.__name__, (self.angle_node(value.args[0]),))
        if value.is_Function or value is sympy.E:
            name = _FUNCTION_NAMES.get(value.func, value.func.__name__) if value.is_Function else "exp"
            return tree.Call(name, tuple(map(self.node, value.args or (sympy.S.One,))))
        return self._product(value)

    def angle_node(self, value: Expr) -> tree.Node:
        """Its constant part in degrees, as the file gave it, unless that is a number of quarter turns."""
        degrees = value.coeff(sympy.pi) * 180
        if not (degrees.is_Rational and (100 * degrees).is_Integer) or degrees % 90 == 0:
            return self.node(value)
        name = f"{float(abs(degrees)):g}°"
        self.names[name] = number_latex(float(abs(degrees)), self.language) + r"{}^{\circ}"
        return self.node(value - degrees * sympy.pi / 180 + sympy.sign(degrees) * Symbol(name))

    def _product(self, value: Expr, vector: tree.Vector | None = None) -> tree.Node:
        fraction = _Fraction.of(value)
        fraction.gather_squares()
        rates = fraction.take_rates()
        number, above = fraction.number, fraction.above
        top, bottom = self._ordered(above), self._ordered(fraction.below)
        if number < 0 and (_reverse_difference(bottom) or (bottom and _reverse_difference(top))):
            number = -number
        long = weight(Mul(*above)) > _LONG_FACTOR or any(part.is_Pow and part.has(Rate) for part in above)
        numerator, denominator = ([self.node(n)] if n != 1 else [] for n in (abs(number.p), number.q))
        if denominator and not bottom and long:
            if top[:1] == [tree.Pi()]:
                # Copied as 1/2 π, it would be read as 1/(2π).
                numerator, top = [*numerator, tree.Pi()], top[1:]
            parts = [tree.Quotient(_joined(numerator), _joined(denominator)), *top]
        elif denominator or bottom:
            parts = [
                tree.Quotient(_joined(numerator + top), _joined(denominator + bottom)),
                *self._ordered(rates),
            ]
        else:
            parts = numerator + top
        product = _joined([*parts, vector] if vector else parts)
        return tree.Negation(product) if number < 0 else product

    def _ordered(self, factors: list[Expr]) -> list[tree.Node]:
        has_constant = any(part.as_base_exp()[0].is_Symbol and not varying(part) for part in factors)
        ordered = sorted(factors, key=lambda f: (_slot(f, has_constant), self._first_rank(f), str(f)))
        return [self.node(factor) for factor in ordered]

    def _first_rank(self, value: Expr) -> int:
        # Space laws come last, a second derivative after the first.
        ranks = (self._ranks.get(s, len(self._ranks) + ("^" in s.name)) for s in value.free_symbols)
        return min(ranks, default=-1)

    def _term_order(self, term: Expr) -> tuple[bool, int, bool, bool, int, float, str]:
        inverse = term.has(sympy.acos, sympy.asin) or any(
            not power.exp.is_Integer for power in term.atoms(sympy.Pow)
        )
        level = order_of(term)
        rank, plain = self._first_rank(term), level < 0 and not term.atoms(sympy.Function)
        return _is_negative(term), -max(level, 0), inverse, not plain, rank, weight(term), str(term)


@dataclass
class _Fraction:
    """number · above / below, while its factors are being arranged."""

    number: Expr
    above: list[Expr]
    below: list[Expr]

    @classmethod
    def of(cls, product: Expr) -> "_Fraction":
        number = Mul(*(part for part in _factors(product) if part.is_Rational))
        factors = [part for part in _factors(product) if not part.is_Rational]
        for index, part in enumerate(factors):
            if part.is_Add and all(map(_is_negative, part.args)):
                number, factors[index] = -number, -part
        above = [part for part in factors if not (part.is_Pow and part.exp.is_negative)]
        return cls(number, above, [part.base**-part.exp for part in factors if part not in above])

    def gather_squares(self) -> None:
        """Z1²/Z2² becomes (Z1/Z2)², and p²/(4π²) becomes (p/2π)²."""
        squares = [part for part in self.above if part.is_Pow and part.exp == 2 and not part.has(Rate)]
        if not (squares and self.below and all(part.is_Pow and part.exp == 2 for part in self.below)):
            return
        ratio = Mul(*(part.base for part in squares)) / Mul(*(part.base for part in self.below))
        if (root := sympy.sqrt(self.number.q)).is_Integer:
            self.number, ratio = self.number * root**2, ratio / root
        if (root := sympy.sqrt(abs(self.number.p))).is_Integer and ratio.has(sympy.pi):
            self.number, ratio = self.number / root**2, ratio * root
        others = [part for part in self.above if part not in squares]
        self.above, self.below = [*others, sympy.Pow(ratio, 2, evaluate=False)], []

    def take_rates(self) -> list[Expr]:
        """A constant ratio stands in front of the rates that it multiplies."""
        rates = [part for part in self.above if isinstance(part.as_base_exp()[0], Rate | Acceleration)]
        others = [part for part in self.above if part not in rates]
        if not (others and self.below) or varying(Mul(*self.below, *others)):
            return []
        self.above = others
        return rates


class _Slot(IntEnum):
    """The order of a product's factors, as in 2 (a + b) R λ θ' cos θ."""

    NUMBER = auto()
    DATUM_OR_LEADING_SUM = auto()
    POSITION = auto()
    RATE = auto()
    ACCELERATION_OR_SUM_OF_RATES = auto()
    FUNCTION = auto()
    SUM_OF_POSITIONS = auto()
    ROOT = auto()


def _slot(factor: Expr, has_constant: bool) -> _Slot:
    base = factor.as_base_exp()[0]
    if base.is_number:
        return _Slot.FUNCTION if base.is_Function else _Slot.NUMBER
    if base.is_Symbol:
        return _Slot(_Slot.POSITION + order_of(base))
    if factor.is_Pow and not factor.exp.is_Integer:
        return _Slot.ROOT
    if not base.is_Add:
        return _Slot.FUNCTION
    if not (has_constant and varying(base)):
        return _Slot.DATUM_OR_LEADING_SUM
    return _Slot.ACCELERATION_OR_SUM_OF_RATES if order_of(base) > 0 else _Slot.SUM_OF_POSITIONS


def _factors(value: Expr) -> list[Expr]:
    return [part for argument in value.args for part in _factors(argument)] if value.is_Mul else [value]


def _is_negative(term: Expr) -> bool:
    factors = _factors(term) if term.is_Mul or term.is_Rational else []
    turned = [part for part in factors if part.is_Add and all(map(_is_negative, part.args))]
    return bool(Mul(*(part for part in factors if part.is_Rational)) * (-1) ** len(turned) < 0)


def _reverse_difference(factors: list[tree.Node]) -> bool:
    """Turns one factor a - b into b - a, or sin(a - b) into sin(b - a), to take up a minus sign."""
    for index, factor in enumerate(factors):
        odd = isinstance(factor, tree.Call) and factor.function == "sin"
        match factor.arguments[0] if isinstance(factor, tree.Call) and odd else factor:
            case tree.Sum((first, tree.Negation(second))) if not isinstance(first, tree.Negation):
                opposite = tree.Sum((second, tree.Negation(first)))
                factors[index] = tree.Call("sin", (opposite,)) if odd else opposite
                return True
    return False


def _joined(factors: list[tree.Node]) -> tree.Node:
    if len(factors) > 1:
        return tree.Product(tuple(factors))
    return factors[0] if factors else tree.Number(Fraction(1))

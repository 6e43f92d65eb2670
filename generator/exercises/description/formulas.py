"""The formulas of an exercise file, read by the answer reader and turned into sympy. No text is ever run."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property, lru_cache, reduce
from itertools import permutations
from typing import TypeAlias

import sympy
from sympy import Expr, Rational, Symbol

from generator.exercises.description.dimensions import NONE, describe, dimension_of
from generator.exercises.description.labels import acceleration_label, rotation_label, velocity_label
from generator.exercises.description.naming import VectorNames, translated
from generator.exercises.description.numbers import quantity_latex
from generator.exercises.file.fields import POINT
from generator.mechanics.errors import MechanismError
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Mechanism
from generator.mechanics.vectors import Vec
from grader.key import Dimension
from manivelle_base.errors import suggestion
from manivelle_base.notation import Unreadable, Vocabulary, latex_name, read, to_latex, tree
from manivelle_base.notation.walking import vectors_of
from manivelle_base.units import Unit, read_quantity, read_unit
from manivelle_base.wording import Language

Value: TypeAlias = Expr | Vec

LARGEST_EXPONENT = 12
LARGEST_BASE_BITS = 200
"""Powers of powers would otherwise fill the memory."""
FUNCTIONS = {
    **{
        name: getattr(sympy, name)
        for name in ("sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sqrt", "exp")
    },
    **{"abs": sympy.Abs, "norm": sympy.Abs, "ln": sympy.log},
}
_TERM = re.compile(rf"\b(V|Gamma|Omega)\(\s*(?:({POINT})\s*[,∈]\s*)?(\w+)\s*/\s*(\w+)\s*\)")
_QUANTITY = re.compile(r"\s*[-+−]?[\d.]+(?:e-?\d+)?[ °]")
_COMPARISON = re.compile(r"(<=|>=|≤|≥|<|>|!=|≠)")


def exact(value: float) -> Expr:
    """The decimal or the fraction of π that a float was typed as."""
    turns = Fraction(value / float(sympy.pi)).limit_denominator(10_800)
    if turns and abs(float(turns * sympy.pi) / value - 1) < 1e-14:
        return Rational(turns) * sympy.pi
    return Rational(f"{value:.13g}")


def _quantity(text: str, dimension: Dimension | None) -> Expr | None:
    with suppress(Unreadable):
        number, unit = read_quantity(text)
        if unit.dimension == dimension and _QUANTITY.match(text):
            return exact(number)
    return None


def unit_of(text: str) -> Unit:
    try:
        return read_unit(text)
    except Unreadable as error:
        raise MechanismError(
            f"cannot read the unit `{text}`: {error}", "write it as in mm, tr/min or kg.m^2"
        ) from None


def known(name: str, names: Collection[str], what: str) -> str:
    if name not in names:
        raise MechanismError(f"unknown {what} `{name}`", suggestion(name, names))
    return name


def known_point(name: str, mechanism: Mechanism) -> str:
    """A point of the geometry. A joint's `at` alone does not make one."""
    if not mechanism.points:
        raise MechanismError(
            f"unknown point `{name}`: the file has no `geometry`",
            f"locate it under `geometry`, by a vector between {name} and another point",
        )
    return known(name, mechanism.points, "point")


@dataclass(frozen=True)
class Comparison:
    left: Expr
    operator: str
    right: Expr

    @property
    def margin(self) -> Expr:
        """Positive when the comparison holds with room to spare."""
        gap = self.left - self.right
        return sympy.Abs(gap) if self.operator == "!=" else gap if ">" in self.operator else -gap


@dataclass(frozen=True)
class Scope:
    """The names a formula may use: symbols, then base vectors, then `V(B,2/0)` once all is described."""

    dimensions: Mapping[Symbol, Dimension]
    vectors: VectorNames | None = None
    kinematics: Kinematics | None = None
    results: Mapping[str, Value] = field(default_factory=dict)
    """Earlier answers, by the symbol that their question gave them."""

    @cached_property
    def symbols(self) -> dict[str, Symbol]:
        return {symbol.name: symbol for symbol in self.dimensions}

    @cached_property
    def _bipoints(self) -> dict[str, tuple[str, str]]:
        points = self.kinematics.mechanism.points if self.kinematics else []
        return {a + b: (a, b) for a, b in permutations(points, 2) if a + b not in self.symbols}

    def with_results(self, results: Mapping[str, Value]) -> "Scope":
        return replace(self, results=results)

    def _read(self, text: str) -> tuple[tree.Statement, dict[str, re.Match[str]]]:
        terms: dict[str, re.Match[str]] = {}

        def placeholder(match: re.Match[str]) -> str:
            name = f"Term{len(terms)}Q"
            terms[name] = match
            return f" {name} "

        marked = _TERM.sub(placeholder, text) if self.kinematics else text
        vectors = [*terms, *(name for name in self._bipoints if name[0] in text), *(self.vectors or ())]
        vectors += [name for name, value in self.results.items() if isinstance(value, Vec)]
        scalars = [*self.symbols, *(name for name in self.results if name not in vectors)]
        angles = [name for name, symbol in self.symbols.items() if self.dimensions[symbol] == NONE]
        try:
            return read(marked, _vocabulary(tuple(scalars), tuple(vectors), tuple(angles))), terms
        except Unreadable as error:
            fix = "write a formula such as `R*cos(theta)`, with the names of `data`, `joints` and `lengths`"
            raise MechanismError(f"cannot read `{text}`: {error}", fix) from None

    def value(self, text: str) -> Value:
        statement, terms = self._read(text)
        if isinstance(statement, tree.Compound):
            raise MechanismError(f"`{text}` must be a formula, without `=`", "keep only its right-hand side")
        return self._checked(statement, terms, text)

    def sides(self, text: str) -> tuple[Value, Value]:
        """The two sides of an equation, of one kind and one dimension."""
        if text.count("=") != 1:
            raise MechanismError(f"`{text}` must be one equation", "write it as `left = right`")
        left_text, right_text = text.split("=")
        left = self.value(left_text)
        dimension = dimension_of(left, self.dimensions)
        read_right = self.vector if isinstance(left, Vec) else self.scalar
        return left, read_right(right_text, dimension)

    def amount(self, text: str, dimension: Dimension | None) -> Expr:
        """A formula or a quantity such as `3 m/s`, in a place that only ever yields numbers."""
        number = _quantity(text, dimension)
        return self.scalar(text, dimension) if number is None else number

    def scalar(self, text: str, dimension: Dimension | None = None) -> Expr:
        """A formula, or an angle such as `50 deg`. Another quantity would lose its dimension."""
        if (number := _quantity(text, dimension)) is not None:
            if dimension == NONE or number == 0:
                return number
            raise MechanismError(
                f"`{text.strip()}` needs a name, so that formulas can be written with it",
                f"add `name: {text.strip()}` under `data`, and write that name here",
            )
        value = self.value(text)
        if isinstance(value, Vec):
            raise MechanismError(
                f"`{text}` is a vector, where a scalar is needed", "take its norm or a component"
            )
        self._check_dimension(value, dimension, text)
        return value

    def vector(self, text: str, dimension: Dimension | None = None) -> Vec:
        value = self.value(text)
        if isinstance(value, Vec):
            self._check_dimension(value, dimension, text)
            return value
        if value != 0:
            example = next(iter(self.vectors or ["x0"]))
            raise MechanismError(f"`{text}` is not a vector", f"give its direction, as in `{text}*{example}`")
        return Vec()

    def comparison(self, text: str) -> Comparison:
        parts = _COMPARISON.split(text)
        if len(parts) != 3:
            raise MechanismError(f"`{text}` must be one inequality", "write it as `l >= 2.5*R`")
        left = self.scalar(parts[0])
        operator = {"≤": "<=", "≥": ">=", "≠": "!="}.get(parts[1], parts[1])
        return Comparison(left, operator, self.amount(parts[2], dimension_of(left, self.dimensions)))

    def latex(self, text: str, language: Language) -> str:
        """A formula, an equation or an inequality as the teacher wrote it."""
        signs = {"=": "=", "<": "<", ">": ">", "<=": r"\leq", "≤": r"\leq", ">=": r"\geq", "≥": r"\geq"}
        parts = re.split(r"(<=|>=|[=<>≤≥])", text)
        return " ".join(signs.get(part) or self._side_latex(part, language) for part in parts)

    def named_vectors(self, text: str) -> list[tuple[str, Vec]]:
        """The bipoints and the velocities that a formula or an equation names, each as it can be typed."""
        found = []
        for side in re.split("[=<>≤≥]+", text):
            try:
                statement, terms = self._read(side)
            except MechanismError:
                continue  # A quantity, such as `2 m/s`.
            for name in sorted(vectors_of(statement)):
                if name in terms:
                    found.append((terms[name][0], self._term(terms[name])))
                elif name in self._bipoints:
                    found.append((name, self._named_vector(name)))
        return found

    def _side_latex(self, text: str, language: Language) -> str:
        with suppress(Unreadable):
            number, unit = read_quantity(text)
            if unit.latex and _QUANTITY.match(text) and text.split()[-1] not in self.symbols:
                return quantity_latex(number, unit, language)
        try:
            statement, terms = self._read(text)
        except MechanismError:
            return quantity_latex(*read_quantity(text), language)
        names = {name: _term_label(match) for name, match in terms.items()}
        names |= {name: latex_name(new) for name, new in translated(self.symbols, language).items()}
        return to_latex(statement, names, language)

    def _check_dimension(self, value: Value, expected: Dimension | None, text: str) -> None:
        found = dimension_of(value, self.dimensions)
        if expected is not None and found is not None and found != expected:
            raise MechanismError(
                f"`{text.strip()}` is {describe(found)}, but must be {describe(expected)}",
                "check the formula and the `unit` of its data; a number needs its unit",
            )

    def _checked(self, node: tree.Node, terms: dict[str, re.Match[str]], text: str) -> Value:
        try:
            value = self._convert(node, {name: self._term(match) for name, match in terms.items()})
        except TypeError:
            raise MechanismError(f"`{text}` mixes scalars and vectors", "check each of its terms") from None
        parts = [part for _, part in value] if isinstance(value, Vec) else [value]
        if any(part.has(sympy.zoo, sympy.nan, sympy.I, sympy.oo) for part in parts):
            raise MechanismError(f"`{text}` has no real value", "check its divisions and roots")
        return value

    def _term(self, match: re.Match[str]) -> Vec:
        assert self.kinematics
        mechanism = self.kinematics.mechanism
        solid, reference = (known(name, mechanism.solids, "solid") for name in match.groups()[2:])
        if match[1] == "Omega":
            return self.kinematics.rotation(solid, reference)
        point = known_point(match[2] or "", mechanism)
        if match[1] == "V":
            return self.kinematics.velocity(point, solid, reference)
        return self.kinematics.acceleration(point, solid, reference)

    def _convert(self, node: tree.Node, terms: dict[str, Vec]) -> Value:
        def scalar(child: tree.Node) -> Expr:
            return _require(self._convert(child, terms), Expr)

        match node:
            case tree.Number(number):
                return Rational(number)
            case tree.Pi():
                return sympy.pi
            case tree.Scalar(name):
                # An unknown effort stands for its formula, once a question has found it.
                return self.results[name] if name in self.results else self.symbols[name]
            case tree.Vector(name):
                return terms[name] if name in terms else self._named_vector(name)
            case tree.Negation(operand):
                return -self._convert(operand, terms)
            case tree.Sum(children):
                parts = [self._convert(child, terms) for child in children]
                kind = Vec if any(isinstance(part, Vec) for part in parts) else Expr
                return reduce(lambda a, b: a + b, (_require(part, kind) for part in parts))
            case tree.Product(children):
                return reduce(self._multiply, (self._convert(child, terms) for child in children))
            case tree.Quotient(numerator, denominator):
                return self._convert(numerator, terms) * (1 / scalar(denominator))
            case tree.Power(base, exponent):
                return self._power(self._convert(base, terms), scalar(exponent))
            case tree.Cross(left, right):
                u, v = (_require(self._convert(child, terms), Vec) for child in (left, right))
                return self._products().bases.cross(u, v)
            case tree.Call(function, arguments):
                return self._call(function, [self._convert(argument, terms) for argument in arguments])

    def _named_vector(self, name: str) -> Vec:
        if name in self.results:
            return _require(self.results[name], Vec)
        if self.vectors and name in self.vectors:
            return Vec.along(self.vectors[name])
        return self._products().vector(*self._bipoints[name])

    def _products(self) -> Kinematics:
        if self.kinematics is None:
            raise MechanismError(
                "a product of vectors cannot stand here", "write a sum such as `a*x1 + b*y1`"
            )
        return self.kinematics

    def _multiply(self, left: Value, right: Value) -> Value:
        if isinstance(left, Vec) and isinstance(right, Vec):
            return self._products().bases.dot(left, right)
        return right * left if isinstance(right, Vec) else left * right

    def _power(self, base: Value, exponent: Expr) -> Expr:
        if isinstance(base, Vec) and exponent == 2:
            return self._multiply(base, base)
        scalar: Expr = _require(base, Expr)
        huge = scalar.is_Rational and abs(scalar.p).bit_length() + scalar.q.bit_length() > LARGEST_BASE_BITS
        if not exponent.is_Rational or abs(exponent) > LARGEST_EXPONENT or huge:
            raise MechanismError(f"an exponent must be a number up to {LARGEST_EXPONENT}", "check the powers")
        return scalar**exponent

    def _call(self, function: str, arguments: list[Value]) -> Expr:
        known(function, FUNCTIONS, "function")
        if function in ("norm", "abs") and isinstance(arguments[0], Vec):
            return self._products().bases.norm(arguments[0])
        return FUNCTIONS[function](*(_require(argument, Expr) for argument in arguments))


@lru_cache(maxsize=256)
def _vocabulary(scalars: tuple[str, ...], vectors: tuple[str, ...], angles: tuple[str, ...]) -> Vocabulary:
    return Vocabulary(scalars, vectors, angles=angles)


def _require(value: Value, kind: type) -> Value:
    if not isinstance(value, kind):
        raise TypeError
    return value


def _term_label(match: re.Match[str]) -> str:
    if match[1] == "Omega":
        return rotation_label(match[3], match[4])
    return (velocity_label if match[1] == "V" else acceleration_label)(match[2], match[3], match[4])

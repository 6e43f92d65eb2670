"""A formula as it was read: the one form shared by answers, references and exercise files."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True, slots=True)
class Number:
    """Never negative: a sign is a `Negation`."""

    value: Fraction


@dataclass(frozen=True, slots=True)
class Pi:
    pass


@dataclass(frozen=True, slots=True)
class Scalar:
    """A declared symbol, by its declared name: `theta'`, however it was spelt."""

    name: str


@dataclass(frozen=True, slots=True)
class Vector:
    """A declared vector, by its declared name."""

    name: str


@dataclass(frozen=True, slots=True)
class Negation:
    operand: Node


@dataclass(frozen=True, slots=True)
class Sum:
    terms: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Product:
    """Taken from left to right; two vectors give their dot product."""

    factors: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Quotient:
    numerator: Node
    denominator: Node


@dataclass(frozen=True, slots=True)
class Power:
    base: Node
    exponent: Node


@dataclass(frozen=True, slots=True)
class Cross:
    left: Node
    right: Node


@dataclass(frozen=True, slots=True)
class Call:
    """A function by its usual name: sin, cos, tan, asin, acos, atan, atan2, sqrt, abs, norm, exp, ln..."""

    function: str
    arguments: tuple[Node, ...]


Node = Number | Pi | Scalar | Vector | Negation | Sum | Product | Quotient | Power | Cross | Call


@dataclass(frozen=True, slots=True)
class Equation:
    left: Node
    right: Node


@dataclass(frozen=True, slots=True)
class System:
    equations: tuple[Equation, ...]


@dataclass(frozen=True, slots=True)
class Twist:
    """Any torsor: `rotation` is its resultant, and `velocity` its moment at the point."""

    rotation: Node
    velocity: Node
    point: str


@dataclass(frozen=True, slots=True)
class Matrix:
    """Nine entries, row by row, with the point and the base that it names."""

    entries: tuple[Node, ...]
    point: str | None = None
    base: str | None = None


@dataclass(frozen=True, slots=True)
class Inequality:
    left: Node
    sign: str
    """One of < > ≤ ≥."""
    right: Node


@dataclass(frozen=True, slots=True)
class Inequalities:
    """All of them hold."""

    parts: tuple[Inequality, ...]


Compound = Equation | System | Twist | Matrix | Inequalities
"""What is made of several formulas."""
Statement = Node | Compound

ZERO, ONE, TWO = (Number(Fraction(value)) for value in range(3))

"""Vectors left in mixed bases, as the course writes them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from sympy import Expr, S, Symbol


@dataclass(frozen=True, order=True)
class Axis:
    """A base's first, second or third vector (index 0, 1 or 2)."""

    base: str
    index: int


class Vec:
    """A sum of base vectors with their coefficients, in the order they came."""

    def __init__(self, terms: Iterable[tuple[Axis, Expr]] = ()) -> None:
        totals: dict[Axis, Expr] = {}
        for axis, coefficient in terms:
            totals[axis] = totals.get(axis, S.Zero) + coefficient
        self._terms = {axis: total for axis, total in totals.items() if total != 0}

    @classmethod
    def along(cls, axis: Axis, coefficient: Expr = S.One) -> Vec:
        """coefficient · axis."""
        return cls([(axis, coefficient)])

    @classmethod
    def total(cls, vectors: Iterable[Vec]) -> Vec:
        """Their sum, with no change of base: only terms along the same vector merge."""
        return cls(term for vector in vectors for term in vector)

    def __iter__(self) -> Iterator[tuple[Axis, Expr]]:
        return iter(self._terms.items())

    def __len__(self) -> int:
        return len(self._terms)

    def __getitem__(self, axis: Axis) -> Expr:
        return self._terms.get(axis, S.Zero)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Vec) and self._terms == other._terms

    def __hash__(self) -> int:
        return hash(frozenset(self))

    def __repr__(self) -> str:
        return f"Vec({self._terms})"

    def __add__(self, other: Vec) -> Vec:
        return Vec.total((self, other))

    def __sub__(self, other: Vec) -> Vec:
        return self + -other

    def __neg__(self) -> Vec:
        return self * S.NegativeOne

    def __mul__(self, factor: Expr) -> Vec:
        return self.map(lambda coefficient: coefficient * factor)

    def map(self, change: Callable[[Expr], Expr]) -> Vec:
        """With `change` applied to each coefficient."""
        return Vec((axis, change(coefficient)) for axis, coefficient in self)

    @property
    def free_symbols(self) -> set[Symbol]:
        """Those of its coefficients, without the angles that turn its base vectors."""
        return {symbol for _, coefficient in self for symbol in coefficient.free_symbols}


@dataclass(frozen=True)
class Torsor:
    """A resultant, and the moment at `point`. `Kinematics` moves, adds and multiplies torsors.

    A twist is {Ω ; V}, an action {R ; M}, a kinetic torsor {m V(G) ; σ}, a dynamic one {m Γ(G) ; δ}.
    """

    resultant: Vec
    moment: Vec
    point: str

    def __neg__(self) -> Torsor:
        return self * S.NegativeOne

    def __mul__(self, factor: Expr) -> Torsor:
        return Torsor(self.resultant * factor, self.moment * factor, self.point)

    def map(self, change: Callable[[Expr], Expr]) -> Torsor:
        """With `change` applied to each coefficient, at the same point."""
        return Torsor(self.resultant.map(change), self.moment.map(change), self.point)

    @property
    def free_symbols(self) -> set[Symbol]:
        """Those of the coefficients of its resultant and its moment."""
        return self.resultant.free_symbols | self.moment.free_symbols


@dataclass(frozen=True)
class Equality:
    """An equation with its two sides kept as they are written."""

    left: Expr
    right: Expr = S.Zero

    @property
    def residual(self) -> Expr:
        """left - right, which is zero where it holds."""
        return self.left - self.right

    def map(self, change: Callable[[Expr], Expr]) -> Equality:
        """With `change` applied to each side."""
        return Equality(change(self.left), change(self.right))

"""The values of answers that are neither one formula nor a torsor: a matrix, and a condition."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal, Self

from sympy import Expr, MatrixBase, Symbol


@dataclass(frozen=True)
class _Compound:
    parts: tuple[Expr, ...]

    @property
    def free_symbols(self) -> set[Symbol]:
        return {symbol for part in self.parts for symbol in part.free_symbols}

    def map(self, change: Callable[[Expr], Expr]) -> Self:
        """With each part changed."""
        return replace(self, parts=tuple(map(change, self.parts)))


@dataclass(frozen=True)
class MatrixValue(_Compound):
    """An inertia matrix at a point, in a base. `parts` are its nine entries, row by row."""

    point: str
    base: str

    @classmethod
    def of(cls, matrix: MatrixBase, point: str, base: str) -> Self:
        """From a sympy matrix of three rows and three columns."""
        return cls(tuple(matrix), point, base)


@dataclass(frozen=True)
class Inequation(_Compound):
    """`Inequation((a, b), "<")` is a < b, and `Inequation((a, b, c), "≤")` is a ≤ b ≤ c."""

    sign: Literal["<", ">", "≤", "≥"]

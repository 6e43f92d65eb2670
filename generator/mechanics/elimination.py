"""From the equations of a loop to one equation without the unwanted unknowns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

import numpy as np
from sympy import Add, Expr, Matrix, S, Symbol, cos, sin

from generator.mechanics.evaluate import Formulas, Values, is_zero
from generator.mechanics.roots import linear_parts
from generator.mechanics.simplify import compact, linearised, multiplied_out, vanishes
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Equality

ReductionMethod = Literal["direct", "squares", "quotient", "combination", "system"]
MOST_UNKNOWNS_FOR_CRAMER = 5


@dataclass(frozen=True)
class Reduction:
    """`relation` follows from `sources`, once they are written as `isolated` to eliminate `removed`."""

    method: ReductionMethod
    sources: tuple[Equality, ...]
    relation: Equality
    removed: tuple[Symbol, ...] = ()
    isolated: tuple[Equality, ...] = ()


def isolate(equation: Equality, symbol: Symbol) -> Equality:
    """The terms that hold the symbol on the left, the others on the right."""
    terms = Add.make_args(multiplied_out(equation.residual))
    left = Add(*(term for term in terms if term.has(symbol)))
    sign = -1 if left.could_extract_minus_sign() else 1
    return Equality(sign * left, Add(*(-sign * term for term in terms if not term.has(symbol))))


def by_squares(pair: Sequence[Equality], angle: Symbol) -> Reduction | None:
    """cos² + sin² = 1."""
    first, second = (isolate(equation, angle) for equation in pair)
    length_squared = compact(first.left**2 + second.left**2)
    if length_squared.has(angle):
        length_squared = compact(linearised(length_squared))
    if length_squared.has(angle):
        return None
    relation = Equality(length_squared, first.right**2 + second.right**2)
    return Reduction("squares", tuple(pair), relation, (angle,), (first, second))


def by_quotient(pair: Sequence[Equality], unknown: Symbol) -> Reduction | None:
    """a w = b and c w = d give a d = b c."""
    first, second = (isolate(equation, unknown) for equation in pair)
    parts = [linear_parts(equation.left, unknown) for equation in (first, second)]
    if parts[0] is None or parts[1] is None:
        return None
    a, c = parts[0][0], parts[1][0]
    numerator, denominator = (a / c).as_numer_denom()
    relation = Equality(numerator * second.right, denominator * first.right)
    is_length = isinstance(unknown, Position) and (a / c).has(sin, cos)
    return Reduction(
        "quotient" if is_length else "combination", tuple(pair), relation, (unknown,), (first, second)
    )


def reductions(
    groups: Sequence[Sequence[Equality]], kept: set[Symbol], unknowns: set[Symbol]
) -> Iterator[Reduction]:
    """Each way to one equation whose only unknowns are all of `kept`, the simplest ways first."""

    def unknown_in(*equations: Equality) -> set[Symbol]:
        return {symbol for equation in equations for symbol in equation.residual.free_symbols & unknowns}

    every = [equation for group in groups for equation in group]
    for equation in every:
        if unknown_in(equation) == kept:
            yield Reduction("direct", (equation,), equation)
    within = [pair for group in groups for pair in combinations(group, 2)]
    alone = [group[0] for group in groups if len(group) == 1]
    for pair in [*within, *combinations(alone, 2)]:
        extra = unknown_in(*pair) - kept
        if len(extra) != 1 or not kept <= unknown_in(*pair):
            continue
        (removed,) = extra
        if all(equation.residual.has(removed) for equation in pair):
            reduction = by_quotient(pair, removed) or by_squares(pair, removed)
            if reduction and not vanishes(reduction.relation.residual):
                yield reduction


def by_cramer(
    equations: Sequence[Equality], target: Symbol, unknowns: set[Symbol], states: Values
) -> Reduction | None:
    """For a linear system that no pair of equations unlocks."""
    present = sorted(
        {s for equation in equations for s in equation.residual.free_symbols & unknowns}, key=str
    )
    matrix = Matrix([[equation.residual.diff(symbol) for symbol in present] for equation in equations])
    if target not in present or len(present) > MOST_UNKNOWNS_FOR_CRAMER or matrix.free_symbols & unknowns:
        return None
    numbers = Formulas(matrix)(states)[0].reshape(matrix.shape)
    chosen: list[int] = []
    for row in range(len(equations)):
        if np.linalg.matrix_rank(numbers[[*chosen, row]], tol=1e-9) > len(chosen):
            chosen.append(row)
    if len(chosen) < len(present):
        return None
    square = matrix.extract(chosen, list(range(len(present))))
    replaced = square.copy()
    zero = dict.fromkeys(present, S.Zero)
    replaced[:, present.index(target)] = Matrix([-equations[row].residual.xreplace(zero) for row in chosen])
    determinant: Expr = compact(square.det(method="berkowitz"))
    if is_zero(determinant, states):
        return None
    relation = Equality(determinant * target, compact(replaced.det(method="berkowitz")))
    removed = tuple(symbol for symbol in present if symbol != target)
    return Reduction("system", tuple(equations[row] for row in chosen), relation, removed)

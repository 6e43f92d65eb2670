"""Real solutions of equations, by Newton's method from many starting points at once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from grader.judging.sampling.evaluation import FLOATS, Array, Formulas, Values, components
from grader.judging.sampling.rounding import EPSILON
from grader.judging.sampling.slopes import jacobian
from grader.judging.sampling.states import sized_values
from manivelle_base.notation.tree import Node

_STEPS = 60
_STRIDES = np.array([1, 2, 0.5, 0.1, 3])[:, None, None]
"""Multiples of Newton's step: the long ones reach a multiple root, the short ones stay in the domain."""
_NOISE = 16 * EPSILON
_LOOSEST = 1e-5
"""No solution is taken to be more uncertain than this share of its scale."""
_MARGIN = 30
"""An equation fails only by this many times what the doubt on a solution could explain."""
_UNDERFLOW = 1e-200


@dataclass(frozen=True)
class Solutions:
    columns: dict[str, Array]
    found: Array
    """Which of the points are solutions."""
    doubt: Array
    """By point and by unknown: how far the true solution may be."""


@dataclass(frozen=True)
class Unknowns:
    """The symbols that may move, with their usual magnitudes."""

    scales: Mapping[str, float]
    formulas: Formulas

    def solve(self, equations: Sequence[Node], starts: Mapping[str, Array]) -> Solutions:
        """`equations` are formulas to bring to zero."""
        columns = {name: column.copy() for name, column in starts.items()}
        first_size = np.array([_median(sizes) for sizes in self.errors(equations, columns)[1].T])
        moving = np.arange(len(next(iter(columns.values()))))
        for _ in range(_STEPS if self.scales else 0):
            part = {name: column[moving] for name, column in columns.items()}
            points, improved = self.step(equations, part)
            for name, column in zip(self.scales, points.T, strict=True):
                columns[name][moving[improved]] = column[improved]
            if not len(moving := moving[improved]):
                break
        return self.assessed(equations, columns, first_size)

    def assessed(self, equations: Sequence[Node], columns: dict[str, Array], first_size: Array) -> Solutions:
        """Which points are solutions. `first_size` is that of each equation's terms before the search."""
        errors, sizes = self.errors(equations, columns)
        reach = self.reach(columns)
        doubt = _applied(abs(self.inverse(equations, columns)[0]), abs(errors) + _NOISE * sizes)
        small = (abs(errors) <= 1e-9 * np.maximum(sizes, first_size)).all(axis=1)
        settled = (abs(errors) <= _NOISE * sizes).all(axis=1) | (small & (doubt < 1e-9 * reach).all(axis=1))
        # A value that underflows is no zero, and is told from one by doing the same nearby.
        nearby = self.errors(equations, self.shifted(columns, 1e-4 * reach))[1]
        underflow = np.any((nearby < _UNDERFLOW) & (first_size > 0), axis=1)
        found = settled & np.isfinite(sizes).all(axis=1) & ~underflow
        doubt += np.any(sizes < _UNDERFLOW, axis=1)[:, None] * 1e-20 * reach
        doubt = np.fmin(doubt, _LOOSEST * reach)
        at_zero = abs(self.point(columns)) <= 10 * doubt
        return Solutions(self.shifted(columns, -self.point(columns) * at_zero), found, doubt * (1 + at_zero))

    def shifted(self, columns: Mapping[str, Array], moves: Array) -> dict[str, Array]:
        return {**columns, **dict(zip(self.scales, (self.point(columns) + moves).T, strict=True))}

    def point(self, columns: Mapping[str, Array]) -> Array:
        count = len(next(iter(columns.values())))
        return np.array([columns[name] for name in self.scales]).reshape(-1, count).T

    def reach(self, columns: Mapping[str, Array]) -> Array:
        """By point and by unknown: the length that a move is measured against."""
        return abs(self.point(columns)) + np.array(list(self.scales.values()))

    def errors(self, equations: Sequence[Node], columns: Mapping[str, Array]) -> tuple[Array, Array]:
        """By point and by equation: its value, and the size of its terms."""
        values = sized_values(columns, self.formulas)
        parts = [part for equation in equations for part in components(values.of(equation))]
        table = np.empty((2, len(parts), len(next(iter(columns.values())))))
        for place, part in enumerate(parts):
            table[0, place], table[1, place] = part.value, part.size
        return table[0].T, table[1].T

    def inverse(self, equations: Sequence[Node], columns: Mapping[str, Array]) -> tuple[Array, Array]:
        """The shortest move that cancels given errors, and the weights that make errors comparable."""
        reach = self.reach(columns)
        slopes = jacobian(equations, columns, list(self.scales), self.formulas) * reach[:, None, :]
        slopes[~np.isfinite(slopes)] = 0
        largest = abs(slopes).max(axis=2, initial=0)
        weights = np.where(largest > 1e-290, 1 / largest, 0)
        slopes *= weights[:, :, None]
        gram = slopes @ slopes.transpose(0, 2, 1) + 1e-12 * np.eye(slopes.shape[1])
        scaled_inverse = np.linalg.solve(gram, slopes).transpose(0, 2, 1)
        return scaled_inverse * weights[:, None, :] * reach[:, :, None], weights

    def step(self, equations: Sequence[Node], columns: Mapping[str, Array]) -> tuple[Array, Array]:
        """The best of the strides from each point, and whether it is better than staying."""
        errors, sizes = self.errors(equations, columns)
        inverse, weights = self.inverse(equations, columns)
        errors = np.where(abs(errors) <= EPSILON * sizes, 0, errors)
        tries = self.point(columns) - _STRIDES * _applied(inverse, errors)
        moved = {**columns, **dict(zip(self.scales, tries.transpose(2, 0, 1), strict=True))}
        values = Values(FLOATS, moved.__getitem__, self.formulas)
        parts = [part for equation in equations for part in components(values.of(equation))]
        merits = np.zeros(tries.shape[:2])
        for part, weight in zip(parts, weights.T, strict=True):
            merits += (part * weight) ** 2
        merits[np.isnan(merits)] = np.inf
        best, points = merits.argmin(axis=0), np.arange(merits.shape[1])
        return tries[best, points], merits[best, points] < 0.999 * ((errors * weights) ** 2).sum(axis=1)

    def failing(self, equations: Sequence[Node], solutions: Solutions) -> Array:
        """The solutions at which other equations are surely false, or not real."""
        errors, sizes = self.errors(equations, solutions.columns)
        slopes = abs(jacobian(equations, solutions.columns, list(self.scales), self.formulas))
        slack = 1e-11 * sizes + _MARGIN * _applied(np.nan_to_num(slopes), solutions.doubt)
        reach = self.reach(solutions.columns) * np.sqrt(np.arange(1, len(self.scales) + 1))

        def beside(moves: Array) -> tuple[Array, Array]:
            return self.errors(equations, self.shifted(solutions.columns, moves))

        # Rounding may put a solution just outside the domain: it must be outside on both sides.
        near = _MARGIN * solutions.doubt + 1e-9 * reach
        above, below, (further, further_size) = beside(near)[0], beside(-near)[0], beside(1e4 * near)
        unreal = ~(np.isfinite(errors) | np.isfinite(above) | np.isfinite(below))
        pole = abs(above) > 1e3 * abs(further) + 1e-9 * further_size
        return solutions.found & np.any((abs(errors) > slack) | unreal | pole, axis=1)


def _applied(matrices: Array, vectors: Array) -> Array:
    """Each point's matrix times that point's vector."""
    return (matrices @ vectors[:, :, None])[:, :, 0]


def _median(values: Array) -> float:
    finite = np.sort(values[np.isfinite(values)])
    return float(finite[len(finite) // 2]) if len(finite) else 0.0

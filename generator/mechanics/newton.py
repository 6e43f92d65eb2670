"""Newton's method on the closure equations, for many sets of dimensions at once."""

from collections.abc import Sequence

import numpy as np
from sympy import Expr, Symbol

from generator.mechanics.evaluate import Array, Formulas, Values, size_of

MOST_ITERATIONS = 8
"""From a neighbouring state, more than this means a dead point or a loop that no longer closes."""
CONVERGED = 1e-10
"""The last step's size. The error left is about its square: rounding."""
RANK_TOLERANCE = 1e-8


class Equations:
    """Residuals and their Jacobian with respect to `symbols`."""

    def __init__(self, residuals: Sequence[Expr], symbols: Sequence[Symbol]) -> None:
        self.symbols = list(symbols)
        self._count = len(residuals)
        slopes = [residual.diff(symbol) for residual in residuals for symbol in symbols]
        self.linear = not any(slope.free_symbols & set(symbols) for slope in slopes)
        self._formulas = Formulas([*residuals, *slopes])

    def __call__(self, values: Values) -> tuple[Array, Array]:
        table = self._formulas(values)
        shape = (len(table), self._count, len(self.symbols))
        return table[:, : self._count], table[:, self._count :].reshape(shape)

    def split(self, state: Values, wished_free: Sequence[Symbol]) -> tuple[list[Symbol], list[Symbol]]:
        """The free symbols, as early in `wished_free` as can be, and those the equations then determine."""
        jacobian = self(state)[1][0]
        jacobian = jacobian / np.maximum(np.linalg.norm(jacobian, axis=1, keepdims=True), 1e-12)
        chosen: list[int] = []
        for symbol in reversed(list(dict.fromkeys([*wished_free, *self.symbols]))):
            if self._count and symbol in self.symbols:
                columns = [*chosen, self.symbols.index(symbol)]
                if np.linalg.matrix_rank(jacobian[:, columns], tol=RANK_TOLERANCE) == len(columns):
                    chosen = columns
        dependent = [self.symbols[column] for column in sorted(chosen)]
        return [symbol for symbol in self.symbols if symbol not in dependent], dependent

    def correct(
        self, values: Values, unknowns: Sequence[Symbol], precision: float = CONVERGED
    ) -> tuple[Values, Array]:
        """The nearby solution, NaN where there is none, and a measure that is zero at a dead point."""
        values = dict(values)
        if not unknowns:
            return values, np.ones(size_of(values))
        columns = [self.symbols.index(symbol) for symbol in unknowns]
        current = np.stack([values[symbol] for symbol in unknowns], axis=1)
        with np.errstate(all="ignore"):
            for _ in range(MOST_ITERATIONS):
                residuals, jacobian = self(values)
                step, determinant = _solve(jacobian[:, :, columns], residuals)
                current = current - step
                values.update(zip(unknowns, current.T, strict=True))
                moving = (np.abs(step) > precision * (1 + np.abs(current))).any(axis=1)
                if not moving.any():
                    break
            # Least squares also settles where redundant equations contradict each other.
            reach = np.abs(jacobian).sum(axis=2) * (1 + np.abs(current).max(axis=1, keepdims=True))
            current[moving | (np.abs(residuals) > 10 * precision * reach + 1e-12).any(axis=1)] = np.nan
        values.update(zip(unknowns, current.T, strict=True))
        return values, np.where(np.isnan(current).any(axis=1), np.nan, determinant)

    def descend(self, values: Values, ease: Array) -> tuple[Values, Array]:
        """From a rough guess, a solution and whether it was found; symbols move in proportion to `ease`."""
        values = dict(values)
        current = np.stack([values[symbol] for symbol in self.symbols], axis=1)
        with np.errstate(all="ignore"):
            for _ in range(60):
                residuals, jacobian = (np.nan_to_num(part, posinf=0, neginf=0) for part in self(values))
                scaled = jacobian * ease[:, None, :]
                norms = np.maximum(np.linalg.norm(scaled, axis=2), 1e-12)
                errors = residuals / norms
                closed = np.all(np.abs(errors) < 1e-10, axis=1)
                if closed.all():
                    break
                step = (np.linalg.pinv(scaled / norms[:, :, None], rcond=1e-9) @ errors[:, :, None])[:, :, 0]
                current = current - step * ease * self._damping(step, values, jacobian, current, ease)
                values.update(zip(self.symbols, current.T, strict=True))
        return values, closed

    def _damping(self, step: Array, values: Values, jacobian: Array, current: Array, ease: Array) -> Array:
        """Shortens a step that changes the Jacobian much; shafts that only mesh may turn at will."""
        trial = {**values, **dict(zip(self.symbols, (current - step * ease * 1e-4).T, strict=True))}
        change = np.linalg.norm((self(trial)[1] - jacobian) * ease[:, None, :], axis=2) / 1e-4
        size = np.linalg.norm(jacobian * ease[:, None, :], axis=2) + 1e-12
        return 1 / np.maximum(1, 2 * np.nan_to_num(change / size).max(axis=1, keepdims=True))


def _solve(matrices: Array, residuals: Array) -> tuple[Array, Array]:
    square = matrices.shape[1] == matrices.shape[2]
    right = residuals[:, :, None]
    if not square:
        transposed = matrices.transpose(0, 2, 1)
        matrices, right = transposed @ matrices, transposed @ right
    determinant = np.linalg.det(matrices)
    singular = ~np.isfinite(determinant) | (determinant == 0)
    matrices = np.where(singular[:, None, None], np.eye(matrices.shape[1]), matrices)
    step = np.linalg.solve(matrices, right)[:, :, 0]
    step[singular] = np.nan
    return step, determinant if square else np.sqrt(np.abs(determinant))

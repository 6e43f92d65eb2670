"""Newton's method on the closure equations, for many sets of dimensions at once."""

from collections.abc import Sequence

import numpy as np
from sympy import Expr, Symbol

from generator.mechanics.evaluate import Array, Formulas, Values, size_of

MOST_ITERATIONS = 8
"""From a neighbouring state, more than this means a dead point or a loop that no longer closes."""
MOST_DESCENTS = 60
"""From a rough guess, whose steps are damped."""
CONVERGED = 1e-10
"""The last step's size. The error left is about its square: rounding."""
RANK_TOLERANCE = 1e-8


class NewtonSystem:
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
        self, values: Values, unknowns: Sequence[Symbol], precision: Array | float = CONVERGED
    ) -> tuple[Values, Array]:
        """The nearby solution, NaN where there is none, and a measure that is zero at a dead point.

        Each row stops on its own, so that its result owes nothing to the others.
        """
        values = dict(values)
        determinant = np.ones(size_of(values))
        if not unknowns:
            return values, determinant
        columns = [self.symbols.index(symbol) for symbol in unknowns]
        current = np.stack([values[symbol] for symbol in unknowns], axis=1)
        precision = np.reshape(precision, (-1, 1))
        moving = np.ones(len(current), dtype=bool)
        with np.errstate(all="ignore"):
            for _ in range(MOST_ITERATIONS):
                residuals, jacobian = self(values)
                step, latest = _solve(jacobian[:, :, columns], residuals)
                current = np.where(moving[:, None], current - step, current)
                determinant = np.where(moving, latest, determinant)
                values.update(zip(unknowns, current.T, strict=True))
                moving &= (np.abs(step) > precision * (1 + np.abs(current))).any(axis=1)
                if not moving.any():
                    break
            lost = moving | np.isnan(current).any(axis=1)
            if self._count > len(unknowns):
                # Least squares also settles where redundant equations contradict each other.
                reach = np.abs(jacobian).sum(axis=2) * (1 + np.abs(current).max(axis=1, keepdims=True))
                lost |= (np.abs(residuals) > 10 * precision * reach + 1e-12).any(axis=1)
        current[lost] = determinant[lost] = np.nan
        values.update(zip(unknowns, current.T, strict=True))
        return values, determinant

    def descend(self, values: Values, ease: Array) -> tuple[Values, Array]:
        """From a rough guess, a solution and whether it was found; symbols move in proportion to `ease`."""
        values = dict(values)
        current = np.stack([values[symbol] for symbol in self.symbols], axis=1)
        with np.errstate(all="ignore"):
            for _ in range(MOST_DESCENTS):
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
    """Newton's step and the determinant; by least squares if there are more equations than unknowns."""
    if matrices.shape[1] == matrices.shape[2]:
        return _solve_square(matrices, residuals)
    transposed = matrices.transpose(0, 2, 1)
    step, determinant = _solve_square(transposed @ matrices, (transposed @ residuals[:, :, None])[:, :, 0])
    return step, np.sqrt(np.abs(determinant))


def _solve_square(matrices: Array, right: Array) -> tuple[Array, Array]:
    if matrices.shape[1] == 2:
        # One plane loop, the usual case: Cramer's rule takes a fraction of LAPACK's time.
        a, b, c, d = matrices[:, 0, 0], matrices[:, 0, 1], matrices[:, 1, 0], matrices[:, 1, 1]
        determinant = a * d - b * c
        step = np.stack([d * right[:, 0] - b * right[:, 1], a * right[:, 1] - c * right[:, 0]], axis=1)
        return step / np.where(determinant == 0, np.nan, determinant)[:, None], determinant
    determinant = np.linalg.det(matrices)
    singular = ~np.isfinite(determinant) | (determinant == 0)
    matrices = np.where(singular[:, None, None], np.eye(matrices.shape[1]), matrices)
    step = np.linalg.solve(matrices, right[:, :, None])[:, :, 0]
    step[singular] = np.nan
    return step, determinant

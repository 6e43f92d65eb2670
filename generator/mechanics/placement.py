"""Where everything is in one state, in the frame's base: what a diagram draws."""

from dataclasses import dataclass

import numpy as np

from generator.mechanics.evaluate import Array, Formulas, Values
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.vectors import Axis, Vec


@dataclass(frozen=True)
class Placement:
    values: dict[str, float]
    """Every constant and position, by name, in SI units."""
    bases: dict[str, Array]
    """For each base, its three vectors as rows."""
    points: dict[str, Array]

    def direction(self, axis: Axis) -> Array:
        return self.bases[axis.base][axis.index]


class Placer:
    def __init__(self, kinematics: Kinematics) -> None:
        bases, mechanism = kinematics.bases, kinematics.mechanism
        self._bases, self._points = bases.names, mechanism.points
        vectors = [Vec.along(Axis(base, index)) for base in self._bases for index in range(3)]
        vectors += [kinematics.vector(mechanism.origin or point, point) for point in self._points]
        self._formulas = Formulas(
            component
            for vector in vectors
            for component in bases.components(vector, bases.frame, independent=True)
        )

    def __call__(self, state: Values) -> list[Placement]:
        split = 3 * len(self._bases)
        return [
            Placement(
                {symbol.name: float(column[row]) for symbol, column in state.items()},
                dict(zip(self._bases, np.reshape(vectors[:split], (-1, 3, 3)), strict=True)),
                dict(zip(self._points, vectors[split:], strict=True)),
            )
            for row, vectors in enumerate(self._formulas(state).reshape(-1, split + len(self._points), 3))
        ]

"""The lines, polygons and circles of a drawing."""

from enum import IntEnum
from typing import NamedTuple

from generator.figures.style import Pen


class Layer(IntEnum):
    """Later layers cover earlier ones; within one, the order of drawing decides."""

    BACK = 0
    AXES = 1
    SOLIDS = 2
    JOINTS = 3
    MARKS = 4


class Shape(NamedTuple):
    points: tuple[complex, ...]
    pen: Pen | None
    fill: str | None = None
    closed: bool = False
    layer: Layer = Layer.SOLIDS
    circle: tuple[complex, float] | None = None
    """The centre and the radius, if `points` only stands for a circle."""
    obstacle: bool = True
    """Whether labels keep off its outline."""

    @property
    def outline(self) -> tuple[complex, ...]:
        """Back to the first point, if it is closed."""
        return self.points + self.points[:1] if self.closed else self.points

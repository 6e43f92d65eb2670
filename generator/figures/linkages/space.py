"""Space as the page shows it: the views, and a few measures on vectors."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from generator.figures.plane import Points
from generator.mechanics.evaluate import Array

SAME_PLACE = 0.05
"""In millimetres on paper."""
END_ON = 0.15
"""A unit vector that is seen shorter than this is not drawn."""


def norm(vector: Array) -> float:
    return math.hypot(*vector.tolist())


def normalised(vector: Array) -> Array:
    return vector / (norm(vector) or 1)


def wedge(first: Array, second: Array) -> Array:
    """The cross product; NumPy's own is thirty times slower on one pair."""
    (a, b, c), (x, y, z) = first.tolist(), second.tolist()
    return np.array([b * z - c * y, c * x - a * z, a * y - b * x])


def nearest_on(point: Array, start: Array, end: Array) -> Array:
    run = end - start
    return start + run * min(1, max(0, run.dot(point - start) / (run.dot(run) or 1)))


def off_segment(point: Sequence[float], start: Sequence[float], end: Sequence[float]) -> float:
    """The distance to a segment, in plain floats: a layout's search asks for thousands."""
    x, y, z = point[0] - start[0], point[1] - start[1], point[2] - start[2]
    a, b, c = end[0] - start[0], end[1] - start[1], end[2] - start[2]
    share = (a * x + b * y + c * z) / (a * a + b * b + c * c or 1)
    share = 0 if share < 0 else 1 if share > 1 else share
    return math.hypot(x - share * a, y - share * b, z - share * c)


def off_axis(point: Array, origin: Array, axis: Array) -> float:
    offset = point - origin
    return norm(offset - axis * (offset @ axis))


@dataclass(frozen=True, eq=False)
class Projection3d:
    """Three unit vectors in the frame's base; `toward` points at the reader."""

    right: Array
    up: Array
    toward: Array
    flat: bool

    @classmethod
    def looking(cls, toward: Array, up: Array, *, flat: bool) -> "Projection3d":
        right = normalised(wedge(up, toward))
        return cls(right, wedge(toward, right), toward, flat)

    @cached_property
    def _projection(self) -> Points:
        return self.right + 1j * self.up

    def __call__(self, vector: Array) -> complex:
        return complex(self._projection.dot(vector))

    def each(self, vectors: Array) -> Points:
        return vectors @ self._projection

    def is_end_on(self, axis: Array) -> bool:
        return abs(float(self.toward.dot(axis))) > 0.999

    def is_in_page(self, axis: Array) -> bool:
        return self.flat and abs(float(self.toward.dot(axis))) < 0.02

    def lifted(self, direction: complex) -> Array:
        """The vector of the page's own plane that is seen as this one."""
        return direction.real * self.right + direction.imag * self.up


def edge_on_loop(axis: Array, view: Projection3d) -> Points:
    """A positive turn of radius 1 about an axis in the page, as if it leant a little towards the reader."""
    angles = np.linspace(0.25 * np.pi, 1.75 * np.pi, 30)
    return np.sin(angles) * view(wedge(view.toward, axis)) + 0.4 * np.cos(angles) * view(axis)


def loop_round(axis: Array, view: Projection3d) -> Points:
    """A positive turn of radius 1 about an axis that is not seen end on; it is open at the back."""
    if view.is_in_page(axis):
        return edge_on_loop(axis, view)
    back = normalised((view.toward @ axis) * axis - view.toward)
    angles = np.linspace(0.25 * np.pi, 1.75 * np.pi, 30)
    return np.cos(angles) * view(back) + np.sin(angles) * view(wedge(axis, back))

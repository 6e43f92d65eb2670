"""Space as the page shows it: the views, and a few measures on vectors."""

import math
from dataclasses import dataclass

import numpy as np

from generator.figures.labels import Points
from generator.mechanics.evaluate import Array

SAME_PLACE = 0.05
"""In millimetres on paper."""


def norm(vector: Array) -> float:
    return math.sqrt(vector @ vector)


def normalised(vector: Array) -> Array:
    return vector / (norm(vector) or 1)


def wedge(first: Array, second: Array) -> Array:
    """The cross product; NumPy's own is thirty times slower on one pair."""
    (a, b, c), (x, y, z) = first.tolist(), second.tolist()
    return np.array([b * z - c * y, c * x - a * z, a * y - b * x])


def nearest_on(point: Array, start: Array, end: Array) -> Array:
    run = end - start
    return start + run * min(1, max(0, (point - start) @ run / (run @ run or 1)))


def off_axis(point: Array, origin: Array, axis: Array) -> float:
    offset = point - origin
    return norm(offset - axis * (offset @ axis))


@dataclass(frozen=True, eq=False)
class View:
    """Three unit vectors in the frame's base; `toward` points at the reader."""

    right: Array
    up: Array
    toward: Array
    flat: bool

    @classmethod
    def looking(cls, toward: Array, up: Array, *, flat: bool) -> "View":
        right = normalised(wedge(up, toward))
        return cls(right, wedge(toward, right), toward, flat)

    def __call__(self, vector: Array) -> complex:
        return complex(vector @ self.right, vector @ self.up)

    def each(self, vectors: Array) -> Points:
        return vectors @ self.right + 1j * (vectors @ self.up)

    def is_end_on(self, axis: Array) -> bool:
        return abs(float(axis @ self.toward)) > 0.999

    def is_in_page(self, axis: Array) -> bool:
        return self.flat and abs(float(axis @ self.toward)) < 0.02

    def lifted(self, direction: complex) -> Array:
        """The vector of the page's own plane that is seen as this one."""
        return direction.real * self.right + direction.imag * self.up

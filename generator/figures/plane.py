"""Points of the page as complex numbers, in millimetres: 1 is to the right, 1j is up, `* 1j` turns left."""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complex128]
Numbers = NDArray[np.float64]


def unit(vector: complex, otherwise: complex = 1) -> complex:
    return vector / abs(vector) if abs(vector) > 1e-9 else otherwise


def dot(first: complex, second: complex) -> float:
    return first.real * second.real + first.imag * second.imag


def cross(first: complex, second: complex) -> float:
    return first.real * second.imag - first.imag * second.real


def arc_points(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    """From angle `start` to angle `end`, in radians, close enough to pass for a curve."""
    count = max(2, math.ceil(abs(end - start) * (2.5 + 2 * math.sqrt(radius))))
    return [centre + cmath.rect(radius, start + (end - start) * step / count) for step in range(count + 1)]


def along(
    start: complex, end: complex, shares: Iterable[float] = (0.5, 0.35, 0.65, 0.2, 0.8)
) -> list[complex]:
    """Places on a segment, the middle first: the anchors of its label."""
    return [start + share * (end - start) for share in shares]


def distance_to_segment(point: complex, start: complex, end: complex) -> float:
    run = end - start
    share = min(1, max(0, dot(point - start, run) / dot(run, run))) if abs(run) > 1e-9 else 0
    return abs(point - start - share * run)


def encloses(corners: Sequence[complex], point: complex) -> bool:
    """Whether the point is strictly inside a convex polygon."""
    sides = [cross(end - start, point - start) for start, end in pairwise([*corners, corners[0]])]
    return min(sides) > 0 or max(sides) < 0


def convex_hull(points: Iterable[complex]) -> list[complex]:
    """Anticlockwise."""
    ordered = sorted(set(points), key=lambda point: (point.real, point.imag))
    hull: list[complex] = []
    for run in (ordered, ordered[::-1]):
        half: list[complex] = []
        for point in run:
            while len(half) > 1 and cross(half[-1] - half[-2], point - half[-2]) <= 1e-9:
                half.pop()
            half.append(point)
        hull += half[:-1]
    return hull or ordered


@dataclass(frozen=True)
class Box:
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex], margin: float = 0) -> "Box":
        listed = list(points) or [0j]
        xs, ys = [point.real for point in listed], [point.imag for point in listed]
        return cls(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    def grown(self, by: complex) -> "Box":
        return Box(self.left - by.real, self.bottom - by.imag, self.right + by.real, self.top + by.imag)

    @property
    def corners(self) -> tuple[complex, complex]:
        return complex(self.left, self.bottom), complex(self.right, self.top)

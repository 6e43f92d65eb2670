"""The thin arrows of base vectors. Each is wanted first, then drawn as long as all its uses need."""

from dataclasses import dataclass

import numpy as np

from generator.figures.ink import distances
from generator.figures.linkages.canvas import Canvas
from generator.figures.linkages.space import END_ON, off_axis
from generator.figures.plane import Points, unit
from generator.figures.style import THIN, Pen
from generator.mechanics.evaluate import Array
from generator.mechanics.vectors import Axis

SHORTEST = 15.0
PAST = 7.0
"""How far a vector goes past the last thing that it runs along."""
HEAD_ROOM = 1.5
"""Kept between an arrow's head and the solids."""
_HEAD_STEPS = 4
"""The line must be clear for so many millimetres before its tip, and after it."""
_STEPS = np.arange(-_HEAD_STEPS, 70)
_IN_LINE = 1e-4


@dataclass
class Ray:
    axis: Axis
    origin: Array
    length: float


class Rays:
    def __init__(self, canvas: Canvas, solid_ink: Points) -> None:
        self._canvas, self._scene, self._solid_ink = canvas, canvas.scene, solid_ink
        self._canonical = canvas.linkage.kinematics.bases.canonical
        self._rays: list[Ray] = []
        self._tips: dict[tuple[Axis, complex, float], complex] = {}

    def _through(self, axis: Axis, point: Array) -> Ray | None:
        same = (ray for ray in self._rays if ray.axis == axis)
        direction = self._scene.direction(axis)
        return next((ray for ray in same if off_axis(point, ray.origin, direction) < _IN_LINE), None)

    def want(self, axis: Axis, origin: Array, length: float = 0) -> Ray | None:
        """Vectors on one line share one arrow. One that points at the reader gets none."""
        axis, direction = self._canonical(axis), self._scene.direction(axis)
        if (seen := abs(self._scene.view(direction))) < END_ON:
            return None
        length = max(length, SHORTEST / seen**0.5)
        if ray := self._through(axis, origin):
            run = float((origin - ray.origin) @ direction)
            ray.length = max(ray.length, run + length) - min(run, 0)
            ray.origin = origin if run < 0 else ray.origin
            return ray
        self._rays.append(Ray(axis, origin, length))
        return self._rays[-1]

    def want_once(self, axis: Axis, origin: Array, length: float = 0) -> None:
        """A vector that is drawn already is only drawn further, along this `length` of its own line."""
        axis = self._canonical(axis)
        if all(ray.axis != axis for ray in self._rays) or (length and self._through(axis, origin)):
            self.want(axis, origin, length + PAST if length else 0)

    def tip(self, ray: Ray) -> complex:
        """The first place past the wanted length where the arrow's head is in the clear."""
        start = self._scene.view(ray.origin)
        if (key := (ray.axis, start, ray.length)) not in self._tips:
            run = self._scene.view(self._scene.direction(ray.axis))
            places = start + unit(run) * (ray.length * abs(run) + _STEPS)
            self._tips[key] = self._first_clear(places)
        return self._tips[key]

    def _first_clear(self, places: Points) -> complex:
        window = 2 * _HEAD_STEPS
        # Most arrows are clear as they are.
        for count in (window, len(places)):
            clear = distances(places[:count], self._solid_ink, HEAD_ROOM) > HEAD_ROOM
            if (fitting := np.convolve(clear, np.ones(window), "valid") == window).any():
                break
        return complex(places[int(np.argmax(fitting)) + _HEAD_STEPS])

    def lines(self) -> list[list[complex]]:
        return [[self._scene.view(ray.origin), self.tip(ray)] for ray in self._rays]

    def draw(self) -> None:
        drawing, linkage = self._canvas.drawing, self._canvas.linkage
        for ray, (start, tip) in zip(self._rays, self.lines(), strict=True):
            colour, way = self._canvas.colour_of(ray.axis.base), unit(tip - start)
            drawing.arrow([start, tip], Pen(colour, THIN))
            latex, name = linkage.latex(ray.axis), linkage.vector_name(ray.axis)
            drawing.label(latex, [tip, tip - 1.5 * way], name=name, colour=colour, toward=0.7 * way)

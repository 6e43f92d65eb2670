"""What a joint's symbol is drawn on: a point of the page, or the joint's own frame seen from anywhere."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from generator.figures.drawing import Drawing
from generator.figures.shapes import Layer
from generator.figures.style import WHITE, Pen
from generator.mechanics.evaluate import Array

Place = tuple[float, float, float]
"""In millimetres along the joint's own directions u, v and w."""

FACE_LINE = 0.45
"""The edges of a volume are a little thinner than the lines of a solid."""


@dataclass(frozen=True)
class Junction:
    """Where the lines of two solids meet. Each way is a unit vector along a line that leaves the centre."""

    centre: complex
    outer: Pen
    inner: Pen
    outer_way: complex
    inner_ways: Sequence[complex] = ()


@dataclass(frozen=True)
class Easel:
    """One solid's half of a symbol. What is drawn later covers what was drawn before."""

    drawing: Drawing
    pen: Pen
    on_page: Callable[[Place], complex]
    toward: Array
    """The unit vector towards the reader, along u, v and w."""
    arriving: Sequence[Sequence[complex]] = ()
    """The solid's own lines that end at the centre."""

    def line(self, *places: Place) -> None:
        self.drawing.line(map(self.on_page, places), self.pen, Layer.JOINTS)

    def face(self, corners: Iterable[Place]) -> None:
        """Opaque. Seen edge on, it is a line as thick as its solid's."""
        points = [self.on_page(corner) for corner in corners]
        is_flat = np.abs(self.toward).max() > 0.999
        self.drawing.polygon(
            points, self.pen if is_flat else Pen(self.pen.colour, FACE_LINE), WHITE, Layer.JOINTS
        )

    def volume(self, faces: Sequence[Sequence[Place]]) -> None:
        """A convex one: only the faces turned to the reader are drawn."""
        middle = np.mean([corner for face in faces for corner in face], axis=0)
        for face in faces:
            first, second, third = np.array(face[:3])
            normal = np.cross(second - first, third - first)
            if (normal @ (first - middle)) * (normal @ self.toward) > 1e-6:
                self.face(face)

    def arrive(self) -> None:
        """Draws the solid's own lines again, over the other half."""
        for line in self.arriving:
            self.drawing.line(line, self.pen, Layer.JOINTS)

    def sphere(self, radius: float) -> None:
        """At the centre."""
        self.drawing.circle(self.on_page((0, 0, 0)), radius, self.pen, WHITE, Layer.JOINTS)

"""Sleeves in axonometric view, as cylinders and prisms that hide what is behind them."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from generator.figures.drawing import Drawing
from generator.figures.linkages.sketch import Sleeve
from generator.figures.linkages.space import Projection3d, wedge
from generator.figures.plane import convex_hull, distance_to_segment
from generator.figures.shapes import Layer
from generator.figures.style import WHITE, Pen
from generator.figures.symbols import (
    hand,
    sleeve_symbol,
)
from generator.mechanics.evaluate import Array

FACETS = 24
THREAD_TURNS = 3


class Volume:
    def __init__(self, sleeve: Sleeve, view: Projection3d) -> None:
        self.sleeve, self.view = sleeve, view
        self._prism = sleeve_symbol(sleeve.joint.kind).square
        self._across = np.array([sleeve.side, wedge(sleeve.axis, sleeve.side)])
        count = 4 if self._prism else FACETS
        angles = 2 * np.pi * np.arange(count) / count
        self._normals = self._radial(angles)
        corners = self._radial(angles + np.pi / count) * sleeve.radius / np.cos(np.pi / count)
        self._front = sleeve.axis * (1 if sleeve.axis @ view.toward > 0 else -1)
        self._near, self._far = (
            sleeve.centre + corners + s * self._front * sleeve.length / 2 for s in (1, -1)
        )
        self._outline = convex_hull(map(complex, view.each(np.concatenate([self._near, self._far]))))
        self._centre = view(sleeve.centre)
        self._reach = max(abs(point - self._centre) for point in self._outline)
        self._planes, self._limits = self._shadow()

    def _radial(self, angles: Array) -> Array:
        return np.stack([np.cos(angles), np.sin(angles)], axis=1) @ self._across

    def _shadow(self) -> tuple[Array, Array]:
        """A point is hidden if, for each plane, its product with the plane is below the limit."""
        sleeve, view = self.sleeve, self.view
        facing = self._normals[self._normals @ view.toward > 0]
        planes, limits = [self._front, *facing], [sleeve.length / 2] + [sleeve.radius] * len(facing)
        limits = [limit + plane @ sleeve.centre for plane, limit in zip(planes, limits, strict=True)]
        for start, end in pairwise([*self._outline, self._outline[0]]):
            outward = -1j * (end - start) / abs(end - start)
            planes.append(view.lifted(outward))
            limits.append((start * outward.conjugate()).real)
        return np.array(planes), np.array(limits) - 1e-6

    def may_hide(self, start: complex, end: complex) -> bool:
        """A quick test, on the page."""
        return distance_to_segment(self._centre, start, end) < self._reach

    def hidden(self, start: Array, end: Array) -> tuple[float, float]:
        """The shares of the segment between which it is hidden; the first is the larger if it never is."""
        room, rate = self._limits - self._planes @ start, self._planes @ (end - start)
        rising, falling = rate > 1e-9, rate < -1e-9
        if (room[~rising & ~falling] < 0).any():
            return 1, 0
        return (room[falling] / rate[falling]).max(initial=0), (room[rising] / rate[rising]).min(initial=1)

    def paint(self, drawing: Drawing, outer: Pen, inner: Pen) -> None:
        sleeve, view = self.sleeve, self.view
        edge = Pen(outer.colour, 0.45)
        drawing.polygon(self._outline, edge, WHITE, Layer.SOLIDS)
        drawing.polygon(map(complex, view.each(self._near)), edge, None, Layer.SOLIDS)
        drawing.keep_clear([view(sleeve.centre + sleeve.axis * sleeve.length * s) for s in (-0.5, 0.5)])
        facing = self._normals @ view.toward > 0
        if self._prism:
            for corner in np.flatnonzero(facing & np.roll(facing, -1)):
                drawing.line([view(self._near[corner]), view(self._far[corner])], edge)
        if sleeve_symbol(sleeve.joint.kind).inside == "thread":
            shares = np.linspace(-0.5, 0.5, THREAD_TURNS * FACETS)
            radial = self._radial(hand(sleeve.joint) * 2 * np.pi * THREAD_TURNS * shares)
            helix = view.each(
                sleeve.centre + sleeve.radius * radial + np.outer(shares, sleeve.axis * sleeve.length)
            )
            seen = np.flatnonzero(radial @ view.toward > 0)
            for run in np.split(seen, np.flatnonzero(np.diff(seen) > 1) + 1):
                if len(run) > 1:
                    drawing.line(map(complex, helix[run]), inner.medium())


def visible_lines(points: Array, volumes: Sequence[Volume], view: Projection3d) -> list[list[complex]]:
    """What the volumes leave in sight of a line."""
    lines: list[list[complex]] = []
    for start, end in pairwise(points):
        spans = [(0.0, 1.0)]
        near = (volume for volume in volumes if volume.may_hide(view(start), view(end)))
        for low, high in (volume.hidden(start, end) for volume in near):
            if low < high:
                cut = (span for a, b in spans for span in ((a, min(b, low)), (max(a, high), b)))
                spans = [(a, b) for a, b in cut if b - a > 1e-4]
        for first, last in ((view(start + share * (end - start)) for share in span) for span in spans):
            if lines and abs(lines[-1][-1] - first) < 1e-6:
                lines[-1].append(last)
            else:
                lines.append([first, last])
    return lines

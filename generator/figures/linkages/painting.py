"""A sketch on the page: each solid in its colour, each joint as its symbol."""

from itertools import pairwise

import numpy as np

from generator.figures.easel import Easel, Junction, Place
from generator.figures.linkages.canvas import Canvas
from generator.figures.linkages.sketch import Disc, Half, Hub, Sleeve
from generator.figures.linkages.space import SAME_PLACE, Projection3d, norm, normalised, wedge
from generator.figures.linkages.volumes import Volume, visible_lines
from generator.figures.plane import distance_to_segment, unit
from generator.figures.shapes import Layer
from generator.figures.style import WHITE, tint
from generator.figures.symbols import (
    RADIUS,
    STOP,
    PointSymbol,
    SpatialSymbol,
    end_joint,
    frame_symbol,
    side_joint,
    sleeve_symbol,
    symbol_of,
)
from generator.mechanics.evaluate import Array

ROLLER = 4.0
"""A disc of a smaller radius covers the line that carries it."""


def circle_in_space(centre: Array, radius: float, axis: Array, view: Projection3d) -> list[complex]:
    first = normalised(wedge(axis, view.toward if not view.is_end_on(axis) else view.up))
    angles = np.linspace(0, 2 * np.pi, 48, endpoint=False)
    ring = np.cos(angles) * view(first) + np.sin(angles) * view(wedge(axis, first))
    return list((view(centre) + radius * ring).tolist())


class Painter:
    def __init__(self, canvas: Canvas) -> None:
        self.drawing, self.sketch, self.pens = canvas.drawing, canvas.sketch, canvas.pens
        self.view = view = canvas.view
        oblique = [sleeve for sleeve in self.sketch.sleeves if not view.is_in_page(sleeve.axis)]
        self._volumes = [
            Volume(sleeve, view) for sleeve in sorted(oblique, key=lambda s: s.centre @ view.toward)
        ]
        self.lines: dict[str, list[list[complex]]] = {solid: [] for solid in canvas.linkage.solids}
        """What is in sight of each solid."""

    def paint(self) -> None:
        drawing, sketch, view = self.drawing, self.sketch, self.view
        for volume in self._volumes:
            volume.paint(drawing, self.pens[volume.sleeve.solid], self.pens[volume.sleeve.inner])
            if sleeve_symbol(volume.sleeve.joint.kind).stops:
                self._stops(volume.sleeve)
        for stroke in sketch.strokes:
            self.lines[stroke.solid] += visible_lines(stroke.points, self._volumes, view)
        junctions = {hub: self._junction(hub) for hub in sketch.hubs}
        for hub in sketch.hubs:
            self._trim(hub)
        for solid, lines in self.lines.items():
            for line in lines:
                drawing.line(line, self.pens[solid])
        for sleeve in sketch.sleeves:
            if view.is_in_page(sleeve.axis):
                self._sleeve(sleeve)
        for block in sketch.blocks:
            pen, corners = self.pens[block.solid], view.each(block.corners).tolist()
            drawing.polygon(corners, pen, tint(pen.colour, 0.08), Layer.BACK)
            self.lines[block.solid].append(corners[2:])
        for disc in sketch.discs:
            self._disc(disc)
        for hub in sketch.hubs:
            self._hub(hub, junctions[hub])
        for outer, inner in zip(sketch.halves[::2], sketch.halves[1::2], strict=True):
            self._mount(outer, inner)
        for ground in sketch.grounds:
            frame_symbol(drawing, view(ground.at), unit(view(ground.away)), ground.width)

    def _stops(self, sleeve: Sleeve) -> None:
        across = 1.5 * normalised(wedge(sleeve.axis, self.view.toward))
        slant = abs(float(sleeve.axis @ self.view.toward)) / abs(self.view(sleeve.axis))
        # Far enough to clear the end of the cylinder, which is seen as an ellipse.
        reach = sleeve.length / 2 + min(2.4, 0.9 + sleeve.radius * slant)
        for place in (sleeve.centre + sign * reach * sleeve.axis for sign in (1, -1)):
            for line in visible_lines(np.array([place - across, place + across]), self._volumes, self.view):
                self.drawing.line(line, self.pens[sleeve.inner], Layer.JOINTS)

    def _leaving(self, solid: str, centre: complex) -> list[tuple[complex, complex]]:
        """The solid's straight lines from this place, be it in the middle of one."""
        runs = (run for line in self.lines[solid] for a, b in pairwise(line) for run in ((a, b), (b, a)))
        through = (b for a, b in runs if distance_to_segment(centre, a, b) < SAME_PLACE < abs(b - centre))
        return [(centre, end) for end in through]

    def _junction(self, hub: Hub) -> Junction:
        centre = self.view(hub.centre)
        outer, inner = ([unit(b - a) for a, b in self._leaving(s, centre)] for s in (hub.solid, hub.inner))
        return Junction(centre, self.pens[hub.solid], self.pens[hub.inner], next(iter(outer), -1j), inner)

    def _mount(self, outer: Half, inner: Half) -> None:
        symbol = symbol_of(outer.joint)
        assert isinstance(symbol, SpatialSymbol)
        symbol.draw(self._easel(outer), self._easel(inner))
        for half, stem in ((outer, symbol.outer_stem), (inner, symbol.inner_stem)):
            # What goes on from a stem on the reader's side passes in front of the symbol.
            if stem and (run := stem @ half.frame) @ self.view.toward > 1e-6 and not self.view.flat:
                for line in self._leaving(half.solid, self.view(half.centre + run)):
                    self.drawing.line(line, self.pens[half.solid], Layer.JOINTS)

    def _easel(self, half: Half) -> Easel:
        def on_page(place: Place) -> complex:
            sides = np.sign(place)
            stretched = place + half.stretch[0] * (sides < 0) + half.stretch[1] * (sides > 0)
            return self.view(half.centre + stretched @ half.frame)

        centre, toward = self.view(half.centre), half.frame @ self.view.toward
        arriving = [
            (a, a + unit(b - a) * min(abs(b - a), 2 * half.radius))
            for a, b in self._leaving(half.solid, centre)
        ]
        return Easel(self.drawing, self.pens[half.solid], on_page, toward, arriving)

    def _trim(self, hub: Hub) -> None:
        """The outer solid stops at its ring, where the ring does not cover it."""
        centre = self.view(hub.centre)
        for line in self.lines[hub.solid] if hub.radius > RADIUS else ():
            for end, beside in ((0, 1), (-1, -2)):
                if abs(line[end] - centre) < SAME_PLACE:
                    line[end] = centre + unit(line[beside] - centre) * hub.radius

    def _sleeve(self, sleeve: Sleeve) -> None:
        drawing, joint = self.drawing, sleeve.joint
        centre, axis = self.view(sleeve.centre), unit(self.view(sleeve.axis))
        outer, inner = self.pens[sleeve.solid], self.pens[sleeve.inner]
        side_joint(drawing, joint, centre, axis, outer, inner, length=sleeve.length, radius=sleeve.radius)
        # A solid that is hinged on the sleeve passes in front of it.
        carried = (hub for hub in self.sketch.hubs if norm(hub.centre - sleeve.centre) < SAME_PLACE)
        hinged = dict.fromkeys(solid for hub in carried for solid in (hub.solid, hub.inner))
        for rider in (solid for solid in hinged if solid not in (sleeve.solid, sleeve.inner)):
            for start, end in (run for line in self.lines[rider] for run in pairwise(line)):
                if distance_to_segment(centre, start, end) < sleeve.radius + STOP:
                    drawing.line([start, end], self.pens[rider], Layer.JOINTS)

    def _disc(self, disc: Disc) -> None:
        pen, small = self.pens[disc.solid], disc.radius < ROLLER
        fill = None if disc.hollow else WHITE if small else tint(pen.colour, 0.08)
        layer = Layer.JOINTS if small else Layer.BACK
        if self.view.is_end_on(disc.axis):
            self.drawing.circle(self.view(disc.centre), disc.radius, pen, fill, layer)
        else:
            self.drawing.polygon(
                circle_in_space(disc.centre, disc.radius, disc.axis, self.view), pen, fill, layer
            )

    def _hub(self, hub: Hub, junction: Junction) -> None:
        centre, outer, inner = junction.centre, junction.outer, junction.inner
        if isinstance(symbol := symbol_of(hub.joint), PointSymbol):
            symbol.draw(self.drawing, junction)
        elif hub.radius > RADIUS:
            self.drawing.circle(centre, hub.radius, outer, None, Layer.JOINTS)
        else:
            end_joint(self.drawing, hub.joint.kind, centre, outer, inner, turn=junction.outer_way)

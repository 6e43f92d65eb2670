"""The thin lines of a diagram: base vectors, the arcs of angles, and the arrows of travels."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from sympy import Expr

from generator.figures.drawing import Drawing
from generator.figures.linkages.ink import crowdings, distances, ink_of, sampled
from generator.figures.linkages.linkage import Leg, Scene
from generator.figures.linkages.sketch import Sketch
from generator.figures.linkages.space import SAME_PLACE, norm, off_axis, wedge
from generator.figures.plane import Points, along, unit
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, THIN, Pen
from generator.mechanics.evaluate import Array, wrapped
from generator.mechanics.model import Joint, Turn
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Axis

SHORTEST_AXIS = 15.0
PAST = 7.0
"""How far an axis goes past the last thing that it runs along."""
_RADII = (6.5, 8.0, 10.0, 12.5, 15.0, 18.0, 22.0)
_OFFSETS = (5.0, 7.0, 9.0, 11.5, 14.0, 17.0, 21.0)


@dataclass
class _Ray:
    axis: Axis
    origin: Array
    length: float


class Parameters:
    """`habits` keeps the choices made at the pose, so that nothing jumps from one frame to the next."""

    def __init__(
        self,
        drawing: Drawing,
        sketch: Sketch,
        scene: Scene,
        pens: Mapping[str, Pen],
        habits: dict[object, float],
    ) -> None:
        self.drawing, self.sketch, self.scene, self.habits = drawing, sketch, scene, habits
        self.view, self.linkage, self.mechanism = scene.view, scene.linkage, scene.mechanism
        self.bases = scene.linkage.kinematics.bases
        self._colours = {
            self.mechanism.base(solid): pens[solid].colour for solid in reversed(self.linkage.solids)
        }
        self._solid_ink = self._ink = ink_of(drawing)
        self._rays: list[_Ray] = []

    def draw(self) -> None:
        origin = self.scene.points.get(self.linkage.origin or "", np.zeros(3))
        for index in range(3):
            self._want(Axis(self.bases.frame, index), origin)
        turns: list[tuple[Turn, Array]] = []
        for turn in filter(self._is_shown, self.mechanism.turns):
            turns.append((turn, self._apex(turn, [apex for _, apex in turns])))
        for turn, apex in turns:
            for base in (turn.old, turn.new):
                if self.view.is_end_on(self._axis_of(turn)) or not self.view.flat:
                    self._want(Axis(base, self._measured_on(turn)), apex)
        for leg in self.scene.legs:
            if len(leg.link.vector) == 1 or self.bases.canonical(leg.axis).base != self.bases.frame:
                run = (leg.end - leg.start) @ self.scene.direction(leg.axis)
                self._want_once(leg.axis, leg.start, max(0, run))
        for joint in self.linkage.joints:
            if joint.axis:
                self._want_once(joint.axis, self.scene.centre(joint), 0)
        self._add_ink([self.view(ray.origin), self._tip(ray)] for ray in self._rays)
        for turn, apex in turns:
            self._angle(turn, apex)
        for coordinate in self.mechanism.coordinates:
            if coordinate.named and not coordinate.angular:
                self._travel(coordinate.position)
        for ray in self._rays:
            self._draw_ray(ray)

    def _add_ink(self, lines: Iterable[Sequence[complex]]) -> None:
        self._ink = np.concatenate([self._ink, sampled(lines)])

    def _colour(self, base: str) -> str:
        return self._colours.get(base, BLACK)

    def _is_shown(self, turn: Turn) -> bool:
        hidden = {self.mechanism.base(s) for s in self.mechanism.solids} - set(self._colours)
        named = not isinstance(turn.angle, Position) or self.mechanism.coordinate(turn.angle).named
        if self.bases.spatial_loops and isinstance(turn.angle, Position):
            # The angles inside a spatial loop would hide its joints; the change-of-base figures show them.
            named &= all(
                self.linkage.is_fixed(Axis(turn.old, index), self.mechanism.frame) for index in range(3)
            )
        visible = turn.angle != 0 and named and not {turn.old, turn.new} & hidden
        return visible and abs(float(wrapped(np.array(self.scene.value(turn.angle))))) > 1e-3

    def _axis_of(self, turn: Turn) -> Array:
        return self.scene.direction(Axis(turn.old, turn.axis))

    def _legs_along(self, base: str, turn: Turn) -> list[tuple[int, Leg]]:
        across = [(turn.axis + 1) % 3, (turn.axis + 2) % 3]
        names = {self.bases.canonical(Axis(base, index)): index for index in across}
        return [
            (names[axis], leg) for leg in self.scene.legs if (axis := self.bases.canonical(leg.axis)) in names
        ]

    def _measured_on(self, turn: Turn) -> int:
        """Of the two vectors that turn, the one that the solid is drawn along."""
        across = [(turn.axis + 1) % 3, (turn.axis + 2) % 3]
        axes = {self.bases.canonical(joint.axis) for joint in self.linkage.joints if joint.axis}
        guiding = [index for index in across if self.bases.canonical(Axis(turn.new, index)) in axes]
        drawn = [index for index, _ in self._legs_along(turn.new, turn)]
        return [*drawn, *guiding, *(index for index, _ in self._legs_along(turn.old, turn)), *across][0]

    def _apex(self, turn: Turn, taken: list[Array]) -> Array:
        scene = self.scene
        joint = next((j for j in self.linkage.joints if j.angle and j.angle.position == turn.angle), None)
        legs = self._legs_along(turn.new, turn)
        if joint is None:
            along_new = (j for j in self.linkage.joints if j.axis and j.axis.base == turn.new)
            own = (j for j in self.linkage.joints if self.mechanism.base(j.solid) == turn.new)
            return [
                *(leg.start for _, leg in legs),
                *map(scene.centre, [*along_new, *own, *self.linkage.joints]),
            ][0]
        centre = scene.points[joint.centre] if joint.centre else scene.centre(joint)
        if self.view.is_end_on(self._axis_of(turn)):
            return centre
        on_axis = [
            leg.start for _, leg in legs if off_axis(leg.start, centre, self._axis_of(turn)) < SAME_PLACE
        ]
        free = [place for place in on_axis if all(norm(place - other) > SAME_PLACE for other in taken)]
        return free[0] if free else self._shaft_end(joint, centre)

    def _shaft_end(self, joint: Joint, centre: Array) -> Array:
        """Away from the other joints, on the axis of one that turns no drawn vector."""
        crowded = (
            sum(norm(self.scene.centre(other) - centre) < SAME_PLACE for other in self.linkage.joints) > 1
        )
        sleeves = [sleeve for sleeve in self.sketch.sleeves if sleeve.joint is joint]
        if not sleeves or (not crowded and not self.view.flat and norm(sleeves[0].centre - centre) > 1):
            return centre
        rest = np.mean([sleeve.centre for sleeve in self.sketch.sleeves], axis=0)
        ahead = (sleeves[0].centre - (centre if norm(sleeves[0].centre - centre) > 1 else rest)) @ sleeves[
            0
        ].axis
        way = sleeves[0].axis * (1 if ahead > -1e-6 else -1)
        return sleeves[0].centre + way * (sleeves[0].length / 2 + 5)

    def _want(self, axis: Axis, origin: Array, length: float = 0) -> _Ray | None:
        """Vectors on one line share one arrow."""
        axis, direction = self.bases.canonical(axis), self.scene.direction(axis)
        if abs(self.view(direction)) < 0.15:
            return None
        length = max(length, SHORTEST_AXIS / abs(self.view(direction)) ** 0.5)
        for ray in self._rays:
            if ray.axis == axis and off_axis(origin, ray.origin, direction) < 1e-4:
                run = float((origin - ray.origin) @ direction)
                ray.length = max(ray.length, run + length) - min(run, 0)
                ray.origin = origin if run < 0 else ray.origin
                return ray
        self._rays.append(_Ray(axis, origin, length))
        return self._rays[-1]

    def _want_once(self, axis: Axis, origin: Array, length: float) -> None:
        """A vector that is drawn already is only drawn further, along this `length` of its own line."""
        known = [ray for ray in self._rays if ray.axis == self.bases.canonical(axis)]
        in_line = any(off_axis(origin, ray.origin, self.scene.direction(axis)) < 1e-4 for ray in known)
        if not known or (in_line and length):
            self._want(axis, origin, length + PAST * bool(length))

    def _tip(self, ray: _Ray) -> complex:
        """The first place past the wanted length where the arrow's head is in the clear."""
        start, run = self.view(ray.origin), self.view(self.scene.direction(ray.axis))
        places = start + unit(run) * (ray.length * abs(run) + np.arange(-4, 70))
        clear = distances(places, self._solid_ink, 1.5) > 1.5
        windows = np.convolve(clear, np.ones(8), "valid") == 8
        return complex(places[int(np.argmax(windows)) + 4])

    def _draw_ray(self, ray: _Ray) -> None:
        start, tip = self.view(ray.origin), self._tip(ray)
        colour, way = self._colour(ray.axis.base), unit(tip - start)
        self.drawing.arrow([start, tip], Pen(colour, THIN))
        name = self.linkage.vector_name(ray.axis)
        self.drawing.label(
            self.linkage.latex(ray.axis), [tip, tip - 1.5 * way], name=name, colour=colour, toward=0.7 * way
        )

    def _arc_radius(self, turn: Turn, apex: Array, arc: Points) -> float:
        """Small, yet long enough to read, clear of the symbols, and within the axes as they are."""
        centre, radii = self.view(apex), np.array(_RADII)
        rays = (self._want(Axis(base, self._measured_on(turn)), apex) for base in (turn.old, turn.new))
        drawn = min((abs(self._tip(ray) - centre) for ray in rays if ray), default=0)
        arcs = centre + np.outer(radii, arc)
        symbols = np.array([self.view(symbol.centre) for symbol in self.sketch.symbols], dtype=complex)
        cramped = np.maximum(0, 4.8 - radii * np.abs(np.diff(arc)).sum())
        crowded = (
            9 * crowdings(arcs[:, 1:-1], self._ink, 2) / len(arc)
            + 5 * crowdings(arcs, symbols, 5) / len(arc) ** 0.5
        )
        return _RADII[np.argmin(0.12 * radii + 0.15 * np.maximum(0, radii + 5 - drawn) + cramped + crowded)]

    def _angle(self, turn: Turn, apex: Array) -> None:
        axis, index = self._axis_of(turn), self._measured_on(turn)
        if self.view.is_in_page(axis):
            # Seen edge on, the arc is drawn as if the axis leant a little towards the reader.
            shares = np.linspace(0.25 * np.pi, 1.75 * np.pi, 30)[:, None]
            arc = self.view.each(np.sin(shares) * wedge(self.view.toward, axis) + 0.4 * np.cos(shares) * axis)
            self._arc(turn, self.view(apex), 3.2 * arc)
            return
        first, sweep = (
            self.scene.direction(Axis(turn.old, index)),
            float(wrapped(np.array(self.scene.value(turn.angle)))),
        )
        shares = np.linspace(0, sweep, 4 + int(abs(sweep) * 8))[:, None]
        arc = self.view.each(np.cos(shares) * first + np.sin(shares) * wedge(axis, first))
        if turn not in self.habits:
            self.habits[turn] = self._arc_radius(turn, apex, arc)
        for base in (turn.old, turn.new):
            self._want(Axis(base, index), apex, self.habits[turn] + 5)
        self._arc(turn, self.view(apex), self.habits[turn] * arc)

    def _arc(self, turn: Turn, centre: complex, arc: Points) -> None:
        points, middle = [complex(point) for point in centre + arc], len(arc) // 2
        colour = self._colour(self.bases.representative(turn.new))
        if abs(points[-1] - points[middle]) > 0.2:
            self.drawing.arrow(points, Pen(colour, THIN), head=1.6)
        anchors = [
            points[middle],
            points[middle // 2],
            points[(middle + len(points)) // 2],
            points[0],
            points[-1],
        ]
        toward = 1.5 * unit(points[middle] - centre)
        self.drawing.label(
            self.linkage.latex(turn.angle),
            anchors,
            name=str(turn.angle),
            colour=colour,
            toward=toward,
            gap=0.6,
        )
        self._add_ink([points])

    def _travel(self, position: Position) -> None:
        stretched = [leg for leg in self.scene.legs if leg.length.has(position)]
        leg = min(stretched, key=lambda leg: leg.length.count_ops(), default=None)
        joint = next((j for j in self.linkage.joints if j.travel and j.travel.position == position), None)
        colour = self._colour(self.mechanism.base(joint.solid)) if joint else BLACK
        if leg is not None:
            length = -leg.length if leg.length.could_extract_minus_sign() else leg.length
            start, end = leg.start, leg.end
            direction, ends = (
                self.scene.direction(leg.axis),
                (self.scene.points[p] for p in (leg.link.start, leg.link.end)),
            )
            square = self.view.flat and sum(other.link is leg.link for other in self.scene.legs) == 2
            feet = [
                point if square and abs((point - own) @ direction) < SAME_PLACE else own
                for point, own in zip(ends, (start, end), strict=True)
            ]
            self._dimension(start, end, leg.axis, length, position, colour, feet)
        elif joint and joint.axis:
            sleeve = next((s for s in self.sketch.sleeves if s.joint is joint), None)
            centre, half = (
                sleeve.centre if sleeve else self.scene.centre(joint),
                4 * self.scene.direction(joint.axis),
            )
            self._dimension(centre - half, centre + half, joint.axis, position, position, colour, [])

    def _dimension(
        self,
        start: Array,
        end: Array,
        axis: Axis,
        length: Expr,
        position: Position,
        colour: str,
        feet: list[Array],
    ) -> None:
        view, direction = self.view, self.scene.direction(axis)
        if abs(view(direction)) < 0.15:
            return
        rows = (
            [wedge(view.toward, direction)]
            if view.flat
            else np.delete(self.scene.placement.bases[axis.base], axis.index, 0)
        )
        sides = [unit(view(row)) * sign for row in rows for sign in (-1, 1)]
        first, last = view(start), view(end)
        shifts = [side * offset for offset in _OFFSETS for side in sides]
        if position not in self.habits:
            self.habits[position] = self._freest(first, last, np.array(shifts))
        shift, pen = shifts[int(self.habits[position])], Pen(colour, THIN)
        ends = zip(map(view, feet), (first + shift, last + shift), strict=False)
        lines = [[foot, end + unit(end - foot)] for foot, end in ends]
        for extension in lines:
            self.drawing.line(extension, Pen(colour, 0.12), Layer.AXES)
        if abs(last - first) > 0.3:
            self.drawing.arrow([first + shift, last + shift], pen, head=1.7)
        anchors = along(first + shift, last + shift)
        self.drawing.label(
            self.linkage.latex(length),
            anchors,
            name=position.name,
            colour=colour,
            toward=unit(shift),
            gap=0.6,
        )
        self._add_ink([*lines, [first + shift, last + shift]])

    def _freest(self, first: complex, last: complex, shifts: Points) -> int:
        """Of these shifts, the one that leaves a dimension line, its label and its ties most room."""
        line, outward = np.linspace(first, last, 4 + int(abs(last - first) / 3)), shifts / np.abs(shifts)
        label = (first + last) / 2 + shifts + 3 * outward
        beside = np.column_stack([line + shifts[:, None], label, label])
        ties = np.column_stack([end + share * shifts for end in (first, last) for share in (0.7, 1.2)])
        slant = np.abs((outward / unit(last - first)).real)
        crowded = 1.5 * crowdings(beside, self._ink, 2.5) + 0.6 * crowdings(ties, self._ink, 1.5)
        return int(np.argmin((0.16 * np.abs(shifts) + 3 * slant + crowded).round(6)))

"""A transmission's diagram is not to scale: what must be true is what touches, and the way of each arrow."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from generator.figures.plane import Box, Numbers, Points, cross, dot
from generator.figures.style import BLACK, GREY, MEDIUM, THIN
from generator.figures.transmissions.diagram import PlacedView
from generator.mechanics.mechanism import CONVERTERS, Joint, Mechanism, Mesh
from generator.verification.figures.arrows import Sight, Writer, arrow_to, base_vectors, check_loads
from generator.verification.figures.reading import SAME_PLACE, ReadFigure, gap, ink_along, nearest, require

TOUCH = 0.85
"""Between the middles of two thick lines that meet. Solids that do not are kept 1.4 mm apart."""
BELT_TOUCH = 1.2
LABEL_TO_ARROW = 3.2
"""The label of a speed is tied to the top of its loop, or to the middle of its arc."""
_BELTED = ("belt", "chain", "carriage", "cable")
_AXES = np.eye(3)


def _outside(box: Box, places: Points) -> Numbers:
    """How far each place is from the box."""
    return np.abs(
        places - np.clip(places.real, box.left, box.right) - 1j * np.clip(places.imag, box.bottom, box.top)
    )


def _sight(view: PlacedView) -> Sight:
    return Sight(np.array(view.right), np.array(view.up), lambda axis: _AXES[axis.index])


class TransmissionCheck:
    """Directions are in the base of each view's housing."""

    def __init__(
        self, figure: ReadFigure, views: Sequence[PlacedView], mechanism: Mechanism, latex: Writer
    ) -> None:
        self._figure, self._views, self._mechanism, self._latex = figure, views, mechanism, latex
        self._colours = {mechanism.frame: BLACK} | figure.colours
        self._inks = {solid: figure.ink(colour, 0.5) for solid, colour in self._colours.items()}

    def run(self) -> None:
        self._check_triads()
        for mesh in self._mechanism.meshes:
            self._check_mesh(mesh)
        for joint in self._mechanism.joints:
            self._check_parameters(joint)
        self._check_apart()
        check_loads(self._figure, self._mechanism, self._latex, lambda place: _sight(self._view_at(place)))

    def _view_at(self, place: complex) -> PlacedView:
        return min(self._views, key=lambda view: _outside(view.box, np.array([place]))[0])

    def _check_triads(self) -> None:
        for axis in base_vectors(self._mechanism):
            for label in self._figure.saying(self._latex(axis)):
                place = label.anchors[0]
                view = next(
                    (v for v in self._views if v.triad and _outside(v.triad, np.array(place)) < 1), None
                )
                if view is None:
                    continue
                sight, arrow = _sight(view), arrow_to(self._figure, place)
                marks = [trace for trace in self._figure.traces if abs(trace.centre - place) < SAME_PLACE]
                out = 1 if any(mark.fill == BLACK for mark in marks) else -1
                vector = _AXES[axis.index]
                right = sight.points_along(arrow, vector) if arrow else marks and vector @ sight.toward == out
                require(right, f"vector {label.latex} points the wrong way")

    def _check_mesh(self, mesh: Mesh) -> None:
        name = f"mesh {mesh.first}/{mesh.second}"
        require({mesh.first, mesh.second} <= set(self._inks), f"a solid of {name} has no number")
        first, second = self._inks[mesh.first], self._inks[mesh.second]
        if mesh.kind in _BELTED:
            belts = [t for t in self._figure.traces if t.colour == GREY and t.width >= MEDIUM]
            inks = (ink_along([belt]) for belt in belts)
            met = any(all(gap(ink, own, 2) < BELT_TOUCH for own in (first, second)) for ink in inks)
        else:
            met = gap(first, second, 2) < TOUCH
        require(met, f"the solids of {name} do not touch")
        if mesh.kind in CONVERTERS and mesh.signed and mesh.second != self._mechanism.frame:
            require(self._drives(mesh), f"in {name}, the wheel is drawn driving the wrong way")

    def _drives(self, mesh: Mesh) -> bool:
        """Whether the slide is on the side where the wheel's rim goes its way: v = ω ∧ r."""
        joints = [joint for joint in self._mechanism.joints if joint.axis]
        slide = next(j for j in joints if j.travel and mesh.second in (j.solid, j.parent))
        pivot = next(j for j in joints if j.type.turns and mesh.first in (j.solid, j.parent))
        assert slide.axis and pivot.axis
        colour, agreed = self._colours[mesh.first], []
        for wheel in (t for t in self._figure.traces if t.colour == colour and t.radius and not t.fill):
            view = self._view_at(wheel.centre)
            sight, ink = _sight(view), self._inks[mesh.second]
            ink, way = ink[_outside(view.box, ink) == 0], sight(_AXES[slide.axis.index])
            if len(ink) and way:
                rim = 1j * (ink.mean() - wheel.centre) * (_AXES[pivot.axis.index] @ sight.toward)
                agreed.append(dot(rim, way) * mesh.sign * (1 if slide.solid == mesh.second else -1) > 0)
        return any(agreed) or not agreed

    def _check_apart(self) -> None:
        """Teeth are short lines that face each other: only solids that mesh may have such a pair."""
        mechanism = self._mechanism
        joined = [{m.first, m.second} for m in mechanism.meshes]
        joined += [{joint.solid, joint.parent} for joint in mechanism.joints]
        shared = [c for c in self._colours.values() if list(self._colours.values()).count(c) > 1]
        ticks = {
            solid: [
                t for t in self._figure.traces if t.colour == colour and t.width > 0.5 and 2 < abs(t.run) < 4
            ]
            for solid, colour in self._colours.items()
            if colour not in shared
        }
        for first, second in (pair for pair in combinations(ticks, 2) if set(pair) not in joined):
            facing = (
                abs(one.centre - other.centre) < TOUCH and abs(cross(one.run, other.run)) < 1
                for one in ticks[first]
                for other in ticks[second]
            )
            require(not any(facing), f"solids {first} and {second} are drawn meshing, but do not")

    def _check_parameters(self, joint: Joint) -> None:
        """An arrow shows how the solid moves on its support when the parameter grows."""
        thin = [arrow for arrow in self._figure.arrows if arrow.width == THIN]
        for coordinate in filter(None, (joint.angle, joint.travel)):
            for label in self._figure.saying(*map(self._latex, coordinate.symbols[:2])):
                assert joint.axis
                view = self._view_at(label.anchors[0])
                frame, sight = self._mechanism.frame, _sight(view)
                support = frame if frame in (joint.solid, joint.parent) else view.housing
                vector = _AXES[joint.axis.index] * (1 if joint.parent == support else -1)
                if not coordinate.angular and view.triad is None and not sight(vector):
                    continue  # A slide described along its wheel's axis is drawn square to it.
                agrees = sight.turns_about if coordinate.angular else sight.points_along
                arrows = nearest(thin, label.anchors[0], LABEL_TO_ARROW)
                require(
                    arrows and agrees(arrows[0], vector), f"the arrow of {label.latex} goes the wrong way"
                )

"""A linkage's diagram must be the simulation's mechanism, projected on the page."""

from itertools import pairwise

import numpy as np

from generator.figures.linkages.linkage import LinkageScene
from generator.figures.plane import cross, encloses, unit
from generator.figures.style import WHITE
from generator.figures.symbols import (
    SleeveSymbol,
    SpatialSymbol,
    symbol_of,
)
from generator.mechanics.mechanism import Joint, Turn
from generator.mechanics.simulation.arithmetic import Array, off_turn
from generator.mechanics.simulation.state import State
from generator.mechanics.vectors import Axis
from generator.verification.figures.arrows import IN_PAGE, Sight, arrow_to, base_vectors, check_loads
from generator.verification.figures.reading import (
    SAME_PLACE,
    ReadFigure,
    Trace,
    gap,
    nearest,
    require,
    same_way,
)

SYMBOL_REACH = 5.5
"""How far from a point a solid's line may stop, behind the symbols that are drawn there."""
OFF_CENTRE = 1.0
"""The planes of a symbol are drawn a little to either side of its centre."""
SHORTEST_ARROW = 1.0
"""An angle or a travel that comes out shorter on paper has no direction to read."""
END_ON = 0.15
"""A unit vector that is seen shorter points at the reader, or away."""


def _is_on_line(place: complex, through: complex, way: complex) -> bool:
    return abs(cross(place - through, unit(way))) < 2 * SAME_PLACE


def _sides_along(trace: Trace, way: complex) -> list[complex]:
    """A point of each side that is parallel to this direction."""
    runs = ((a, b) for a, b in pairwise(trace.points) if abs(b - a) > 0.8)
    return [a for a, b in runs if same_way(b - a, way) or same_way(a - b, way)]


class LinkageCheck:
    """Of the scene, only the viewpoint and the scale are trusted. `state` has its lengths."""

    def __init__(self, figure: ReadFigure, scene: LinkageScene, state: State) -> None:
        self._state, self._mechanism = state, state.mechanism
        self._figure, self._linkage, self._scale = figure, scene.linkage, scene.scale
        self._values = scene.placement.values
        self._latex, self._flat = scene.linkage.latex, scene.view.flat
        self._sight = Sight(scene.view.right, scene.view.up, lambda axis: np.ravel(self._state.axis(axis)))

    def run(self) -> None:
        require(self._state.found.all(), "the simulation cannot reach the position that is drawn")
        require(np.isclose(np.linalg.norm(self._sight.toward), 1), "the view is distorted")
        for solid in self._linkage.solids:
            require(solid in self._figure.colours, f"solid {solid} has no number")
        self._check_vectors()
        for point in self._mechanism.points:
            self._check_point(point)
        for joint in self._linkage.joints:
            self._check_joint(joint)
        self._check_angles()
        self._check_travels()
        check_loads(self._figure, self._mechanism, self._latex, lambda _: self._sight, self._values)

    def _seen(self, axis: Axis) -> complex:
        return self._sight(self._sight.direction(axis))

    def _place(self, point: str) -> complex:
        return self._scale * self._sight(np.ravel(self._state.point(point)))

    def _reaches(self, solid: str, place: complex, within: float = SYMBOL_REACH) -> bool:
        colour = self._figure.colours.get(solid)
        bodies = [trace for trace in self._figure.traces if trace.colour == colour and trace.is_closed]
        centred = (abs(body.centre - place) < SAME_PLACE + body.radius * (not self._flat) for body in bodies)
        in_block = (encloses(body.points[:-1], place) for body in bodies if len(body.points) == 5)
        if any(centred) or any(in_block):
            return True
        return colour is not None and gap(np.array([place]), self._figure.ink(colour), within) < within

    def _check_vectors(self) -> None:
        for axis in base_vectors(self._mechanism):
            for label in self._figure.saying(self._latex(axis)):
                arrow = arrow_to(self._figure, label.anchors[0])
                right = arrow and same_way(arrow.run, self._seen(axis))
                require(right, f"vector {label.latex} points the wrong way")

    def _check_point(self, point: str) -> None:
        place, labels = self._place(point), self._figure.saying(self._latex(point))
        named = any(abs(label.anchors[0] - place) < SAME_PLACE for label in labels)
        spatial = any(j.at == point and isinstance(symbol_of(j), SpatialSymbol) for j in self._linkage.joints)
        marked = spatial or any(
            t.is_closed and abs(t.centre - place) < SAME_PLACE for t in self._figure.traces
        )
        require(named and marked, f"point {point} is not where the simulation has it")
        if solid := self._linkage.bearers.get(point):
            require(self._reaches(solid, place), f"solid {solid} does not reach its point {point}")

    def _check_joint(self, joint: Joint) -> None:
        pair, name = (joint.solid, joint.parent), f"joint {joint.solid}/{joint.parent}"
        place = self._place(joint.at) if joint.at in self._mechanism.points else None
        symbol, colours = symbol_of(joint), [self._figure.colours[solid] for solid in pair]
        if isinstance(symbol, SleeveSymbol) and joint.axis and abs(way := self._seen(joint.axis)) > 0.05:
            through = place if joint.type.has_centre else None
            found = (
                self._has_sleeve(outer, inner, way, through) for outer, inner in (colours, colours[::-1])
            )
            require(any(found), f"the symbol of {name} is not on its axis")
            return
        if place is None:
            return
        met = all(self._reaches(solid, place) for solid in pair)
        require(met, f"the solids of {name} do not meet at {joint.at}")
        own = [trace for trace in self._figure.traces if trace.width > 0.4 or not trace.colour]
        own = [trace for trace in own if trace.colour in colours or trace.fill in colours]
        slack = OFF_CENTRE if isinstance(symbol, SpatialSymbol) else SAME_PLACE
        centred = any(trace.is_closed and abs(trace.centre - place) < slack for trace in own)
        require(joint.touches or centred, f"the symbol of {name} is not centred on {joint.at}")
        if isinstance(symbol, SpatialSymbol):
            for key, axis in zip(
                joint.type.directions, filter(None, (joint.axis, joint.second)), strict=True
            ):
                shown = self._shows(key, self._seen(axis), own, place)
                require(shown, f"the symbol of {name} is not along {self._latex(axis)}")

    def _shows(self, key: str, way: complex, traces: list[Trace], place: complex) -> bool:
        """A normal is the stem that leaves a plane; an axis is an edge of a face."""
        if key == "normal":
            near = [trace for trace in nearest(traces, place, OFF_CENTRE) if len(trace.points) == 2]
        else:
            near = [trace for trace in nearest(traces, place, SYMBOL_REACH) if trace.is_closed]
        return abs(way) < END_ON or any(_sides_along(trace, way) for trace in near)

    def _has_sleeve(self, outer: str, inner: str, way: complex, through: complex | None) -> bool:
        """A white shape of one colour along the axis, and a shaft of the other through its middle."""
        traces = self._figure.traces
        sleeves = (t for t in traces if t.colour == outer and t.fill == WHITE and _sides_along(t, way))
        shafts = [
            start for t in traces if t.colour == inner and t.width > 0.4 for start in _sides_along(t, way)
        ]
        return any(
            (through is None or _is_on_line(sleeve.centre, through, way))
            and any(_is_on_line(start, sleeve.centre, way) for start in shafts)
            for sleeve in sleeves
        )

    def _check_angles(self) -> None:
        turns = self._mechanism.turns
        for label in self._figure.saying(*(self._latex(turn.angle) for turn in turns)):
            own = [turn for turn in turns if self._latex(turn.angle) == label.latex]
            ends = label.anchors[-2:]
            if abs(ends[0] - ends[-1]) > SHORTEST_ARROW:
                arcs = nearest(self._figure.arrows, label.anchors[0], 2 * SAME_PLACE)
                right = any(self._is_arc_of(turn, arc) for turn in own for arc in arcs)
                require(right, f"the arc of {label.latex} does not go from its old vector to its new one")

    def _is_arc_of(self, turn: Turn, arc: Trace) -> bool:
        axis = self._sight.direction(Axis(turn.old, turn.axis))
        if self._flat and abs(axis @ self._sight.toward) < IN_PAGE:
            return self._sight.turns_about(arc, axis)
        return any(self._joins(arc, turn, (turn.axis + step) % 3, axis) for step in (1, 2))

    def _joins(self, arc: Trace, turn: Turn, index: int, axis: Array) -> bool:
        """Whether it is the path of the old vector of this index, as it turns into the new one."""
        old, new = Axis(turn.old, index), Axis(turn.new, index)
        chord = self._seen(new) - self._seen(old)
        if not same_way(arc.run, chord):
            return False
        radius = abs(arc.run) / abs(chord)
        apex, start = arc.points[0] - radius * self._seen(old), self._sight.direction(old)
        steps = np.linspace(0, off_turn(np.ravel(self._state.value(turn.angle)))[0], 60)
        ring = np.cos(steps) * self._sight(start) + np.sin(steps) * self._sight(np.cross(axis, start))
        path = Trace(tuple((apex + radius * ring).tolist()), None, 0)
        ends = ((arc.points[0], self._seen(old)), (arc.points[-1], self._seen(new)))
        return all(path.distance(point) < SAME_PLACE for point in arc.points) and all(
            abs(way) < END_ON or any(same_way(a.run, way) for a in nearest(self._figure.arrows, end))
            for end, way in ends
        )

    def _check_travels(self) -> None:
        for coordinate in (q for q in self._mechanism.coordinates if not q.angular):
            position = coordinate.position
            terms = [term for link in self._mechanism.links for term in link.vector if term[1].has(position)]
            for label in (label for label in self._figure.labels if label.name == position.name):
                arrows = nearest(self._figure.arrows, label.anchors[0])
                runs = [
                    self._scale * self._seen(axis) * np.ravel(self._state.value(length))[0]
                    for axis, length in terms
                    if label.latex in (self._latex(length), self._latex(-length))
                ]
                right = any(abs(run) < SHORTEST_ARROW for run in runs)
                right |= any(abs(arrow.run - run) < SAME_PLACE for arrow in arrows for run in runs)
                if not terms and (joint := self._mechanism.joint_of(coordinate)) and joint.axis:
                    sense = 1 if label.colour == self._figure.colours[joint.solid] else -1
                    right = any(same_way(arrow.run, sense * self._seen(joint.axis)) for arrow in arrows)
                require(right, f"the arrow of {position.name} is not the travel that the simulation has")

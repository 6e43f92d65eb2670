"""A machine's linkage as its diagram shows it: the options of the file, and dimensions that can be read."""

from collections.abc import Iterator
from functools import cache, cached_property, lru_cache

import numpy as np
from sympy import Symbol

from generator.exercises.dimensions import LENGTH
from generator.exercises.fields import split_pair
from generator.exercises.formulas import known
from generator.exercises.machine import Machine
from generator.exercises.printing import Printer
from generator.figures.drawing import Drawing
from generator.figures.linkages.diagram import linkage_drawings, scenes
from generator.figures.linkages.layout import Fittings, choose_fittings, fittings_in_motion
from generator.figures.linkages.linkage import TOUCHING, Linkage, Scene
from generator.figures.linkages.space import View
from generator.figures.linkages.viewpoint import ROOM, choose_view, extent, fitting_scale
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Array, Values, rows, size_of, stacked, wrapped
from generator.mechanics.model import Joint
from generator.mechanics.placement import Placement, Placer
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Axis
from grader.notation import latex_name
from grader.wording import LANGUAGES, Language

SHORTEST = {"arm": 14.0, "sleeve": 7.0, "radius": 3.0}
"""On paper, in millimetres: a shorter dimension is drawn longer than it is."""
MOST_DISTORTION = np.radians(25)
"""How far that may turn a solid from its true position."""
TYPICAL_AMONG = 16
LARGEST = complex(100, 78)


class LinkageViews:
    """What does not depend on the variant is decided once, so that a whole class gets the same layout."""

    def __init__(self, machine: Machine) -> None:
        assert machine.scope.vectors
        self.machine, self._vectors = machine, machine.scope.vectors
        self._spec = machine.structure.spec.figure
        self.worded = {language: self._linkage(language) for language in LANGUAGES}
        self.linkage = self.worded[LANGUAGES[0]]
        """The language only changes how a label writes a decimal number."""

    def _linkage(self, language: Language) -> Linkage:
        printer = Printer(list(self.machine.scope.dimensions), self._vectors, language)
        return Linkage(
            self.machine.kinematics,
            self.machine.owners,
            cache(lambda item: latex_name(item) if isinstance(item, str) else printer.latex(item)),
            self._vectors.name,
            dict(self._sleeves()),
            self._spec.nudge,
        )

    def _sleeves(self) -> Iterator[tuple[Joint, str]]:
        joints = self.machine.mechanism.joints
        for pair, solid in self._spec.outer.items():
            with self.machine.structure.blamed("figure", "outer", pair):
                found = [joint for joint in joints if {joint.solid, joint.parent} == set(split_pair(pair))]
                if not found:
                    listed = ", ".join(f"{joint.solid}/{joint.parent}" for joint in joints)
                    raise MechanismError(f"there is no joint {pair}", f"name one of {listed}")
                outer = known(solid, split_pair(pair), "solid of this joint")
            yield from ((joint, outer) for joint in found)

    @cached_property
    def _place(self) -> Placer:
        return Placer(self.machine.kinematics)

    def _up(self, pose: Placement) -> Array | None:
        if self._spec.up:
            frame = self.machine.kinematics.bases.frame
            names = {self._vectors.name(Axis(frame, index)): index for index in range(3)}
            with self.machine.structure.blamed("figure", "up"):
                name = known(self._spec.up.lstrip("-"), names, "vector of the frame")
            return np.eye(3)[names[name]] * (-1 if self._spec.up.startswith("-") else 1)
        for axis, size in self.machine.mechanism.gravity:
            down = pose.direction(axis) * (-1 if size.could_extract_minus_sign() else 1)
            if (
                len(self.machine.mechanism.gravity) == 1
                and np.abs(down).max() > 0.999
                and axis.base == self.machine.kinematics.bases.frame
            ):
                return -down
        return None

    @cached_property
    def _typical(self) -> Values:
        """Of some dimensions that can be built, the nearest to their median."""
        machine = self.machine
        states = rows(machine.usual.states, slice(TYPICAL_AMONG))
        constants = {
            s: column for s, column in states.items() if s in machine.mechanism.constants or s.name == "_"
        }
        spread = np.zeros(size_of(states))
        for symbol in self._lengths:
            spread += np.abs(states[symbol] - np.median(states[symbol])) / np.abs(states[symbol]).max()
        best = int(np.argmin(spread))
        return rows(constants, slice(best, best + 1))

    @cached_property
    def _lengths(self) -> list[Symbol]:
        used = {symbol for _, _, length in self.linkage.terms for symbol in length.free_symbols}
        return [
            s
            for s in self.machine.mechanism.constants
            if s in used and self.machine.scope.dimensions[s] == LENGTH
        ]

    @cached_property
    def _typical_pose(self) -> Placement:
        return self._place(self._pose(self._typical))[0]

    @cached_property
    def view(self) -> View:
        pose = self._typical_pose
        others = self._place(rows(self.machine.usual.states, slice(4)))
        return choose_view(self.linkage, [pose, *others], self._spec.view, self._up(pose))

    def _pose(self, constants: Values) -> Values:
        return self.machine.assembly.with_definitions(self.machine.assembly.pose(constants), 0)

    def _floor(self, symbol: Symbol) -> float:
        contacts = {joint.at for joint in self.linkage.joints if joint.kind in TOUCHING and joint.centre}
        links = [link for link, _, length in self.linkage.terms if length.has(symbol)]
        if all({link.start, link.end} & contacts or len(link.vector) > 1 for link in links):
            return SHORTEST["radius"]
        if self.view.flat:
            return SHORTEST["arm"]
        ends = {point for link in links for point in (link.start, link.end)}
        return SHORTEST["arm"] + SHORTEST["sleeve"] * min(
            2, sum(joint.at in ends for joint in self.linkage.joints)
        )

    def _candidates(self, constants: Values, room: complex) -> Values:
        """Rows from the most readable to the true dimensions; all but the last disguise hidden data."""
        data = self.machine.data
        hidden = {s: self._typical[s] for s in self._lengths if data[s].hidden and data[s].drawn}
        disguised = data.completed(constants | hidden)
        if not self._lengths:
            return constants
        sizes = [max(abs(values[s][0]) for s in self._lengths) or 1 for values in (self._typical, disguised)]
        scale = fitting_scale(self.linkage, [self._typical_pose], self.view, room) * sizes[0] / sizes[1]
        found = []
        for share in (1, 0.75, 0.5):
            # Smooth and increasing, so that the longer of two lengths stays the longer.
            floors = {s: share * self._floor(s) / scale for s in self._lengths}
            longer = {
                s: np.sign(disguised[s]) * (disguised[s] ** 4 + floor**4) ** 0.25
                for s, floor in floors.items()
            }
            found.append(data.completed(disguised | longer))
        return stacked([*found, disguised, constants])

    def _readable(self, constants: Values, room: complex, *, moving: bool) -> Values:
        """The pose, with the first dimensions that keep the mechanism what it is."""
        candidates = self._candidates(constants, room)
        poses = self._pose(candidates)
        fit = _is_finite(poses)
        for _, rule in self.machine.requirements:
            fit &= rule.holds(candidates)
        for q in self.machine.mechanism.coordinates:
            if q.angular and q.named and not self.machine.assembly.linear:
                fit &= np.abs(wrapped(poses[q.position] - poses[q.position][-1])) < MOST_DISTORTION
        if moving and not self.machine.assembly.linear:
            fit &= self.machine.assembly.sweep(candidates)[1]
        best = int(np.argmax(fit)) if fit.any() else len(fit) - 1
        return rows(poses, slice(best, best + 1))

    @cached_property
    def driver(self) -> Position | None:
        """What the frames of an animation vary: a free position if it is drawn, else one that is."""
        shown = [q.position for j in self.linkage.joints for q in (j.angle, j.travel) if q]
        named = [p for p in shown if self.machine.mechanism.coordinate(p).named]
        free = [position for position in self.machine.assembly.drivers if position in shown]
        return next(iter([*free, *named, *shown]), None)

    def _sweep(self, pose: Values, count: int) -> Values:
        assert self.driver is not None
        assembly, driver = self.machine.assembly, self.driver
        constants = {s: column for s, column in pose.items() if not isinstance(s, Position)}
        low, high = (float(bound[0]) for bound in assembly.bounds(driver, constants))
        turning = (
            self.machine.mechanism.coordinate(driver).angular and driver not in self.machine.mechanism.motion
        )
        values = (
            np.linspace(0, 2 * np.pi, count, endpoint=False) if turning else np.linspace(low, high, count)
        )
        states = assembly.positions(rows(constants, np.zeros(count, dtype=int)), {driver: values})
        return rows(states, _is_finite(states))

    def _scenes(
        self, constants: Values, room: complex, frames: int = 0, language: Language = "fr"
    ) -> list[Scene]:
        """The pose, then the frames."""
        pose = self._readable(constants, room, moving=frames > 0)
        if not _is_finite(pose)[0]:
            raise MechanismError(
                "the mechanism does not reach its pose with these values", "change the `pose`", ("pose",)
            )
        sweep = self._sweep(pose, frames) if frames else {}
        placements = self._place(pose) + (self._place(sweep) if sweep and size_of(sweep) else [])
        return scenes(self.worded[language], placements, self.view, room)

    def _fitted(
        self, constants: Values, room: complex, fittings: Fittings, slack: float, language: Language = "fr"
    ) -> tuple[Drawing, complex]:
        """Symbols, axes and labels keep their size, so only a trial tells how much room they leave."""
        for trials_left in reversed(range(4)):
            states = self._scenes(constants, room, 0, language)
            drawing = linkage_drawings(states, fittings)[0]
            box, points = drawing.box(), extent(states[0])
            wide, tall = box.width - LARGEST.real, box.height - LARGEST.imag
            if max(wide, tall) <= slack or not trials_left:
                break
            room = complex(
                max(points.width - wide, 0.7 * points.width, 1) if wide > 0 else room.real,
                max(points.height - tall, 0.7 * points.height, 1) if tall > 0 else room.imag,
            )
        return drawing, room

    @cached_property
    def _layout(self) -> tuple[complex, Fittings]:
        fittings = choose_fittings(self._scenes(self._typical, ROOM)[0])
        _, room = self._fitted(self._typical, ROOM, fittings, 1)
        return room, fittings if room == ROOM else choose_fittings(
            self._scenes(self._typical, room)[0], fittings
        )

    @cached_property
    def _moving_fittings(self) -> Fittings:
        return fittings_in_motion(self._scenes(self._typical, self._moving_room, 4), self._layout[1])

    @property
    def _moving_room(self) -> complex:
        """An arm that turns in space sweeps twice the width of its pose."""
        return ROOM if self.view.flat else 1.7 * ROOM

    def drawing(self, constants: Values, language: Language = "fr") -> Drawing | None:
        return (
            self._fitted(constants, *self._layout, slack=5, language=language)[0]
            if self.linkage.joints
            else None
        )

    def frames(self, constants: Values, count: int, language: Language = "fr") -> list[tuple[float, Drawing]]:
        """Each with the driver's value."""
        if self.driver is None or count < 1:
            return []
        states = self._scenes(constants, self._moving_room, count, language)
        drawings = linkage_drawings(states, self._moving_fittings)
        values = (state.placement.values[self.driver.name] for state in states)
        return list(zip(values, drawings, strict=True))[1:]


def _is_finite(states: Values) -> Array:
    return np.isfinite(np.stack(list(states.values()))).all(axis=0)


@lru_cache(maxsize=128)
def linkage_views(machine: Machine) -> LinkageViews:
    return LinkageViews(machine)

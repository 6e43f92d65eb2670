"""The diagram of an exercise's linkage, at its pose or frame by frame."""

from collections.abc import Iterator
from functools import cache, cached_property, lru_cache, partial
from typing import NamedTuple

import numpy as np

from generator.exercises.description.formulas import known
from generator.exercises.description.model import ExerciseModel
from generator.exercises.file.fields import split_pair
from generator.exercises.statement.pictures.conventions import label_writer, vector_name, vertical
from generator.exercises.statement.pictures.proportions import DrawnDimensions, is_finite
from generator.figures.drawing import Drawing
from generator.figures.linkages.diagram import linkage_drawings, scenes
from generator.figures.linkages.layout import Fittings, choose_fittings, fittings_in_motion
from generator.figures.linkages.linkage import Linkage, LinkageScene
from generator.figures.linkages.scale import LARGEST, ROOM, extent, fitting_scale, roominess
from generator.figures.linkages.space import Projection3d
from generator.figures.linkages.viewpoint import choose_view
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Values, rows, size_of
from generator.mechanics.mechanism import Joint, Mechanism
from generator.mechanics.placement import Placement, Placer
from generator.mechanics.symbols import Position
from manivelle_base.wording import Language

TRIALS = 4
MOST_SHRINKING = 0.7
"""From one trial to the next."""
VARIANT_SLACK = 5.0
"""A variant may be this much larger than wished, rather than be drawn again."""
SPATIAL_SWEEP = 1.7
"""An arm that turns in space sweeps nearly twice the width of its pose."""


class _Layout(NamedTuple):
    room: complex
    """The width and the height that the points may take."""
    fittings: Fittings


def _chosen_sleeves(model: ExerciseModel) -> Iterator[tuple[Joint, str]]:
    """The file's `figure: outer`."""
    joints = model.mechanism.joints
    for pair, solid in model.structure.spec.figure.outer.items():
        with model.structure.blamed("figure", "outer", pair):
            found = [joint for joint in joints if {joint.solid, joint.parent} == set(split_pair(pair))]
            if not found:
                listed = ", ".join(f"{joint.solid}/{joint.parent}" for joint in joints)
                raise MechanismError(f"there is no joint {pair}", f"name one of {listed}")
            outer = known(solid, split_pair(pair), "solid of this joint")
        yield from ((joint, outer) for joint in found)


def _acted_on(mechanism: Mechanism) -> dict[str, list[str]]:
    """Where nothing moves, a point is drawn on the solids that have a joint, a load or a mass there."""
    pairs = [(joint.at, solid) for joint in mechanism.joints for solid in (joint.solid, joint.parent)]
    pairs += [(load.at, load.solid) for load in mechanism.loads]
    pairs += [(mass.centre, mass.solid) for mass in mechanism.masses]
    owners = {
        point: [solid for solid in mechanism.solids if (point, solid) in pairs] for point in mechanism.points
    }
    for point in [point for point, solids in owners.items() if not solids]:
        # A bend of a solid, between two of its points; with more neighbours, rather an origin.
        ends = [
            end
            for link in mechanism.links
            if point in (link.start, link.end)
            for end in (link.start, link.end)
        ]
        shared = [s for s in mechanism.solids if sum(s in owners[end] for end in ends) > 1]
        owners[point] = shared[:1] if len(set(ends)) > 3 else shared[-1:]
    return owners


def _normal_signs(model: ExerciseModel) -> dict[Joint, int]:
    """In a structure, one normal with a minus sign shows that the file signs them all."""
    spec = model.structure.spec
    entries = zip(model.mechanism.joints, spec.joints, strict=False) if spec.still else ()
    signs = {j: -1 if entry.normal.startswith("-") else 1 for j, entry in entries if entry.normal}
    return signs if -1 in signs.values() else {}


def _linkage(model: ExerciseModel, language: Language) -> Linkage:
    return Linkage(
        model.kinematics,
        _acted_on(model.mechanism) if model.structure.spec.still else model.owners,
        label_writer(model, language),
        partial(vector_name, model),
        dict(_chosen_sleeves(model)),
        model.structure.spec.figure.nudge,
        _normal_signs(model),
    )


def _shrunk(room: float, taken: float, excess: float) -> float:
    return max(taken - excess, MOST_SHRINKING * taken, 1) if excess > 0 else room


class LinkageViews:
    """What does not depend on the variant is decided once, on typical dimensions."""

    def __init__(self, model: ExerciseModel) -> None:
        self._model = model
        self._worded = cache(partial(_linkage, model))
        self.linkage = self._worded("fr")
        """Its language only matters to the labels."""
        self._typical_scale = cache(self._scale_in)

    @cached_property
    def _place(self) -> Placer:
        return Placer(self._model.kinematics)

    @cached_property
    def _proportions(self) -> DrawnDimensions:
        return DrawnDimensions(self._model, self.linkage)

    @cached_property
    def _typical_pose(self) -> Placement:
        return self._place(self._proportions.pose(self._proportions.typical))[0]

    @cached_property
    def view(self) -> Projection3d:
        model = self._model
        states = [self._typical_pose, *self._place(rows(model.usual.states, slice(4)))]
        return choose_view(self.linkage, states, model.structure.spec.figure.view, vertical(model))

    def _scale_in(self, room: complex) -> float:
        return fitting_scale(self.linkage, [self._typical_pose], self.view, room)

    @cached_property
    def driver(self) -> Position | None:
        """What the frames of an animation vary: a free position if it is drawn, else one that is."""
        shown = [q for joint in self.linkage.joints for q in (joint.angle, joint.travel) if q]
        positions, named = [q.position for q in shown], [q.position for q in shown if q.named]
        free = [position for position in self._model.assembly.drivers if position in positions]
        return next(iter(free or named or positions), None)

    def _sweep(self, pose: Values, count: int) -> list[Placement]:
        assert self.driver is not None
        assembly, mechanism, driver = self._model.assembly, self._model.mechanism, self.driver
        constants = {symbol: column for symbol, column in pose.items() if not isinstance(symbol, Position)}
        if mechanism.coordinate(driver).angular and driver not in mechanism.motion:
            values = np.linspace(0, 2 * np.pi, count, endpoint=False)
        else:
            low, high = assembly.bounds(driver, constants)
            values = np.linspace(low[0], high[0], count)
        states = assembly.positions(rows(constants, np.zeros(count, dtype=int)), {driver: values})
        states = rows(states, is_finite(states))
        return self._place(states) if size_of(states) else []

    def _scenes(
        self, constants: Values, room: complex, frames: int = 0, language: Language = "fr"
    ) -> list[LinkageScene]:
        """The pose, then the frames."""
        scale = self._typical_scale(room)
        pose = self._proportions.readable_pose(constants, scale, flat=self.view.flat, moving=frames > 0)
        if not is_finite(pose)[0]:
            raise MechanismError(
                "the mechanism does not reach its pose with these values", "change the `pose`", ("pose",)
            )
        placements = self._place(pose) + (self._sweep(pose, frames) if frames else [])
        return scenes(self._worded(language), placements, self.view, room)

    def _fitted(
        self, constants: Values, layout: _Layout, slack: float, language: Language = "fr"
    ) -> tuple[Drawing, LinkageScene, complex]:
        """With its room. Symbols, axes and labels keep their size, so only a trial tells what they leave."""
        room, largest = layout.room, LARGEST * roominess(self.linkage)
        for trial in range(1, TRIALS + 1):
            states = self._scenes(constants, room, language=language)
            drawing = linkage_drawings(states, layout.fittings)[0]
            box = drawing.box()
            too_wide, too_tall = box.width - largest.real, box.height - largest.imag
            if max(too_wide, too_tall) <= slack or trial == TRIALS:
                break
            taken = extent(states[0])
            room = complex(
                _shrunk(room.real, taken.width, too_wide), _shrunk(room.imag, taken.height, too_tall)
            )
        return drawing, states[0], room

    @cached_property
    def _layout(self) -> _Layout:
        typical, whole_room = self._proportions.typical, ROOM * roominess(self.linkage)
        first = _Layout(whole_room, choose_fittings(self._scenes(typical, whole_room)[0]))
        _, _, room = self._fitted(typical, first, slack=1)
        if room == whole_room:
            return first
        return _Layout(room, choose_fittings(self._scenes(typical, room)[0], first.fittings))

    @cached_property
    def _moving_layout(self) -> _Layout:
        room = ROOM * roominess(self.linkage) * (1 if self.view.flat else SPATIAL_SWEEP)
        states = self._scenes(self._proportions.typical, room, frames=4)
        return _Layout(room, fittings_in_motion(states, self._layout.fittings))

    def drawing(self, constants: Values, language: Language = "fr") -> Drawing | None:
        return self.drawn_scene(constants, language)[0] if self.linkage.joints else None

    def drawn_scene(self, constants: Values, language: Language = "fr") -> tuple[Drawing, LinkageScene]:
        """The diagram, with the viewpoint, the scale and the lengths that it was drawn with."""
        return self._fitted(constants, self._layout, VARIANT_SLACK, language)[:2]

    def typical_scene(self, language: Language) -> tuple[LinkageScene, Fittings]:
        """The pose with typical dimensions, for a figure that all the variants share."""
        layout = self._layout
        return self._scenes(self._proportions.typical, layout.room, language=language)[0], layout.fittings

    @cached_property
    def perspective(self) -> Projection3d:
        """The view for what does not stay in the page."""
        return choose_view(self.linkage, [self._typical_pose], "axonometric", vertical(self._model))

    def frames(self, constants: Values, count: int, language: Language = "fr") -> list[tuple[float, Drawing]]:
        """Each with the driver's value."""
        if self.driver is None or count < 1:
            return []
        states = self._scenes(constants, self._moving_layout.room, count, language)
        drawings = linkage_drawings(states, self._moving_layout.fittings)
        values = (state.placement.values[self.driver.name] for state in states)
        return list(zip(values, drawings, strict=True))[1:]


@lru_cache(maxsize=128)
def linkage_views(model: ExerciseModel) -> LinkageViews:
    return LinkageViews(model)

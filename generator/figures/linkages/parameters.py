"""The thin lines of a diagram: base vectors, the arcs of angles, and the arrows of travels."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from generator.figures.ink import ink_of, sampled
from generator.figures.linkages.angles import Angle, draw_angle, shown_angles
from generator.figures.linkages.canvas import Canvas
from generator.figures.linkages.linkage import LinkageScene
from generator.figures.linkages.rays import Rays
from generator.figures.linkages.travels import draw_travel
from generator.mechanics.mechanism import Turn
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Axis


@dataclass
class Habits:
    """The choices made at the pose, so that nothing jumps from one frame to the next."""

    arc_radii: dict[Turn, float] = field(default_factory=dict)
    travel_sides: dict[Position, int] = field(default_factory=dict)


def _want_vectors(rays: Rays, angles: Sequence[Angle], scene: LinkageScene) -> None:
    """The frame's base, the sides of the angles, and each vector that the geometry or a joint uses."""
    bases = scene.linkage.kinematics.bases
    origin = scene.points.get(scene.linkage.origin or "", np.zeros(3))
    for index in range(3):
        rays.want(Axis(bases.frame, index), origin)
    for angle in angles:
        if scene.view.is_end_on(scene.direction(angle.axis)) or not scene.view.flat:
            for side in angle.sides:
                rays.want(side, angle.apex)
    for leg in scene.legs:
        if len(leg.link.vector) == 1 or bases.canonical(leg.axis).base != bases.frame:
            rays.want_once(leg.axis, leg.start, max(0, (leg.end - leg.start) @ scene.direction(leg.axis)))
    for joint in scene.linkage.joints:
        if joint.axis:
            rays.want_once(joint.axis, scene.centre(joint))


def draw_parameters(canvas: Canvas, habits: Habits) -> None:
    ink = ink_of(canvas.drawing)
    rays, angles = Rays(canvas, ink), shown_angles(canvas)
    _want_vectors(rays, angles, canvas.scene)
    ink = np.concatenate([ink, sampled(rays.lines())])
    for angle in angles:
        arc = draw_angle(angle, canvas, rays, ink, habits.arc_radii)
        ink = np.concatenate([ink, sampled([arc])])
    for coordinate in canvas.scene.mechanism.coordinates:
        if coordinate.named and not coordinate.angular:
            lines = draw_travel(coordinate.position, canvas, ink, habits.travel_sides)
            ink = np.concatenate([ink, sampled(lines)])
    rays.draw()

"""The arcs of a linkage's angles: which are shown, where, and between which two vectors."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from generator.figures.ink import crowdings
from generator.figures.linkages.canvas import Canvas
from generator.figures.linkages.linkage import Leg, LinkageScene
from generator.figures.linkages.rays import Rays
from generator.figures.linkages.space import SAME_PLACE, edge_on_loop, norm, off_axis, wedge
from generator.figures.plane import Points, unit
from generator.figures.style import THIN, Pen
from generator.mechanics.evaluate import Array, wrapped
from generator.mechanics.mechanism import Joint, Turn
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Axis

RADII = np.array([6.5, 8.0, 10.0, 12.5, 15.0, 18.0, 22.0])
EDGE_ON_RADIUS = 3.2
SHORTEST_ARC = 4.8
PAST_THE_ARC = 5.0
"""How much further the two vectors go."""

# What a radius costs, against 1 for each millimetre that its arc lacks to be read.
LARGE_RADIUS = 0.12
"""For each millimetre: of the clear arcs, the smallest."""
LONGER_VECTORS = 0.15
"""For each millimetre that the two vectors must grow, which enlarges the figure."""
ARC_ON_LINES = 9.0
"""For an arc wholly on other lines: a fifth of it is worth the largest radius."""
ARC_ON_SYMBOLS = 5.0
"""An arc across a joint hides its symbol, so it moves out by a few radii."""


@dataclass(frozen=True)
class Angle:
    turn: Turn
    apex: Array
    index: int
    """Of the vector that it is measured on, in both bases."""
    sweep: float

    @property
    def sides(self) -> tuple[Axis, Axis]:
        return Axis(self.turn.old, self.index), Axis(self.turn.new, self.index)

    @property
    def axis(self) -> Axis:
        return Axis(self.turn.old, self.turn.axis)


def shown_angles(canvas: Canvas) -> list[Angle]:
    scene = canvas.scene
    angles: list[Angle] = []
    for turn in scene.mechanism.turns:
        sweep = float(wrapped(np.array(scene.value(turn.angle)))) if _is_shown(turn, scene) else 0
        if abs(sweep) > 1e-3:
            apex = _apex(turn, [angle.apex for angle in angles], canvas)
            angles.append(Angle(turn, apex, _measured_on(turn, scene), sweep))
    return angles


def _is_shown(turn: Turn, scene: LinkageScene) -> bool:
    mechanism, linkage = scene.mechanism, scene.linkage
    left_out = set(map(mechanism.base, mechanism.solids)) - set(map(mechanism.base, linkage.solids))
    if turn.angle == 0 or {turn.old, turn.new} & left_out:
        return False
    if not isinstance(turn.angle, Position):
        return True
    # The angles inside a spatial loop would hide its joints; the change-of-base figures show them.
    from_the_frame = (linkage.is_fixed(Axis(turn.old, index), mechanism.frame) for index in range(3))
    inner = linkage.kinematics.bases.spatial_loops and not all(from_the_frame)
    return mechanism.coordinate(turn.angle).named and not inner


def _turning(turn: Turn) -> list[int]:
    return [(turn.axis + 1) % 3, (turn.axis + 2) % 3]


def _legs_along(base: str, turn: Turn, scene: LinkageScene) -> list[tuple[int, Leg]]:
    """Those along one of the base's two vectors that turn, each with that vector's index."""
    canonical = scene.linkage.kinematics.bases.canonical
    indices = {canonical(Axis(base, index)): index for index in _turning(turn)}
    return [(indices[axis], leg) for leg in scene.legs if (axis := canonical(leg.axis)) in indices]


def _measured_on(turn: Turn, scene: LinkageScene) -> int:
    """Of the two vectors that turn, the one that the solid is drawn along."""
    canonical = scene.linkage.kinematics.bases.canonical
    joint_axes = {canonical(joint.axis) for joint in scene.linkage.joints if joint.axis}
    guiding = [index for index in _turning(turn) if canonical(Axis(turn.new, index)) in joint_axes]
    new, old = ([index for index, _ in _legs_along(base, turn, scene)] for base in (turn.new, turn.old))
    return (new or guiding or old or _turning(turn))[0]


def _apex(turn: Turn, taken: Sequence[Array], canvas: Canvas) -> Array:
    scene, joints = canvas.scene, canvas.linkage.joints
    starts = [leg.start for _, leg in _legs_along(turn.new, turn, scene)]
    joint = next((j for j in joints if any(q.position == turn.angle for q in j.coordinates)), None)
    if joint is None:
        along_new = [joint for joint in joints if joint.axis and joint.axis.base == turn.new]
        own = [joint for joint in joints if scene.mechanism.base(joint.solid) == turn.new]
        return starts[0] if starts else scene.centre((along_new or own or joints)[0])
    centre = scene.points[joint.centre] if joint.centre else scene.centre(joint)
    axis = scene.direction(Axis(turn.old, turn.axis))
    if scene.view.is_end_on(axis):
        return centre
    on_axis = (place for place in starts if off_axis(place, centre, axis) < SAME_PLACE)
    free = [place for place in on_axis if all(norm(place - other) > SAME_PLACE for other in taken)]
    return free[0] if free else _shaft_end(joint, centre, canvas)


def _shaft_end(joint: Joint, centre: Array, canvas: Canvas) -> Array:
    """Away from the other joints, on the axis of one that turns no drawn vector."""
    scene, sleeve = canvas.scene, canvas.sketch.sleeve_of(joint)
    if sleeve is None:
        return centre
    set_apart = norm(sleeve.centre - centre) > 1
    sharing = sum(norm(scene.centre(other) - centre) < SAME_PLACE for other in scene.linkage.joints)
    if set_apart and sharing <= 1 and not scene.view.flat:
        return centre
    crowd = centre if set_apart else np.mean([other.centre for other in canvas.sketch.sleeves], axis=0)
    outward = 1 if (sleeve.centre - crowd) @ sleeve.axis > -1e-6 else -1
    return sleeve.centre + outward * sleeve.axis * (sleeve.length / 2 + 5)


def _unit_arc(angle: Angle, scene: LinkageScene) -> Points:
    first = scene.direction(angle.sides[0])
    second = wedge(scene.direction(angle.axis), first)
    steps = np.linspace(0, angle.sweep, 4 + int(abs(angle.sweep) * 8))
    return np.cos(steps) * scene.view(first) + np.sin(steps) * scene.view(second)


def _best_radius(angle: Angle, arc: Points, canvas: Canvas, rays: Rays, ink: Points) -> float:
    """Small, yet long enough to read, clear of the symbols, and within the vectors as they are."""
    centre = canvas.view(angle.apex)
    sides = (rays.want(side, angle.apex) for side in angle.sides)
    drawn = min((abs(rays.tip(ray) - centre) for ray in sides if ray), default=0)
    arcs = centre + np.outer(RADII, arc)
    symbols = np.array([canvas.view(symbol.centre) for symbol in canvas.sketch.symbols], dtype=complex)
    too_short = np.maximum(0, SHORTEST_ARC - RADII * np.abs(np.diff(arc)).sum())
    too_far = np.maximum(0, RADII + PAST_THE_ARC - drawn)
    on_lines = crowdings(arcs[:, 1:-1], ink, 2) / len(arc)
    on_symbols = crowdings(arcs, symbols, 5) / len(arc) ** 0.5
    costs = LARGE_RADIUS * RADII + LONGER_VECTORS * too_far + too_short
    return float(RADII[np.argmin(costs + ARC_ON_LINES * on_lines + ARC_ON_SYMBOLS * on_symbols)])


def draw_angle(
    angle: Angle, canvas: Canvas, rays: Rays, ink: Points, radii: dict[Turn, float]
) -> list[complex]:
    """Returns its arc. `radii` keeps the radius chosen at the pose."""
    scene, turn = canvas.scene, angle.turn
    if scene.view.is_in_page(axis := scene.direction(angle.axis)):
        arc = EDGE_ON_RADIUS * edge_on_loop(axis, scene.view)
    else:
        arc = _unit_arc(angle, scene)
        if turn not in radii:
            radii[turn] = _best_radius(angle, arc, canvas, rays, ink)
        for side in angle.sides:
            rays.want(side, angle.apex, radii[turn] + PAST_THE_ARC)
        arc = radii[turn] * arc
    points: list[complex] = (scene.view(angle.apex) + arc).tolist()
    middle, count = len(points) // 2, len(points)
    colour = canvas.colour_of(canvas.linkage.kinematics.bases.representative(turn.new))
    if abs(points[-1] - points[middle]) > 0.2:
        canvas.drawing.arrow(points, Pen(colour, THIN), head=1.6)
    anchors = [points[rank] for rank in (middle, middle // 2, (middle + count) // 2, 0, -1)]
    latex, outward = canvas.linkage.latex(turn.angle), 1.5 * unit(complex(arc[middle]))
    canvas.drawing.label(latex, anchors, name=str(turn.angle), colour=colour, toward=outward, gap=0.6)
    return points

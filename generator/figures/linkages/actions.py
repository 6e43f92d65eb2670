"""What a dynamics exercise adds to a linkage's diagram: forces, torques, resistances, springs and gravity."""

from collections.abc import Sequence
from itertools import combinations, product

import numpy as np
from sympy import Expr

from generator.figures import efforts
from generator.figures.efforts import FORCE_LENGTH
from generator.figures.ink import crowding, ink_of, least_crowded
from generator.figures.linkages.canvas import Canvas
from generator.figures.linkages.sketch import Sleeve
from generator.figures.linkages.space import edge_on_loop, loop_round, norm, wedge
from generator.figures.plane import along, encloses, unit
from generator.figures.style import BLACK, Pen
from generator.figures.symbols import RADIUS
from generator.mechanics.evaluate import Array
from generator.mechanics.mechanism import Joint, Load, Resistance, Spring
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Axis

TORQUE_RADII = (4.5, 6.0)
TORQUE_SWEEP = 1.7
"""In radians."""
COIL_HALF_WIDTH = 1.6
COIL_PEAKS = 8

# What a force's place costs, against 1 for each of its six points that lies on a line.
FORCE_SET_BACK = 0.25
"""For each millimetre from its point: it steps back to clear a joint's circle."""
FORCE_ASIDE = 2.0
"""It leaves its line of action only if a third of it would be hidden; in a structure, all of it."""
FORCE_INSIDE = 1.5
"""A rope pulls a crate from outside."""


def draw_actions(canvas: Canvas) -> None:
    scene, mechanism = canvas.scene, canvas.scene.mechanism
    for spring in mechanism.springs:
        _spring(canvas, spring)
    for load in mechanism.loads:
        if load.solid in scene.linkage.solids:
            for draw, vector in ((_force, load.force), (_torque, load.torque)):
                for size, way in efforts.arrows_of(vector, scene.measure):
                    if (direction := scene.measure(way)) is not None:
                        draw(canvas, load, direction, size)
    for resistance in mechanism.resistances:
        _resistance(canvas, resistance)
    pulls = [scene.measure(way) for _, way in efforts.arrows_of(mechanism.gravity, scene.measure)]
    if len(pulls) == 1 and pulls[0] is not None and abs(down := scene.view(pulls[0])) > 0.5:
        efforts.draw_gravity(canvas.drawing, down)


def _name(canvas: Canvas, size: Expr, anchors: Sequence[complex]) -> None:
    if efforts.is_written(size):
        canvas.drawing.label(canvas.linkage.latex(size), anchors, name=str(size))


def _force(canvas: Canvas, load: Load, direction: Array, size: Expr) -> None:
    """On its line of action, pushing or pulling, whichever is clear of the solids; else beside that line."""
    view = canvas.view
    lines = [stroke.points for stroke in canvas.sketch.strokes if stroke.solid == load.solid]
    places = [canvas.scene.points[load.at]] if load.at else [line[end] for line in lines for end in (0, -1)]
    if sleeve := _cylinder(canvas, load, direction):
        _thrust(canvas, sleeve, direction, size)
        return
    if abs(view(direction)) < 0.3 or not places:
        return
    way, ink = unit(view(direction)), ink_of(canvas.drawing)
    blocks = [view.each(block.corners).tolist() for block in canvas.sketch.blocks]
    aside_cost = FORCE_ASIDE * (1 if canvas.scene.mechanism.coordinates else 3)
    steps, options = way * np.linspace(1, FORCE_LENGTH - 1, 6), []
    for place, gap, pulls, aside in product(places, (0.8, 2.8), (False, True), (0, 1, -1)):
        tail = view(place) + way * complex(gap if pulls else -gap - FORCE_LENGTH, 5 * aside)
        cost = FORCE_SET_BACK * gap + aside_cost * abs(aside) + crowding(tail + steps, ink, 1.6)
        options.append(
            (cost + FORCE_INSIDE * any(encloses(block, tail + steps[3]) for block in blocks), tail)
        )
    _, tail = min(options, key=lambda option: option[0])
    efforts.draw_force(canvas.drawing, tail, tail + FORCE_LENGTH * way)
    _name(canvas, size, along(tail, tail + FORCE_LENGTH * way))


def _cylinder(canvas: Canvas, load: Load, direction: Array) -> Sleeve | None:
    """That of a sliding joint between two moving solids, if the load is their thrust on each other."""
    ends = {load.solid, load.source}
    between = (s for s in canvas.sketch.sleeves if {s.solid, s.inner} == ends and s.joint.type.slides)
    along_it = (sleeve for sleeve in between if abs(sleeve.axis @ direction) > 0.999)
    return None if canvas.scene.mechanism.frame in ends else next(along_it, None)


def _thrust(canvas: Canvas, sleeve: Sleeve, direction: Array, size: Expr) -> None:
    """Beside its cylinder: at its point, it would seem to come from outside."""
    way = unit(canvas.view(direction))
    run = canvas.view(sleeve.centre) + way * FORCE_LENGTH * np.linspace(-0.5, 0.5, 6)
    sides = [run + side * way * (sleeve.radius + gap) for gap in (1.8, 4.8) for side in (1j, -1j)]
    tail, *_, tip = least_crowded(sides, ink_of(canvas.drawing), 1.5)
    efforts.draw_force(canvas.drawing, tail, tip)
    _name(canvas, size, along(tail, tip))


def _torque(canvas: Canvas, load: Load, direction: Array, size: Expr) -> None:
    """Round a joint of its solid that has this direction, the one with its source for choice."""
    scene, view = canvas.scene, canvas.view
    axes = {joint: joint.axis for joint in scene.linkage.joints_of(load.solid) if joint.axis}
    turning = [joint for joint, axis in axes.items() if abs(scene.direction(axis) @ direction) > 0.999]
    if not turning:
        return
    joint = min(turning, key=lambda joint: load.source not in (joint.solid, joint.parent))
    is_shaft = scene.mechanism.beside(joint)[1:] or any(w.solid == load.solid for w in scene.linkage.wheels)
    if is_shaft and not view.is_end_on(direction):
        ends = [view(scene.centre(one)) for one in scene.linkage.joints_of(load.solid)]
        way, loop = unit(view(direction)), 3.4 * loop_round(direction, view)
        arcs = [end + run * way + loop for run in (-9, 9, -13, 13) for end in ends]
    elif view.is_in_page(direction):
        sleeve = canvas.sketch.sleeve_of(joint)
        centre = view(sleeve.centre if sleeve else scene.centre(joint))
        loop = 3.4 * edge_on_loop(direction, view)
        arcs = [centre + run * view(direction) + loop for run in (-8, 8, -12, 12)]
    else:
        first = scene.direction(Axis(axes[joint].base, (axes[joint].index + 1) % 3))
        angles = np.arange(12)[:, None] * np.pi / 6 + np.linspace(0, TORQUE_SWEEP, 12)
        rings = np.cos(angles) * view(first) + np.sin(angles) * view(wedge(direction, first))
        arcs = [view(scene.centre(joint)) + radius * ring for radius in TORQUE_RADII for ring in rings]
    arc = least_crowded(arcs, ink_of(canvas.drawing), 1.8)
    efforts.draw_torque(canvas.drawing, arc)
    _name(canvas, size, [arc[len(arc) * quarter // 4] for quarter in (2, 1, 3)])


def _resistance(canvas: Canvas, resistance: Resistance) -> None:
    """A pad on the joint's shaft, or on its circle if it is seen along its axis."""
    joint = canvas.scene.mechanism.joint_of(resistance.coordinate)
    if joint is None or joint not in canvas.linkage.joints:
        return
    view, shaft = canvas.view, canvas.sketch.shaft_of(joint)
    if shaft is not None and canvas.sketch.sleeve_of(joint):
        first, last = view(shaft[0]), view(shaft[-1])
        way = unit(last - first)
        seats = [(end, side * way) for end in (first, last) for side in (1j, -1j)]
    else:
        centre = view(canvas.scene.centre(joint))
        seats = [(centre + RADIUS * way, way) for way in (1j ** (step / 2) for step in range(8))]
    pad = least_crowded([efforts.pad_corners(*seat) for seat in seats], ink_of(canvas.drawing), 2)
    efforts.draw_pad(canvas.drawing, pad)
    _name(canvas, resistance.magnitude, along(pad[2], pad[3], (0.5, 0, 1)))


def _spring(canvas: Canvas, spring: Spring) -> None:
    """In the joint whose parameter stretches it, or else between the two points that are its length apart."""
    joint = _sprung_joint(spring, canvas.linkage.joints)
    if joint is None:
        line = _coil_between_points(canvas, spring)
    elif joint.angle and spring.length.has(joint.angle.position):
        line = _spiral(canvas.view(canvas.scene.centre(joint)))
    else:
        line = _coil_beside(canvas, joint)
    if line:
        canvas.drawing.line(line, Pen(BLACK, 0.3))
        _name(canvas, spring.stiffness, line[len(line) // 3 : -2][:6])


def _sprung_joint(spring: Spring, joints: Sequence[Joint]) -> Joint | None:
    """The one whose parameter the spring's length is a linear function of."""
    positions = spring.length.atoms(Position)
    if len(positions) != 1 or spring.length.diff(*positions).atoms(Position):
        return None
    return next((j for j in joints if any(q and q.position in positions for q in (j.angle, j.travel))), None)


def _spiral(centre: complex) -> list[complex]:
    shares = np.linspace(0, 1, 50)
    return list((centre + (RADIUS + 0.2 + 2.6 * shares) * np.exp(1j * np.pi * (4 * shares - 0.5))).tolist())


def _zigzag(start: complex, end: complex) -> list[complex]:
    side, lead = COIL_HALF_WIDTH * 1j * unit(end - start), 0.1 * (end - start)
    spine = along(start + lead, end - lead, ((rank + 0.5) / COIL_PEAKS for rank in range(COIL_PEAKS)))
    peaks = (point + side * (-1) ** rank for rank, point in enumerate(spine))
    return [start, start + lead, *peaks, end - lead, end]


def _coil_between_points(canvas: Canvas, spring: Spring) -> list[complex]:
    scene = canvas.scene
    length = abs(scene.value(spring.length)) * scene.scale
    for start, end in combinations(scene.points.values(), 2):
        if abs(norm(end - start) - length) < 1e-6:
            return _zigzag(scene.view(start), scene.view(end))
    return []


def _coil_beside(canvas: Canvas, joint: Joint) -> list[complex]:
    """Between a lug on the sleeve and a lug on the shaft, on the freest side."""
    sleeve, shaft = canvas.sketch.sleeve_of(joint), canvas.sketch.shaft_of(joint)
    if sleeve is None or shaft is None:
        return []
    view, ink, lift = canvas.view, ink_of(canvas.drawing), sleeve.radius + 3
    options = []
    for end, turn in product(shaft, (1j, -1j)):
        outward = sleeve.axis * np.sign((end - sleeve.centre) @ sleeve.axis)
        foot, side = view(sleeve.centre - outward * sleeve.length * 0.4), turn * unit(view(sleeve.axis))
        options.append(
            (crowding(np.linspace(foot, view(end), 8) + lift * side, ink, 3), foot, view(end), side)
        )
    _, foot, tip, side = min(options, key=lambda option: option[0])
    lug = (lift + COIL_HALF_WIDTH) * side
    canvas.drawing.line([foot + sleeve.radius * side, foot + lug], canvas.pens[sleeve.solid])
    canvas.drawing.line([tip, tip + lug], canvas.pens[sleeve.inner])
    return _zigzag(foot + lift * side, tip + lift * side)

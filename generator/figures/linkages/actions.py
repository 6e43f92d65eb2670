"""What a dynamics exercise adds to a diagram: centres of mass, gravity, forces, torques and springs."""

from collections.abc import Mapping
from itertools import combinations

import numpy as np
from sympy import Expr

from generator.figures.drawing import Drawing
from generator.figures.linkages.ink import crowding, distances, ink_of
from generator.figures.linkages.linkage import Scene
from generator.figures.linkages.sketch import Sketch
from generator.figures.linkages.space import norm, wedge
from generator.figures.plane import along, arc_points, unit
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, WHITE, Pen
from generator.mechanics.evaluate import Array
from generator.mechanics.model import Joint, Load, Spring
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Axis

ARROW = 10.0
_PEN = Pen(BLACK, 0.35)


def draw_mass_centre(drawing: Drawing, centre: complex, radius: float = 1.2) -> float:
    drawing.circle(centre, radius, Pen(BLACK, 0.2), WHITE, Layer.MARKS)
    for start in (0, np.pi):
        drawing.polygon(
            [centre, *arc_points(centre, radius, start, start + np.pi / 2)], None, BLACK, Layer.MARKS
        )
    return radius


def draw_actions(drawing: Drawing, sketch: Sketch, scene: Scene, pens: Mapping[str, Pen]) -> None:
    mechanism = scene.mechanism
    for spring in mechanism.springs:
        _spring(drawing, spring, sketch, scene, pens)
    for load in mechanism.loads:
        if load.solid in scene.linkage.solids:
            for axis, size in load.force:
                _force(drawing, load, *_signed(axis, size, scene), sketch, scene)
            for axis, size in load.torque:
                _torque(drawing, load, *_signed(axis, size, scene), scene)
    if len(mechanism.gravity) == 1:
        way = scene.view(_signed(*next(iter(mechanism.gravity)), scene)[0])
        if abs(way) > 0.5:
            box, ink = drawing.box(labels=False), ink_of(drawing)
            corners = np.array([box.right - 4, box.left + 1, box.right + 4]) + 1j * (box.top - 5)
            middle = complex(next((c for c in corners if distances(np.array([c]), ink)[0] > 11), corners[-1]))
            drawing.arrow([middle - 4 * way, middle + 4 * way], _PEN)
            drawing.label(r"\vec{g}", middle, name="g", toward=1)


def _signed(axis: Axis, size: Expr, scene: Scene) -> tuple[Array, Expr]:
    """The way that an arrow points, and the formula written beside it."""
    sign = -1 if size.could_extract_minus_sign() else 1
    return sign * scene.direction(axis), sign * size


def _name(drawing: Drawing, size: Expr, anchors: list[complex], scene: Scene) -> None:
    """A long formula is left to the statement."""
    if size.count_ops() <= 2 and size.free_symbols:
        drawing.label(scene.linkage.latex(size), anchors, name=str(size))


def _force(drawing: Drawing, load: Load, direction: Array, size: Expr, sketch: Sketch, scene: Scene) -> None:
    """On its line of action, pushing or pulling, whichever is clear of the solids."""
    view = scene.view
    shafts = [stroke.points for stroke in sketch.strokes if stroke.solid == load.solid]
    places = [scene.points[load.at]] if load.at else [line[end] for line in shafts for end in (0, -1)]
    if abs(view(direction)) < 0.3 or not places:
        return
    way, ink = unit(view(direction)), ink_of(drawing)
    options = [
        (0.25 * gap + 2 * abs(aside), view(place) + aside * 5j * way + way * (gap if pulls else -gap - ARROW))
        for place in places
        for gap in (0.8, 2.8)
        for pulls in (False, True)
        for aside in (0, 1, -1)
    ]
    steps = way * np.linspace(1, ARROW - 1, 6)
    tail = min(options, key=lambda option: option[0] + crowding(option[1] + steps, ink, 1.6))[1]
    drawing.arrow([tail, tail + ARROW * way], Pen(BLACK, 0.45), Layer.MARKS, 2.6)
    _name(drawing, size, along(tail, tail + ARROW * way), scene)


def _torque(drawing: Drawing, load: Load, direction: Array, size: Expr, scene: Scene) -> None:
    own = (j for j in scene.linkage.joints if load.solid in (j.solid, j.parent) and j.axis)
    turning = [j for j in own if j.axis and abs(scene.direction(j.axis) @ direction) > 0.999]
    joint = min(turning, key=lambda j: load.source not in (j.solid, j.parent), default=None)
    if joint is None or scene.view.is_in_page(direction):
        return
    assert joint.axis
    first = scene.placement.bases[joint.axis.base][(joint.axis.index + 1) % 3]
    ink, arcs = ink_of(drawing), []
    for radius in (4.5, 6.0):
        for start in np.arange(12) * np.pi / 6:
            angles = np.linspace(start, start + 1.7, 12)[:, None]
            ring = np.cos(angles) * first + np.sin(angles) * wedge(direction, first)
            arcs.append(scene.view.each(scene.centre(joint) + radius * ring))
    arc = [complex(point) for point in min(arcs, key=lambda arc: crowding(arc, ink, 1.8))]
    drawing.arrow(arc, _PEN, Layer.MARKS)
    _name(drawing, size, [arc[6], arc[3], arc[9]], scene)


def _zigzag(start: complex, end: complex) -> list[complex]:
    side, lead = 1.6j * unit(end - start), 0.1 * (end - start)
    peaks = (start + lead + (end - start - 2 * lead) * (k + 0.5) / 8 + side * (-1) ** k for k in range(8))
    return [start, start + lead, *peaks, end - lead, end]


def _spring(drawing: Drawing, spring: Spring, sketch: Sketch, scene: Scene, pens: Mapping[str, Pen]) -> None:
    """In the joint whose parameter stretches it, or else between the two points that are its length apart."""
    stretched = spring.length.atoms(Position)
    direct = len(stretched) == 1 and not spring.length.diff(*stretched).atoms(Position)
    joints = (
        j
        for j in scene.linkage.joints
        if direct and {q.position for q in (j.angle, j.travel) if q} & stretched
    )
    joint = next(joints, None)
    if joint and joint.angle and joint.angle.position in stretched:
        centre, turns = scene.view(scene.centre(joint)), np.linspace(0, 1, 50)
        line = [
            complex(point) for point in centre + (2.2 + 2.6 * turns) * np.exp(1j * np.pi * (4 * turns - 0.5))
        ]
    elif joint:
        line = _coil_beside(drawing, joint, sketch, scene, pens)
    else:
        length = abs(scene.value(spring.length)) * scene.scale
        pairs = (
            pair
            for pair in combinations(scene.points.values(), 2)
            if abs(norm(pair[0] - pair[1]) - length) < 1e-6
        )
        line = next((_zigzag(scene.view(start), scene.view(end)) for start, end in pairs), [])
    if line:
        drawing.line(line, Pen(BLACK, 0.3))
        _name(drawing, spring.stiffness, line[len(line) // 3 : -2][:6], scene)


def _coil_beside(
    drawing: Drawing, joint: Joint, sketch: Sketch, scene: Scene, pens: Mapping[str, Pen]
) -> list[complex]:
    """Between a lug on the sleeve and a lug on the shaft, on the freest side."""
    sleeve = next((sleeve for sleeve in sketch.sleeves if sleeve.joint is joint), None)
    shaft = next((stroke.points for stroke in sketch.strokes if stroke.joint is joint), None)
    if sleeve is None or shaft is None:
        return []
    view, ink = scene.view, ink_of(drawing)
    options = []
    for end in shaft:
        outward = sleeve.axis * np.sign((end - sleeve.centre) @ sleeve.axis)
        for sign in (1, -1):
            side = sign * 1j * unit(view(sleeve.axis))
            options.append((view(sleeve.centre - outward * sleeve.length * 0.4), view(end), side))
    lift = sleeve.radius + 3
    foot, end, side = min(options, key=lambda o: crowding(np.linspace(o[0], o[1], 8) + lift * o[2], ink, 3))
    drawing.line([foot + sleeve.radius * side, foot + (lift + 1.6) * side], pens[sleeve.solid])
    drawing.line([end, end + (lift + 1.6) * side], pens[sleeve.inner])
    return _zigzag(foot + lift * side, end + lift * side)

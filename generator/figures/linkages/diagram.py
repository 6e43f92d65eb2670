"""The kinematic diagram of a linkage, at one pose or frame by frame."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from generator.figures.drawing import Drawing
from generator.figures.efforts import MASS_CENTRE, draw_mass_centre
from generator.figures.linkages.actions import draw_actions
from generator.figures.linkages.canvas import Canvas
from generator.figures.linkages.clutter import symbols_touch
from generator.figures.linkages.layout import Fittings, build_sketch, choose_fittings, motions_of
from generator.figures.linkages.linkage import Linkage, LinkageScene
from generator.figures.linkages.painting import ROLLER, Painter, circle_in_space
from generator.figures.linkages.parameters import Habits, draw_parameters
from generator.figures.linkages.scale import fitting_scale
from generator.figures.linkages.sketch import Disc, Half, Hub, Sleeve
from generator.figures.linkages.space import SAME_PLACE, Projection3d, norm, wedge
from generator.figures.plane import along, unit
from generator.mechanics.placement import Placement

NUMBER_TO_JOINT = 4.5
"""Any nearer, a number could be that of either solid."""
MOST_ANCHORS = 12


def scenes(
    linkage: Linkage, placements: Sequence[Placement], view: Projection3d, room: complex
) -> list[LinkageScene]:
    scale = fitting_scale(linkage, placements, view, room)
    return [LinkageScene(linkage, placement, view, scale) for placement in placements]


def linkage_drawings(states: Sequence[LinkageScene], fittings: Fittings) -> list[Drawing]:
    """One for each state, with one scale and one origin. The first state decides where everything goes."""
    motions = motions_of(states)
    sketch, _ = build_sketch(states, motions, fittings)
    if not motions and symbols_touch(sketch, states[0].view):
        # These dimensions are far from those that the fittings were chosen for.
        sketch, _ = build_sketch(states, motions, choose_fittings(states[0], fittings))
    habits, sketches = Habits(), [sketch, *map(sketch.moved, motions)]
    return [_inked(Canvas(*state), habits) for state in zip(sketches, states, strict=True)]


def _inked(canvas: Canvas, habits: Habits) -> Drawing:
    painter = Painter(canvas)
    painter.paint()
    for name in canvas.scene.points:
        mark_point(canvas, name)
    draw_parameters(canvas, habits)
    draw_actions(canvas)
    for solid in canvas.linkage.solids:
        anchors = number_anchors(solid, painter.lines[solid], canvas)
        canvas.drawing.number(solid, anchors, canvas.pens[solid].colour)
    return canvas.drawing


def mark_point(canvas: Canvas, name: str) -> None:
    """A dot or a centre of mass, unless a joint's circle is there; and its name, outside any symbol."""
    sketch, view, point = canvas.sketch, canvas.view, canvas.scene.points[name]
    place = view(point)
    centred: list[Hub | Half] = [*sketch.hubs, *sketch.halves]
    hubs = [hub.radius for hub in centred if abs(view(hub.centre) - place) < SAME_PLACE]
    parts: list[Sleeve | Disc] = [
        *sketch.sleeves,
        *(disc for disc in sketch.discs if disc.radius < ROLLER),
    ]
    radii = [0.3, *hubs, *(part.radius for part in parts if norm(part.centre - point) < SAME_PLACE)]
    if not hubs and any(mass.centre == name and mass.mass != 0 for mass in canvas.scene.mechanism.masses):
        draw_mass_centre(canvas.drawing, place)
        radii.append(MASS_CENTRE)
    elif not hubs:
        canvas.drawing.dot(place, radius=0.55)
    canvas.drawing.label(
        canvas.linkage.latex(name), place, name=name, gap=max(radii) + 0.7, toward=0.2j - 0.1
    )


def _away_from(joints: Sequence[complex], places: Iterable[complex]) -> list[complex]:
    return [place for place in places if all(abs(place - joint) > NUMBER_TO_JOINT for joint in joints)]


def number_anchors(solid: str, lines: Sequence[Sequence[complex]], canvas: Canvas) -> list[complex]:
    """By preference: its frame symbols, its discs, its longest lines away from the joints, its sleeves."""
    sketch, view, anchors = canvas.sketch, canvas.view, []
    for ground in (ground for ground in sketch.grounds if ground.solid == solid):
        at, away = view(ground.at), unit(view(ground.away))
        anchors += [at + 0.5j * away * ground.width, at - 0.5j * away * ground.width, at + 1.5 * away]
    contacts = [view(canvas.scene.centre(joint)) for joint in canvas.linkage.joints if joint.touches]
    for disc in sketch.discs:
        if disc.solid == solid and disc.radius >= ROLLER:
            anchors += _away_from(contacts, circle_in_space(disc.centre, disc.radius, disc.axis, view)[3::6])
    symbols = [view(part.centre) for part in sketch.symbols]
    runs = [run for line in lines for run in pairwise(line)]
    runs.sort(key=lambda run: -round(abs(run[1] - run[0]), 3))
    places = (place for run in runs[:3] for place in along(*run, (0.5, 0.35, 0.65, 0.15, 0.9)))
    anchors += _away_from(symbols, places)[:8]
    for sleeve in sketch.sleeves:
        if sleeve.solid == solid:
            side, end = wedge(sleeve.axis, view.toward) * sleeve.radius, sleeve.axis * sleeve.length * 0.4
            anchors += [view(sleeve.centre + a * side + b * end) for a in (1, -1) for b in (1, -1)]
    anchors += [
        view(half.centre) + half.radius * way
        for half in sketch.halves
        if half.solid == solid
        for way in (1, -1)
    ]
    return (
        anchors[:MOST_ANCHORS]
        or [place for run in runs[:1] for place in along(*run)]
        or [view(canvas.scene.points[name]) for name in canvas.linkage.points_of(solid)]
        or [0j]
    )

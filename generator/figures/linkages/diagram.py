"""The kinematic diagram of a linkage, at one pose or frame by frame."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from generator.figures.drawing import Drawing
from generator.figures.linkages.actions import draw_actions, draw_mass_centre
from generator.figures.linkages.clutter import symbols_touch
from generator.figures.linkages.layout import Fittings, build_sketch, choose_fittings, motions_of
from generator.figures.linkages.linkage import Linkage, Scene
from generator.figures.linkages.painting import ROLLER, Painter, circle_in_space
from generator.figures.linkages.parameters import Parameters
from generator.figures.linkages.sketch import Disc, Sketch, Sleeve
from generator.figures.linkages.space import SAME_PLACE, View, norm, wedge
from generator.figures.linkages.viewpoint import fitting_scale
from generator.figures.plane import along, unit
from generator.figures.style import Pen, solid_pens
from generator.mechanics.placement import Placement


def scenes(linkage: Linkage, placements: Sequence[Placement], view: View, room: complex) -> list[Scene]:
    scale = fitting_scale(linkage, placements, view, room)
    return [Scene(linkage, placement, view, scale) for placement in placements]


def linkage_drawings(states: Sequence[Scene], fittings: Fittings) -> list[Drawing]:
    """One for each state, with one scale and one origin. The first state decides where everything goes."""
    motions = motions_of(states)
    sketch, _ = build_sketch(states, motions, fittings)
    if not motions and symbols_touch(sketch, states[0].view):
        # These dimensions are far from those that the fittings were chosen for.
        sketch, _ = build_sketch(states, motions, choose_fittings(states[0], fittings))
    habits: dict[object, float] = {}
    sketches = [sketch, *map(sketch.moved, motions)]
    return [_drawing(moved, scene, habits) for moved, scene in zip(sketches, states, strict=True)]


def _drawing(sketch: Sketch, scene: Scene, habits: dict[object, float]) -> Drawing:
    drawing, pens = Drawing(scene.linkage.nudges), solid_pens(scene.mechanism.solids)
    painter = Painter(drawing, sketch, scene, pens)
    painter.paint()
    _mark_points(drawing, sketch, scene, pens)
    Parameters(drawing, sketch, scene, pens, habits).draw()
    draw_actions(drawing, sketch, scene, pens)
    for solid in scene.linkage.solids:
        drawing.number(solid, _number_anchors(solid, painter.lines[solid], sketch, scene), pens[solid].colour)
    return drawing


def _mark_points(drawing: Drawing, sketch: Sketch, scene: Scene, pens: Mapping[str, Pen]) -> None:
    weighted = {mass.centre for mass in scene.mechanism.masses if mass.mass != 0}
    for name, point in scene.points.items():
        place = scene.view(point)
        hubs = [hub.radius for hub in sketch.hubs if abs(scene.view(hub.centre) - place) < SAME_PLACE]
        parts: list[Sleeve | Disc] = [
            *sketch.sleeves,
            *(disc for disc in sketch.discs if disc.radius < ROLLER),
        ]
        around = [part.radius for part in parts if norm(part.centre - point) < SAME_PLACE]
        if name in weighted and not hubs:
            around.append(draw_mass_centre(drawing, place))
        elif not hubs:
            drawing.dot(place, radius=0.55)
        drawing.label(
            scene.linkage.latex(name),
            place,
            name=name,
            gap=max([0.3, *hubs, *around]) + 0.7,
            toward=0.2j - 0.1,
        )


def _number_anchors(
    solid: str, lines: Sequence[Sequence[complex]], sketch: Sketch, scene: Scene
) -> list[complex]:
    view, anchors = scene.view, []
    for ground in sketch.grounds if solid == scene.mechanism.frame else ():
        at, away = view(ground.at), unit(view(ground.away))
        anchors += [at + 0.5j * away * ground.width, at - 0.5j * away * ground.width, at + 1.5 * away]
    for disc in sketch.discs:
        if disc.solid == solid and disc.radius >= ROLLER:
            anchors += circle_in_space(disc.centre, disc.radius, disc.axis, view)[3::6]
    symbols = np.array([view(part.centre) for part in sketch.symbols] or [np.inf])
    runs = sorted(
        (run for line in lines for run in pairwise(line)), key=lambda run: -round(abs(run[1] - run[0]), 3)
    )
    places = (place for run in runs[:3] for place in along(*run, (0.5, 0.35, 0.65, 0.15, 0.9)))
    anchors += [place for place in places if np.abs(symbols - place).min() > 4.5][:8]
    for sleeve in sketch.sleeves:
        if sleeve.solid == solid:
            side, end = wedge(sleeve.axis, view.toward) * sleeve.radius, sleeve.axis * sleeve.length * 0.4
            anchors += [view(sleeve.centre + a * side + b * end) for a in (1, -1) for b in (1, -1)]
    return (
        anchors[:12]
        or [place for run in runs[:1] for place in along(*run)]
        or [view(scene.points[name]) for name in scene.linkage.points_of(solid)]
        or [0j]
    )

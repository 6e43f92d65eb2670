"""An isolated set: its solids alone, an arrow for each external action, and the axis of the theorem."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from generator.figures import efforts
from generator.figures.drawing import Drawing
from generator.figures.efforts import FORCE_LENGTH
from generator.figures.ink import crowdings, ink_of, least_crowded
from generator.figures.linkages.canvas import Canvas
from generator.figures.linkages.diagram import mark_point, number_anchors
from generator.figures.linkages.layout import Fittings, build_sketch
from generator.figures.linkages.linkage import LinkageScene
from generator.figures.linkages.painting import Painter
from generator.figures.linkages.sketch import LinkageSketch
from generator.figures.linkages.space import SAME_PLACE, loop_round, norm
from generator.figures.plane import Box, unit
from generator.figures.shapes import Layer
from generator.figures.style import CHAIN, GREY, THIN, Pen
from generator.figures.symbols import SleeveSymbol, symbol_of
from generator.mechanics.evaluate import Array
from generator.mechanics.mechanism import Joint
from generator.mechanics.vectors import Axis

ROOM = complex(70, 30)
"""For the points of the set: a solution has width to spare, but no height."""
APART, LARGEST = 15.0, complex(90, 46)
"""It grows up to this size to keep its points so far apart, with room for their arrows."""
MOST_SHRINKING = 0.65
"""Of the statement's diagram: the symbols keep their size."""
SHORTEST_SEEN = 0.3
"""A force that is more foreshortened needs another view."""
THEOREM_PEN = Pen(GREY, 0.3, CHAIN)
SET_BACKS = (0.6, 2.8, 6.0, FORCE_LENGTH + 3.5)
SET_BACK = 0.2
"""For each millimetre between a force and its point, against 1 for each of its six points on a line."""
PUSHING = 0.3
"""Components are read best as they leave their point."""
TRIAD = 7.0
_OUTSIDE = Pen("#fefefe")
"""Marks the other solids' share of a joint's symbol, which is then rubbed out."""


@dataclass(frozen=True, eq=False)
class ActionArrow:
    point: str
    direction: Array
    """A unit vector. The label's formula times this vector is the force, or the moment."""
    is_moment: bool
    latex: str
    name: str


def rescaled(scene: LinkageScene, points: Collection[str]) -> LinkageScene:
    """At the scale that suits a figure of these points."""
    seen = [scene.view(scene.points[name]) for name in points]
    for joint in scene.linkage.joints:
        if joint.at and joint.centre and {joint.at, joint.centre} <= set(points):
            centre, radius = (
                scene.points[joint.centre],
                norm(scene.points[joint.at] - scene.points[joint.centre]),
            )
            seen += [scene.view(centre) + radius * corner for corner in (1 + 1j, -1 - 1j)]
    box = Box.around(seen)
    excess = max(1, box.width / ROOM.real, box.height / ROOM.imag)
    least = MOST_SHRINKING if scene.view.flat else (1 + MOST_SHRINKING) / 2
    gaps = [gap for first, second in combinations(seen, 2) if (gap := abs(first - second)) > SAME_PLACE]
    crowded = max(min(gaps, default=np.inf) / APART, box.width / LARGEST.real, box.height / LARGEST.imag)
    zoom = max(least, 1 / excess, 1 / max(crowded, MOST_SHRINKING))
    return LinkageScene(scene.linkage, scene.placement, scene.view, scene.scale * zoom)


def _share(sketch: LinkageSketch, solids: Collection[str]) -> LinkageSketch:
    """The set's own parts. The circle of a pivot is a hole in both its solids."""

    def touches(joint: Joint) -> bool:
        return joint.solid in solids or joint.parent in solids

    return LinkageSketch(
        [stroke for stroke in sketch.strokes if stroke.solid in solids],
        [sleeve for sleeve in sketch.sleeves if sleeve.solid in solids],
        [
            replace(hub, solid=hub.inner)
            if hub.solid not in solids and isinstance(symbol_of(hub.joint), SleeveSymbol)
            else hub
            for hub in sketch.hubs
            if touches(hub.joint)
        ],
        [half for half in sketch.halves if touches(half.joint)],
        [disc for disc in sketch.discs if disc.solid in solids],
        [block for block in sketch.blocks if block.solid in solids],
    )


def _force(canvas: Canvas, arrow: ActionArrow) -> None:
    """On its line of action, and foreshortened as its axis is."""
    place, run = canvas.view(canvas.scene.points[arrow.point]), FORCE_LENGTH * canvas.view(arrow.direction)
    run *= 1 if canvas.view.flat else 1.3
    way = unit(run)
    tails = np.array([tail for gap in SET_BACKS for tail in (place + gap * way, place - gap * way - run)])
    costs = np.array([SET_BACK * gap + pushes for gap in SET_BACKS for pushes in (0, PUSHING)])
    probes = tails[:, None] + run * np.linspace(0.15, 1, 6)
    forces = [s.points for s in canvas.drawing.shapes if s.pen == efforts.EFFORT_PEN]
    taken = np.array([point for line in forces for point in np.linspace(line[0], line[-1], 12)], complex)
    costs += 0.6 * crowdings(probes, ink_of(canvas.drawing), 1.4) + 3 * crowdings(probes, taken, 1.4)
    tail = complex(tails[np.argmin(costs.round(6))])
    near, far = sorted((tail, tail + run), key=lambda end: abs(end - place))
    if abs(near - place) > SET_BACKS[1] + 0.1:
        canvas.drawing.line([place, near], Pen(GREY, THIN), Layer.AXES)
    efforts.draw_force(canvas.drawing, tail, tail + run)
    anchors = [far + share * (near - far) for share in (0.02, 0.3, 0.55)]
    canvas.drawing.label(arrow.latex, anchors, name=arrow.name, toward=0.5 * unit(far - near), gap=1)


def _moment(canvas: Canvas, arrow: ActionArrow) -> None:
    """Round its point if its axis comes out of the page; else round that axis, a little further along it."""
    view, axis = canvas.view, arrow.direction
    place = view(canvas.scene.points[arrow.point])
    if view.is_end_on(axis):
        sweep = np.sign(axis @ view.toward) * np.linspace(0, 2.0, 14)
        rings = np.exp(1j * (np.arange(12)[:, None] * np.pi / 6 + sweep))
        centres, arcs = [place] * 36, [place + radius * ring for radius in (5, 6.5, 8) for ring in rings]
    else:
        centres = [place + run * unit(view(axis)) for run in (-9, 9, -13, 13, -18, 18)]
        loop = loop_round(axis, view)
        arcs = [centre + 3.2 * loop for centre in centres]
    arc = least_crowded(arcs, ink_of(canvas.drawing), 1.8)
    centre = next(centre for centre, one in zip(centres, arcs, strict=True) if one[0] == arc[0])
    if centre != place:
        canvas.drawing.line([place, centre + 3 * unit(centre - place)], Pen(GREY, THIN), Layer.AXES)
    efforts.draw_torque(canvas.drawing, arc)
    anchors = [arc[len(arc) * sixth // 6] for sixth in (3, 1, 5)]
    canvas.drawing.label(arrow.latex, anchors, name=arrow.name, toward=0.5 * unit(anchors[0] - place))


def _theorem(canvas: Canvas, point: str, axis: Axis) -> None:
    """The axis of a moment: a chain line, or a dotted ring round its point if it is seen end on."""
    drawing, latex = canvas.drawing, canvas.linkage.latex
    place, way = canvas.view(canvas.scene.points[point]), canvas.view(canvas.scene.direction(axis))
    if abs(way) < SHORTEST_SEEN:
        drawing.circle(place, 3.3, Pen(GREY, 0.3, ".6 .5"), None, Layer.AXES)
        anchors = [place + 3.3 * 1j ** (step + 0.5) for step in (2, 1, 3, 0)]
    else:
        runs = [(p - place) / unit(way) for shape in drawing.shapes for p in shape.points]
        along = [0, *(run.real for run in runs if abs(run.imag) < 2)]
        anchors = [place + run * unit(way) for run in (max(along) + 5, min(along) - 5)]
        drawing.line(anchors, THEOREM_PEN, Layer.BACK)
    drawing.label(f"({latex(point)}, {latex(axis)})", anchors, name="theorem", colour=GREY)


def _triad(canvas: Canvas, axes: Sequence[Axis]) -> None:
    """Left of the figure: the frame's vectors, and the others that the solution projects on."""
    bases, box = canvas.linkage.kinematics.bases, canvas.drawing.box(labels=False)
    origin = complex(box.left - TRIAD - 16, box.centre.imag - TRIAD / 2)
    drawn: list[complex] = []
    for axis in dict.fromkeys(map(bases.canonical, [*(Axis(bases.frame, k) for k in range(3)), *axes])):
        way = canvas.view(canvas.scene.direction(axis))
        if abs(way) > SHORTEST_SEEN and all(abs(unit(way) - other) > 0.05 for other in drawn):
            colour, tip = canvas.colour_of(axis.base), origin + TRIAD * unit(way)
            canvas.drawing.arrow([origin, tip], Pen(colour, THIN), head=1.6)
            canvas.drawing.label(canvas.linkage.latex(axis), tip, colour=colour, toward=way, size=3.1)
            drawn.append(unit(way))


def isolated_drawing(
    scene: LinkageScene,
    fittings: Fittings,
    solids: Collection[str],
    points: Collection[str],
    arrows: Sequence[ActionArrow],
    theorems: Sequence[tuple[str | None, Axis]],
    axes: Sequence[Axis],
) -> Drawing:
    """`theorems` are the axes of the equations, with a point for a moment; `axes` are further vectors."""
    canvas = Canvas(_share(build_sketch([scene], [], fittings)[0], solids), scene)
    canvas.drawing = drawing = Drawing()
    pens, canvas.pens = canvas.pens, {s: pen if s in solids else _OUTSIDE for s, pen in canvas.pens.items()}
    painter = Painter(canvas)
    painter.paint()
    drawing.shapes = [s for s in drawing.shapes if (s.pen.colour if s.pen else s.fill) != _OUTSIDE.colour]
    canvas.pens = pens
    for name in points:
        mark_point(canvas, name)
    for arrow in sorted(arrows, key=lambda arrow: arrow.is_moment):
        (_moment if arrow.is_moment else _force)(canvas, arrow)
    moments = [(point, axis) for point, axis in theorems if point and point in points]
    for point, axis in moments if len(moments) == 1 else ():
        _theorem(canvas, point, axis)
    for solid in solids:
        drawing.number(solid, number_anchors(solid, painter.lines[solid], canvas), pens[solid].colour)
    _triad(canvas, [*(axis for _, axis in theorems), *axes])
    return drawing

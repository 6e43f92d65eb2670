"""The dimension lines of a linkage's travels."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from sympy import Expr

from generator.figures.efforts import signed
from generator.figures.ink import crowdings
from generator.figures.linkages.canvas import Canvas
from generator.figures.linkages.linkage import Leg, LinkageScene
from generator.figures.linkages.space import END_ON, SAME_PLACE, wedge
from generator.figures.plane import Points, along, unit
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, THIN, Pen
from generator.mechanics.evaluate import Array
from generator.mechanics.mechanism import Joint
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Axis

OFFSETS = (5.0, 7.0, 9.0, 11.5, 14.0, 17.0, 21.0)
"""From what is measured to its dimension line."""
BARE_ARROW = 8.0
"""The length of a travel that no vector of the geometry holds."""

# What a dimension line's place costs.
FAR_OFF = 0.16
"""For each millimetre from what it measures: it goes 9 mm further to miss one line."""
SLANTED = 3.0
"""In space, ties that run along the line are as bad as two crossings."""
LINE_ON_INK, TIE_ON_INK = 1.5, 0.6
"""For each point that meets other ink: the line and its label matter more than their thin ties."""


@dataclass(frozen=True)
class _Span:
    start: Array
    end: Array
    axis: Axis
    length: Expr
    feet: Sequence[Array] = ()
    """Where the two extension lines start."""


def _feet(leg: Leg, scene: LinkageScene) -> list[Array]:
    """The vector's own points, where its only other leg is square to this one; else the leg's ends."""
    if not scene.view.flat or sum(other.link is leg.link for other in scene.legs) != 2:
        return [leg.start, leg.end]
    direction = scene.direction(leg.axis)
    pairs = ((scene.points[leg.link.start], leg.start), (scene.points[leg.link.end], leg.end))
    return [point if abs((point - end) @ direction) < SAME_PLACE else end for point, end in pairs]


def _span(position: Position, joint: Joint | None, canvas: Canvas) -> _Span | None:
    scene = canvas.scene
    if stretched := [leg for leg in scene.legs if leg.length.has(position)]:
        leg = min(stretched, key=lambda leg: leg.length.count_ops()) if stretched[1:] else stretched[0]
        return _Span(leg.start, leg.end, leg.axis, signed(leg.length)[1], _feet(leg, scene))
    if joint is None or joint.axis is None:
        return None
    sleeve = canvas.sketch.sleeve_of(joint)
    centre = sleeve.centre if sleeve else scene.centre(joint)
    half = BARE_ARROW / 2 * scene.direction(joint.axis) * (-1 if joint.against_axis else 1)
    return _Span(centre - half, centre + half, joint.axis, position)


def _shifts(axis: Axis, scene: LinkageScene) -> Points:
    """Square to the axis on the page; in space, along the other two vectors of its base."""
    if scene.view.flat:
        across = [wedge(scene.view.toward, scene.direction(axis))]
    else:
        across = [scene.direction(Axis(axis.base, index)) for index in range(3) if index != axis.index]
    sides = [unit(scene.view(vector)) * sign for vector in across for sign in (-1, 1)]
    return np.outer(OFFSETS, np.array(sides)).ravel()


def _freest(first: complex, last: complex, shifts: Points, ink: Points) -> int:
    """Of these shifts, the one that leaves a dimension line, its label and its ties most room."""
    line, outward = np.linspace(first, last, 4 + int(abs(last - first) / 3)), shifts / np.abs(shifts)
    label = (first + last) / 2 + shifts + 3 * outward
    beside = np.column_stack([line + shifts[:, None], label, label])
    ties = np.column_stack([end + share * shifts for end in (first, last) for share in (0.7, 1.2)])
    slant = np.abs((outward / unit(last - first)).real)
    crowded = LINE_ON_INK * crowdings(beside, ink, 2.5) + TIE_ON_INK * crowdings(ties, ink, 1.5)
    return int(np.argmin((FAR_OFF * np.abs(shifts) + SLANTED * slant + crowded).round(6)))


def draw_travel(
    position: Position, canvas: Canvas, ink: Points, sides: dict[Position, int]
) -> list[list[complex]]:
    """Returns its lines. `sides` keeps the rank of the shift chosen at the pose."""
    scene, drawing, view = canvas.scene, canvas.drawing, canvas.view
    joint = next((j for j in canvas.linkage.joints if j.travel and j.travel.position == position), None)
    span = _span(position, joint, canvas)
    if span is None or abs(view(scene.direction(span.axis))) < END_ON:
        return []
    shifts = _shifts(span.axis, scene)
    if position not in sides:
        sides[position] = _freest(view(span.start), view(span.end), shifts, ink)
    shift = complex(shifts[sides[position]])
    first, last = view(span.start) + shift, view(span.end) + shift
    colour = canvas.pens[joint.parent if joint.against_axis else joint.solid].colour if joint else BLACK
    ends = zip(map(view, span.feet), (first, last), strict=False)
    extensions = [[foot, end + unit(end - foot)] for foot, end in ends]
    for extension in extensions:
        drawing.line(extension, Pen(colour, 0.12), Layer.AXES)
    if abs(last - first) > 0.3:
        drawing.arrow([first, last], Pen(colour, THIN), head=1.7)
    latex = canvas.linkage.latex(span.length)
    drawing.label(latex, along(first, last), name=position.name, colour=colour, toward=unit(shift), gap=0.6)
    return [*extensions, [first, last]]

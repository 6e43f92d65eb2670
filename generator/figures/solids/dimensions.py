"""Dimension lines: lengths on rails round a view, radii and angles inside it."""

import cmath
from collections.abc import Sequence

import numpy as np

from generator.figures.drawing import Drawing
from generator.figures.ink import ink_of, least_crowded
from generator.figures.plane import Points, along, arc_points, unit
from generator.figures.shapes import Layer
from generator.figures.solids.model import Extent, Opening, Radius
from generator.figures.solids.views import SolidView
from generator.figures.style import BLACK, THIN, Pen

PEN = Pen(BLACK, THIN)
FIRST_RAIL, NEXT_RAIL = 4.5, 6.0
"""In millimetres: from the solid to its nearest dimensions, and from these to the next."""
HEAD = 1.6
SHORT = 5.0
"""A shorter dimension has its arrows outside."""


def draw_extents(drawing: Drawing, extents: Sequence[Extent], view: SolidView, outline: Points) -> None:
    """The shortest lie nearest the solid, and on its nearer side, so that few lines cross."""
    rails: dict[tuple[complex, int], list[tuple[float, float]]] = {}
    for extent in sorted(extents, key=lambda one: float(np.ptp(one.points @ one.direction))):
        way = complex(np.round(view.direction(extent.direction), 9))
        way = way if (way.real, way.imag) > (0, 0) else -way
        square = way in (1, 1j)
        # In these coordinates the dimension runs along the real axis.
        own = view.page(extent.points) / way
        whole = outline / way if square else own
        below, above = own.imag.min() - whole.imag.min(), whole.imag.max() - own.imag.max()
        usual = 1 if way == 1j else -1
        side = usual if abs(below - above) < 1 else -1 if below < above else 1
        low, high = own.real.min(), own.real.max()
        rank = 0
        while any(low < b - 0.01 and a < high - 0.01 for a, b in rails.setdefault((side * way, rank), [])):
            rank += 1
        rails[side * way, rank].append((low, high))
        level = side * ((side * whole.imag).max() + FIRST_RAIL + rank * NEXT_RAIL)
        for end in (low, high):
            foot = side * (side * own.imag[np.abs(own.real - end) < 1e-3]).max()
            drawing.line([way * complex(end, foot), way * complex(end, level + side)], PEN, Layer.JOINTS)
        _arrows(drawing, way * complex(low, level), way * complex(high, level), extent.latex, side * way * 1j)


def _arrows(drawing: Drawing, start: complex, end: complex, latex: str, outward: complex) -> None:
    middle, way = (start + end) / 2, unit(end - start)
    if abs(end - start) < SHORT:
        drawing.line([start, end], PEN, Layer.JOINTS)
        tails = [start - 3 * way, end + 3 * way]
    else:
        tails = [middle, middle]
    for tail, tip in zip(tails, (start, end), strict=True):
        drawing.arrow([tail, tip], PEN, Layer.JOINTS, HEAD)
    drawing.label(latex, along(start, end), toward=3 * outward, gap=0.6)


def draw_radius(drawing: Drawing, radius: Radius, view: SolidView) -> None:
    """From the centre; from outside if the circle is small."""
    centre, length = complex(view.page(radius.centre)), radius.length * view.scale
    if radius.side is None:
        ways = [
            cmath.rect(1, np.radians(angle)) for angle in (-40, 40, -140, 140, -62, 62, -118, 118, -20, 160)
        ]
    else:
        ways = [complex(view.direction(radius.side)) * cmath.rect(1, angle) for angle in (0.5, -0.5, 0.25)]
    start = 0 if length > 7 else length + 4.5
    lines = [[centre + way * reach for reach in np.linspace(start, length, 9)] for way in ways]
    tail, *_, tip = least_crowded(lines, ink_of(drawing), 3.0)
    drawing.arrow([tail, tip], PEN, Layer.JOINTS, HEAD)
    anchors = [tail] if start else along(tail, tip, (0.65, 0.8, 0.5, 0.35, 1))
    drawing.label(radius.latex, anchors, toward=unit(tail - tip) if start else 0, gap=0.5)


def draw_opening(drawing: Drawing, opening: Opening, view: SolidView) -> None:
    """An arc with its two sides."""
    centre, reach = complex(view.page(opening.centre)), opening.reach * view.scale
    start = cmath.phase(complex(view.direction(opening.start)))
    end = start + opening.angle * float(np.sign(opening.axis @ view.toward))
    arc = arc_points(centre, reach, start, end)
    drawing.line(
        [
            centre + 1.15 * (arc[0] - centre),
            centre,
            centre + cmath.rect(max(reach, opening.side * view.scale), end),
        ],
        PEN,
        Layer.JOINTS,
    )
    drawing.arrow(arc, PEN, Layer.JOINTS, HEAD)
    middle = arc[len(arc) // 2]
    drawing.label(opening.latex, [middle, arc[len(arc) // 3]], toward=unit(middle - centre), gap=0.5)

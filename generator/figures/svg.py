"""Shapes and placed labels as SVG. The page's y points up and SVG's points down."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from xml.sax.saxutils import escape

from generator.document import Figure
from generator.figures.labels import PlacedLabel
from generator.figures.lettering import EM, lettering
from generator.figures.plane import Box
from generator.figures.shapes import Shape
from generator.figures.style import THIN, WHITE, Pen


def _pair(point: complex) -> str:
    return f"{point.real:z.2f} {-point.imag:z.2f}"


def _paint(pen: Pen | None, fill: str | None) -> str:
    paint = f' fill="{fill}"' if fill else ""
    if pen:
        paint += f' stroke="{pen.colour}" stroke-width="{pen.width:g}"'
        paint += f' stroke-dasharray="{pen.dashes}" stroke-linecap="butt"' if pen.dashes else ""
    return paint


def _path(shapes: Iterable[Shape], paint: str) -> str:
    steps = "".join(f"M{' '.join(map(_pair, shape.points))}{'z' * shape.closed}" for shape in shapes)
    return f'<path d="{steps}"{paint}/>'


def _circle(centre: complex, radius: float, paint: str) -> str:
    return f'<circle cx="{centre.real:z.2f}" cy="{-centre.imag:z.2f}" r="{radius:.2f}"{paint}/>'


def _shapes(shapes: Iterable[Shape]) -> Iterator[str]:
    """Successive lines of one pen make one path."""
    runs = groupby(shapes, lambda shape: (shape.pen, shape.fill, shape.circle))
    for (pen, fill, circle), run in runs:
        if circle:
            centre, radius = circle
            yield _circle(centre, radius, _paint(pen, fill))
        elif fill:
            yield from (_path([shape], _paint(pen, fill)) for shape in run)
        else:
            yield _path(run, _paint(pen, None))


def _label(placed: PlacedLabel) -> Iterator[str]:
    label = placed.label
    if placed.leader:
        yield _path([Shape(placed.leader, None)], _paint(Pen(label.colour, THIN), None))
    if label.circled:
        yield _circle(placed.centre, label.half.real - 0.15, _paint(Pen(label.colour, 0.25), WHITE))
    transform = f"translate({_pair(placed.centre)})scale({label.size / EM:g})"
    yield f'<g fill="{label.colour}" transform="{transform}">{lettering(label.latex).markup}</g>'


def svg_figure(body: str, corner: complex, width: float, height: float, description: str) -> Figure:
    """The SVG elements of `body`, seen through a window with this upper left corner."""
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
        f'viewBox="{_pair(corner)} {width:g} {height:g}" role="img">'
        f"<title>{escape(description)}</title>{body}</svg>"
    )
    return Figure(svg, width, height, description)


def drawn_figure(
    shapes: Iterable[Shape], labels: Sequence[PlacedLabel], box: Box, description: str
) -> Figure:
    corner = complex(box.left, box.top)
    width, height = math.ceil(box.width * 10) / 10, math.ceil(box.height * 10) / 10
    glyphs = dict(glyph for placed in labels for glyph in lettering(placed.label.latex).glyphs)
    seen = sorted((shape for shape in shapes if shape.pen or shape.fill), key=lambda shape: shape.layer)
    body = [
        "<defs>",
        *(f'<path id="{name}" d="{outline}"/>' for name, outline in glyphs.items()),
        f'</defs><path d="M{_pair(corner)}h{width:g}v{height:g}h-{width:g}z" fill="{WHITE}"/>',
        '<g fill="none" stroke-linecap="round" stroke-linejoin="round">',
        *_shapes(seen),
        *(element for placed in labels for element in _label(placed)),
        "</g>",
    ]
    return svg_figure("".join(body), corner, width, height, description)

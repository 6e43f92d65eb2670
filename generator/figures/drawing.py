"""A figure under construction: shapes and labels on a page measured in millimetres (see `plane`)."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from xml.sax.saxutils import escape

import numpy as np

from generator.document import Figure
from generator.figures.labels import Label, Obstacles, PlacedLabel, place_labels
from generator.figures.lettering import EM, lettering, upright
from generator.figures.plane import Box, arc_points, unit
from generator.figures.style import BLACK, LABEL_SIZE, THIN, WHITE, Pen

MARGIN = 0.8
HEAD = 2.0
"""The length of an arrow's head."""


class Layer(IntEnum):
    """Later layers cover earlier ones; within one, the order of drawing decides."""

    BACK = 0
    AXES = 1
    SOLIDS = 2
    JOINTS = 3
    MARKS = 4


@dataclass(frozen=True)
class Shape:
    points: tuple[complex, ...]
    pen: Pen | None
    fill: str | None = None
    closed: bool = False
    layer: float = Layer.SOLIDS
    circle: tuple[complex, float] | None = None
    obstacle: bool = True
    """Whether labels keep off its outline."""


def _number(value: float) -> str:
    return f"{round(value, 2) + 0.0:g}"


def _pair(point: complex) -> str:
    return f"{_number(point.real)} {_number(-point.imag)}"


def _shape_svg(shape: Shape) -> str:
    paint = f' fill="{shape.fill}"' if shape.fill else ""
    if pen := shape.pen:
        paint += f' stroke="{pen.colour}" stroke-width="{pen.width:g}"'
        paint += f' stroke-dasharray="{pen.dashes}" stroke-linecap="butt"' if pen.dashes else ""
    if shape.circle:
        centre, radius = shape.circle
        return (
            f'<circle cx="{_number(centre.real)}" cy="{_number(-centre.imag)}" r="{_number(radius)}"{paint}/>'
        )
    return f'<path d="M{" ".join(map(_pair, shape.points))}{"z" * shape.closed}"{paint}/>'


def _label_svg(placed: PlacedLabel) -> str:
    label, parts = placed.label, []
    if placed.leader:
        parts.append(_shape_svg(Shape(placed.leader, Pen(label.colour, THIN))))
    if label.circled:
        ring = (placed.centre, label.half.real - 0.15)
        parts.append(_shape_svg(Shape((), Pen(label.colour, 0.25), WHITE, circle=ring)))
    transform = f"translate({_pair(placed.centre)})scale({label.size / EM:g})"
    return "".join(
        [*parts, f'<g fill="{label.colour}" transform="{transform}">{lettering(label.latex).markup}</g>']
    )


class Drawing:
    def __init__(self, nudges: Mapping[str, Sequence[float]] | None = None) -> None:
        self.shapes: list[Shape] = []
        self.labels: list[Label] = []
        self._nudges = {name: complex(float(x), float(y)) for name, (x, y) in (nudges or {}).items()}
        self._placed: tuple[tuple[int, int], list[PlacedLabel]] = ((0, 0), [])

    def line(
        self, points: Iterable[complex], pen: Pen, layer: float = Layer.SOLIDS, *, obstacle: bool = True
    ) -> None:
        self.shapes.append(Shape(tuple(points), pen, layer=layer, obstacle=obstacle))

    def polygon(
        self, points: Iterable[complex], pen: Pen | None, fill: str | None = None, layer: float = Layer.SOLIDS
    ) -> None:
        self.shapes.append(Shape(tuple(points), pen, fill, True, layer))

    def circle(
        self,
        centre: complex,
        radius: float,
        pen: Pen | None,
        fill: str | None = None,
        layer: float = Layer.SOLIDS,
    ) -> None:
        count = 8 if radius < 1 else 16 if radius < 6 else 40
        outline = tuple(centre + radius * 1j ** (4 * step / count) for step in range(count))
        self.shapes.append(Shape(outline, pen, fill, True, layer, (centre, radius)))

    def dot(self, centre: complex, colour: str = BLACK, radius: float = 0.5) -> None:
        self.circle(centre, radius, None, colour, Layer.MARKS)

    def arc(
        self, centre: complex, radius: float, start: float, end: float, pen: Pen, layer: float = Layer.SOLIDS
    ) -> None:
        """Angles in radians, anticlockwise from the right."""
        self.line(arc_points(centre, radius, start, end), pen, layer)

    def arrow(
        self, points: Iterable[complex], pen: Pen, layer: float = Layer.AXES, head: float = HEAD
    ) -> None:
        """A line, straight or not, with a head at its last point."""
        *shaft, tip = points
        head = min(head, 0.7 * max(abs(point - tip) for point in shaft))
        while len(shaft) > 1 and abs(shaft[-1] - tip) < head:
            shaft.pop()
        back = unit(shaft[-1] - tip) * head
        spread = 0.2j + 0.25j * pen.width
        self.line([*shaft, tip + 0.9 * back], pen, layer)
        self.polygon([tip, tip + back * (1 + spread), tip + back * (1 - spread)], None, pen.colour, layer)

    def hatching(
        self, start: complex, end: complex, side: complex, pen: Pen, layer: float = Layer.SOLIDS
    ) -> None:
        """Slanted strokes behind the segment, on the side that the unit vector `side` points to."""
        count = max(1, round(abs(end - start) / 1.25))
        for step in range(count + 1):
            foot = start + (end - start) * step / count
            self.line([foot, foot + side * (1.5 - 1.1j)], Pen(pen.colour, 0.22), layer)

    def keep_clear(self, points: Iterable[complex]) -> None:
        """An unseen line that labels avoid and that the figure includes."""
        self.shapes.append(Shape(tuple(points), None))

    def label(
        self,
        latex: str,
        anchors: complex | Iterable[complex],
        *,
        name: str = "",
        colour: str = BLACK,
        toward: complex = 0,
        gap: float = 0.8,
        size: float = LABEL_SIZE,
    ) -> None:
        """Placed later, at least `gap` from one of the anchors. Earlier labels get the better places."""
        self.labels.append(Label(latex, _several(anchors), name, colour, size, toward, gap))

    def text(
        self, latex: str, at: complex, *, align: complex = 0, colour: str = BLACK, size: float = LABEL_SIZE
    ) -> None:
        """Centred on `at`; with `align` 1, -1, 1j or -1j, wholly to the right, left, above or below."""
        half = Label(latex, (), size=size).half
        centre = at + complex(align.real * half.real, align.imag * half.imag)
        self.labels.append(Label(latex, (centre,), "", colour, size, fixed=True))

    def number(
        self,
        solid: str,
        anchors: complex | Iterable[complex],
        colour: str,
        *,
        toward: complex = 0,
        fixed: bool = False,
    ) -> None:
        """A solid's circled number, beside one of the anchors (or on the first, if `fixed`)."""
        self.labels.append(
            Label(upright(solid), _several(anchors), solid, colour, 3.2, toward, 0.8, True, fixed)
        )

    def _obstacles(self) -> Obstacles:
        starts: list[complex] = []
        ends: list[complex] = []
        widths: list[float] = []
        for shape in self.shapes:
            if shape.obstacle:
                points = shape.points + shape.points[: shape.closed]
                starts += points[:-1]
                ends += points[1:]
                widths += [shape.pen.width if shape.pen else 0] * (len(points) - 1)
        return Obstacles(starts, ends, widths)

    def placed_labels(self) -> list[PlacedLabel]:
        state = (len(self.shapes), len(self.labels))
        if self._placed[0] != state:
            self._placed = state, place_labels(self.labels, self._obstacles(), self._nudges)
        return self._placed[1]

    def collisions(self) -> list[str]:
        """The labels that touch a line or another label. Lines may end on a fixed circled number."""
        obstacles, found = self._obstacles(), []
        for placed in self.placed_labels():
            label, centre = placed.label, np.array([placed.centre])
            if not (label.fixed and label.circled) and obstacles.on_lines(centre, label.half, 0)[0]:
                found.append(f"{label.latex} touches a line")
            if obstacles.on_labels(centre, label.half, 0)[0]:
                found.append(f"{label.latex} touches a label")
            obstacles.add(placed)
        return found

    def box(self, *, labels: bool = True) -> Box:
        corners = [
            corner for placed in (self.placed_labels() if labels else ()) for corner in placed.box.corners
        ]
        return Box.around([*corners, *(point for shape in self.shapes for point in shape.points)], MARGIN)

    def figure(self, description: str, box: Box | None = None) -> Figure:
        """Cropped to what is drawn, unless a box is given."""
        box = box or self.box()
        width, height = math.ceil(box.width * 10) / 10, math.ceil(box.height * 10) / 10
        placed = self.placed_labels()
        glyphs = dict(glyph for entry in placed for glyph in lettering(entry.label.latex).glyphs)
        seen = sorted(
            (shape for shape in self.shapes if shape.pen or shape.fill), key=lambda shape: shape.layer
        )
        corner = _pair(complex(box.left, box.top))
        parts = [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
            f'viewBox="{corner} {width:g} {height:g}" role="img"><title>{escape(description)}</title><defs>',
            *(f'<path id="{name}" d="{outline}"/>' for name, outline in glyphs.items()),
            f'</defs><path d="M{corner}h{width:g}v{height:g}h-{width:g}z" fill="{WHITE}"/>',
            '<g fill="none" stroke-linecap="round" stroke-linejoin="round">',
            *map(_shape_svg, seen),
            *map(_label_svg, placed),
            "</g></svg>",
        ]
        return Figure("".join(parts), width, height, description)


def _several(anchors: complex | Iterable[complex]) -> tuple[complex, ...]:
    return tuple(anchors) if isinstance(anchors, Iterable) else (complex(anchors),)

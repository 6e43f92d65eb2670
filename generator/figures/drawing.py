"""A figure under construction: shapes and labels on a page measured in millimetres (see `plane`)."""

from collections.abc import Iterable, Mapping, Sequence

from generator.document import Figure
from generator.figures.labels import Label, PlacedLabel, collisions, place_labels
from generator.figures.lettering import upright
from generator.figures.obstacles import Segments
from generator.figures.plane import Box, arc_points, unit
from generator.figures.shapes import Layer, Shape
from generator.figures.style import BLACK, LABEL_SIZE, Pen
from generator.figures.svg import drawn_figure

MARGIN = 0.8
HEAD = 2.0
"""The length of an arrow's head."""
NUMBER_SIZE = 3.2
HATCH_WIDTH = 0.22


class Drawing:
    def __init__(self, nudges: Mapping[str, Sequence[float]] | None = None) -> None:
        self.shapes: list[Shape] = []
        self.labels: list[Label] = []
        self._nudges = {name: complex(float(x), float(y)) for name, (x, y) in (nudges or {}).items()}
        self._placed: list[PlacedLabel] = []
        self._placed_for = (0, 0)
        """So many shapes and labels: nothing is ever taken out of a drawing."""

    def line(
        self, points: Iterable[complex], pen: Pen, layer: Layer = Layer.SOLIDS, *, obstacle: bool = True
    ) -> None:
        self.shapes.append(Shape(tuple(points), pen, layer=layer, obstacle=obstacle))

    def polygon(
        self, points: Iterable[complex], pen: Pen | None, fill: str | None = None, layer: Layer = Layer.SOLIDS
    ) -> None:
        self.shapes.append(Shape(tuple(points), pen, fill, True, layer))

    def circle(
        self,
        centre: complex,
        radius: float,
        pen: Pen | None,
        fill: str | None = None,
        layer: Layer = Layer.SOLIDS,
    ) -> None:
        count = 8 if radius < 1 else 16 if radius < 6 else 40
        outline = tuple(centre + radius * 1j ** (4 * step / count) for step in range(count))
        self.shapes.append(Shape(outline, pen, fill, True, layer, (centre, radius)))

    def dot(self, centre: complex, colour: str = BLACK, radius: float = 0.5) -> None:
        self.circle(centre, radius, None, colour, Layer.MARKS)

    def arc(
        self, centre: complex, radius: float, start: float, end: float, pen: Pen, layer: Layer = Layer.SOLIDS
    ) -> None:
        """Angles in radians, anticlockwise from the right."""
        self.line(arc_points(centre, radius, start, end), pen, layer)

    def arrow(
        self, points: Iterable[complex], pen: Pen, layer: Layer = Layer.AXES, head: float = HEAD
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
        self, start: complex, end: complex, side: complex, pen: Pen, layer: Layer = Layer.SOLIDS
    ) -> None:
        """Slanted strokes behind the segment, on the side that the unit vector `side` points to."""
        count = max(1, round(abs(end - start) / 1.25))
        for step in range(count + 1):
            foot = start + (end - start) * step / count
            self.line([foot, foot + side * (1.5 - 1.1j)], Pen(pen.colour, HATCH_WIDTH), layer)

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
        several = tuple(anchors) if isinstance(anchors, Iterable) else (complex(anchors),)
        self.labels.append(Label(latex, several, name, colour, size, toward, gap))

    def text(
        self, latex: str, at: complex, *, align: complex = 0, colour: str = BLACK, size: float = LABEL_SIZE
    ) -> None:
        """Centred on `at`; with `align` 1, -1, 1j or -1j, wholly to the right, left, above or below."""
        half = Label(latex, (), size=size).half
        centre = at + complex(align.real * half.real, align.imag * half.imag)
        self.labels.append(Label(latex, (centre,), "", colour, size, fixed=True))

    def number(self, solid: str, anchors: Iterable[complex], colour: str, *, toward: complex = 0) -> None:
        """A solid's circled number, beside one of the anchors."""
        self.labels.append(
            Label(upright(solid), tuple(anchors), solid, colour, NUMBER_SIZE, toward, circled=True)
        )

    def _lines(self) -> Segments:
        starts: list[complex] = []
        ends: list[complex] = []
        widths: list[float] = []
        for shape in self.shapes:
            if shape.obstacle:
                points = shape.outline
                starts += points[:-1]
                ends += points[1:]
                widths += [shape.pen.width if shape.pen else 0] * (len(points) - 1)
        return Segments.between(starts, ends, widths)

    def placed_labels(self) -> list[PlacedLabel]:
        if self._placed_for != (counts := (len(self.shapes), len(self.labels))):
            self._placed, self._placed_for = place_labels(self.labels, self._lines(), self._nudges), counts
        return self._placed

    def collisions(self) -> list[str]:
        """In words, the labels that touch a line or another label."""
        return list(collisions(self.placed_labels(), self._lines()))

    def box(self, *, labels: bool = True) -> Box:
        points = [point for shape in self.shapes for point in shape.points]
        for placed in self.placed_labels() if labels else ():
            points += (placed.centre - placed.label.half, placed.centre + placed.label.half)
        return Box.around(points, MARGIN)

    def figure(self, description: str, box: Box | None = None) -> Figure:
        """Cropped to what is drawn, unless a box is given."""
        return drawn_figure(self.shapes, self.placed_labels(), box or self.box(), description)

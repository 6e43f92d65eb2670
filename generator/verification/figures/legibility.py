"""What any diagram needs in order to be read, whatever mechanism it shows."""

from itertools import combinations, pairwise

from generator.figures.drawing import HATCH_WIDTH, Drawing
from generator.figures.plane import cross, dot, unit
from generator.verification.figures.reading import SAME_PLACE, ReadFigure, Trace, require

_SOLID_WIDTH = 0.4
"""Thinner lines are axes, dimensions and leaders."""
_OVERLAP = 1.0
"""In millimetres: two lines that share less only meet."""


def check_legible(drawing: Drawing) -> None:
    """No label is cropped, the frame's symbol is whole and attached, and no box has lost a corner."""
    figure = ReadFigure(drawing)
    left, top, width, height = figure.view_box
    for placed in drawing.placed_labels():
        centre, half = placed.centre.conjugate(), placed.label.half
        inside = abs(centre.real - left - width / 2) + half.real < width / 2 + SAME_PLACE
        inside &= abs(centre.imag - top - height / 2) + half.imag < height / 2 + SAME_PLACE
        require(inside, f"the label {placed.label.latex} is cut by the edge")
    lines = [trace for trace in figure.traces if trace.colour and trace.width != HATCH_WIDTH]
    bars = set()
    for stroke in (trace for trace in figure.traces if trace.width == HATCH_WIDTH):
        under = [line for line in lines if line.distance(stroke.points[0]) < SAME_PLACE]
        require(under, "some hatching is on no line")
        bars.add(min(under, key=lambda line: abs(dot(unit(line.run), unit(stroke.run)))))
    for bar in bars:
        require(
            any(_meet(bar, line) for line in lines if line is not bar), "the frame's symbol holds nothing"
        )
    for box in (line for line in lines if line.is_closed and len(line.points) == 5):
        require(len(set(box.points)) != 3, "a box has lost a corner")


def _meet(first: Trace, second: Trace) -> bool:
    pairs = ((first, second), (second, first))
    return any(one.distance(point) < 1 for one, other in pairs for point in other.points)


def check_solids_apart(figure: ReadFigure) -> None:
    """In a flat view, a line of one solid that ran along another's would weld them."""
    solid = [trace for trace in figure.traces if trace.width >= _SOLID_WIDTH and not trace.radius]
    runs = [(t.colour, a, b) for t in solid for a, b in pairwise(t.points) if abs(b - a) > _OVERLAP]
    for (colour, start, end), (other, *ends) in combinations(runs, 2):
        way = unit(end - start)
        if colour != other and all(abs(cross(way, point - start)) < SAME_PLACE for point in ends):
            low, high = sorted(dot(way, point - start) for point in ends)
            require(min(high, abs(end - start)) - max(low, 0) < _OVERLAP, "two solids share a line")
